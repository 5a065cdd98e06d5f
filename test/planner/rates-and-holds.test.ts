// Rates by machine, holds and dated shifts over a day's work: a replan, a rename, an undo, a restart and the next day.
import { expect, test } from 'vitest'
import { HOUR } from '../../src-main/domain/calendar/time.ts'
import { newOrder } from '../../src-main/domain/orders/plan.ts'
import { newMachine, newMachineRates, newProduct, newShift } from '../../src-main/domain/shop/shop.ts'
import { testPlanner } from '../support/planner.ts'
import { at, draftOf, order, table } from '../support/shops.ts'

/** Order a takes 10 h, and only on Slow; b takes 2 h on Fast. */
async function released() {
  const orders = [
    newOrder({ id: 'a', product: 'P', quantity: 1000 }),
    newOrder({ id: 'b', product: 'Q', quantity: 800 }),
  ]
  const planner = await testPlanner(
    draftOf(orders, {
      machines: [newMachine({ name: 'Slow' }), newMachine({ name: 'Fast' })],
      products: [newProduct({ code: 'P', family: 'F', rate: 1 }), newProduct({ code: 'Q' })],
      changeovers: [table({}, { fallback: 0 })],
    }),
  )
  const rates = [
    newMachineRates({ name: 'P', rates: { Slow: 100 } }),
    newMachineRates({ name: 'Q', rates: { Slow: 50, Fast: 400 } }),
  ]
  await planner.call('rates/edit', { put: rates })
  const { schedule } = await planner.run()
  await planner.call('schedule/release', { schedule: schedule.key })
  return { ...planner, rates, isOutOfDate: async () => (await planner.state()).schedules[0].outOfDate }
}

test('a schedule is out of date after what changes a time, and not after a rename or a description', async () => {
  const { call, state, restart, rates, isOutOfDate } = await released()
  const { shop, plan } = await state()
  await call('machines/edit', { put: [{ ...shop.machines[0], name: 'Old' }] })
  await call('products/edit', { put: [{ ...shop.products[0], code: 'Cap', description: 'Red cap' }] })
  await restart()
  expect([await isOutOfDate(), (await state()).shop.rates[0]]).toMatchObject([
    false,
    { name: 'Cap', rates: { Old: 100 } },
  ])

  const edits = [
    () => call('rates/edit', { put: [{ ...rates[1], rates: { Old: 50, Fast: 300 } }] }),
    () => call('products/edit', { put: [{ ...shop.products[1], machines: ['Old'] }] }),
    () => call('orders/edit', { put: [{ ...plan.orders[1], onHold: true }] }),
    () => call('shifts/edit', { put: [newShift({ date: Date.UTC(2026, 11, 21) / 1000, from: 0, to: 8 * HOUR })] }),
  ]
  for (const edit of edits) {
    await edit()
    expect(await isOutOfDate()).toBe(true)
    await call('history/undo')
    expect(await isOutOfDate()).toBe(false)
  }
})

test('the next day goes on at the machine’s rate; a hold keeps what was made, and its end plans the rest', async () => {
  const { call, state, run } = await released()
  await call('plan/next-day', { name: '', start: at('10:00'), assume: true })
  const [carried] = (await state()).plan.orders
  expect(carried).toMatchObject({ id: 'a', done: 400, status: 'started' })
  expect((await run()).timeline.end).toBe(at('16:00'))

  await call('orders/edit', { put: [{ ...carried, onHold: true }] })
  const { timeline } = await run()
  expect([timeline.lanes.flat(), timeline.unplanned]).toMatchObject([[], [{ reason: { code: 'on-hold' } }]])
  await call('plan/next-day', { name: '', start: at('20:00'), assume: true })
  const [held] = (await state()).plan.orders
  expect(held).toMatchObject({ done: 400, onHold: true })
  await call('orders/edit', { put: [{ ...held, onHold: false }] })
  expect((await run()).timeline.end).toBe(at('2026-12-22T02:00'))
})

test('an order that is held in the middle of the day keeps what was assumed until then, and the next one goes on', async () => {
  const planner = await testPlanner(
    draftOf([order('a', 'A', 240, { quantity: 400 }), order('b', 'A', 60), order('c', 'A', 30)]),
  )
  const { call, state } = planner
  await call('schedule/release', { schedule: (await planner.run({ methods: ['lpt'] })).schedule.key })
  await call('record/assume', { until: at('07:00') })
  const [a, , c] = (await state()).plan.orders
  await call('orders/edit', { put: [a, c].map((one) => ({ ...one, onHold: true })) })
  await call('plan/next-day', { name: '', start: at('20:00'), assume: true })
  expect((await state()).plan.orders).toMatchObject([
    { id: 'a', done: 100, onHold: true },
    { id: 'c', status: 'open', percentDone: null },
  ])
})
