import { describe, expect, test } from 'vitest'
import { newDowntime } from '../../src-main/domain/shop/shop.ts'
import { job, lanesOf, releasedDay, TUESDAY } from '../support/day.ts'
import { at, order, shift } from '../support/shops.ts'

/** a 06:00–07:00, b 07:30–09:30, c 10:40–11:40. */
const threeOrders = (shop = {}) =>
  releasedDay([[job('a', 'Blue', 60), job('b', 'Black', 120), job('c', 'Red', 60)]], shop)

describe('a machine’s state', () => {
  test('D3: is what it ran before a stop with no end, through two replans and the next day', async () => {
    const day = await releasedDay([[job('a', 'Blue', 60), job('b', 'Black', 120)], [job('z', 'Black', 600)]])
    const stop = newDowntime({ machine: 'M1', from: at('08:00'), to: null })
    await day.call('downtime/edit', { put: [stop] })
    const first = await day.replan('08:30')
    expect(lanesOf(first)).toEqual([
      ['a 06:00-07:00', 'b Blue>Black 30 07:30-08:00'],
      ['z 06:00-16:00', 'b 16:00-17:30'],
    ])
    expect(first.kpis.orders).toBe(3)
    expect(first.schedule.origin).toMatchObject({ kind: 'replan', stopped: ['M1'] })
    await day.call('schedule/release', { schedule: first.schedule.key })

    await day.call('downtime/edit', { put: [{ ...stop, to: at('10:00') }] })
    await day.call('orders/edit', { put: [job('n', 'Blue', 30, { machines: ['M1'] })] })
    const second = await day.replan('10:00')
    expect(second.schedule.origin).toMatchObject({ stopped: [], restarted: ['M1'] })
    expect(lanesOf(second)[0]).toEqual(['a 06:00-07:00', 'b Blue>Black 30 07:30-08:00', 'n Black>Blue 90 11:30-12:00'])
    await day.nextDay('10:00')
    expect(await day.families()).toEqual(['Black', 'Black'])
  })

  test('D5: is that of an order marked done out of turn', async () => {
    const day = await threeOrders()
    await day.type('c', { status: 'done' })
    expect(lanesOf(await day.replan('08:00'))[0].at(-1)).toBe('b Red>Black 10 08:10-10:10')
  })

  test.each(['marked', 'assumed'])('D5: outlives finished orders that were %s and deleted', async (how) => {
    const day = await threeOrders()
    if (how === 'marked') for (const key of ['a', 'b']) await day.type(key, { status: 'done' })
    await day.call('orders/edit', { remove: ['a', 'b'] })
    await day.call('changeovers/rename', { basis: 'family', attribute: '', from: 'Black', to: 'Noir' })
    expect(lanesOf(await day.replan('09:30', { assumeOnPlan: how === 'assumed' }))).toEqual([
      ['c Noir>Red 70 10:40-11:40'],
    ])
  })

  test('counts for a plain run too', async () => {
    const day = await threeOrders()
    for (const key of ['a', 'b']) await day.type(key, { status: 'done' })
    const fresh = await day.run({ methods: ['lpt'] })
    expect(lanesOf(fresh)).toEqual([['c Black>Red 70 07:10-08:10']])
    expect(await day.isOutOfDate(fresh.schedule.key)).toBe(false)
  })

  test('D15: half a set-up is not done again, after a replan or the next day', async () => {
    const day = await threeOrders()
    await day.assume('10:00')
    expect(lanesOf(await day.replan('10:20', { assumeOnPlan: false }))[0].at(-1)).toBe('c Black>Red 70 11:00-12:00')
    await day.nextDay('10:00')
    await day.restart()
    expect(await day.families()).toEqual(['Black'])
    expect(lanesOf(await day.run({ methods: ['lpt'] }))).toEqual([['c Black>Red 40 10:40-11:40']])
  })
})

