import { describe, expect, test } from 'vitest'
import { HOUR } from '../../../src-main/domain/calendar/time.ts'
import { kpisOf } from '../../../src-main/domain/schedule/kpis.ts'
import { tryMove } from '../../../src-main/domain/schedule/moves.ts'
import { newDowntime, newMachine, numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { at, clock, draftOf, order, shift, table, timelineOf, WEEKDAYS, workloadOf } from '../../support/shops.ts'

const times = (draft) =>
  timelineOf(draft).lanes[0].map((one) => [one.setupStart, one.setupEnd, one.start, one.end].map(clock).join(' '))
const startUp = (minutes) => [table({ '>A': minutes })]

describe('times', () => {
  test('speed and progress shorten the run and leave the set-up alone', () => {
    // 4 h × (1 − 25/100) / 2 = 1 h 30
    const machines = [newMachine({ name: 'M1', speed: 2 })]
    const orders = [order('x', 'A', 240, { quantity: 100, done: 25 })]
    expect(times(draftOf(orders, { machines, changeovers: startUp(30) }))).toEqual(['06:00 06:30 06:30 08:00'])
  })

  test('the set-up is done before the release, so that the run starts on it', () => {
    const orders = [order('x', 'A', 60, { release: at('09:00') })]
    expect(times(draftOf(orders, { changeovers: startUp(30) }))).toEqual(['08:30 09:00 09:00 10:00'])
  })

  test('a set-up that ends with the shift leaves the run to the next one', () => {
    const shifts = [shift(WEEKDAYS, 6, 7), shift(WEEKDAYS, 9, 12)]
    expect(times(draftOf([order('x', 'A', 60)], { shifts, changeovers: startUp(60) }))).toEqual([
      '06:00 07:00 09:00 10:00',
    ])
  })

  test('Sunday’s night shift is still on when the plan starts on Monday', () => {
    expect(times(draftOf([order('x', 'A', 60)], { shifts: [shift([7], 22, 6)] }, '04:00'))).toEqual([
      '04:00 04:00 04:00 05:00',
    ])
  })

  test('a night shift is an hour short when the clocks go forward', () => {
    const draft = draftOf([order('x', 'A', 480)], { shifts: [shift([6, 7], 22, 6)] }, '2026-03-28T22:00')
    expect(clock(timelineOf(draft).end)).toBe('2026-03-29T23:00')
  })

  test('a holiday stops every machine, and a break pauses a shop with no shifts', () => {
    const downtime = [newDowntime({ from: at('2026-12-21'), to: at('2026-12-22') })]
    const shifts = [shift(WEEKDAYS, 1, 2, { kind: 'break' })]
    expect(clock(timelineOf(draftOf([order('x', 'A', 120)], { downtime, shifts })).end)).toBe('2026-12-22T03:00')
  })

  test('a calendar reaches as far as the work does', () => {
    // 104 Mondays of one hour each
    const draft = draftOf([order('x', 'A', 104 * 60)], { shifts: [shift([1], 6, 7)] })
    expect(clock(timelineOf(draft).end)).toBe('2028-12-11T07:00')
  })

  test('a started order goes first, with no set-up, and a finished one is left out', () => {
    const orders = [
      order('next', 'A', 60),
      order('running', 'B', 120, { status: 'started', pinnedMachine: 'M1', percentDone: 50 }),
      order('over', 'C', 60, { status: 'done' }),
    ]
    const draft = draftOf(orders, { changeovers: [table({ '>B': 45, 'B>A': 15 })] })
    expect(times(draft)).toEqual(['06:00 06:00 06:00 07:00', '07:00 07:15 07:15 08:15'])
    expect(timelineOf(draft).unplanned).toEqual([])
  })
})

test.each([
  ['machine-unknown', { machines: ['M9'] }],
  ['pinned-not-eligible', { machines: ['M1'], pinnedMachine: 'M2' }],
  ['pin-without-machine', { pinnedStart: at('09:00') }],
  ['pin-too-early', { pinnedMachine: 'M1', pinnedStart: at('05:00') }],
  ['pin-off-shift', { pinnedMachine: 'M1', pinnedStart: at('20:00') }],
  ['pin-before-release', { pinnedMachine: 'M2', pinnedStart: at('09:00'), release: at('10:00') }],
  ['pins-clash', { pinnedMachine: 'M1', pinnedStart: at('08:30') }],
  ['duration-missing', { duration: null }],
  ['duration-missing', { duration: null, quantity: 5 }],
  ['rate-missing', { duration: null, quantity: 5, rate: 0 }],
  ['family-missing', { family: '' }],
  ['name-repeated', { id: ' GOOD' }],
  ['cell-unreadable', { duration: null, typed: { duration: 'soon' } }],
])('an order is listed as %s and does not hold up the rest', (code, fields) => {
  const good = order('good', 'A', 60, { pinnedMachine: 'M1', pinnedStart: at('08:00') })
  const shop = { machines: numberedMachines(2), shifts: [shift(WEEKDAYS, 6, 18)] }
  const { lanes, unplanned } = timelineOf(draftOf([good, order('bad', 'A', 60, fields)], shop))
  expect(lanes.flat().map((operation) => operation.order)).toEqual([good])
  expect(unplanned.map(({ order, reason }) => [order.key, reason.code])).toEqual([['bad', code]])
})

test('an order that is left out behind a forbidden changeover is told the pair', () => {
  const orders = [order('a', 'Black', 60), order('b', 'White', 60), order('c', 'Black', 60)]
  const draft = draftOf(orders, { changeovers: [table({ 'Black>White': 'X', 'White>Black': 'X' })] })
  expect(timelineOf(draft, [['a']]).unplanned.map(({ reason }) => reason)).toEqual([
    { code: 'no-place-forbidden', params: { from: 'Black', to: 'White', machine: 'M1' } },
    { code: 'no-place', params: {} },
  ])
})

test('KPIs count lateness by priority, and utilisation by working time', () => {
  const orders = [order('a', 'A', 180, { due: at('08:00'), priority: 3 }), order('b', 'A', 60, { due: at('12:00') })]
  const draft = draftOf(orders, {
    machines: numberedMachines(2),
    shifts: [shift(WEEKDAYS, 7, 8, { kind: 'break' })],
    changeovers: startUp(60),
  })
  // M1: set-up to 07:00, break, run 08:00–11:00. Both machines could work 4 h by then, and 4 h were run.
  expect(kpisOf(timelineOf(draft, [['a'], ['b']]))).toMatchObject({
    makespan: 5 * HOUR,
    setupSeconds: 2 * HOUR,
    changeovers: 2,
    utilisation: 0.5,
    lateOrders: 1,
    lateness: 3 * HOUR,
    weightedLateness: 9 * HOUR,
    onTimeShare: 0.5,
  })
})

test('an unplanned order with a due date is not on time', () => {
  const draft = draftOf([
    order('a', 'A', 60, { due: at('12:00') }),
    order('b', 'A', 60, { due: at('12:00'), machines: ['M9'] }),
  ])
  expect(kpisOf(timelineOf(draft))).toMatchObject({ lateOrders: 0, unplanned: 1, onTimeShare: 0.5 })
})

test('a move by hand is refused with the rule that it breaks', () => {
  const orders = [
    order('only', 'A', 60, { machines: ['M1'] }),
    order('long', 'A', 300),
    order('pinned', 'A', 60, { pinnedMachine: 'M1', pinnedStart: at('08:00') }),
  ]
  const workload = workloadOf(draftOf(orders, { machines: numberedMachines(2) }))
  const outcome = (orderKey, lane, position) =>
    tryMove(workload, [['only', 'pinned'], ['long']], { orderKey, lane, position })
  expect(outcome('only', 1, 0)).toMatchObject({ fault: { code: 'machine-not-listed' } })
  expect(outcome('pinned', 1, 0)).toMatchObject({ fault: { code: 'pinned-elsewhere' } })
  expect(outcome('long', 0, 0)).toMatchObject({ fault: { code: 'pin-missed' } })
  expect(outcome('long', 0, 2)).toMatchObject({ value: { sequences: [['only', 'pinned', 'long'], []] } })
})
