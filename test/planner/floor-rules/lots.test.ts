import { describe, expect, test } from 'vitest'
import { lotsIn } from '../../../src-main/domain/orders/lots.ts'
import { newProduct, numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { job, releasedDay, TUESDAY } from '../../support/day.ts'
import { testPlanner } from '../../support/planner.ts'
import { at, clock, draftOf, order, table } from '../../support/shops.ts'

/** "a/2 60 07:00-08:00": an order, its lot and that lot's quantity, and its run. */
const lotsOf = ({ timeline }) =>
  timeline.lanes.map((lane) =>
    lane.map(({ order, start, end }) =>
      [order.id + (order.lot ? `/${order.lot.number}` : ''), order.quantity, `${clock(start)}-${clock(end)}`].join(' '),
    ),
  )

const stateOf = async (planner) => {
  const { shop, plan } = await planner.state()
  return lotsIn(shop, plan.orders).map(({ quantity, done, status, pinnedMachine }) =>
    [`${done ?? 0}/${quantity}`, status, pinnedMachine].join(' ').trim(),
  )
}

const inLots = async (fields, machines = 2, shop = {}) => {
  const changeovers = [table({ 'Blue>Blue': 15 })]
  const planner = await testPlanner(
    draftOf([job('a', 'Blue', 0, fields)], { machines: numberedMachines(machines), changeovers, ...shop }),
  )
  const first = await planner.run({ methods: ['lpt'] })
  await planner.call('schedule/release', { schedule: first.schedule.key })
  const whole = async () => (await planner.state()).plan.orders[0]
  return {
    ...planner,
    first,
    whole,
    type: async (typed) => planner.call('orders/edit', { put: [{ ...(await whole()), ...typed }] }),
    replan: (time) => planner.run({ methods: ['lpt'], replan: { at: at(time), assumeOnPlan: true, frozen: 864_000 } }),
    async nextDay(time) {
      await planner.call('plan/next-day', { name: '', start: at(time), assume: true })
      return planner.view((await planner.state()).plan.released)
    },
  }
}

describe('a lot size', () => {
  test('cuts an order, whose lots need no set-up between them and are late once', async () => {
    const { first } = await inLots({ quantity: 250, lotSize: 60, due: at('06:30'), priority: 2 })
    expect(lotsOf(first)).toEqual([
      ['a/1 60 06:00-07:00', 'a/3 60 07:00-08:00', 'a/5 10 08:00-08:10'],
      ['a/2 60 06:00-07:00', 'a/4 60 07:00-08:00'],
    ])
    expect(first.kpis).toMatchObject({ orders: 1, lateOrders: 1, weightedLateness: 2 * 100 * 60, setupSeconds: 0 })
  })

  test('comes from the product, unless the order has its own', async () => {
    const products = [newProduct({ code: 'P', family: 'Blue', lotSize: 100 })]
    const planner = await inLots({ product: 'P', quantity: 250 }, 1, { products })
    expect(await stateOf(planner)).toEqual(['0/100 open', '0/100 open', '0/50 open'])
    await planner.type({ lotSize: 200 })
    expect(await stateOf(planner)).toEqual(['0/200 open', '0/50 open'])
    expect((await planner.state()).schedules[0]).toMatchObject({ outOfDate: true, missing: 0 })
    await planner.type({ lotSize: 50 })
    expect((await planner.state()).schedules[0]).toMatchObject({ outOfDate: true, missing: 0 })
  })

  test('is not lost unnoticed with its product', async () => {
    const products = [newProduct({ code: 'Blue', lotSize: 100 })]
    const planner = await inLots({ product: 'Blue', quantity: 250 }, 1, { products })
    await planner.call('products/edit', { remove: [products[0].key] })
    await expect(planner.run({ methods: ['lpt'] })).rejects.toMatchObject({
      fault: { params: { cause: { code: 'product-gone' } } },
    })
  })

  test('that would pass the limit is refused at once', async () => {
    const planner = await inLots({ quantity: 1e9, rate: 1e9 })
    await expect(planner.type({ lotSize: 0.001 })).rejects.toMatchObject({
      fault: { code: 'too-many-lots', params: { order: 'a' } },
    })
  })

  test('set on an order that is half made leaves what was made alone', async () => {
    const planner = await inLots({ quantity: 300 }, 1)
    await planner.call('record/assume', { until: at('08:30') })
    await planner.type({ lotSize: 60 })
    expect(await stateOf(planner)).toEqual(['150/180 started M1', '0/60 open', '0/60 open'])
    expect(lotsOf(await planner.replan('08:45'))).toEqual([
      ['a/1 180 06:00-09:00', 'a/2 60 09:00-10:00', 'a/3 60 10:00-11:00'],
    ])
    expect(await planner.whole()).toMatchObject({ done: 165, status: 'started' })
  })
})

describe('day after day', () => {
  test('two lots that are under way both go on, after a rename and a restart', async () => {
    const planner = await inLots({ quantity: 480, lotSize: 120 })
    const carried = await planner.nextDay('08:30')
    expect(lotsOf(carried)).toEqual([['a/3 120 08:30-10:00'], ['a/4 120 08:30-10:00']])
    expect(await planner.whole()).toMatchObject({ done: 300, status: 'started' })

    const { machines } = (await planner.state()).shop
    await planner.call('machines/edit', { put: [{ ...machines[1], name: 'Vat' }] })
    await planner.restart()
    expect(await stateOf(planner)).toEqual(['120/120 done', '120/120 done', '30/120 started M1', '30/120 started Vat'])
    expect((await planner.state()).schedules[0].outOfDate).toBe(false)
    await planner.call('plan/next-day', { name: '', start: at(TUESDAY), assume: true })
    expect((await planner.state()).plan.orders).toEqual([])
  })

  test('the next lot needs no set-up on the next day either, unless the machine has been set up otherwise', async () => {
    const planner = await inLots({ quantity: 120, lotSize: 60 }, 1)
    expect(lotsOf(await planner.nextDay('07:00'))).toEqual([['a/2 60 07:00-08:00']])
    await planner.call('changeovers/edit', {
      table: 'size',
      fields: { basis: 'attribute', attribute: 'Size', mode: 'differs', fallback: 600 },
    })
    await planner.type({ attributes: { Size: 'large' } })
    const [machine] = (await planner.state()).shop.machines
    await planner.call('machines/edit', { put: [{ ...machine, lastAttributes: { Size: 'small' } }] })
    expect(lotsOf(await planner.run({ methods: ['lpt'] }))).toEqual([['a/2 60 07:25-08:25']])
  })

  test('a figure typed for the order fills its lots in turn, and can be taken back', async () => {
    const planner = await inLots({ quantity: 180, lotSize: 60 }, 1)
    await planner.type({ done: 100 })
    expect(await stateOf(planner)).toEqual(['60/60 done', '40/60 open', '0/60 open'])
    await planner.type({ status: 'done' })
    expect(await planner.whole()).toMatchObject({ status: 'done', done: 180 })
    await planner.call('history/undo')
    await planner.type({ done: 20 })
    expect(await stateOf(planner)).toEqual(['20/60 open', '0/60 open', '0/60 open'])
    expect((await planner.state()).plan.record.map(({ made }) => made)).toEqual([20])
  })

  test('a figure is shared among the lots that are running, which stay on their machines', async () => {
    const planner = await inLots({ quantity: 200, lotSize: 120 })
    await planner.nextDay('06:30')
    await planner.type({ done: 100 })
    expect(await stateOf(planner)).toEqual(['50/120 started M1', '50/80 started M2'])
    await planner.type({ done: 190 })
    expect(await stateOf(planner)).toEqual(['110/120 started M1', '80/80 done'])
  })

  test('the lot that such a figure leaves running stays on its machine, although the order named another', async () => {
    const planner = await inLots({ quantity: 240, lotSize: 120 })
    await planner.nextDay('06:30')
    const machineKey = (await planner.state()).shop.machines[0].key
    const report = {
      orderKey: 'a',
      machineKey,
      setupStart: null,
      start: at('06:30'),
      end: at('07:00'),
      made: 80,
      isFinal: false,
    }
    await planner.call('record/report', { reports: [report] })
    await planner.type({ done: 200 })
    expect(await stateOf(planner)).toEqual(['120/120 done', '80/120 started M2'])
  })

  test('a smaller order loses the lots that have not begun', async () => {
    const planner = await inLots({ quantity: 300, lotSize: 60 })
    await planner.call('record/assume', { until: at('06:30') })
    await planner.type({ quantity: 150 })
    expect(await stateOf(planner)).toEqual(['30/60 started M1', '30/60 started M2', '0/30 open'])
  })

  test('a correction of yesterday’s lot reaches today', async () => {
    const planner = await inLots({ quantity: 180, lotSize: 60 }, 1)
    const monday = (await planner.state()).plan.key
    await planner.nextDay('08:00')
    const tuesday = (await planner.state()).plan.key
    await planner.call('plan/open', { plan: monday })
    const { key, orderKey, machineKey, start, end } = (await planner.state()).plan.record[1]
    const report = { orderKey, machineKey, setupStart: null, start, end, made: 45, isFinal: false, isStopped: true }
    await planner.call('record/report', { replaces: [key], reports: [report] })
    await planner.call('plan/open', { plan: tuesday })
    expect(await stateOf(planner)).toEqual(['60/60 done', '45/60 open', '0/60 open'])
    expect(await planner.whole()).toMatchObject({ done: 105 })
  })

  test('confirmations of the order are shared among its lots, however often they are imported', async () => {
    const planner = await inLots({ quantity: 240, lotSize: 60 })
    const csv = 'Order,Machine,Actual start,Actual end,Quantity made\na,M2,2026-12-21 06:00,2026-12-21 07:30,90\n'
    for (const name of ['one', 'two']) {
      await planner.call('import/open', {
        import: name,
        file: { name: 'confirmations.csv', bytes: new TextEncoder().encode(csv) },
      })
      await planner.call('import/apply', { import: name, mode: null, choices: [{ content: 'confirmations' }] })
      expect(await stateOf(planner)).toEqual(['0/60 open', '60/60 done', '0/60 open', '30/60 started M2'])
    }
  })
})

describe('by hand', () => {
  test('a split keeps the order in its place, and one lot can then move and be pinned', async () => {
    const day = await releasedDay([[job('a', 'Blue', 120), job('b', 'Black', 60)], []])
    let schedule = await day.call('schedule/split', { schedule: day.schedule, orderKey: 'a', size: 90 })
    expect(lotsOf(await day.view(schedule))[0]).toEqual([
      'a/1 90 06:00-07:30',
      'a/2 30 07:30-08:00',
      'b 60 08:30-09:30',
    ])
    const orderKey = (await day.view(schedule)).timeline.lanes[0][1].order.key
    schedule = await day.call('schedule/move', { schedule, orderKey, lane: 1, position: 0 })
    schedule = await day.call('schedule/pin', { schedule, orderKey, pin: 'machine' })
    expect(await stateOf(day)).toEqual(['0/90 open', '0/30 open M2', '0/60 open'])
    expect(await day.isOutOfDate(schedule)).toBe(false)

    schedule = await day.call('schedule/rejoin', { schedule, orderKey })
    expect(lotsOf(await day.view(schedule))).toEqual([['a 120 06:00-08:00', 'b 60 08:30-09:30'], []])
    expect(await day.call('history/undo')).toBe('split')
    expect(await stateOf(day)).toHaveLength(3)
  })

  test('a running order keeps what it has made in its first lot', async () => {
    const day = await releasedDay([[job('a', 'Blue', 240)], []])
    const replanned = (await day.replan('07:00')).schedule.key
    await expect(day.call('schedule/split', { schedule: replanned, orderKey: 'a', size: 60 })).rejects.toMatchObject({
      fault: { code: 'split-out-of-range', params: { least: 60, most: 240 } },
    })
    const schedule = await day.call('schedule/split', { schedule: replanned, orderKey: 'a', size: 150 })
    expect(lotsOf(await day.view(schedule))[0]).toEqual(['a/1 150 06:00-08:30', 'a/2 90 08:30-10:00'])
    expect(await stateOf(day)).toEqual(['60/150 started M1', '0/90 open'])
    expect(await day.isOutOfDate(schedule)).toBe(false)
  })

  test('an order with no quantity is split in per cent, which become units when it gets one', async () => {
    const day = await releasedDay([[order('a', 'Blue', 200)]])
    const schedule = await day.call('schedule/split', { schedule: day.schedule, orderKey: 'a', size: 30 })
    await day.call('schedule/release', { schedule })
    expect(lotsOf(await day.view(schedule))[0]).toEqual(['a/1  06:00-07:00', 'a/2  07:00-09:20'])
    await day.assume('08:10')
    expect(await day.orderOf('a')).toMatchObject({ percentDone: 65, status: 'started' })
    await day.type('a', { quantity: 2000 })
    expect(await stateOf(day)).toEqual(['600/600 done', '700/1400 started M1'])
  })
})
