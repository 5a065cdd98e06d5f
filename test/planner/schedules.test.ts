import { expect, test } from 'vitest'
import { numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { QUICK_PAPER, testPlanner } from '../support/planner.ts'
import { draftOf, order, table } from '../support/shops.ts'

const shop = () =>
  draftOf([order('a', 'A', 120), order('b', 'B', 60), order('c', 'B', 60)], {
    machines: numberedMachines(2),
    changeovers: [table({ 'A>B': 20, 'B>A': 30 })],
  })

test('a schedule reads the same after the shop changes, and says that it is out of date', async () => {
  const planner = await testPlanner(shop())
  const { schedule, timeline } = await planner.run()
  await planner.call('schedule/rename', { schedule: schedule.key, name: 'Monday' })
  await planner.restart()
  expect((await planner.state()).schedules).toMatchObject([{ name: 'Monday', outOfDate: false }])

  await planner.call('orders/edit', { put: [order('a', 'A', 500)], remove: ['b'] })
  expect((await planner.state()).schedules).toMatchObject([{ outOfDate: true }])
  expect((await planner.view(schedule.key)).timeline).toEqual(timeline)
  await planner.call('history/undo')
  expect((await planner.state()).schedules).toMatchObject([{ outOfDate: false }])
})

test('a move goes to a working copy, which undo takes away, and a run is not undone', async () => {
  const planner = await testPlanner(shop())
  const { schedule } = await planner.run({ methods: ['lpt'] })
  const copy = await planner.call('schedule/move', { schedule: schedule.key, orderKey: 'c', lane: 0, position: 0 })
  expect(await planner.call('schedule/move', { schedule: copy, orderKey: 'b', lane: 0, position: 0 })).toBe(copy)
  expect((await planner.view(copy)).schedule).toMatchObject({ sequences: [['b', 'c', 'a'], []], edited: true })
  const later = await planner.run()

  await planner.call('history/undo')
  expect((await planner.view(copy)).schedule.sequences).toEqual([['c', 'a'], ['b']])
  await planner.call('history/undo')
  expect((await planner.state()).schedules.map(({ key }) => key)).toEqual([schedule.key, later.schedule.key])
})

test('an order pinned on the board stays there when the rest is optimised', async () => {
  const planner = await testPlanner(shop())
  const { schedule } = await planner.run({ methods: ['lpt'] })
  const moved = await planner.call('schedule/move', { schedule: schedule.key, orderKey: 'c', lane: 0, position: 1 })
  const pinned = await planner.call('schedule/pin', { schedule: moved, orderKey: 'c', pin: 'start' })
  expect((await planner.state()).schedules.at(-1)).toMatchObject({ key: pinned, outOfDate: false })

  const placeOf = ({ timeline }) =>
    timeline.lanes
      .flat()
      .filter(({ order }) => order.id === 'c')
      .map(({ machine, start }) => [machine, start])
  expect(placeOf(await planner.run({ from: pinned }))).toEqual(placeOf(await planner.view(moved)))
})

test('old results give way to new ones, but never a named or released one', async () => {
  const planner = await testPlanner(shop())
  const [named, released] = await planner.call('run/start', { methods: ['lpt', 'lpt'] })
  await planner.call('schedule/rename', { schedule: named, name: 'Keep' })
  await planner.call('schedule/release', { schedule: released })
  const later = await planner.call('run/start', { methods: new Array(15).fill('lpt') })
  expect((await planner.state()).schedules.map(({ key }) => key)).toEqual([named, released, ...later.slice(-12)])
})

test('Cancel keeps the best schedule so far and skips the methods after it', async () => {
  const planner = await testPlanner()
  await planner.call('shop/load-sample', { sample: 'study' })
  await planner.call('settings/update', { run: { seed: 1, timeLimit: 600, paper: QUICK_PAPER } })
  const running = planner.call('run/start', { methods: ['optimize', 'lpt'] })
  await expect.poll(() => planner.events.some((event) => event.progress?.sequences), { timeout: 30_000 }).toBe(true)
  await expect(planner.run()).rejects.toThrow('being worked out')
  await planner.call('run/cancel')
  expect(await running).toHaveLength(1)
  expect((await planner.state()).schedules).toMatchObject([{ cancelled: true, kpis: { orders: 50 } }])
})
