// Edits in the grids that must not change what the data means without saying so.
import { expect, it } from 'vitest'
import { newMachine, newProduct, numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { enterDraft } from '../../support/enter-draft.ts'
import { clock, draftOf, order, shift, table, WEEKDAYS } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, columnNamed, openGridScreen, pasteText, saved, typeRows } from '../support/grids.ts'
import {
  app,
  chooseItem,
  clickButton,
  columnTexts,
  headers,
  openWith,
  page,
  press,
  storedOrders,
} from './shop-window.ts'

const enter = (orders, shop) => enterDraft((name, input) => app.call(name, input), draftOf(orders, shop))

async function storedShop() {
  await saved(page)
  return (await app.state()).shop
}

async function answer(title: string, button: string) {
  const dialog = page.getByRole('dialog', { name: title })
  const text = await dialog.textContent()
  expect(await seriousAxeFindings(page)).toEqual([])
  await dialog.getByRole('button', { name: button, exact: true }).click()
  await dialog.waitFor({ state: 'detached' })
  return text
}

it('R3, R6: a machine keeps its table through a cleared name, and its deletion says what goes with it', async () => {
  await enter([order('a', 'A', 10, { pinnedMachine: 'M1' })], {
    machines: numberedMachines(2),
    shifts: [shift(WEEKDAYS, 6, 14, { machine: 'M1' })],
    changeovers: [table({ 'A>B': 5 }, { machine: 'M1' })],
  })
  await openWith('Machines')
  await press('Delete')
  await expect.poll(() => columnTexts(0)).toEqual(['', 'M2', ''])
  await typeRows(page, [['Press']])
  expect((await storedShop()).changeovers[0].machine).toBe('Press')

  await press('ArrowUp', 'Control+Delete')
  expect(await answer('Delete “Press”?', 'Cancel')).toMatch(
    /1 shift or break.*1 changeover table.*1 order can run nowhere/,
  )
  expect((await storedShop()).machines).toHaveLength(2)
  await cellAt(page, 0, 0).click()
  await press('Control+Delete')
  await answer('Delete “Press”?', 'Delete')
  await expect.poll(storedShop).toMatchObject({ machines: [{ name: 'M2' }], shifts: [], changeovers: [] })
})

it('R1: deleting a product says who uses it, and the run leads to the marked order', async () => {
  await enter([order('a', '', 10, { product: 'P1' })], { products: [newProduct({ code: 'P1', family: 'White' })] })
  await openWith('Products')
  await press('Control+Delete')
  expect(await answer('Delete “P1”?', 'Delete')).toContain('1 order of this plan')
  await expect.poll(async () => (await storedShop()).products).toEqual([])
  await clickButton('Make schedule')
  await clickButton('Show me')
  await page.getByRole('status').getByText('The product “P1” was deleted').waitFor()
})

it('an orphaned table stops a run, and can be given to a machine', async () => {
  await enter([order('a', 'A', 10)], { changeovers: [table({ 'A>B': 5 }), table({ 'A>B': 9 }, { machine: 'Old' })] })
  await openWith('Orders')
  await clickButton('Make schedule')
  await clickButton('Show me')
  await clickButton('Give it to…')
  await chooseItem('M1')
  await expect.poll(async () => (await storedShop()).changeovers[1].machine).toBe('M1')
})

it('R5, R6: names pasted over labels rename them, a merge asks first, and an attribute can be renamed', async () => {
  const orders = ['White', 'Red', 'Black'].map((family) => order(family, family, 10, { attributes: { Size: '1' } }))
  await enter(orders, { changeovers: [table({ 'White>Red': 5, 'White>Black': 9 })] })
  await openWith('Changeovers')
  await cellAt(page, 1, 0).click()
  await pasteText(page, 'Blanco\nRojo\n')
  expect(await answer('Rename 2 rows?', 'Rename')).toContain('White → Blanco')
  await expect.poll(() => storedOrders('family')).toEqual([['Blanco'], ['Rojo'], ['Black']])
  await cellAt(page, 3, 0).click()
  await typeRows(page, [['Rojo']])
  expect(await answer('Merge “Black” into “Rojo”?', 'Merge')).toMatch(/those of “Black” are deleted.*1 order/)
  await expect.poll(() => storedOrders('family')).toEqual([['Blanco'], ['Rojo'], ['Rojo']])

  await app.call('settings/remember', { name: 'columns.orders', value: { 'attribute:Size': true } })
  await openGridScreen(page, 'Orders')
  await cellAt(page, 0, 2).click({ button: 'right' })
  await chooseItem('Rename “Size”…')
  await page.getByRole('textbox', { name: 'Name' }).fill('Can')
  await page.keyboard.press('Enter')
  await expect.poll(headers).toEqual(['Order', 'Family', 'Can', 'Duration'])
})

