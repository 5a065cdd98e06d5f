import { expect, test } from 'vitest'
import { lines, workbook } from '../files/support/spreadsheets.ts'
import { startApp } from './support/app.ts'
import { seriousAxeFindings } from './support/axe.ts'
import { confirmImport, dropFile, dropFiles } from './support/importing.ts'

const ORDERS = lines('Order,Product,Quantity,Due', 'A,P1,100,2027-01-13', 'B,P2,50,2027-01-15')
const ITEMS = lines('Product,Family,Rate', 'P1,Red,100', 'P2,Blue,50')
const START = Date.UTC(2026, 11, 21, 6) / 1000

async function firstStart() {
  const app = await startApp()
  await app.call('plan/update', { start: START })
  const page = await app.openPage()
  await page.getByRole('button', { name: /empty/i }).waitFor()
  const dialog = page.getByRole('dialog')
  const tabs = async () =>
    (await dialog.locator('button[aria-pressed] .words').allInnerTexts()).map((text) => text.replace(/\s+/g, ' '))
  return { app, page, dialog, tabs }
}

test('files dropped on the first screen are one import; strays are named and left out', async () => {
  const { app, page, dialog, tabs } = await firstStart()
  await dropFiles(page, {
    'orders.csv': ORDERS,
    'plan.pdf': '%PDF-1.7',
    'shop.xlsx': workbook({
      Lines: [['Machine'], ['L1']],
      Times: [
        ['', 'Red', 'Blue'],
        ['Red', 0, 5],
        ['Blue', 9, 0],
      ],
    }),
    'README.md': lines('# Our files', 'Ask Ana.'),
    'items.csv': ITEMS,
  })
  await expect
    .poll(tabs)
    .toEqual([
      'items.csv Products · 2',
      'orders.csv Orders · 2',
      'README.md Not imported',
      'Lines Machines · 1',
      'Times Changeovers · families',
    ])
  expect(await dialog.getByRole('alert').innerText()).toContain('Left out. plan.pdf: This is not a spreadsheet')
  await dialog.getByRole('button', { name: /^README/ }).click()
  await dialog.getByText('Nothing of this file is imported.').waitFor()
  expect(await seriousAxeFindings(page)).toEqual([])
  await confirmImport(page)

  await page.getByText('Left out: plan.pdf, README.md.').waitFor()
  const sizes = async () => {
    const { shop, plan } = await app.state()
    return [plan.orders, shop.products, shop.machines].map(({ length }) => length)
  }
  expect([await sizes(), (await app.state()).plan.start]).toEqual([[2, 2, 1], START])
  await page.getByRole('button', { name: 'Undo', exact: true }).click()
  await expect.poll(sizes).toEqual([0, 0, 0])
})

test('files are added, exchanged and taken out, and the choices for the others stay', async () => {
  const { app, page, dialog, tabs } = await firstStart()
  await dropFile(page, 'orders.csv', lines('Order,Duration,Whose', 'A,60,Ana'))
  await dialog.getByLabel('Column C Whose').selectOption({ label: 'Customer' })
  await dropFile(page, 'items.csv', ITEMS)
  await expect.poll(tabs).toEqual(['items.csv Products · 2', 'orders.csv Orders · 1'])
  await dialog.getByRole('cell', { name: 'P2' }).waitFor()

  const chosen = (name: string, text: string) => ({ name, mimeType: '', buffer: Buffer.from(text) })
  await dialog
    .locator('input[type=file]')
    .setInputFiles([chosen('items.csv', `${ITEMS}P3,Red,10\n`), chosen('a.csv', lines('Machine', 'L1'))])
  await expect.poll(tabs).toEqual(['a.csv Machines · 1', 'items.csv Products · 3', 'orders.csv Orders · 1'])
  await dialog.getByRole('button', { name: 'Take a.csv out' }).click()
  await expect.poll(tabs).toHaveLength(2)
  await confirmImport(page)
  const { shop, plan } = await app.state()
  expect([shop.machines, shop.products.length, plan.orders[0].customer]).toEqual([[], 3, 'Ana'])
})

test('if no file opens, each is named, and none is carried into the next try', async () => {
  const { page, dialog } = await firstStart()
  await dropFiles(page, { 'plan.pdf': '%PDF-1.7', 'empty.csv': '' })
  await expect
    .poll(() => dialog.getByRole('alert').allInnerTexts())
    .toEqual([expect.stringMatching(/^empty.csv: It is empty/), expect.stringMatching(/^plan.pdf: This is not/)])
  await dropFile(page, 'items.csv', ITEMS)
  await dialog.getByRole('cell', { name: 'P2' }).waitFor()
  expect(await dialog.getByRole('alert').count()).toBe(0)
})

test('orders of another week offer the plan a start in it, which can be corrected', async () => {
  const { app, page, dialog } = await firstStart()
  await dropFiles(page, { 'orders.csv': ORDERS, 'items.csv': ITEMS })
  await dialog.getByText('due from 13/01/2027 to 15/01/2027. The plan starts on 21/12/2026 06:00.').waitFor()
  await dialog.getByRole('button', { name: 'Start on Mon 11 Jan 06:00' }).click()
  await dialog.getByLabel('The plan will start on').fill('12/01/2027 14:00')
  await confirmImport(page)
  expect((await app.state()).plan.start).toBe(Date.UTC(2027, 0, 12, 14) / 1000)
})
