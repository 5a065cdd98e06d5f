import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DAY, HOUR } from '../../../../src-main/domain/calendar/time.ts'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { newDowntime, numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { axisOver } from '../../../../src-renderer/widgets/gantt/drawing/rules.ts'
import { foldsOf } from '../../../../src-renderer/widgets/gantt/time/folds.ts'
import { useTimeWindow } from '../../../../src-renderer/widgets/gantt/time/time-window.ts'
import { floorOf } from '../../../support/floor-shops.ts'
import { at, draftOf, order, shift, WEEKDAYS, ZONE } from '../../../support/shops.ts'

const format = createFormat('en-GB', ZONE)
const WIDTH = 1000
const twoShifts = [shift(WEEKDAYS, 6, 22), shift(WEEKDAYS, 13, 14, { kind: 'break' })]
const floorWith = (shop) => floorOf(draftOf([order('A', 'White', 60)], { machines: numberedMachines(2), ...shop }))
/** From Monday 21 December. */
const days = (count: number) => ({ from: at('06:00'), to: at('06:00') + count * DAY - 10 * HOUR })
const worded = (floors, count: number) =>
  foldsOf(floors, days(count)).map(({ from, to, reasons }) =>
    [format.weekdayTime(from), format.weekdayTime(to), ...reasons].join(' / '),
  )

function windowOn(count: number, shifts = twoShifts) {
  const floor = floorWith({ shifts })
  return useTimeWindow(
    () => days(count),
    (content) => foldsOf([floor], content),
  )
}

test('only the hours in which no machine of any schedule works are folded, and no break', () => {
  const [plain, late] = [twoShifts, [...twoShifts, shift([1], 22, 2, { machine: 'M2' })]].map((shifts) =>
    floorWith({ shifts }),
  )
  expect(worded([plain], 3)).toEqual(['Mon 22:00 / Tue 06:00', 'Tue 22:00 / Wed 06:00'])
  expect(worded([plain, late], 3)).toEqual(['Tue 02:00 / Tue 06:00', 'Tue 22:00 / Wed 06:00'])
  expect([worded([plain], 1), worded([plain, floorWith({})], 9)]).toEqual([[], []])
})

test('a holiday is folded under its name, and the stop of a shop’s one machine is not', () => {
  const tuesday = { from: at('2026-12-22'), to: at('2026-12-23'), reason: 'Fair' }
  const withStop = (machine: string) =>
    floorWith({ machines: numberedMachines(1), shifts: twoShifts, downtime: [newDowntime({ ...tuesday, machine })] })
  expect(worded([withStop('')], 3)).toEqual(['Mon 22:00 / Wed 06:00 / Fair'])
  expect(worded([withStop('M1')], 3)).toHaveLength(2)
})

test('overtime stays open, but a run that only pauses overnight does not keep the night open', () => {
  const floor = floorWith({ shifts: twoShifts })
  const ending = (end: string) => {
    const lanes = [[{ ...floor.timeline.lanes.flat()[0], end: at(end) }]]
    return worded([{ ...floor, timeline: { ...floor.timeline, lanes } }], 2)
  }
  expect([ending('23:30'), ending('2026-12-22T09:00')]).toEqual([['Mon 23:30 / Tue 06:00'], ['Mon 22:00 / Tue 06:00']])
})

test('the ruler says when work goes on, and names no day that is folded away', () => {
  const window = windowOn(9)
  const labels = () =>
    Object.values(axisOver(window.shown.value, WIDTH, format)).map((all) => all.map(({ label }) => label))
  expect(
    labels()[1]
      .map((day) => day.slice(0, 3))
      .join(' '),
  ).toBe('Mon Tue Wed Thu Fri Mon Tue')
  window.zoom(7, at('2026-12-26T12:00'))
  expect(labels()).toEqual([expect.arrayContaining(['20:00', '06:00', '07:00']), ['Fri 25 Dec', 'Mon 28 Dec']])
})

const gesture = fc.oneof(
  fc.record({ zoom: fc.double({ min: 0.3, max: 8, noNaN: true }), at: fc.double({ min: 0.1, max: 0.9, noNaN: true }) }),
  fc.record({ pan: fc.double({ min: -0.9, max: 0.9, noNaN: true }) }),
)

test('after any zooming and panning the scale is even outside the folds, and the ruler true and legible', () => {
  const shifts = fc.constantFrom(twoShifts, [shift(WEEKDAYS, 8, 16)], [shift(WEEKDAYS, 22, 6)], [shift(WEEKDAYS, 6, 6)])
  const plans = fc.tuple(fc.integer({ min: 8, max: 120 }), shifts, fc.array(gesture, { minLength: 1, maxLength: 8 }))
  const property = fc.property(plans, ([count, hours, gestures]) => {
    const window = windowOn(count, hours)
    for (const { zoom, at: share, pan } of gestures) {
      const before = window.shown.value
      if (zoom) window.zoom(zoom, before.instantAt(share))
      else window.pan(pan)
      const scale = window.shown.value
      const { from, to, length, folds, shareOf, instantAt } = scale
      const isFree = from > window.whole.value.from + 1 && to < window.whole.value.to - 1
      if (!zoom) expect(length / before.length).toBeCloseTo(1, 4)
      if (isFree) expect(shareOf(before.instantAt(share ?? 0.5))).toBeCloseTo(share ?? 0.5 - pan, 3)
      for (const place of [0, 0.123, 0.5, 1]) expect(shareOf(instantAt(place))).toBeCloseTo(place, 5)
      folds.forEach((fold, index) => {
        expect((shareOf(fold.to) - shareOf(fold.from)) * WIDTH).toBeLessThan(12)
        const next = folds[index + 1]?.from ?? fold.to
        expect((shareOf(next) - shareOf(fold.to)) * length).toBeCloseTo(next - fold.to, 2)
      })

      const { ticks, periods } = axisOver(scale, WIDTH, format)
      expect(ticks.length).toBeGreaterThan(1)
      ticks.forEach(({ instant, label }, index) => {
        expect(folds.filter((fold) => fold.from < instant && instant < fold.to)).toEqual([])
        if (index > 0) expect((shareOf(instant) - shareOf(ticks[index - 1].instant)) * WIDTH).toBeGreaterThan(39)
        if (!label.includes(':')) return
        const day = periods.findLast((period) => period.from <= instant)!.label
        if (instant < to) expect(`${day} ${label}`).toBe(format.dayTime(instant))
      })
    }
  })
  fc.assert(property, { seed: 1, numRuns: 120 })
})

test('an order beyond a weekend is brought into view', () => {
  const window = windowOn(12)
  window.zoom(12, at('06:00'))
  const span = { from: at('2026-12-25T20:00'), to: at('2026-12-28T08:00') }
  window.reveal(span)
  expect(window.shown.value.shareOf(span.to)).toBeCloseTo(0.9)
  expect(window.shown.value.shareOf(span.from)).toBeGreaterThan(0.5)
})