describe('what is left', () => {
  test('D4: grows with the quantity of a running order', async () => {
    const day = await releasedDay([[job('a', 'Blue', 300)]])
    await day.type('a', { quantity: 900 })
    const replanned = await day.replan('08:00')
    expect(lanesOf(replanned)).toEqual([['a 06:00-21:00']])
    await day.call('schedule/release', { schedule: replanned.schedule.key })
    await day.nextDay('14:00')
    expect(await day.progress()).toEqual(['a started 480'])
  })

  test.each(['before', 'after'])('D4: is planned for a figure typed %s the order was assumed done', async (when) => {
    const day = await releasedDay([[job('a', 'Blue', 900), job('b', 'Blue', 120)]])
    if (when === 'after') await day.assume('22:00')
    await day.type('a', { done: 200 })
    const replanned = await day.replan('22:00')
    expect(lanesOf(replanned)[0].slice(-2)).toEqual(['b 21:00-23:00', 'a 23:00-2026-12-22T10:40'])
    await day.call('schedule/release', { schedule: replanned.schedule.key })
    await day.nextDay()
    expect(await day.progress()).toEqual(['a started 620'])
  })

  test('comes back when more is ordered of a finished order, but not when it was closed short', async () => {
    const day = await threeOrders()
    await day.type('a', { status: 'done' })
    await day.report('b', { start: '07:30', end: '09:30', made: 110, isFinal: true })
    await day.type('a', { quantity: 100 })
    expect(await day.progress()).toEqual(['a open 60', 'b done 110', 'c open'])
  })

  test('is exact however often the day is assumed, though whole units are recorded', async () => {
    const day = await releasedDay([[order('a', 'Blue', 1000, { quantity: 7 }), order('b', 'Blue', 333)]])
    const morning = lanesOf(await day.view(day.schedule))
    for (const time of ['07:07', '09:31', '13:13', '23:59']) {
      const replanned = await day.replan(time)
      expect(lanesOf(replanned)).toEqual(morning)
      await day.call('schedule/release', { schedule: replanned.schedule.key })
    }
    expect((await day.state()).plan.orders).toMatchObject([{ status: 'done', done: 7 }, { percentDone: 23 }])
  })
})

