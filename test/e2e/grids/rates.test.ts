import { beforeEach, expect, it } from 'vitest'
import { newOrder } from '../../../src-main/domain/orders/plan.ts'
import { newMachine, newMachineRates, newProduct, numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, openGridScreen, pasteText, showColumn, tickColumn, typeRows } from '../support/grids.ts'
import {
  app,
  chooseItem,
  clickButton,
  columnTexts,
  headers,
  openWith,
  page,
  press,
  statusText,
  storedShop,
} from './shop-window.ts'

const storedRates = async () => (await storedShop()).rates.map(({ name, rates }) => [name, rates])
const rowTexts = async (row: number) =>
  Promise.all((await headers()).map((_, column) => cellAt(page, row, column).textContent()))

async function showRates() {
  await page.getByRole('radio', { name: 'Rates by machine' }).check()
  await expect.poll(async () => (await headers())[0]).toBe('Product or family')
}

beforeEach(async () => {
  for (const name of ['columns.products', 'columns.machines']) await app.call('settings/remember', { name, value: {} })
})

it('works a rate out from the cycle and the cavities, and doubts a cycle that a rate overrules', async () => {
  await openWith('Products')
  await expect.poll(headers).toEqual(['Product', 'Family', 'Rate (/h)'])
  await showColumn(page, 'Cycle time')
  await cellAt(page, 0, 0).click()
  await typeRows(page, [['Cap', '', '', '7.5', '4']])
  expect((await storedShop()).products).toMatchObject([{ rate: null, cycleTime: 7.5, cavities: 4 }])
  // 3600 × 4 ÷ 7.5
  await expect.poll(() => rowTexts(0)).toEqual(['Cap', 'Cap', '1,920', '7.5 s', '4'])
  expect(await cellAt(page, 0, 2).getAttribute('data-look')).toBe('inherited')

  await cellAt(page, 0, 2).click()
  await typeRows(page, [['1500']])
  await cellAt(page, 0, 3).click()
  await expect.poll(statusText).toMatch(/no effect: the rate beside it applies/)
})

it('starts the rates from the products, and keeps them through a rename, an undo and a restart', async () => {
  await app.call('machines/edit', { put: numberedMachines(3) })
  const cap = newProduct({ code: 'Cap', cycleTime: 6, machines: ['M1', 'M2'] })
  await app.call('products/edit', { put: [cap, newProduct({ code: 'Lid', rate: 200 })] })
  await openWith('Products')
  await clickButton('Rates by machine')
  await clickButton('Start from the products')
  await expect.poll(() => rowTexts(0)).toEqual(['Cap', '600', '600', 'cannot run'])
  await typeRows(page, [['450']])
  await press('Delete')
  expect(await storedRates()).toEqual([
    ['Cap', { M1: 450, M2: 600 }],
    ['Lid', { M2: 200, M3: 200 }],
  ])
  expect(await seriousAxeFindings(page)).toEqual([])

  await openGridScreen(page, 'Machines')
  await cellAt(page, 1, 0).click()
  await typeRows(page, [['Press']])
  await cellAt(page, 2, 0).click()
  await press('Control+Delete')
  await page.getByRole('dialog').getByText('1 row of products or rates keeps only its other machines').waitFor()
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
  await expect.poll(async () => (await storedRates())[1]).toEqual(['Lid', { Press: 200 }])
  await clickButton(/^Undo: /)
  await expect.poll(async () => (await storedRates())[1]).toEqual(['Lid', { Press: 200, M3: 200 }])

  await app.restart()
  await openGridScreen(page, 'Products')
  await showRates()
  await expect.poll(headers).toEqual(['Product or family', 'M1', 'Press', 'M3'])
  await expect.poll(() => rowTexts(1)).toEqual(['Lid', 'cannot run', '200', '200'])
})

it('takes rates pasted, filled and suggested, and doubts a name or a machine that the shop lacks', async () => {
  await app.call('machines/edit', { put: numberedMachines(2) })
  await app.call('products/edit', { put: [newProduct({ code: 'Cap', family: 'White' })] })
  await app.call('rates/edit', { put: [newMachineRates({ name: 'Cap', rates: { M1: 10, Old: 30 } })] })
  await openWith('Products')
  await showRates()
  await expect.poll(headers).toEqual(['Product or family', 'M1', 'M2', 'Old'])
  await cellAt(page, 0, 3).click()
  await expect.poll(statusText).toMatch(/no machine “Old”/)

  await cellAt(page, 1, 0).click()
  await page.keyboard.type('wh')
  await press('ArrowDown', 'Enter')
  await pasteText(page, 'Whyte\t\t2/min')
  await cellAt(page, 2, 0).click()
  await expect.poll(statusText).toMatch(/No product or family is called “Whyte”/)
  await cellAt(page, 1, 1).click()
  await press('Control+D')
  expect(await storedRates()).toEqual([
    ['Cap', { M1: 10, Old: 30 }],
    ['White', { M1: 10 }],
    ['Whyte', { M2: 120 }],
  ])
})

it('hands rates that are pasted under their machines’ names to the import', async () => {
  await app.call('machines/edit', { put: numberedMachines(2) })
  await openWith('Products')
  await clickButton('Rates by machine')
  await expect.poll(headers).toEqual(['Product or family', 'M1', 'M2'])
  await pasteText(page, 'Product\tM2\tM1\nCap\t100\t\nLid\t50\t60')
  await page.getByRole('dialog').locator('[type="submit"]').click()
  await expect.poll(storedRates).toEqual([
    ['Cap', { M2: 100 }],
    ['Lid', { M1: 60, M2: 50 }],
  ])
})

it('leads from a run that cannot start to the rate that cannot be read', async () => {
  await app.call('machines/edit', { put: numberedMachines(2) })
  await app.call('rates/edit', { put: [newMachineRates({ name: 'Cap', typed: { 'rate:M2': 'fast' } })] })
  await openWith('Orders', [newOrder({ id: 'A', product: 'Cap', quantity: 100 })])
  await clickButton('Make schedule')
  await clickButton('Show me')
  await expect.poll(statusText).toMatch(/Cap · M2 “fast”/)
  await typeRows(page, [['50']])
  expect(await storedRates()).toEqual([['Cap', { M2: 50 }]])
})

it('shows an order’s duration as a range over the machines that may run it', async () => {
  await app.call('machines/edit', { put: [100, 50].map((rate, index) => newMachine({ name: `M${index + 1}`, rate })) })
  await openWith('Orders', [
    newOrder({ id: 'A', quantity: 200 }),
    newOrder({ id: 'B', quantity: 200, machines: ['M2'] }),
  ])
  await expect.poll(() => columnTexts(2)).toEqual(['2 h – 4 h', '4 h', ''])
  await page.getByText('6 h of work left').waitFor()
  // A copy must not fix it to one machine's time.
  await cellAt(page, 1, 2).click()
  await press('Control+D')
  expect((await app.state()).plan.orders[1].duration).toBeNull()
})

it('marks every machine “No pause” in four clicks and one undo step', async () => {
  await app.call('machines/edit', { put: numberedMachines(4) })
  const marks = async () => (await storedShop()).machines.map(({ noPause }) => noPause)
  await openWith('Machines')
  await tickColumn(page, 'No pause')
  await page.getByRole('columnheader', { name: 'No pause' }).locator('[data-part="menu"]').click()
  await chooseItem('Yes in every row')
  expect(await marks()).toEqual([true, true, true, true])
  await clickButton(/^Undo: /)
  await expect.poll(marks).toEqual([false, false, false, false])
})
