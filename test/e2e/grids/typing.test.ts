import { expect, it } from 'vitest'
import { newProduct } from '../../../src-main/domain/shop/shop.ts'
import { at, order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, typeRows } from '../support/grids.ts'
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
  storedOrders,
} from './shop-window.ts'

const THREE = [order('A', 'White', 10), order('B', 'Black', 20), order('C', 'Red', 30)]

it('takes orders from the keyboard, with durations as people write them', async () => {
  await openWith('Orders')
  await expect.poll(headers).toEqual(['Order', 'Family', 'Duration'])
  await typeRows(page, [
    ['0042', 'White', '90'],
    ['Ñandú', 'white', '1:30'],
    ['C', 'Black', '1,5 h'],
    ['D', 'Black', '1 h 15 min'],
  ])
  expect(await storedOrders('id', 'family', 'duration')).toEqual([
    ['0042', 'White', 5400],
    ['Ñandú', 'White', 5400],
    ['C', 'Black', 5400],
    ['D', 'Black', 4500],
  ])
  await expect.poll(() => columnTexts(2)).toEqual(['1 h 30 min', '1 h 30 min', '1 h 30 min', '1 h 15 min', ''])
})

it('loses nothing that is typed while the planner has not answered, and undoes it cell by cell', async () => {
  await openWith('Orders')
  const { promise: released, resolve: release } = Promise.withResolvers<void>()
  await page.route('**/call', (route) => released.then(() => route.continue()))
  for (const key of ['A', 'Tab', 'W', 'Tab', '5', 'Enter', 'B', 'Tab', 'K', 'Tab', '7', 'Enter', 'Control+Z'])
    await page.keyboard.press(key)
  await expect.poll(() => columnTexts(1)).toEqual(['W', 'K', ''])
  expect((await app.state()).plan.orders).toEqual([])

  release()
  await expect
    .poll(() => storedOrders('id', 'family', 'duration'))
    .toEqual([
      ['A', 'W', 300],
      ['B', 'K', null],
    ])
  await press('Control+Y')
  await expect.poll(() => storedOrders('duration')).toEqual([[300], [420]])
  await page.unrouteAll()
})

it('overwrites, edits with F2, cancels with Escape and clears with Delete', async () => {
  await openWith('Orders', THREE)
  await press('Z', 'ArrowDown', 'F2', 'ArrowLeft', '1', 'Enter', 'Q', 'Escape', 'ArrowRight', 'Delete')
  await press('End', 'F2', '5', 'Enter')
  expect(await storedOrders('id', 'family', 'duration')).toEqual([
    ['Z', 'White', 600],
    ['1B', 'Black', 1200],
    ['C', '', 305 * 60],
  ])
})

it('stores what is being typed when the user goes elsewhere', async () => {
  await openWith('Orders')
  await page.keyboard.type('Left open')
  await clickButton('Machines')
  await expect.poll(() => storedOrders('id')).toEqual([['Left open']])
})

it('marks a bad cell with its reason, and keeps what was typed over a restart', async () => {
  await openWith('Orders')
  await typeRows(page, [
    ['A', 'White', 'soon'],
    ['A', 'White', '-5'],
  ])
  await app.restart()
  await cellAt(page, 0, 2).click()
  await expect.poll(statusText).toContain('“soon” is not a duration')
  expect(await columnTexts(2)).toEqual(['soon', '-5', ''])
  expect(await cellAt(page, 1, 2).getAttribute('title')).toContain('is negative')
  expect(await cellAt(page, 1, 0).getAttribute('title')).toContain('already in this list')
  expect(await seriousAxeFindings(page)).toEqual([])

  await typeRows(page, [['15']])
  expect(await storedOrders('duration', 'typed')).toEqual([
    [900, {}],
    [null, { duration: '-5' }],
  ])
  await clickButton('1 to fix')
  await expect.poll(() => columnTexts(2)).toEqual(['-5', ''])
})

it('keeps markup as text', async () => {
  const markup = '<img src=x onerror=alert(1)>'
  await openWith('Orders', [order(markup, markup, 5)])
  await press('ArrowDown', 'ArrowRight', '<')
  expect(await page.getByRole('option').allTextContents()).toEqual([markup])
  expect(await cellAt(page, 0, 0).textContent()).toBe(markup)
  await press('Escape')
  await clickButton('Changeovers')
  await expect.poll(headers).toContain(markup)
  expect(await page.locator('main img').count()).toBe(0)
})

it('suggests products, and shows what an order inherits from one', async () => {
  await app.call('products/edit', { put: [newProduct({ code: 'Gloss 5 L', family: 'White', rate: 500 })] })
  await openWith('Orders')
  await expect.poll(headers).toEqual(['Order', 'Product', 'Family', 'Duration', 'Quantity'])
  await press('A', 'Tab', 'g', 'l', 'ArrowDown')
  expect(await seriousAxeFindings(page)).toEqual([])
  await press('Tab', 'Tab', 'Tab')
  await typeRows(page, [['1,000']])
  expect(await storedOrders('product', 'family', 'duration', 'quantity')).toEqual([['Gloss 5 L', '', null, 1000]])
  await expect
    .poll(() => page.locator('[data-row="0"][data-look="inherited"]').allTextContents())
    .toEqual(['White', '2 h'])
})

it('adds columns from the menu, reads dates by the locale, and remembers the choice', async () => {
  await openWith('Orders', THREE)
  await clickButton('Columns')
  for (const name of ['Status', 'Due']) await page.getByRole('menuitemcheckbox', { name, exact: true }).click()
  await chooseItem('New attribute…')
  await page.getByRole('dialog').getByRole('textbox').fill('Mould')
  await press('Enter')
  await cellAt(page, 0, 2).click()
  await typeRows(page, [['M7', '', '03/04/2027', 'd']])
  expect((await storedOrders('attributes', 'due', 'status'))[0]).toEqual([{ Mould: 'M7' }, at('2027-04-04'), 'done'])
  await page.reload()
  await expect.poll(headers).toEqual(['Order', 'Family', 'Mould', 'Duration', 'Due', 'Status'])
})

it('reaches the far end of 5,000 orders by keyboard, edits there, and refuses one more', async () => {
  await openWith(
    'Orders',
    Array.from({ length: 5000 }, (_, index) => order(`OF-${index}`, 'White', 5)),
  )
  await press('Control+ArrowDown', 'End', '9', 'Enter')
  await expect.poll(() => cellAt(page, 4999, 2).textContent()).toBe('9 min')
  expect(await page.locator('.rgCell').count()).toBeLessThan(200)
  await press('X', 'Enter')
  await page.getByText('a plan holds at most 5000').waitFor()
  await press('Control+Home')
  await expect.poll(() => cellAt(page, 0, 0).textContent()).toBe('OF-0')
})

it('lets the keyboard out of the grid', async () => {
  await openWith('Orders', THREE)
  await press('ArrowDown', 'Escape', 'Shift+Tab')
  expect(await page.locator(':focus').textContent()).toBe('Import…')
  await press('Tab')
  expect(await statusText()).toContain('B · Order')
})