describe('as scheduled up to then', () => {
  test('D7, D15: shows in the orders, and follows an earlier time', async () => {
    const day = await threeOrders()
    await day.assume('11:00')
    expect(await day.progress()).toEqual(['a done', 'b done', 'c started 20'])
    await day.assume('08:00')
    expect(await day.progress()).toEqual(['a done', 'b started 30', 'c open'])
    expect((await day.orderOf('c')).pinnedMachine).toBe('')
    await day.call('record/clear-assumed')
    expect(await day.progress()).toEqual(['a open', 'b open', 'c open'])
  })

  test('D7: Not started takes back the quantity and what came after, and is not assumed away', async () => {
    const day = await threeOrders()
    await day.assume('11:00')
    await day.type('b', { status: 'open' })
    expect(await day.progress()).toEqual(['a done', 'b open', 'c open'])
    expect(lanesOf(await day.replan('11:00'))[0].slice(1)).toEqual([
      'b Blue>Black 30 11:30-13:30',
      'c Black>Red 70 14:40-15:40',
    ])
  })

  test('D8: a second replan that assumes nothing plans no finished order again', async () => {
    const day = await threeOrders()
    await day.call('schedule/release', { schedule: (await day.replan('08:00')).schedule.key })
    expect(lanesOf(await day.replan('09:00', { assumeOnPlan: false }))[0].slice(0, 2)).toEqual([
      'a 06:00-07:00',
      'b Blue>Black 30 07:30-10:30',
    ])
  })

  test.each([
    [
      'a late end holds up the rest',
      'a',
      { start: '06:00', end: '07:20' },
      ['a 06:00-07:20 60 reported', 'b 07:50-09:50 120 assumed', 'c 10:00-10:00 0 assumed'],
    ],
    [
      'a start alone goes on at the tables’ pace',
      'b',
      { start: '08:15' },
      ['a 06:00-07:00 60 assumed', 'b 08:15-08:15 0 reported', 'b 08:15-10:00 105 assumed'],
    ],
    [
      'an early start means that the one before was quick',
      'b',
      { start: '06:50', end: '09:45' },
      ['a 06:00-06:50 60 assumed', 'b 06:50-09:45 120 reported', 'c 10:00-10:00 0 assumed'],
    ],
    [
      'an order that was passed over is not assumed',
      'b',
      { start: '06:00', end: '10:00' },
      ['b 06:00-10:00 120 reported'],
    ],
    [
      'an end alone is worked back',
      'a',
      { end: '07:10' },
      ['a 06:10-07:10 60 end-given', 'b 07:40-09:40 120 assumed', 'c 10:00-10:00 0 assumed'],
    ],
  ])('goes round a report: %s', async (_, key, said, expected) => {
    const day = await threeOrders()
    await day.assume('10:00')
    await day.report(key, said)
    expect(await day.record()).toEqual(expected)
    await day.assume('10:00')
    expect(await day.record()).toEqual(expected)
  })

  test('refuses an end before its start, and keeps the record', async () => {
    const day = await threeOrders()
    await day.assume('08:00')
    await expect(day.report('a', { start: '07:00', end: '06:30' })).rejects.toThrow(
      'Order a would end before it starts',
    )
    expect(await day.progress()).toEqual(['a done', 'b started 30', 'c open'])
  })

  test('D14: an undo takes back a replan with all that it recorded', async () => {
    const day = await threeOrders()
    await day.call('downtime/edit', { put: [newDowntime({ machine: 'M1', from: at('08:00'), to: null })] })
    const { plan, schedules } = await day.state()
    await day.replan('08:30')
    expect(await day.call('history/undo')).toBe('replan')
    expect(await day.state()).toMatchObject({ plan, schedules })
  })
})

test('an undo takes back a replan that recorded nothing, and not the release before it', async () => {
  const day = await threeOrders()
  await day.replan('06:00')
  expect(await day.call('history/undo')).toBe('replan')
  expect((await day.state()).plan.released).toBe(day.schedule)
})

