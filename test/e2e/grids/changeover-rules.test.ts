import { expect, it } from 'vitest'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, openGridScreen, pasteText, saved, typeRows } from '../support/grids.ts'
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
  storedShop,
} from './shop-window.ts'

const ordersOf = (...families: string[]) => families.map((family, index) => order(`o${index}`, family, 10))
const missingCount = () => page.locator('[data-look="missing"]').count()
const storedRules = async () => (await storedShop()).changeovers[0].rules
const panel = () => page.getByRole('complementary', { name: 'Rules' })

/** With the lines of wildcards shown, the first label's row and column are number 2. */
async function expectMeaning(row: number, column: number, meaning: string) {
  await cellAt(page, row, column).click()
  await expect.poll(statusText).toContain(meaning)
}

async function fill(label: string, text: string) {
  await panel().getByLabel(label).fill(text)
  await press('Enter')
}

it('takes a time to mount each value, lets a cell overrule it, and keeps both through undo and a restart', async () => {
  await openWith('Changeovers', ordersOf('M-1', 'M-2', 'M-3'))
  await expect.poll(headers).toEqual(['From ↓   To →', 'M-1', 'M-2', 'M-3'])
  await clickButton('Rules')
  await clickButton('row (from any)')
  await typeRows(page, [[90, '0:45']])
  await expect.poll(missingCount).toBe(2)
  await clickButton('column (to any)')
  await typeRows(page, [[10], [20]])
  await expect.poll(missingCount).toBe(0)
  expect(await columnTexts(2)).toEqual(['90', '90', '0', '90', '90', ''])
  await expectMeaning(0, 3, 'takes 45 min, like any change to M-2')
  await expectMeaning(3, 4, 'takes 20 min, like any change from M-2')
  expect(await seriousAxeFindings(page)).toEqual([])

  await cellAt(page, 3, 2).click()
  await typeRows(page, [[30]])
  await expectMeaning(3, 2, 'takes 30 min, as typed here. The rules would give 1 h 30 min')
  await press('Control+Z')
  await expect.poll(statusText).toContain('like any change to M-1')
  await press('Control+Y')

  await app.restart()
  await openGridScreen(page, 'Changeovers')
  await expect.poll(() => columnTexts(2)).toEqual(['90', '90', '0', '30', '90', ''])
  await cellAt(page, 2, 0).click()
  await typeRows(page, [['M-9']])
  await expect.poll(async () => (await storedRules()).to[0]).toEqual({ label: 'M-9', value: 5400 })
})

it('gives a new width its times, and writes a copied grey time as a cell', async () => {
  await openWith('Changeovers', ordersOf('140', '155'))
  await clickButton('Rules')
  await fill('Per unit of difference', '0,2')
  await fill('when it differs', '5')
  await app.call('orders/edit', { put: [order('new', '200', 10)] })
  await expect.poll(() => columnTexts(4)).toEqual(['0', '', '17', '14', '0', ''])
  await expectMeaning(2, 4, 'takes 17 min, which is 5 min plus 0.2 min × a difference of 60')
  await expect.poll(missingCount).toBe(0)

  await press('ArrowDown', 'Control+D')
  expect((await storedShop()).changeovers[0].rows[1].cells).toEqual([null, null, 17 * 60])
})

it('puts a scale in order, and says when a time is the shop’s', async () => {
  await app.call('machines/edit', { put: numberedMachines(1) })
  await openWith('Changeovers', ordersOf('Red', 'Black', 'White'))
  await clickButton('Rules')
  await clickButton('Put the values in order')
  for (const name of ['White', 'Black', 'Red']) await panel().getByRole('button', { name }).click()
  await clickButton('Move earlier')
  await fill('Going up', '15')
  await fill('Going down', '45')
  expect(await storedRules()).toMatchObject({ scale: ['White', 'Red', 'Black'], up: 900, down: 2700 })
  await expect.poll(async () => (await headers()).slice(2)).toEqual(['White', 'Red', 'Black'])
  expect(await columnTexts(3)).toEqual(['0', '', '15', '0', '45', ''])
  expect(await seriousAxeFindings(page)).toEqual([])

  await panel().getByRole('listbox').selectOption('3. Black')
  await clickButton('Take off the scale')
  await expect.poll(missingCount).toBe(4)
  await clickButton('Undo')
  await expect.poll(missingCount).toBe(0)

  await clickButton('Tables')
  await chooseItem('for one machine')
  await clickButton('Add table')
  await page.getByText('Minutes on M1 only').waitFor()
  await expectMeaning(1, 2, 'takes 15 min, for going up the scale. It comes from the shop’s table')
})

it('hands a pasted list of times to the importer', async () => {
  await openWith('Changeovers', ordersOf('M-1', 'M-2'))
  await pasteText(page, 'Mould\tChange time\nM-1\t90\nM-2\t45\n')
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click()
  await expect.poll(() => columnTexts(3)).toEqual(['45', '45', '45', '0', ''])
})

it('renames a mould under “When it differs”', async () => {
  const fields = { basis: 'attribute', attribute: 'Mould', mode: 'differs', fallback: 600 } as const
  await app.call('changeovers/edit', { table: 'moulds', fields })
  await openWith('Orders', [{ ...order('A', 'White', 10), attributes: { Mould: 'M-1' } }])
  await clickButton('Changeovers')
  await clickButton('Rename a value')
  await chooseItem('M-1')
  await page.getByRole('dialog').getByRole('textbox').fill('M-7')
  await press('Enter')
  await saved(page)
  await expect.poll(() => storedOrders('attributes')).toEqual([[{ Mould: 'M-7' }]])
})
