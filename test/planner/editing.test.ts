import { expect, test } from 'vitest'
import { toLocalIso } from '../../src-main/domain/calendar/time.ts'
import { newOrder } from '../../src-main/domain/orders/plan.ts'
import { newMachine, newProduct, numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { testPlanner } from '../support/planner.ts'
import { at, draftOf, order, shift, table, WEEKDAYS } from '../support/shops.ts'

const ids = async (planner) => (await planner.state()).plan.orders.map(({ id }) => id)

test('every edit is there after a restart, in its order and with what could not be read', async () => {
  const planner = await testPlanner(draftOf([order('a', 'A', 10), order('b', 'B', 20), order('c', 'A', 30)]))
  const odd = order('b', "'); DROP TABLE orders; --", 0, { duration: null, typed: { duration: 'soon' } })
  await planner.call('orders/edit', { put: [odd, order('d', 'B', 5)], remove: ['a'] })
  await planner.restart()
  expect((await planner.state()).plan.orders).toEqual([odd, order('c', 'A', 30), order('d', 'B', 5)])
})

test('undo and redo go by user action, across lists, and are stored', async () => {
  const planner = await testPlanner(draftOf([order('a', 'A', 10)]))
  await planner.call('orders/edit', { put: [order('b', 'A', 10), order('c', 'A', 10)], remove: ['a'] })
  await planner.call('products/edit', { put: [newProduct({ code: 'P' })] })

  expect([await planner.call('history/undo'), await planner.call('history/undo')]).toEqual(['products', 'orders'])
  expect(await ids(planner)).toEqual(['a'])
  await planner.call('history/redo')
  await planner.restart()
  expect(await ids(planner)).toEqual(['b', 'c'])
  expect((await planner.state()).shop.products).toEqual([])
})

test('a change announces only the parts that it touched', async () => {
  const planner = await testPlanner(draftOf([order('a', 'A', 10)]))
  await planner.call('products/edit', { put: [newProduct({ code: 'P' })] })
  const { shop, plan } = planner.events.at(-1).changes
  expect([Object.keys(shop), Object.keys(plan)]).toEqual([['products'], []])
})

test('a malformed request and one past a limit change nothing', async () => {
  const planner = await testPlanner(draftOf([order('a', 'A', 10)]))
  await expect(planner.call('orders/edit', { put: [order('b', 'A', -1)] })).rejects.toThrow(/orders\/edit.*duration/s)
  await expect(planner.call('constructor')).rejects.toThrow('no such request')
  const flood = Array.from({ length: 5000 }, () => newOrder())
  await expect(planner.call('orders/edit', { put: flood })).rejects.toThrow('5001 orders; a plan holds at most 5000')
  expect(await ids(planner)).toEqual(['a'])
})

test('a machine’s new name carries through, and its own rows go with it', async () => {
  const machines = numberedMachines(2)
  const planner = await testPlanner(
    draftOf([order('a', 'A', 10, { machines: ['m1', 'M2'], pinnedMachine: 'M1' })], {
      machines,
      shifts: [shift(WEEKDAYS, 6, 14, { machine: 'M1' }), shift(WEEKDAYS, 6, 14, { machine: 'M2' })],
      changeovers: [table({ 'A>B': 5 }, { machine: 'M1' })],
    }),
  )
  await planner.call('machines/edit', { put: [{ ...machines[0], name: 'Press' }], remove: [machines[1].key] })
  expect(await planner.state()).toMatchObject({
    shop: { shifts: [{ machine: 'Press' }], changeovers: [{ machine: 'Press' }] },
    plan: { orders: [{ machines: ['Press'], pinnedMachine: 'Press' }] },
  })
})

test('a family’s new name carries through orders, products, machines and tables', async () => {
  const machines = [newMachine({ name: 'M1', lastFamily: 'white', families: ['White', 'Red'] })]
  const orders = [order('a', 'White', 10), order('b', '', 10, { product: 'White' }), order('c', 'Red', 10)]
  const planner = await testPlanner(draftOf(orders, { machines, changeovers: [table({ 'White>Red': 5 })] }))
  await planner.call('products/edit', { put: [newProduct({ code: 'P', family: 'WHITE' })] })
  await planner.call('changeovers/rename', { basis: 'family', attribute: '', from: 'White', to: 'Snow' })
  expect(await planner.state()).toMatchObject({
    shop: {
      machines: [{ lastFamily: 'Snow', families: ['Snow', 'Red'] }],
      products: [{ family: 'Snow' }],
      changeovers: [{ rows: [{ label: 'Snow', cells: [null, 300] }, { label: 'Red' }] }],
    },
    plan: { orders: [{ family: 'Snow' }, { family: 'Snow' }, { family: 'Red' }] },
  })
})

test('another time zone keeps the times that were typed', async () => {
  const planner = await testPlanner(draftOf([order('a', 'A', 10, { due: at('12:00') })]))
  await planner.call('shop/set-time-zone', { timeZone: 'America/Bogota' })
  const { plan } = await planner.state()
  expect([plan.start, plan.orders[0].due].map((instant) => toLocalIso(instant, 'America/Bogota'))).toEqual([
    '2026-12-21T06:00:00',
    '2026-12-21T12:00:00',
  ])
})

test.each(['plant', 'paper', 'study'])('the sample "%s" schedules whole', async (sample) => {
  const planner = await testPlanner()
  await planner.call('shop/load-sample', { sample, language: 'es' })
  const { kpis, input } = await planner.run({ methods: ['lpt-star'] })
  expect([kpis.orders, kpis.unplanned]).toEqual([input.plan.orders.length, 0])
})

test('the paper’s example takes 48 min by LPT, 43 by LPT* and 39 at best', async () => {
  const planner = await testPlanner()
  await planner.call('shop/load-sample', { sample: 'paper' })
  await planner.call('run/start', { methods: ['lpt', 'lpt-star', 'optimize'] })
  const { schedules } = await planner.state()
  expect(schedules.map(({ kpis, provenOptimal }) => [kpis.makespan / 60, provenOptimal])).toEqual([
    [48, false],
    [43, false],
    [39, true],
  ])
})
