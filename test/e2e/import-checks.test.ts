import { newMachine } from '@domain/shop/shop.ts'
import { expect, test } from 'vitest'
import { lines } from '../files/support/spreadsheets.ts'
import { seriousAxeFindings } from './support/axe.ts'
import { textOf } from './support/board.ts'
import { confirmImport, dropFile, dropFiles, emptyShop } from './support/importing.ts'

test('bare priorities are asked about once, for all the files', async () => {
  const { app, page, dialog } = await emptyShop()
  const list = (tag: string) => lines('Order,Duration,Priority', `${tag}1,60,1`, `${tag}2,60,2`)
  await dropFiles(page, { 'a.csv': list('A'), 'b.csv': list('B') })
  await dialog.getByText('does 1 come first (a rank)').waitFor()
  expect(await dialog.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true)
  await dialog.getByRole('button', { name: 'Bigger matters more' }).click()
  await dialog.getByRole('button', { name: /^b.csv/ }).click()
  await dialog.getByRole('combobox', { name: 'Priorities' }).selectOption('1 comes first')
  await confirmImport(page)
  expect((await app.state()).shop.priorityMeans).toBe('rank')

  await dropFile(page, 'c.csv', list('C'))
  await confirmImport(page)
  expect((await app.state()).plan.orders).toHaveLength(6)
})

test('the check of sense is on every tab, and a column that could matter is a warning', async () => {
  const { page, dialog } = await emptyShop()
  await dropFiles(page, {
    'orders.csv': lines('Order,Duration (s),Material arrives', 'A,20,2027-01-04', 'B,7200,2027-01-05'),
    'lines.csv': lines('Machine', 'L1'),
  })
  const sense = dialog.getByRole('region', { name: 'Check of sense' })
  expect(await textOf(sense)).toContain('2 orders, 2 h of running, from 20 s to 2 h each.')
  expect(await textOf(dialog.locator('.problems.tone-warning'))).toMatch(/“Material arrives” has dates.* is not used/)
  expect(await textOf(dialog.locator('th.warned .header'))).toBe('C Material arrives')
  expect(await seriousAxeFindings(page)).toEqual([])
  await dialog.getByLabel('Column C').selectOption({ label: 'Release' })
  await dialog.locator('th.warned').waitFor({ state: 'detached' })
  await dialog.getByRole('button', { name: /^lines.csv/ }).click()
  expect(await textOf(sense.getByRole('alert'))).toContain('(A)')
})

test('columns that only files have, and a machine’s rate, can be chosen, and are remembered', async () => {
  const { app, page, dialog } = await emptyShop()
  await app.call('machines/edit', { put: [newMachine({ name: 'Big one' })] })
  const rates = (rate: number) => lines('Product,Family,Zeta', `P1,Red,${rate}`)
  await dropFiles(page, { 'items.csv': rates(500), 'orders.csv': lines('Order,Zeta,Duration', '500,10,60') })
  await dialog.getByLabel('Column B Zeta').selectOption({ label: 'Line item' })
  await dialog.getByRole('button', { name: /^items.csv/ }).click()
  await dialog.getByLabel('Column C Zeta').selectOption({ label: 'Rate on Big one' })
  await confirmImport(page)
  expect(await app.state()).toMatchObject({
    shop: { rates: [{ name: 'P1', rates: { 'Big one': 500 } }] },
    plan: { orders: [{ id: '500-10' }] },
  })
  await dropFile(page, 'items.csv', rates(600))
  await confirmImport(page)
  expect((await app.state()).shop.rates[0].rates).toEqual({ 'Big one': 600 })

  await dropFile(page, 'rates.csv', lines('Product,Machine,Rate', 'P1,Big one,700'))
  expect(await textOf(dialog.getByRole('group', { name: 'Changed' }))).toContain('P1: rate on Big one 600 → 700')
})

test('marks under machines outlast a choice for another column; cycles and dates are shown as read', async () => {
  const { app, page, dialog } = await emptyShop()
  await dropFiles(page, {
    'items.csv': lines('Product,Cycle time,Line 1,Line 2,Zeta', 'P1,30.9,x,,Cap', 'P2,12,x,x,Lid'),
    'lines.csv': lines('Machine', 'Line 1', 'Line 2'),
    'shifts.csv': lines('Date,From,To', '2027-01-16,06:00,14:00'),
  })
  await dialog.getByRole('button', { name: /^items.csv/ }).click()
  await dialog.getByLabel('Column E Zeta').selectOption({ label: 'Description' })
  await expect.poll(() => textOf(dialog.locator('tbody'))).toMatch(/P1 30.9 s x Cap 3 P2 12 s x x Lid/)
  await dialog.getByRole('button', { name: /^shifts.csv/ }).click()
  await dialog.getByRole('cell', { name: '16 Jan 2027' }).waitFor()
  await confirmImport(page)
  expect((await app.state()).shop.products).toMatchObject([
    { description: 'Cap', machines: ['Line 1'] },
    { description: 'Lid', machines: ['Line 1', 'Line 2'] },
  ])
})
