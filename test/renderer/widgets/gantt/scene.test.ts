import fc from 'fast-check'
import { expect, test } from 'vitest'
import { HOUR } from '../../../../src-main/domain/calendar/time.ts'
import { newMachine } from '../../../../src-main/domain/shop/shop.ts'
import { marksOf } from '../../../../src-renderer/widgets/gantt/drawing/marks.ts'
import { pausesOf } from '../../../../src-renderer/widgets/gantt/drawing/pauses.ts'
import { sceneOf } from '../../../../src-renderer/widgets/gantt/drawing/scene.ts'
import { Folding } from '../../../../src-renderer/widgets/gantt/time/time-scale.ts'
import { colouringFor } from '../../../support/colouring.ts'
import { dairy, floorOf, presses, sharedMould } from '../../../support/floor-shops.ts'
import { at, draftOf, order, shift, table, WEEKDAYS } from '../../../support/shops.ts'

const measure = (text: string) => 6 * [...text].length
const spans = (boxes) => boxes.map(({ x, width }) => [x, x + width])

function sceneBetween(draft, from: number, to: number, laneHeight = 30) {
  const floor = floorOf(draft)
  return sceneOf({
    geometry: { ...new Folding().over({ from, to }), width: 1000, height: 400, laneHeight, scrollTop: 0 },
    floor,
    pauses: pausesOf(floor.workload.lanes, { from, to }),
    colouring: colouringFor(draft),
    marksOf,
    standsOut: () => true,
    measure,
    noteColour: 'grey',
    waitColour: 'amber',
    washColour: 'blue',
  })
}

test('a run is drawn in pieces around a break, after its set-up, and marked when late', () => {
  const draft = draftOf([order('A', 'White', 360, { due: at('15:00') })], {
    machines: [newMachine({ name: 'M1', lastFamily: 'Black', availableFrom: at('09:00') })],
    shifts: [shift(WEEKDAYS, 13, 14, { kind: 'break' })],
    changeovers: [table({ 'Black>White': 60 })],
  })
  // 100 pixels an hour from 08:00. The last pixel of a bar is the gap before the next.
  const { pauses, strong } = sceneBetween(draft, at('08:00'), at('18:00'))
  expect(spans(pauses)).toEqual([
    [0, 100],
    [500, 600],
  ])
  expect(spans(strong.setups)).toEqual([[100, 200]])
  expect(spans([...strong.runs.values()].flat())).toEqual([
    [200, 500],
    [600, 899],
  ])
  expect([...strong.marks.keys()]).toEqual(['late'])
})

test('at any zoom, each label lies inside a bar and inside the chart', () => {
  const orders = fc.array(fc.tuple(fc.string({ minLength: 1, maxLength: 30 }), fc.integer({ min: 1, max: 4000 })), {
    minLength: 1,
    maxLength: 8,
  })
  const hours = fc.double({ min: 0.2, max: 100, noNaN: true })
  let labelsSeen = 0
  const property = fc.property(
    orders,
    hours,
    hours,
    fc.integer({ min: 28, max: 84 }),
    (specs, start, length, laneHeight) => {
      const listed = specs.map(([name, minutes], index) => order(`${name}${index}`, `Family ${name}`, minutes))
      const draft = draftOf(listed, { shifts: [shift(WEEKDAYS, 6, 22)], changeovers: [table({}, { fallback: 600 })] })
      const from = at('06:00') + start * HOUR
      const { runs, labels } = sceneBetween(draft, from, from + length * HOUR, laneHeight).strong
      for (const { text, x, y, isUpright } of labels) {
        const [left, right, top, bottom] = isUpright
          ? [x - 5, x + 5, y - measure(text), y]
          : [x, x + measure(text), y - 5, y + 5]
        const holds = (bar) =>
          left >= Math.max(0, bar.x) &&
          right <= Math.min(1000, bar.x + bar.width) &&
          top >= bar.y &&
          bottom <= bar.y + bar.height
        expect([...runs.values()].flat().some(holds)).toBe(true)
        labelsSeen++
      }
    },
  )
  fc.assert(property, { seed: 1 })
  expect(labelsSeen).toBeGreaterThan(100)
})

