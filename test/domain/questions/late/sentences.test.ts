import { expect, test } from 'vitest'
import { HOUR } from '../../../../src-main/domain/calendar/time.ts'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { isLateInAnySchedule } from '../../../../src-main/domain/questions/late/any-schedule/any-schedule.ts'
import { byCustomer, lateLinesOf } from '../../../../src-main/domain/questions/late/late-list.ts'
import { newDowntime, newMachine, newTool, numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { job, releasedDay } from '../../../support/day.ts'
import { dairy, floorOf, presses, sharedMould } from '../../../support/floor-shops.ts'
import { setters } from '../../../support/moulding.ts'
import { at, draftOf, order, shift, table, WEEKDAYS, ZONE } from '../../../support/shops.ts'

const english = createFormat('en-GB', ZONE)
const why = (floor, format = english) =>
  lateLinesOf(floor, format).map(({ order, cause, sentence }) => `${order.id} ${cause}: ${sentence}`)
const due = (time: string, fields = {}) => ({ due: at(time), ...fields })
const withDue = (draft, dues: Record<string, string>) => ({
  ...draft,
  plan: {
    ...draft.plan,
    orders: draft.plan.orders.map((one) => (dues[one.id] ? { ...one, ...due(dues[one.id]) } : one)),
  },
})
const NO_SETUPS = { changeovers: [table({}, { fallback: 0 })] }
const alone = (one, shop = {}) => why(floorOf(draftOf([one], { ...NO_SETUPS, ...shop })))

test('an order that is longer than the time left, in both languages', () => {
  const floor = floorOf(draftOf([order('A', 'Red', 85 * 60, due('2026-12-24T00:00'))], NO_SETUPS))
  expect(why(floor)).toEqual(['A impossible: On M1 it needs 85 h, and only 66 h are left before it is due.'])
  expect(why(floor, createFormat('es-ES', ZONE))).toEqual([
    'A impossible: En M1 necesita 85 h, y solo dispone de 66 h hasta su entrega.',
  ])
})

test.each([
  ['It was already due when this schedule began, on Mon 21 Dec 06:00.', due('05:00'), {}],
  ['It may not start before Mon 21 Dec 12:00, and is due by then.', due('11:00', { release: at('12:00') }), {}],
  [
    'On M1 it needs 3 h, and only 1 h is left between its pinned start, Mon 21 Dec 10:00, and its due date.',
    due('11:00', { pinnedMachine: 'M1', pinnedStart: at('10:00') }),
    {},
  ],
  [
    'On M1 it needs 3 h, and only 2 h of working time are left before it is due.',
    due('20:00'),
    { shifts: [shift(WEEKDAYS, 6, 8)] },
  ],
  [
    'On M1 it needs 4 h with its set-up, and only 3 h 30 min are left before it is due.',
    due('09:30'),
    { changeovers: [table({ '>Red': 60 })] },
  ],
  [
    'On M1 it needs 4 h with washing, and only 3 h 30 min are left before it is due.',
    due('09:30'),
    { machines: [newMachine({ name: 'M1', washEvery: 2 * HOUR, washTakes: HOUR })] },
  ],
  [
    'Even with the shop to itself it would end on Mon 21 Dec 12:00, as it may not pause and fits no stretch before Mon 21 Dec 09:00.',
    due('11:00', { noPause: true }),
    { downtime: [newDowntime({ from: at('08:00'), to: at('09:00') })] },
  ],
  [
    'Even with the shop to itself it would end on Mon 21 Dec 18:00, as its set-up must wait for a setter.',
    due('12:00'),
    { changeovers: [table({ '>Red': 60 })], setters: [setters(1, 14, 22)] },
  ],
  [
    'Even with the shop to itself it would end on Mon 21 Dec 13:00, as it must wait for Red.',
    due('12:00'),
    {
      toolKind: { basis: 'family', attribute: '' },
      downtime: [newDowntime({ tool: 'Red', from: at('06:00'), to: at('10:00') })],
    },
  ],
])('%s', (sentence, fields, shop) => {
  expect(alone(order('A', 'Red', 180, fields), shop)).toEqual([`A impossible: ${sentence}`])
})

test('a short order of another family can be a quicker way than the direct changeover', () => {
  const shop = {
    machines: [newMachine({ name: 'M1', lastFamily: 'Black' })],
    changeovers: [table({ 'Black>White': 300 }, { fallback: 600 })],
  }
  const [white, grey] = [order('W', 'White', 60, due('08:00')), order('G', 'Grey', 30)]
  expect(why(floorOf(draftOf([white, grey], shop)))).toEqual([
    'W capacity: On M1 it needs 6 h with its set-up, and only 2 h are left before it is due.',
  ])
  expect(why(floorOf(draftOf([white, { ...grey, duration: HOUR }], shop)))[0]).toMatch(/^W impossible/)
})

test('lots may run side by side, as far as there are machines and copies of their tool', () => {
  const lots = (time) => [order('A', 'M-1', 480, due(time, { quantity: 400, lotSize: 100 }))]
  const shop = { ...NO_SETUPS, machines: numberedMachines(2) }
  expect(why(floorOf(draftOf(lots('10:00'), shop)))).toEqual([
    'A capacity: On M1 its lot 4 needs 8 h with its other lots, and only 4 h are left before it is due.',
  ])
  expect(why(floorOf(draftOf(lots('09:30'), shop)))).toEqual([
    'A impossible: Its 4 lots need at least 8 h, and on its 2 machines together only 7 h are left before it is due.',
  ])
  expect(why(floorOf(presses(['M-1', 'M-2'], lots('12:00'))))).toEqual([
    'A impossible: Its 4 lots need M-1 for at least 8 h, and only 6 h are left before it is due.',
  ])
  const twoMoulds = { tools: [newTool({ name: 'M-1', copies: 2 })] }
  expect(why(floorOf(presses(['M-1', 'M-2'], lots('12:00'), twoMoulds)))[0]).toMatch(/^A capacity/)
  // Nine hours of running need a wash between them.
  expect(why(floorOf(withDue(dairy(), { MILK: '15:30' })))).toEqual([
    'MILK impossible: Even with the shop to itself, not all of its 3 lots fit before it is due.',
  ])
})

test('a wait for a tool or a setter is the cause only if the order is on time without it', () => {
  expect(why(floorOf(withDue(sharedMould(), { B: '09:00', D: '12:30' })))).toEqual([
    'B tool: It waits 3 h for M-1 on P2, and would otherwise be on time.',
    'D setter: It waits 30 min for a setter on P3, and would otherwise be on time.',
  ])
  expect(why(floorOf(withDue(sharedMould(), { D: '12:15' })))).toEqual([
    'D capacity: On P3 it stands behind order C, which takes 3 h 30 min and ends on Mon 21 Dec 09:30; that one is not due as soon.',
  ])
})

test('an order is late for a wait of the one before it', () => {
  const draft = sharedMould()
  draft.plan.orders.push(order('E', 'M-1', 60, due('11:00', { machines: ['P2'] })))
  expect(why(floorOf(draft))).toEqual([
    'E tool: It would be on time but for the waits on P2 up to its turn: 3 h for M-1.',
  ])
})

test('a setter who is busy can make an unbroken run miss the shift', () => {
  const orders = [
    order('A', 'M-3', 60, { machines: ['P1'] }),
    order('B', 'M-4', 420, due('14:00', { machines: ['P2'], noPause: true })),
  ]
  expect(why(floorOf(presses(['M-1', 'M-2'], orders, { shifts: [shift(WEEKDAYS, 6, 14)] })))[0]).toMatch(
    /^B setter: It would be on time but for a wait for a setter on P2, which makes a run/,
  )
})

test('an order on a slow machine is told of a quicker one', () => {
  const machines = [newMachine({ name: 'Slow', speed: 0.5 }), newMachine({ name: 'Quick' })]
  expect(alone(order('A', 'Red', 120, due('09:00')), { machines })).toEqual([
    'A capacity: On Slow it needs 4 h, and only 3 h are left before it is due; on Quick it could be on time.',
  ])
})

test('behind started work an order is late in any schedule, but not with the shop to itself', () => {
  const started = order('S', 'Red', 240, due('09:00', { status: 'started', pinnedMachine: 'M1' }))
  const next = order('A', 'Red', 60, due('08:00'))
  const floor = floorOf(draftOf([started, next], NO_SETUPS))
  expect(why(floor)).toEqual([
    'A capacity: On M1 it stands behind order S, which takes 4 h and ends on Mon 21 Dec 10:00; that one has started.',
    'S impossible: It is under way on M1, and what is left of it takes until Mon 21 Dec 10:00.',
  ])
  expect(isLateInAnySchedule(floor.workload, next)).toBe(true)
})

test('a replan counts from its own time, and the next day from its start', async () => {
  const day = await releasedDay([
    [
      job('a', 'Blue', 60, due('06:30')),
      job('b', 'Blue', 240),
      job('c', 'Blue', 120, due('09:00')),
      job('d', 'Blue', 60, due('13:00')),
    ],
  ])
  expect(why(await day.replan('08:00'))).toEqual([
    'c impossible: On M1 it needs 2 h, and only 1 h is left before it is due.',
    'd capacity: On M1 it stands behind 2 orders, which take 5 h and end on Mon 21 Dec 13:00; 1 of them is not due as soon.',
    'a impossible: It was finished on Mon 21 Dec 07:00, after it was due.',
  ])
  await day.nextDay('10:00')
  expect(why(await day.view((await day.state()).schedules[0].key))[0]).toBe(
    'c impossible: It was already due when this schedule began, on Mon 21 Dec 10:00.',
  )
})

test('orders with no place head the list, those on hold stay out, and customers keep together', () => {
  const orders = [
    order('A', 'Red', 60, due('06:30', { customer: 'Zeta' })),
    order('B', 'Red', 60, due('06:10')),
    order('C', 'Red', 60, due('06:20', { customer: 'zeta' })),
    order('D', 'Red', 60, { machines: ['Nowhere'], customer: 'Alfa' }),
    order('E', 'Red', 60, due('06:30', { onHold: true })),
  ]
  const lines = lateLinesOf(floorOf(draftOf(orders, NO_SETUPS)), english)
  const ids = (some) => some.map((line) => line.order.id).join('')
  expect([ids(lines), lines[0].causeText]).toEqual(['DCBA', 'Not scheduled'])
  expect(byCustomer(lines, english).map(ids)).toEqual(['D', 'CA', 'B'])
})

test('a stop of its machine is named, but not one that begins after it is due', () => {
  const stopped = (from: string, to: string) => ({
    downtime: [newDowntime({ machine: 'M1', from: at(from), to: at(to) })],
  })
  expect(alone(order('A', 'Red', 180, due('12:00')), stopped('07:00', '11:00'))).toEqual([
    'A impossible: On M1 it needs 3 h, and only 2 h of working time are left before it is due. M1 is stopped from Mon 21 Dec 07:00 to Mon 21 Dec 11:00.',
  ])
  expect(alone(order('A', 'Red', 180, due('08:00')), stopped('08:00', '11:00'))[0]).not.toContain('stopped')
})
