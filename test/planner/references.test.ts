import { expect, test } from 'vitest'
import { newDowntime, newProduct, numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { testPlanner } from '../support/planner.ts'
import { at, draftOf, order, shift, table, WEEKDAYS } from '../support/shops.ts'

/** White to Black takes two hours, and any pair that is not stated ten minutes. */
async function paintShop() {
  const shop = {
    machines: numberedMachines(2),
    products: [newProduct({ code: 'W1', family: 'White' }), newProduct({ code: 'B1', family: 'Black' })],
    shifts: [shift(WEEKDAYS, 6, 22, { machine: 'M1' })],
    downtime: [newDowntime({ machine: 'M1', from: at('2027-01-04'), to: at('2027-01-05') })],
    changeovers: [
      table({ 'White>Black': 120, 'Black>White': 120 }, { fallback: 600 }),
      table({ 'Big>Small': 1 }, { basis: 'attribute', attribute: 'Size', machine: 'M1', fallback: 0 }),
    ],
  }
  const orders = [
    order('a', '', 30, { product: 'W1', machines: ['M1'], attributes: { Size: 'Big' } }),
    order('b', '', 30, { product: 'B1', machines: ['M1'] }),
  ]
  const planner = await testPlanner(draftOf(orders, shop))
  const setupMinutes = async () => (await planner.run({ methods: ['lpt'] })).kpis.setupSeconds / 60
  async function importText(text: string, mode = 'replace') {
    await planner.call('import/open', {
      import: 'x',
      file: { name: 'list.csv', bytes: new TextEncoder().encode(text) },
    })
    const { sheets } = await planner.call('import/preview', { import: 'x', mode, choices: [] })
    await planner.call('import/apply', { import: 'x', mode, choices: [] })
    return sheets[0].problems.map(({ fault }) => fault)
  }
  return { ...planner, ...shop, orders, setupMinutes, importText }
}

test('R1, R2, R6: renames reach yesterday’s plan, over a restart, and one undo takes each back there too', async () => {
  const shop = await paintShop()
  const { call, state, machines, products } = shop
  const yesterday = (await state()).plan.key
  await call('plan/next-day', { name: '', start: at('2026-12-22T06:00'), progress: [] })
  await shop.restart()
  await call('products/edit', { put: [{ ...products[0], code: 'W2' }] })
  await call('changeovers/rename', { basis: 'family', attribute: '', from: 'Black', to: 'Coal' })
  await call('attributes/rename', { from: 'size', to: 'Can' })
  await call('machines/edit', { put: [{ ...machines[0], name: 'Filler' }] })
  await call('history/undo')
  await call('plan/open', { plan: yesterday })
  expect((await state()).plan.orders[0].machines).toEqual(['M1'])
  await call('history/redo')
  await shop.restart()
  await call('plan/open', { plan: yesterday })
  expect((await state()).plan.orders[0]).toMatchObject({
    product: 'W2',
    machines: ['Filler'],
    attributes: { Can: 'Big' },
  })
  expect(await shop.setupMinutes()).toBe(120)
  await call('orders/edit', { put: [order('c', 'White', 5, { attributes: { Lid: 'Red' } })] })
  await expect(call('attributes/rename', { from: 'Can', to: 'LID' })).rejects.toThrow('already an attribute')
})

test('R1: a deleted product stops a run until it is back, whatever is imported meanwhile', async () => {
  const shop = await paintShop()
  await shop.call('products/edit', { remove: [shop.products[1].key] })
  await expect(shop.setupMinutes()).rejects.toThrow('Orders, row 2: The product “B1” was deleted')
  await shop.restart()
  await shop.importText('order,product,minutes,machines\na,W1,30,M1\nc,B1,30,M1')
  await expect(shop.setupMinutes()).rejects.toThrow('“B1” was deleted')
  await shop.call('products/edit', { put: [newProduct({ code: 'b1', family: 'Black' })] })
  expect(await shop.setupMinutes()).toBe(120)
})

test('a finished order keeps the family of its deleted product', async () => {
  const shop = await paintShop()
  await shop.call('orders/edit', { put: [{ ...shop.orders[1], status: 'done' }] })
  await shop.call('products/edit', { remove: [shop.products[1].key] })
  expect((await shop.state()).plan.orders[1]).toEqual({ ...shop.orders[1], status: 'done', family: 'Black' })
})

test('an import that drops a product, a machine or an attribute says so, and what it orphans stops a run', async () => {
  const shop = await paintShop()
  expect(await shop.importText('product,family\nW1,White')).toMatchObject([
    { code: 'products-dropped', params: { names: 'B1', orders: 1 } },
  ])
  await expect(shop.setupMinutes()).rejects.toThrow('“B1” was deleted')
  await shop.call('history/undo')

  expect(await shop.importText('machine,speed\nM2,1')).toMatchObject([
    { code: 'machines-dropped', params: { names: 'M1', orders: 2, rows: 2, tables: 1 } },
  ])
  await shop.call('shifts/edit', { remove: [shop.shifts[0].key] })
  await shop.call('downtime/edit', { remove: [shop.downtime[0].key] })
  await expect(shop.setupMinutes()).rejects.toThrow('A changeover table is for “M1”')

  expect(await shop.importText('order,product,minutes,Capacity class\nc,W1,30,Big', 'update')).toMatchObject([
    { code: 'attribute-unfilled', params: { attribute: 'Size' } },
  ])
})

test('R4: Pin, Started and Next day on a schedule from before a rename use the machine’s new name', async () => {
  const shop = await paintShop()
  const { call, state, machines } = shop
  const { schedule } = await shop.run({ methods: ['lpt'] })
  await call('machines/edit', {
    put: [
      { ...machines[0], name: 'M2' },
      { ...machines[1], name: 'M1' },
    ],
  })
  await call('schedule/pin', { schedule: schedule.key, orderKey: 'a', pin: 'machine' })
  const [a, b] = (await state()).plan.orders
  await call('orders/edit', { put: [{ ...b, status: 'started' }] })
  expect((await state()).plan.orders.map(({ pinnedMachine }) => pinnedMachine)).toEqual(['M2', 'M2'])
  expect((await shop.run({ methods: ['lpt'] })).kpis.unplanned).toBe(0)

  const progress = [a, { ...b, status: 'done' }]
  await call('plan/next-day', { name: '', start: at('2026-12-22T06:00'), progress, followed: schedule.key })
  expect((await state()).shop.machines.map(({ lastFamily }) => lastFamily)).toEqual(['Black', ''])
})

test('R6: what depends on a machine or a family is counted in every plan', async () => {
  const { call } = await paintShop()
  await call('plan/next-day', { name: '', start: at('2026-12-22T06:00'), progress: [] })
  expect(await call('references/count', { list: 'machines', names: ['m1'] })).toMatchObject({
    orders: 2,
    stranded: 2,
    otherPlans: 1,
    shifts: 1,
    stops: 1,
    tables: 1,
  })
  expect(
    await call('references/count', { list: 'changeovers', basis: 'family', attribute: '', names: ['Black'] }),
  ).toMatchObject({ orders: 1, otherPlans: 1, products: 1, tables: 1 })
})

test('G2: in a file, a date with no end is one day for the shop, and open-ended for a machine or when it says so', async () => {
  const shop = await paintShop()
  await shop.importText(
    'from,to,machine,reason\n2026-12-25,,,Christmas\n2026-12-28,,M2,Broken\n2027-03-01,until further notice,,Strike',
  )
  expect((await shop.state()).shop.downtime.map(({ to }) => to)).toEqual([at('2026-12-26'), null, null])
})

test('an imported order whose product nothing knows is named', async () => {
  const shop = await paintShop()
  const problems = await shop.importText(
    'order,product,minutes,Size\nc,W1,30,Big\nd,W9,30,Big\ne,Black,30,Big',
    'update',
  )
  expect(problems).toEqual([{ code: 'product-own-family', params: { product: 'W9' } }])
})
