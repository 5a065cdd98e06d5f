import fc from 'fast-check'
import { expect, test } from 'vitest'
import { HOUR } from '../../../../src-main/domain/calendar/time.ts'
import { freeOf, takenOf, totalOf } from '../../../../src-main/domain/questions/room/hours.ts'
import { roomOf } from '../../../../src-main/domain/questions/room/room.ts'
import { floorFiguresOf } from '../../../../src-main/domain/schedule/floor/floor-figures.ts'
import { numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { job, releasedDay } from '../../../support/day.ts'
import { anyFloorOf, floorOf, randomDraws, sharedMould } from '../../../support/floor-shops.ts'
import { activitiesOf, onDuty, randomFloors, toFloorDraft } from '../../../support/naive-floor.ts'
import { instant, TICK, works } from '../../../support/naive-shop.ts'
import { at, clock, draftOf, order, shift, table, WEEKDAYS } from '../../../support/shops.ts'

const NO_SETUPS = { changeovers: [table({}, { fallback: 0 })] }
const inHours = (all, part) => all.map((hours) => hours[part] / HOUR)

test('on random shops every figure equals a count by quarters of an hour', () => {
  const seen = new Set<string>()
  const property = fc.property(randomFloors({ minLength: 1, maxLength: 12 }, 4), randomDraws, (spec, draws) => {
    const floor = anyFloorOf(toFloorDraft(spec), draws)
    const { days, machines, setters, balances } = roomOf(floor)
    const activities = activitiesOf(spec, floor.timeline)
    // The plan starts at 06:00, 72 quarters before midnight.
    const ticksOf = (day) => [...Array(96).keys()].map((step) => 96 * day - 24 + step).filter((tick) => tick >= 0)
    const counted = (isCounted) =>
      days.map((_, day) => TICK * ticksOf(day).reduce((all, tick) => all + isCounted(tick), 0))
    const doing = (test) => {
      const ticks = Map.groupBy(activities.filter(test), ({ tick }) => tick)
      return counted((tick) => ticks.get(tick)?.length ?? 0)
    }
    const column = (hours, part) => hours.map((day) => day[part])

    machines.forEach(({ hours, freeFrom }, machine) => {
      expect(column(hours, 'available')).toEqual(counted((tick) => works(spec, machine, tick)))
      for (const use of ['run', 'setup', 'wash'])
        expect(column(hours, use)).toEqual(doing((one) => one.machine === machine && one.kind === use))
      expect(Math.min(...hours.map(freeOf))).toBeGreaterThanOrEqual(0)
      if (totalOf(hours).wait > 0) return
      const busy = new Set(activities.flatMap((one) => (one.machine === machine ? one.tick : [])))
      const open = days.flatMap((_, day) => ticksOf(day)).filter((tick) => works(spec, machine, tick))
      const first = open.find(
        (_, index) => index + 4 <= open.length && !open.slice(index, index + 4).some((tick) => busy.has(tick)),
      )
      expect(freeFrom).toBe(instant(first ?? null))
    })
    const all = totalOf(machines.flatMap(({ hours }) => hours))
    expect(all.wait).toBe(floorFiguresOf(floor)?.waitSeconds ?? 0)

    expect(setters !== null).toBe(spec.setters !== null)
    if (setters) {
      expect(column(setters, 'available')).toEqual(counted((tick) => onDuty(spec, tick)))
      expect(column(setters, 'setup')).toEqual(doing(({ kind, setter }) => kind === 'setup' && setter !== null))
      expect(Math.min(...setters.flatMap((day) => [freeOf(day), day.wait]))).toBeGreaterThanOrEqual(0)
    }
    balances?.forEach(({ due, available }, day) => {
      const isDue = ({ id }) => (spec.orders[id].due ?? Infinity) <= 72 + 96 * day
      expect(due).toBe(TICK * activities.filter(isDue).length)
      expect(available).toBe(totalOf(machines.flatMap(({ hours }) => hours.slice(0, day + 1))).available)
      if (due > available) seen.add('overload')
    })
    for (const part of ['wash', 'wait']) if (all[part] > 0) seen.add(part)
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
  expect([...seen].sort()).toEqual(['overload', 'wait', 'wash'])
})

test('a night shift is shared between its two days, and is an hour longer when the clocks go back', () => {
  const shifts = [shift([1, 2, 3, 4, 5, 6, 7], 22, 6)]
  const draft = draftOf([order('A', 'Red', 12 * 60)], { ...NO_SETUPS, shifts }, '2026-10-23T12:00')
  const { days, machines } = roomOf(floorOf(draft))
  expect(days.slice(0, 4).map(([from, to]) => (to - from) / HOUR)).toEqual([12, 24, 25, 24])
  expect(inHours(machines[0].hours.slice(0, 4), 'available')).toEqual([2, 8, 9, 8])
  expect(inHours(machines[0].hours.slice(0, 4), 'run')).toEqual([2, 8, 2, 0])
  expect(machines[0].freeFrom).toBe(at('2026-10-25T02:00'))
})

test('a machine that is full until Friday night is free from Monday', () => {
  const shop = { ...NO_SETUPS, machines: numberedMachines(2), shifts: [shift(WEEKDAYS, 6, 14)] }
  const orders = [order('A', 'Red', 40 * 60, { due: at('2026-12-23T00:00') })]
  const { machines, balances } = roomOf(floorOf(draftOf(orders, shop)))
  expect(machines.map(({ fullUntil, freeFrom }) => [fullUntil && clock(fullUntil), clock(freeFrom)])).toEqual([
    ['2026-12-25T14:00', '2026-12-28T06:00'],
    [null, '06:00'],
  ])
  expect(inHours(balances.slice(0, 3), 'due')).toEqual([0, 40, 40])
  expect(inHours(balances.slice(0, 3), 'available')).toEqual([16, 32, 48])
})

test('waits take a machine’s hours, and set-ups the setters’', () => {
  const { machines, setters, balances } = roomOf(floorOf(sharedMould()))
  expect(machines[1].hours[0]).toEqual({ available: 18 * HOUR, wait: 3 * HOUR, setup: HOUR, run: 2 * HOUR, wash: 0 })
  expect([setters[0].available, takenOf(setters[0]), balances]).toEqual([8 * HOUR, 2 * HOUR, null])
})

test('a replan counts only what is left', async () => {
  const day = await releasedDay([
    [job('a', 'Blue', 60, { due: at('07:00') }), job('b', 'Blue', 240, { due: at('20:00') })],
  ])
  const { machines, balances } = roomOf(await day.replan('08:00'))
  expect(machines[0].hours[0]).toMatchObject({ available: 16 * HOUR, run: 3 * HOUR })
  expect(balances[0]).toEqual({ due: 3 * HOUR, available: 16 * HOUR })
})

test('the first free hour is never one that has passed', () => {
  const floor = floorOf(draftOf([order('A', 'Red', 120)], NO_SETUPS))
  const freeFrom = (now: string) => clock(roomOf(floor, at(now)).machines[0].freeFrom!)
  expect([freeFrom('07:00'), freeFrom('12:30')]).toEqual(['08:00', '12:30'])
})
