import { describe, expect, test } from 'vitest'
import { HOUR, MINUTE } from '../../src-main/domain/calendar/time.ts'
import { newOrder, quantityLeft } from '../../src-main/domain/orders/plan.ts'
import { METHODS } from '../../src-main/domain/schedule/methods.ts'
import { newDowntime, newMachine, numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { testPlanner } from '../support/planner.ts'
import { useScheduling } from '../support/scheduling.ts'
import { at, clock, draftOf, order, shift, table, WEEKDAYS } from '../support/shops.ts'

const schedule = useScheduling()

describe.each(METHODS)('%s', (method) => {
  const spans = async (draft) => {
    const { timeline } = await schedule(draft, method)
    return timeline.lanes
      .flat()
      .map((one) => [one.order.id, ...[one.setupStart, one.start, one.end].map(clock)].join(' '))
  }

  test('T1: the set-up shows apart from the run that follows it', async () => {
    const changeovers = [table({ 'A>B': 20, 'B>A': 200 })]
    expect(await spans(draftOf([order('a', 'A', 240), order('b', 'B', 30)], { changeovers }))).toEqual([
      'a 06:00 06:00 10:00',
      'b 10:00 10:20 10:50',
    ])
  })

  test('T2: the first order pays the changeover from the last family run', async () => {
    const machines = [newMachine({ name: 'M1', lastFamily: 'black' })]
    const changeovers = [table({ 'Black>White': 45, '>White': 5 })]
    expect(await spans(draftOf([order('w', 'White', 60)], { machines, changeovers }))).toEqual(['w 06:00 06:45 07:45'])
  })

  test('T3: each machine changes over by its own table', async () => {
    const changeovers = [
      table({ 'A>B': 10, 'B>A': 60 }, { machine: 'M1' }),
      table({ 'A>B': 60, 'B>A': 10 }, { machine: 'M2' }),
    ]
    const on = (machine) => ({ machines: [machine] })
    // The longer order of each machine is the one to begin with, so the list rules find the cheap direction too.
    const orders = [
      order('a1', 'A', 200, on('M1')),
      order('b1', 'B', 60, on('M1')),
      order('a2', 'A', 60, on('M2')),
      order('b2', 'B', 200, on('M2')),
    ]
    expect(await spans(draftOf(orders, { machines: numberedMachines(2), changeovers }))).toEqual([
      'a1 06:00 06:00 09:20',
      'b1 09:20 09:30 10:30',
      'b2 06:00 06:00 09:20',
      'a2 09:20 09:30 10:30',
    ])
  })

  test('T6: an order avoids the machine that is down, and is listed when both are', async () => {
    const down = (machine) => newDowntime({ machine, from: at('00:00'), to: null })
    const orders = [order('x', 'A', 60, { machines: ['M1', 'M2'] }), order('y', 'A', 60, { machines: ['M3'] })]
    const machines = numberedMachines(3)

    const one = await schedule(draftOf(orders, { machines, downtime: [down('M1')] }), method)
    expect(one.timeline.lanes.map((lane) => lane.map((operation) => operation.order.id))).toEqual([[], ['x'], ['y']])

    const both = await schedule(draftOf(orders, { machines, downtime: [down('M1'), down('M2')] }), method)
    expect(both.kpis.orders).toBe(1)
    expect(both.timeline.unplanned).toEqual([
      { order: orders[0], reason: { code: 'no-working-time', params: { machines: 'M1, M2' } } },
    ])
  })

  test('T7: a run pauses between two shifts', async () => {
    const shifts = [shift(WEEKDAYS, 9, 13), shift(WEEKDAYS, 14, 18)]
    expect(await spans(draftOf([order('x', 'A', 360)], { shifts }, '09:00'))).toEqual(['x 09:00 09:00 16:00'])
  })

  test('T8: 40 h released on a Saturday fill the next week', async () => {
    const orders = [order('x', 'A', 40 * 60, { release: at('2026-12-12') })]
    expect(await spans(draftOf(orders, { shifts: [shift(WEEKDAYS, 8, 16)] }, '2026-12-10T08:00'))).toEqual([
      'x 2026-12-14T08:00 2026-12-14T08:00 2026-12-18T16:00',
    ])
  })

  test('T9: what does not fit on Friday resumes on Monday', async () => {
    const draft = draftOf([order('x', 'A', 120)], { shifts: [shift(WEEKDAYS, 8, 16.5)] }, '2026-12-18T15:30')
    expect(await spans(draft)).toEqual(['x 2026-12-18T15:30 2026-12-18T15:30 09:00'])
  })

  test('T10: a set-up and a quantity at a rate make one operation', async () => {
    const orders = [newOrder({ id: 'x', family: 'A', quantity: 1000, rate: 500 })]
    const { kpis } = await schedule(draftOf(orders, { changeovers: [table({ '>A': 30 })] }), method)
    expect(kpis).toMatchObject({ orders: 1, makespan: 150 * MINUTE, setupSeconds: 30 * MINUTE })
  })

  test('T11: other orders fill the morning before a pin, whose set-up ends in time', async () => {
    const pinned = order('x', 'B', 60, { pinnedMachine: 'M1', pinnedStart: at('14:00') })
    const orders = [pinned, order('a', 'A', 240), order('b', 'A', 180)]
    const result = await spans(draftOf(orders, { changeovers: [table({ 'A>B': 30, 'B>A': 30 })] }))
    expect(result[1]).toMatch(/ 13:00$/)
    expect(result[2]).toBe('x 13:30 14:00 15:00')
  })

  test('T12: eight hours over the night the clocks go back end at 05:00', async () => {
    expect(await spans(draftOf([order('x', 'A', 480)], {}, '2026-10-24T22:00'))).toEqual([
      'x 2026-10-24T22:00 2026-10-24T22:00 2026-10-25T05:00',
    ])
  })
})

test('T3: Optimize takes each machine’s cheap direction whatever the orders’ lengths', async () => {
  const changeovers = [table({ 'A>B': 10, 'B>A': 60 }), table({ 'A>B': 60, 'B>A': 10 }, { machine: 'M2' })]
  const orders = ['M1', 'M2'].flatMap((machine) =>
    ['A', 'B'].map((family) => order(family + machine, family, 60, { machines: [machine] })),
  )
  const { schedule: result } = await schedule(
    draftOf(orders, { machines: numberedMachines(2), changeovers }),
    'optimize',
  )
  expect(result.sequences).toEqual([
    ['AM1', 'BM1'],
    ['BM2', 'AM2'],
  ])
})

test('T4: planning again never takes the quantity done off twice', async () => {
  const planner = await testPlanner(draftOf([newOrder({ id: 'x', quantity: 34, done: 14, rate: 10 })]))
  for (let day = 22; day <= 24; day++) {
    const [operation] = (await planner.run()).timeline.lanes[0]
    expect([quantityLeft(operation.order), operation.runSeconds]).toEqual([20, 2 * HOUR])
    await planner.call('plan/next-day', { name: '', start: at(`2026-12-${day}T06:00`), progress: [] })
  }
})

test('T5: an unfinished pinned order is carried over once, under its ID', async () => {
  const planner = await testPlanner(
    draftOf([order('0042', 'A', 60, { pinnedMachine: 'M1', pinnedStart: at('14:00') })]),
  )
  const yesterday = (await planner.state()).plan.key
  const tomorrow = { name: '', start: at('2026-12-22T06:00'), progress: [] }
  await planner.call('plan/next-day', tomorrow)
  await planner.call('plan/open', { plan: yesterday })
  await planner.call('plan/next-day', tomorrow)

  const { plan, plans } = await planner.state()
  expect(plans.map(({ orderCount }) => orderCount)).toEqual([1, 1])
  expect(plan).toMatchObject({ follows: yesterday, orders: [{ id: '0042', pinnedMachine: 'M1', pinnedStart: null }] })
  expect((await planner.run()).timeline.lanes[0].map((operation) => operation.order.id)).toEqual(['0042'])
})
