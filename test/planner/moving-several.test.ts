import { expect, test } from 'vitest'
import { job, releasedDay } from '../support/day.ts'
import { presses } from '../support/floor-shops.ts'
import { testPlanner } from '../support/planner.ts'
import { at, clock, order, shift, table, WEEKDAYS } from '../support/shops.ts'

const threeAndOne = (fields = {}, shop = {}) =>
  releasedDay([[job('a', 'Blue', 60), job('b', 'Blue', 60, fields), job('c', 'Blue', 60)], [job('d', 'Red', 60)]], shop)

async function runsOf(planner, schedule: string) {
  const { lanes } = (await planner.view(schedule)).timeline
  return lanes.map((lane) => lane.map(({ order, start }) => `${order.key} ${clock(start).slice(-5)}`).join(', '))
}

test('several orders move in their order, as one undo step', async () => {
  const day = await threeAndOne()
  const before = await day.state()
  const move = { orderKey: 'a', followedBy: ['c'], lane: 1, position: 1 }
  const moved = await day.call('schedule/move', { schedule: day.schedule, ...move })
  // One change from Red, of an hour, serves both.
  expect(await runsOf(day, moved)).toEqual(['b 06:00', 'd 06:00, a 08:00, c 09:00'])
  await day.call('history/undo')
  expect((await day.state()).schedules).toEqual(before.schedules)
})

test.each([
  [{ machines: ['M1'] }, {}, 'Order b may run only on M1.'],
  [{ pinnedMachine: 'M1' }, {}, 'Order b is pinned to M1.'],
  [
    { family: 'Black' },
    { changeovers: [table({}, { fallback: 0 }), table({ 'Blue>Black': 'X' }, { machine: 'M2' })] },
    'Order b: The changeover Blue → Black is forbidden on M2.',
  ],
])('a refusal names the order that cannot go: %j', async (fields, shop, words) => {
  const day = await threeAndOne(fields, shop)
  const move = { schedule: day.schedule, orderKey: 'a', followedBy: ['b', 'c'], lane: 1, position: 0 }
  await expect(day.call('schedule/move', move)).rejects.toThrow(words)
})

test('started work keeps the whole group from moving', async () => {
  const day = await threeAndOne()
  const { schedule } = await day.replan('06:30')
  const move = { schedule: schedule.key, orderKey: 'b', followedBy: ['a'], lane: 1, position: 0 }
  await expect(day.call('schedule/move', move)).rejects.toThrow('Order a has already started')
})

test('several orders are pinned as one undo step', async () => {
  const day = await threeAndOne()
  const starts = async () => (await day.state()).plan.orders.map(({ pinnedStart }) => pinnedStart)
  await day.call('schedule/pin', { schedule: day.schedule, orderKey: 'b', followedBy: ['d'], pin: 'start' })
  expect(await starts()).toEqual([null, at('07:00'), null, at('06:00')])
  await day.call('history/undo')
  expect(await starts()).toEqual([null, null, null, null])
})

test('an order pinned at another time lets those that fit go first, and stays there after a restart and a run', async () => {
  const day = await threeAndOne()
  const pinned = await day.call('schedule/pin-at', { schedule: day.schedule, orderKey: 'a', start: at('07:30') })
  expect(await runsOf(day, pinned)).toEqual(['b 06:00, a 07:30, c 08:30', 'd 06:00'])
  await day.restart()
  expect((await day.state()).schedules.at(-1)).toMatchObject({ key: pinned, outOfDate: false })
  expect((await runsOf(day, (await day.run({ methods: ['lpt'] })).schedule.key))[0]).toContain('a 07:30')
})

test('it takes an earlier turn where its set-up would not fit, and its group follows without a pin', async () => {
  const day = await releasedDay([[job('a', 'Blue', 60), job('b', 'Blue', 60), job('c', 'Black', 60)]])
  const group = { schedule: day.schedule, orderKey: 'a', followedBy: ['b'] }
  // c would end at 07:00, but the change from Black takes 90 min.
  const pinned = await day.call('schedule/pin-at', { ...group, start: at('08:00') })
  expect(await runsOf(day, pinned)).toEqual(['a 08:00, b 09:00, c 10:30'])
  expect(await day.orderOf('b')).toMatchObject({ pinnedMachine: '', pinnedStart: null })
})

test('a start that cannot be met is refused with its reason, and changes nothing', async () => {
  const day = await threeAndOne({ pinnedMachine: 'M1', pinnedStart: at('10:00') }, { shifts: [shift(WEEKDAYS, 6, 14)] })
  const before = await day.state()
  const pinAt = (time) => day.call('schedule/pin-at', { schedule: day.schedule, orderKey: 'a', start: at(time) })
  await expect(pinAt('15:00')).rejects.toThrow('when M1 is not working')
  await expect(pinAt('05:00')).rejects.toThrow('before M1 is free')
  await expect(pinAt('09:30')).rejects.toThrow('Order b: Its pin overlaps order a')
  expect(await day.state()).toEqual(before)
})

test('a lot is pinned alone, and only where a setter can have its mould ready', async () => {
  const lots = order('A', 'M-1', 120, { quantity: 200, lotSize: 100 })
  const planner = await testPlanner(presses(['M-1'], [lots, order('B', 'M-2', 30)]))
  const schedule = (await planner.run({ methods: ['lpt'] })).schedule.key
  const pinned = await planner.call('schedule/pin-at', { schedule, orderKey: 'A#lot2', start: at('12:00') })
  expect(await runsOf(planner, pinned)).toEqual(['A 06:00, B 08:00, A#lot2 12:00'])
  await expect(planner.call('schedule/pin-at', { schedule, orderKey: 'B', start: at('06:30') })).rejects.toThrow(
    'Order B could not begin at its pinned start.',
  )
})