describe('the schedule in force', () => {
  test('D2: is the last one released, with a number that no other has had', async () => {
    const day = await threeOrders()
    const replanned = (await day.replan('06:30')).schedule.key
    await day.call('schedule/move', { schedule: replanned, orderKey: 'c', lane: 0, position: 0 })
    await day.call('schedule/release', { schedule: replanned })
    await day.call('history/undo')
    await day.call('schedule/release', { schedule: (await day.state()).schedules.at(-1)!.key })
    await day.call('schedule/release', { schedule: day.schedule })
    await day.restart()
    expect((await day.state()).plan.releases.map(({ revision }) => revision)).toEqual([1, 3, 4])
    await day.nextDay('07:00')
    const { plan, schedules } = await day.state()
    expect(schedules).toMatchObject([
      { key: plan.released, revision: 5, origin: { kind: 'carried' }, outOfDate: false },
    ])
    expect(lanesOf(await day.view(plan.released!))).toEqual([
      ['b Blue>Black 30 07:30-09:30', 'c Black>Red 70 10:40-11:40'],
    ])
  })

  test('D11: stays up to date through all that cannot change a time, and shows today’s words', async () => {
    const day = await threeOrders()
    await day.type('b', { notes: 'Rinse twice', customer: 'Acme' })
    await day.call('plan/update', { objective: 'tardiness', name: 'Monday' })
    await day.call('machines/edit', { put: [{ ...day.machines[0], name: 'Filler' }] })
    await day.call('changeovers/rename', { basis: 'family', attribute: '', from: 'Black', to: 'Noir' })
    await day.call('downtime/edit', { put: [newDowntime({ from: at('2027-05-01'), to: at('2027-05-02') })] })
    await day.assume('08:00')
    await day.call('orders/edit', { remove: ['a'] })
    await day.report('b', { start: '07:35', end: '09:40' })
    await day.restart()
    expect((await day.state()).schedules.at(-1)).toMatchObject({ outOfDate: false, objective: 'makespan' })
    const view = await day.view(day.schedule)
    expect(view.timeline.lanes[0][1]).toMatchObject({
      machine: 'Filler',
      family: 'Noir',
      order: { notes: 'Rinse twice' },
    })
    const moved = await day.call('schedule/move', { schedule: day.schedule, orderKey: 'c', lane: 0, position: 1 })
    expect(lanesOf(await day.view(moved))[0].slice(1)).toEqual([
      'c Blue>Red 20 07:20-08:20',
      'b Red>Noir 10 08:30-10:30',
    ])
  })

  test('D11: is out of date after each thing that can', async () => {
    const day = await threeOrders()
    const [table] = (await day.state()).shop.changeovers
    const changes = [
      () => day.type('b', { quantity: 121 }),
      () => day.type('b', { family: 'Red' }),
      () => day.type('b', { release: at('09:00') }),
      () => day.type('b', { pinnedMachine: 'M1' }),
      () => day.type('b', { status: 'done' }),
      () => day.report('a', { start: '06:00', end: '07:30' }),
      () => day.call('orders/edit', { remove: ['c'] }),
      () => day.call('orders/edit', { put: [job('n', 'Red', 1)] }),
      () => day.call('machines/edit', { put: [{ ...day.machines[0], lastFamily: 'Red' }] }),
      () => day.call('downtime/edit', { put: [newDowntime({ from: at('11:00'), to: at('12:00') })] }),
      () => day.call('shifts/edit', { put: [shift([1], 6, 10)] }),
      () => day.call('changeovers/edit', { table: table.key, cells: [{ from: 'Blue', to: 'Black', value: 60 }] }),
      () => day.call('plan/update', { start: at('07:00') }),
    ]
    for (const change of changes) {
      await change()
      expect(await day.isOutOfDate(), String(change)).toBe(true)
      await day.call('history/undo')
      expect(await day.isOutOfDate()).toBe(false)
    }
  })
})

describe('from day to day', () => {
  test('D9: each plan keeps its starting state, and nothing is carried twice past a deleted day', async () => {
    const day = await threeOrders()
    await day.nextDay('07:00')
    await day.nextDay('09:30')
    const [first, second, third] = (await day.state()).plans.map(({ key }) => key)
    await day.call('machines/edit', { put: [{ ...day.machines[0], lastFamily: 'Red' }] })
    await day.restart()
    const families = []
    for (const plan of [third, second, first]) families.push(await day.call('plan/open', { plan }).then(day.families))
    expect(families).toEqual([['Red'], ['Blue'], ['']])

    await day.call('plan/delete', { plan: second })
    await day.nextDay()
    expect(await day.state()).toMatchObject({ plan: { key: third }, plans: { length: 2 } })
  })

  test('D14: a start before today’s is refused', async () => {
    const day = await threeOrders()
    await expect(day.nextDay('05:00')).rejects.toThrow('cannot start before this plan does, on 2026-12-21 06:00')
  })

  test('the first release’s Next day, with marks on the orders, still works', async () => {
    const day = await threeOrders()
    const [a, b] = (await day.state()).plan.orders
    const progress = [
      { ...a, status: 'done' as const },
      { ...b, status: 'started' as const, done: 45 },
    ]
    await day.call('plan/next-day', { name: '', start: at(TUESDAY), progress, followed: day.schedule })
    expect((await day.state()).plan.orders).toMatchObject([
      { id: 'b', status: 'started', done: 45, pinnedMachine: 'M1' },
      { id: 'c' },
    ])
    expect(await day.families()).toEqual(['Black'])
  })
})
