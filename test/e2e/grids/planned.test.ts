import { expect, it } from 'vitest'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { at, order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, pasteText, typeRows } from '../support/grids.ts'
import {
  app,
  chooseItem,
  clickButton,
  clipboardText,
  columnTexts,
  headers,
  openWith,
  page,
  press,
  statusText,
  storedOrders,
} from './shop-window.ts'

const [MACHINE, END] = [4, 5]

/** On one machine, LPT runs B until 08:00 and then A, which is an hour late. */
async function scheduled() {
  await openWith('Orders', [order('A', 'White', 60, { due: at('08:00') }), order('B', 'White', 120)])
  await expect.poll(headers).toEqual(['Order', 'Family', 'Duration', 'Due'])
  await app.call('machines/edit', { put: numberedMachines(1) })
  await app.call('run/start', { methods: ['lpt'] })
  await expect.poll(() => columnTexts(MACHINE)).toEqual(['M1', 'M1', ''])
}

it('shows the planned machine and end once there is a schedule, to sort, filter and copy', async () => {
  await scheduled()
  await expect.poll(async () => (await headers()).slice(MACHINE)).toEqual(['Planned machine', 'Planned end'])
  const foot = page.locator('.sheet-status')
  await expect.poll(() => foot.innerText()).toMatch(/Planned machine M1\s+Planned end .*2026 09:00/)
  await cellAt(page, 0, END).click({ button: 'right' })
  await chooseItem('Sort ascending')
  await expect.poll(() => columnTexts(0)).toEqual(['B', 'A', ''])
  await cellAt(page, 1, END).click()
  await expect.poll(statusText).toContain('It ends 1 h after it is due.')
  await press('Shift+ArrowLeft', 'Control+c')
  expect(await clipboardText()).toMatch(/^M1\t.*2026 09:00/)
  expect(await seriousAxeFindings(page)).toEqual([])

  await cellAt(page, 0, END).click({ button: 'right' })
  await chooseItem('Filter by Planned end…')
  await page.getByRole('dialog').getByLabel('Late').check()
  await clickButton('Filter')
  await expect.poll(() => columnTexts(0)).toEqual(['A', ''])

  // The filter goes with its column.
  await app.call('schedule/delete', { schedule: (await app.state()).schedules[0].key })
  await expect.poll(headers).toHaveLength(MACHINE)
  await expect.poll(() => columnTexts(0)).toEqual(['A', 'B', ''])
})

it('never writes them, and takes new rows as without them', async () => {
  await scheduled()
  const before = (await app.state()).plan.orders
  await cellAt(page, 0, MACHINE).click()
  await press('x', 'Enter', 'Delete', 'Control+d')
  await pasteText(page, 'M2')
  await page.getByText('Planned machine cannot be changed here').waitFor()
  expect((await app.state()).plan.orders).toEqual(before)

  await press('ArrowDown', 'Home')
  // The last Tab of a row goes on to the next, past the columns that cannot be typed in.
  await typeRows(page, [['C', 'White', 30, '', 'D', 'White', 45]])
  await pasteText(page, 'E\tWhite\t15\t\tM2\t21/12/2026 10:00')
  expect((await storedOrders('id')).flat()).toEqual(['A', 'B', 'C', 'D', 'E'])
  await expect.poll(async () => (await columnTexts(MACHINE)).slice(1, 3)).toEqual(['M1', 'Not scheduled yet'])
  await cellAt(page, 0, MACHINE).click()
  await expect.poll(statusText).toContain('which is out of date')
})
