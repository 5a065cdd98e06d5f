import { expect, it } from 'vitest'
import { at, order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, pasteText, typeRows } from '../support/grids.ts'
import {
  chooseItem,
  clickButton,
  clipboardText,
  columnTexts,
  openWith,
  page,
  press,
  statusText,
  storedOrders,
} from './shop-window.ts'

const THREE = [order('A', 'White', 30), order('B', 'Black', 10), order('C', 'White', 20)]
const columnMenu = (column: number) => page.locator(`[data-column="${column}"] [data-part="menu"]`).click()

it('grows with a paste from Excel, which is one undo step', async () => {
  await openWith('Orders', [order('A', 'Red', 5)])
  await pasteText(page, '001\t"Big" lid\t90\r\n002\t"Two\nlines, ""quoted"""\t1:30\r\n003\tWhite\t#N/A\r\n')
  expect(await storedOrders('id', 'family', 'duration', 'typed')).toEqual([
    ['001', '"Big" lid', 5400, {}],
    ['002', 'Two\nlines, "quoted"', 5400, {}],
    ['003', 'White', null, { duration: '#N/A' }],
  ])
  await press('Control+Z')
  await expect.poll(() => storedOrders('id', 'family')).toEqual([['A', 'Red']])
})

it('says so when pasted columns do not fit', async () => {
  await openWith('Orders')
  await pasteText(page, 'A\tWhite\t5\tmore\tand more')
  await page.getByText('2 columns did not fit').waitFor()
})

it('copies a range for Excel, with its texts marked as text', async () => {
  await openWith('Orders', [order('0042', '=1+1', 90), order('B', 'Tab\there', 0.5)])
  await press('Control+A', 'Control+C')
  expect(await clipboardText()).toBe('0042\t=1+1\t90\nB\t"Tab\there"\t0.5\n')
  const html = await page.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType('text/html')).text(),
  )
  expect(html).toMatch(/mso-number-format[^>]*>0042</)

  await cellAt(page, 0, 0).click({ button: 'right' })
  await chooseItem('Copy with headers')
  expect(await clipboardText()).toMatch(/^Order\tFamily\tDuration\n0042/)
})

it('cuts, and fills a range with one pasted value', async () => {
  await openWith('Orders', THREE)
  await press('End', 'Control+X', 'ArrowDown', 'Shift+ArrowDown', 'Control+V')
  expect(await storedOrders('duration')).toEqual([[null], [1800], [1800]])
})

it('asks about a pasted date that reads both ways, unless the block settles it', async () => {
  await openWith('Orders', [order('A', 'White', 5, { due: at('12:00') }), order('B', 'White', 5)])
  await press('End')
  await pasteText(page, '03/04/2027\n03/25/2027')
  expect(await storedOrders('due')).toEqual([[at('2027-03-05')], [at('2027-03-26')]])

  await pasteText(page, '05/06/2027')
  await page.getByRole('radio', { name: '6 May 2027' }).check()
  expect(await seriousAxeFindings(page)).toEqual([])
  await press('Enter')
  await expect.poll(() => storedOrders('due')).toEqual([[at('2027-05-07')], [at('2027-05-07')]])

  await expect.poll(statusText).toContain('2 rows')
  await typeRows(page, [['01/02/2027']])
  await press('ArrowUp', 'Control+C', 'ArrowDown', 'Control+V')
  expect(await storedOrders('due')).toEqual([[at('2027-02-02')], [at('2027-02-02')]])
})

it('fills down with Ctrl+D, and counts on with the fill handle', async () => {
  await openWith('Orders', [order('OF-009', 'White', 30), order('B', 'Black', 10)])
  await press('ArrowRight', 'Shift+ArrowRight', 'Control+Shift+ArrowDown', 'Control+D')
  expect(await storedOrders('family', 'duration')).toEqual([
    ['White', 1800],
    ['White', 1800],
  ])

  await press('Control+Home', 'Shift+End')
  const handle = (await page.locator('.rgCol [data-part="handle"]').boundingBox())!
  await page.mouse.move(handle.x + 4, handle.y + 4)
  await page.mouse.down()
  await page.mouse.move(handle.x, handle.y + 3 * 27 - 5, { steps: 3 })
  await page.mouse.up()
  expect(await storedOrders('id', 'family')).toEqual(
    ['OF-009', 'OF-010', 'OF-011', 'OF-012'].map((id) => [id, 'White']),
  )
})

it('deletes rows picked with the mouse, and marks orders done from the menu', async () => {
  await openWith('Orders', THREE)
  await cellAt(page, 0, 1).dragTo(cellAt(page, 1, 2))
  await press('Shift+F10')
  expect(await seriousAxeFindings(page)).toEqual([])
  await chooseItem('Mark as done')
  expect(await storedOrders('status')).toEqual([['done'], ['done'], ['open']])

  await page.locator('[data-part="gutter"][data-row="0"]').click()
  await page.locator('[data-part="gutter"][data-row="1"]').click({ modifiers: ['Shift'] })
  await press('Delete')
  expect(await storedOrders('id')).toEqual([['C']])
  await press('Shift+F10')
  await chooseItem('Delete row')
  expect(await storedOrders('id')).toEqual([])
})

it('sorts, and leaves a row in place while it is edited', async () => {
  await openWith('Orders', THREE)
  await columnMenu(2)
  await chooseItem('Sort ascending')
  await expect.poll(() => columnTexts(0)).toEqual(['B', 'C', 'A', ''])
  await expect.poll(statusText).toContain('B · Duration')
  await typeRows(page, [['99']])
  await expect.poll(() => columnTexts(2)).toEqual(['1 h 39 min', '20 min', '30 min', ''])
  expect(await storedOrders('id', 'duration')).toEqual([
    ['A', 1800],
    ['B', 5940],
    ['C', 1200],
  ])
})

it('filters and searches, and leaves hidden rows out of an edit', async () => {
  await openWith('Orders', THREE)
  await columnMenu(1)
  await chooseItem('Filter by Family…')
  await page.getByRole('checkbox', { name: 'White' }).check()
  expect(await seriousAxeFindings(page)).toEqual([])
  await press('Enter')
  await expect.poll(() => columnTexts(0)).toEqual(['A', 'C', ''])
  await page.locator('[data-part="header"][data-column="2"] .label').click()
  await press('Control+D')
  expect(await storedOrders('duration')).toEqual([[1800], [600], [1800]])

  await clickButton('2 of 3 shown')
  await press('Control+F')
  await page.keyboard.type('bla')
  await expect.poll(() => columnTexts(0)).toEqual(['B', ''])
})