it('G1: a grey cell is copied and filled down as it is shown', async () => {
  const products = [newProduct({ code: 'P', family: 'White', rate: 100 })]
  const made = { duration: null, product: 'P', quantity: 100 }
  await enter([order('a', '', 0, made), order('b', 'Red', 45), order('c', '', 0, { ...made, duration: 60 })], {
    products,
    changeovers: [table({ 'White>Red': 10, 'Red>White': 'X' }), table({}, { machine: 'M1' })],
  })
  await openWith('Orders')
  await cellAt(page, 0, await columnNamed(page, 'Duration')).click()
  await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Control+d')
  // The third order shows the same by its own quantity, and so goes on following that.
  expect(await storedOrders('duration')).toEqual([[null], [3600], [null]])

  await openGridScreen(page, 'Changeovers')
  await clickButton('By family · M1')
  await cellAt(page, 1, 2).click()
  await press('Control+c')
  await cellAt(page, 2, 1).click()
  await press('Control+v')
  expect((await storedShop()).changeovers[1].rows[1]).toMatchObject({ label: 'Red', cells: [600] })
})

it('G2: a holiday is one day, pasted, typed after its reason or corrected, until its end is emptied', async () => {
  await openWith('Calendar')
  const holidays = page.getByRole('region', { name: 'Holidays and stops' }).last()
  const spans = async () =>
    (await storedShop()).downtime.map(({ from, to }) => `${clock(from)} ${to && clock(to)}`.replaceAll('T00:00', ''))
  await cellAt(holidays, 0, 0).click()
  await pasteText(page, '2026-12-25\n2027-01-01\n')
  await cellAt(holidays, 2, 3).click()
  await typeRows(page, [['Epiphany']])
  await cellAt(holidays, 2, 0).click()
  await typeRows(page, [['2027-02-06']])
  await cellAt(holidays, 2, 0).click()
  await typeRows(page, [['2027-01-06']])
  expect(await spans()).toEqual(['2026-12-25 2026-12-26', '2027-01-01 2027-01-02', '2027-01-06 2027-01-07'])

  await cellAt(holidays, 2, 1).click()
  await press('Delete', 'Shift+ArrowLeft', 'Control+c', 'ArrowDown', 'Home', 'Control+v')
  expect((await spans()).slice(2)).toEqual(['2027-01-06 null', '2027-01-06 null'])
})

it.each([
  ['3', ['M1', 'M2', 'M3']],
  ['12', numberedMachines(12).map(({ name }) => name)],
  ['Press', ['Press']],
  ['3A', ['3A']],
])('G3: on the empty Machines screen, %s and Enter gives %j', async (text, names) => {
  await openWith('Orders')
  await openGridScreen(page, 'Machines')
  await typeRows(page, [[text]])
  expect((await storedShop()).machines.map(({ name }) => name)).toEqual(names)
})

it('G4: rows that an undo brings back meet the filter, and a row being typed stays in view', async () => {
  await app.call('machines/edit', { put: [newMachine({ name: 'M1' })] })
  await openWith('Orders', [order('a', 'White', 5), order('b', 'Red', 5), order('c', 'White', 5)])
  await press('Shift+ArrowDown', 'Control+Delete')
  await page.getByRole('searchbox').fill('white')
  await cellAt(page, 0, 0).click()
  await press('Control+z')
  await expect.poll(() => columnTexts(0)).toEqual(['a', 'c', ''])
  await cellAt(page, 2, 0).click()
  await typeRows(page, [['d', 'Red']])
  await expect.poll(() => columnTexts(0)).toEqual(['a', 'c', 'd', ''])
})

it('a list pasted back in another order changes no order’s product; names alone rename, and say so', async () => {
  const products = [newProduct({ code: 'W', family: 'White' }), newProduct({ code: 'B', family: 'Black' })]
  await enter([order('a', '', 10, { product: 'W' })], { products })
  await openWith('Products')
  await pasteText(page, 'B\tCoal\nR\tRed\nW\tWhite\n')
  const listed = (await storedShop()).products.map(({ code, family }) => `${code} ${family}`)
  expect([listed, await storedOrders('product')]).toEqual([['W White', 'B Coal', 'R Red'], [['W']]])
  await page.getByText('went to their own rows').waitFor()

  await cellAt(page, 0, 0).click()
  await pasteText(page, 'W2\nB2\n')
  await page.getByText('2 rows renamed').waitFor()
  expect(await storedOrders('product')).toEqual([['W2']])
})

it('Replace says which columns it will empty', async () => {
  const machine = newMachine({ name: 'M1', families: ['White'], lastAttributes: { Size: '1' } })
  await app.call('machines/edit', { put: [machine] })
  await openWith('Machines')
  await pasteText(page, 'Machine\tSpeed\nM1\t2\n')
  await page.getByRole('radio', { name: 'Replace' }).click()
  await page.getByText('Replace also empties Families and Size').waitFor()
})

it('G2: holidays pasted beside their names are one day each, with headers too, and so is a bad end that is emptied', async () => {
  await openWith('Calendar')
  const holidays = page.getByRole('region', { name: 'Holidays and stops' }).last()
  const stops = async () => (await storedShop()).downtime.map(({ from, to, reason }) => [(to - from) / 3600, reason])
  await cellAt(holidays, 0, 0).click()
  await pasteText(page, '2026-12-25\tChristmas\n2027-01-01\t99/99\n')
  await cellAt(holidays, 1, 1).click()
  await press('Delete', 'ArrowDown', 'Home')
  await pasteText(page, 'Date\tHoliday\n2027-01-06\tEpiphany\n')
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click()
  await expect.poll(stops).toEqual([
    [24, 'Christmas'],
    [24, ''],
    [24, 'Epiphany'],
  ])
})
