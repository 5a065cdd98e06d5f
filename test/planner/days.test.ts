import { describe, expect, test } from 'vitest'
import { nextStart } from '../../src-main/domain/execution/next-day.ts'
import { newDowntime, numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { testPlanner } from '../support/planner.ts'
import { at, clock, draftOf, order, shift, table, WEEKDAYS } from '../support/shops.ts'

const lanesOf = ({ timeline }) =>
  timeline.lanes.map((lane) => lane.map(({ order, start, end }) => `${order.id} ${clock(start)}-${clock(end)}`))
const changeovers = [table({ 'A>B': 30, 'B>A': 60 })]

async function nextDayAsScheduled(planner, followed, start) {
  await planner.call('plan/next-day', { name: '', start, assume: true, followed: followed.schedule.key })
  return planner.state()
}

describe('the next day', () => {
  test('begins on the next day that the shop works', () => {
    const friday = draftOf([], { shifts: [shift(WEEKDAYS, 6, 14)] }, '2026-12-18T06:00')
    expect(clock(nextStart(friday))).toBe('06:00')
    expect(nextStart(friday, at('2026-12-23T05:30'))).toBe(at('2026-12-23T06:00'))
  })

  test('takes over what is left, and each machine’s last family', async () => {
    const orders = [
      order('a', 'A', 240),
      order('b', 'B', 420, { quantity: 70 }),
      order('c', 'B', 60, { release: at('2026-12-22') }),
    ]
    const planner = await testPlanner(draftOf(orders, { changeovers, shifts: [shift(WEEKDAYS, 6, 14)] }))
    const today = await planner.run()
    const start = at('2026-12-22T06:00')
    await nextDayAsScheduled(planner, today, start)

    // b ran from 10:30 to 14:00, which is half of it.
    const { shop, plan } = await planner.state()
    expect(shop.machines[0].lastFamily).toBe('B')
    expect(plan.orders).toMatchObject([
      { id: 'b', status: 'started', done: 35, pinnedMachine: 'M1' },
      { id: 'c', status: 'open' },
    ])
    expect(lanesOf(await planner.run())).toEqual([
      ['b 2026-12-22T06:00-2026-12-22T09:30', 'c 2026-12-22T09:30-2026-12-22T10:30'],
    ])

    await planner.call('plan/open', { plan: plan.follows })
    expect((await planner.state()).plan.orders.map(({ status }) => status)).toEqual(['done', 'started', 'open'])
    expect(lanesOf(await planner.view(today.schedule.key))).toEqual(lanesOf(today))
  })

  test('does not take for done what a stop entered since has held up', async () => {
    const planner = await testPlanner(draftOf([order('a', 'A', 240, { quantity: 400 }), order('b', 'A', 120)]))
    const today = await planner.run({ methods: ['lpt'] })
    await planner.call('downtime/edit', { put: [newDowntime({ machine: 'M1', from: at('07:00'), to: null })] })
    const { plan } = await nextDayAsScheduled(planner, today, at('2026-12-22T06:00'))
    expect(plan.orders).toMatchObject([
      { id: 'a', status: 'open', pinnedMachine: '', done: 100 },
      { id: 'b', status: 'open', percentDone: null },
    ])
  })

  test.each([
    ['is not done again', null, 'started'],
    ['does not start an order before its release', at('2026-12-22T06:00'), 'open'],
  ])('a set-up that ended the day %s', async (_, release, status) => {
    const orders = [order('a', 'A', 450), order('b', 'B', 60, { release })]
    const planner = await testPlanner(draftOf(orders, { changeovers, shifts: [shift(WEEKDAYS, 6, 14)] }))
    const { shop, plan } = await nextDayAsScheduled(planner, await planner.run({ methods: ['lpt'] }), at('22:00'))
    expect(plan.orders).toMatchObject([{ id: 'b', status, percentDone: null }])
    expect(shop.machines[0].lastFamily).toBe('B')
    expect((await planner.run()).timeline.lanes[0]).toMatchObject([{ setupSeconds: 0, start: at('2026-12-22T06:00') }])
  })

  test('takes no last family from an order that was part done before the schedule was made', async () => {
    const orders = [order('a', 'A', 240), order('b', 'B', 60, { quantity: 34, done: 14 })]
    const planner = await testPlanner(draftOf(orders, { changeovers }))
    const today = await planner.run({ methods: ['lpt'] })
    expect((await nextDayAsScheduled(planner, today, at('10:00'))).shop.machines[0].lastFamily).toBe('A')
  })
})

describe('a replan', () => {
  /** Gives M1: a 06–09, c 09–11; M2: b 06–08:30, d 08:30–11. */
  async function plannedDay() {
    const orders = [order('a', 'A', 180), order('b', 'A', 150), order('d', 'A', 150), order('c', 'A', 120)]
    const planner = await testPlanner(draftOf(orders, { machines: numberedMachines(2), changeovers }))
    const before = await planner.run({ methods: ['lpt'] })
    const replan = (time, assumeOnPlan = true) =>
      planner.run({ from: before.schedule.key, replan: { at: at(time), assumeOnPlan } })
    return { planner, before, replan }
  }

  test('moves nothing when nothing has happened', async () => {
    const { before, replan } = await plannedDay()
    expect(lanesOf(await replan('07:00'))).toEqual(lanesOf(before))
  })

  test('moves nothing in a large plan that nothing can improve', async () => {
    const orders = Array.from({ length: 40 }, (_, index) => order(`o${index}`, 'A', 60))
    const planner = await testPlanner(draftOf(orders, { machines: numberedMachines(4) }))
    const before = await planner.run({ methods: ['smc'] })
    const after = await planner.run({ from: before.schedule.key, replan: { at: at('08:30'), assumeOnPlan: true } })
    expect(lanesOf(after)).toEqual(lanesOf(before))
  })

  test('fits a rush order in after the work that is under way', async () => {
    const { planner, replan } = await plannedDay()
    await planner.call('plan/update', { objective: 'tardiness' })
    await planner.call('orders/edit', { put: [order('rush', 'A', 30, { due: at('09:00') })] })
    const [first, second] = lanesOf(await replan('07:00'))
    expect([first[0], ...second.slice(0, 2)]).toEqual(['a 06:00-09:00', 'b 06:00-08:30', 'rush 08:30-09:00'])
  })

  test('lets a breakdown stretch the run it interrupts, and moves the rest away', async () => {
    const { planner, replan } = await plannedDay()
    await planner.call('downtime/edit', { put: [newDowntime({ machine: 'M1', from: at('07:00'), to: at('12:00') })] })
    const [first, second] = lanesOf(await replan('07:00'))
    expect(first).toEqual(['a 06:00-14:00'])
    expect(second).toHaveLength(3)
  })

  test('frees an order that a breakdown kept from beginning', async () => {
    const { planner, replan } = await plannedDay()
    await planner.call('downtime/edit', { put: [newDowntime({ machine: 'M1', from: at('09:00'), to: at('20:00') })] })
    expect(lanesOf(await replan('09:30'))).toEqual([
      ['a 06:00-09:00'],
      ['b 06:00-08:30', 'd 08:30-11:00', 'c 11:00-13:00'],
    ])
  })

  test.each([
    ['08:00', 'b 12:30-13:30'],
    ['08:45', 'b 12:15-13:15'],
  ])('does not move a set-up to before a breakdown from %s', async (from, expected) => {
    const orders = [order('a', 'A', 60), order('b', 'B', 60, { release: at('09:00') })]
    const planner = await testPlanner(draftOf(orders, { changeovers }))
    const { schedule } = await planner.run()
    await planner.call('downtime/edit', { put: [newDowntime({ machine: 'M1', from: at(from), to: at('12:00') })] })
    const after = await planner.run({ from: schedule.key, replan: { at: at('08:50'), assumeOnPlan: true } })
    expect(lanesOf(after)).toEqual([['a 06:00-07:00', expected]])
  })

  test('takes the work off a machine that is down for good', async () => {
    const { planner, replan } = await plannedDay()
    await planner.call('downtime/edit', { put: [newDowntime({ machine: 'M1', from: at('07:00'), to: null })] })
    const { timeline } = await replan('07:00')
    expect([timeline.lanes.map((lane) => lane.length), timeline.unplanned]).toEqual([[1, 4], []])
    expect(timeline.lanes[0]).toMatchObject([{ order: { id: 'a' }, end: at('07:00'), isPart: true }])
  })

  test('does not run again an order that was already started when the schedule was made', async () => {
    const orders = [order('a', 'A', 60, { status: 'started', pinnedMachine: 'M1' }), order('b', 'A', 180)]
    const planner = await testPlanner(draftOf(orders))
    const { schedule } = await planner.run()
    const after = await planner.run({ from: schedule.key, replan: { at: at('08:00'), assumeOnPlan: true } })
    expect(lanesOf(after)).toEqual([['a 06:00-07:00', 'b 07:00-10:00']])
  })

  test('moves nothing for an order that is marked started while the schedule has it running', async () => {
    const { planner, before, replan } = await plannedDay()
    await planner.call('orders/edit', { put: [order('a', 'A', 180, { status: 'started' })] })
    expect(lanesOf(await replan('08:00'))).toEqual(lanesOf(before))
  })

  test('goes on from now with a started order whose progress is given, or that should be over', async () => {
    const { planner, replan } = await plannedDay()
    await planner.call('orders/edit', {
      put: [order('a', 'A', 180, { status: 'started', percentDone: 50 }), order('b', 'A', 150, { status: 'started' })],
    })
    const [first, second] = lanesOf(await replan('08:45'))
    expect([first[0], second[0]]).toEqual(['a 06:00-10:15', 'b 06:00-11:15'])
  })

  test('records what was made before a stop with no end, once, and plans only the rest', async () => {
    const { planner, replan } = await plannedDay()
    await planner.call('downtime/edit', { put: [newDowntime({ machine: 'M1', from: at('07:30'), to: null })] })
    for (const time of ['08:00', '08:15']) {
      const { timeline } = await replan(time)
      expect(timeline.lanes[1].find(({ order }) => order.id === 'a').runSeconds).toBe(90 * 60)
      const { plan, schedules } = await planner.state()
      expect(plan.orders[0].percentDone).toBe(50)
      expect(schedules.at(-1).outOfDate).toBe(false)
    }
  })

  test('lets the planner’s own figure stand for an order that a stop cuts short', async () => {
    const { planner, replan } = await plannedDay()
    await planner.call('downtime/edit', { put: [newDowntime({ machine: 'M1', from: at('07:30'), to: null })] })
    await planner.call('orders/edit', { put: [order('a', 'A', 180, { percentDone: 20 })] })
    await replan('08:00')
    expect((await planner.state()).plan.orders[0].percentDone).toBe(20)
  })

  test('counts on from a typed figure, as of the replan that took it', async () => {
    const { planner, replan } = await plannedDay()
    await planner.call('orders/edit', { put: [order('a', 'A', 180, { percentDone: 25 })] })
    const { plan } = await nextDayAsScheduled(planner, await replan('07:00'), at('07:45'))
    expect(plan.orders[0]).toMatchObject({ id: 'a', percentDone: 50 })
  })

  test('believes the planner’s marks over the schedule', async () => {
    const { planner, replan } = await plannedDay()
    await planner.call('orders/edit', {
      put: [order('a', 'A', 180, { status: 'started', percentDone: 50 }), order('b', 'A', 150, { status: 'done' })],
    })
    const [first, second] = lanesOf(await replan('08:00', false))
    expect([first[0], second[0]]).toEqual(['a 06:00-09:30', 'b 06:00-08:00'])
  })
})