test('an ID that does not fit keeps its end, or stands upright in a tall lane', () => {
  const draft = draftOf([order('WO-2026-0042', '', 30)])
  const labelIn = (laneHeight) => sceneBetween(draft, at('06:00'), at('16:00'), laneHeight).strong.labels[0]
  expect(labelIn(30).text).toBe('…6-0042')
  expect(labelIn(130)).toMatchObject({ text: 'WO-2026-0042', isUpright: true })
})

test('a bar names the attributes that its changeovers depend on, where there is room', () => {
  const changeovers = [
    table({}, { fallback: 0 }),
    table({}, { basis: 'attribute', attribute: 'Mould', mode: 'differs', fallback: 0 }),
  ]
  const draft = draftOf([order('A', 'Caps', 60, { attributes: { Mould: 'Mould 3' } })], { changeovers })
  const textsUntil = (end) => sceneBetween(draft, at('06:00'), at(end), 60).strong.labels.map(({ text }) => text)
  expect(textsUntil('08:00')).toEqual(['A', 'Caps · Mould 3'])
  expect(textsUntil('22:00')).toEqual(['A', 'Caps'])
})

test('a wait fills the idle time before its set-up and names what it is for', () => {
  const { waits, labels } = sceneBetween(sharedMould(), at('06:00'), at('16:00')).strong
  expect(spans(waits)).toEqual([
    [0, 300],
    [350, 400],
  ])
  expect(labels.filter(({ colour }) => colour === 'amber').map(({ text }) => text)).toEqual(['Waits for M-1', 'Setter'])
})

test('a wait is drawn although its order lies beyond the chart', () => {
  expect(spans(sceneBetween(sharedMould(), at('06:00'), at('08:00')).strong.waits)).toEqual([[0, 1006]])
})

test('a set-up is drawn in pieces around its setter’s hours off, with a wait between', () => {
  const draft = presses(['M-1'], [order('A', 'M-1', 450), order('B', 'M-2', 60)])
  // 50 pixels an hour from 12:00.
  const { setups, waits } = sceneBetween(draft, at('12:00'), at('2026-12-22T08:00')).strong
  expect(spans(setups)).toEqual([
    [75, 100],
    [900, 925],
  ])
  expect(spans(waits)).toEqual([[100, 900]])
})

test('adjacent lots are one bar with a joint, and a wash is a block between its pieces', () => {
  const { runs, joints, washes, labels } = sceneBetween(dairy(), at('06:00'), at('16:00'), 60).strong
  expect(spans([...runs.values()].flat())).toEqual([
    [0, 600],
    [700, 999],
  ])
  expect(spans(washes)).toEqual([[600, 700]])
  expect([...joints.values()].flat().map(({ x }) => x)).toEqual([300, 300, 700, 700])
  expect(labels.map(({ text }) => text)).toEqual(expect.arrayContaining(['MILK', 'Lots 1–3 of 3 · Plain', 'Wash']))
})

test('a changeover that counts as a wash is drawn as neither a plain set-up nor a wash', () => {
  const draft = dairy([order('CHOC', 'Cocoa', 40), order('LAST', 'Plain', 60)])
  const { setups, washingSetups, washes } = sceneBetween(draft, at('14:00'), at('2026-12-22T00:00')).strong
  expect([spans(setups), spans(washingSetups), washes]).toEqual([[[200, 233]], [[300, 425]], []])
})

test('lanes that pause together share one shade, and a lane with other hours has its own', () => {
  const draft = draftOf([order('A', 'White', 60)], {
    machines: ['M1', 'M2', 'M3'].map((name) => newMachine({ name })),
    shifts: [shift(WEEKDAYS, 6, 14), shift(WEEKDAYS, 14, 16, { machine: 'M3' })],
  })
  expect(sceneBetween(draft, at('08:00'), at('18:00')).pauses).toEqual([
    { x: 600, y: 0, width: 400, height: 60 },
    { x: 800, y: 60, width: 200, height: 30 },
  ])
})
