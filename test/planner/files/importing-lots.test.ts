import { lotsIn } from '@domain/orders/lots.ts'
import { numberedMachines } from '@domain/shop/shop.ts'
import { expect, test } from 'vitest'
import type { ImportMode } from '../../../src-main/files/import/reading.ts'
import { lines } from '../../files/support/spreadsheets.ts'
import { testPlanner } from '../../support/planner.ts'
import { at, draftOf, order } from '../../support/shops.ts'

const LIST = 'Order,Quantity,Rate'
const CONFIRMATIONS = 'Order,Machine,Actual start,Actual end,Yield'

/** One order of 900 at 100 an hour, split by hand into 600 on M1 and 300 on M2, both from 06:00, and released. */
async function splitDay() {
  const big = order('big', '', 0, { duration: null, quantity: 900, rate: 100 })
  const planner = await testPlanner(draftOf([big], { machines: numberedMachines(2) }))
  const { call, state } = planner
  const [whole] = await call('run/start', { methods: ['lpt'] })
  await call('schedule/split', { schedule: whole, orderKey: 'big', size: 600 })
  const [schedule] = await call('run/start', { methods: ['lpt'] })
  await call('schedule/release', { schedule })

  async function take(mode: ImportMode, ...rows: string[]) {
    await call('import/open', { import: 'x', file: { name: 'erp', bytes: new TextEncoder().encode(lines(...rows)) } })
    const preview = await call('import/preview', { import: 'x', mode, choices: [] })
    await call('import/apply', { import: 'x', mode, choices: [] })
    return preview
  }
  async function lots() {
    const { shop, plan } = await state()
    return lotsIn(shop, plan.orders).map(({ id, done, quantity, status }) =>
      status === 'done' ? `${id} ${quantity} done` : `${id} ${done ?? 0}/${quantity}`,
    )
  }
  return { ...planner, take, lots }
}

test('a split order keeps its lots and their progress through each kind of import', async () => {
  const { call, take, lots, state } = await splitDay()
  await call('record/assume', { until: at('08:00') })
  const { orders, record } = (await state()).plan
  expect(await lots()).toEqual(['big 200/600', 'big 200/300'])
  for (const mode of ['add', 'update', 'replace'] as const) {
    await take(mode, LIST, 'big,900,100')
    await take(mode, `${LIST},Quantity done,Status`, 'big,900,100,100,open')
    expect((await state()).plan, mode).toMatchObject({ orders, record })
  }
  await take('replace', `${LIST},Quantity done`, 'big,900,100,450')
  expect(await lots()).toEqual(['big 225/600', 'big 225/300'])
})

test('confirmations go to the lot of their machine, once', async () => {
  const { take, lots } = await splitDay()
  const second = 'big,M2,2026-12-21 06:00,2026-12-21 09:00,300'
  for (let time = 0; time < 2; time++) {
    expect((await take('update', CONFIRMATIONS, second)).confirmed?.done).toEqual([])
    expect(await lots()).toEqual(['big 0/600', 'big 300 done'])
  }
  // Nothing was made before the plan, so a row that ends at its start has not been counted yet.
  const early = await take('update', CONFIRMATIONS, 'big,M1,2026-12-21 05:00,2026-12-21 06:00,100', second)
  expect(early.sheets[0].confirmed?.taken).toBe(2)
  const all = await take('update', CONFIRMATIONS, 'big,M1,2026-12-21 05:00,2026-12-21 11:00,600', second)
  expect([all.confirmed?.done, await lots()]).toEqual([['big'], ['big 600 done', 'big 300 done']])
})

test('an order is finished when all its lots are, on whichever days, though Replace has dropped it', async () => {
  const { call, take, lots } = await splitDay()
  await call('plan/next-day', { name: '', start: at('10:00'), assume: true })
  expect(await lots()).toEqual(['big 400/600', 'big 300 done'])
  const dropped = await take('replace', LIST, 'other,100,100')
  expect(dropped.sheets[0].changes?.removed).toEqual(['big'])
  expect((await take('update', LIST, 'big,900,100')).sheets[0].finished).toBeNull()
  await call('history/undo')
  await call('history/undo')

  await take('update', CONFIRMATIONS, 'big,M1,2026-12-21 10:00,2026-12-21 12:00,200')
  await take('replace', LIST, 'other,100,100')
  expect((await take('update', LIST, 'big,900,100')).sheets[0].finished).toMatchObject({ ids: 'big' })
  expect(await lots()).toEqual(['other 0/100'])
})
