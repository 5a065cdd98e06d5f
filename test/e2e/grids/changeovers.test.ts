import { expect, it } from 'vitest'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { cellAt, pasteText, saved, typeMatrix, typeOrders, typeRows } from '../support/grids.ts'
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

const THREE = [order('A', 'White', 30), order('B', 'Black', 10), order('C', 'Red', 20)]
const missingCount = () => page.locator('[data-look="missing"]').count()

async function storedTables() {
  await saved(page)
  return (await app.state()).shop.changeovers
}

async function storedMinutes(index = 0) {
  const { rows } = (await storedTables())[index]
  const minutes = rows.map(({ cells }) =>
    rows.map((_, to) => (typeof cells[to] === 'number' ? cells[to] / 60 : (cells[to] ?? null))),
  )
  return Object.fromEntries(rows.map(({ label }, from) => [label, minutes[from]]))
}

it('marks the pairs that the orders lack, takes times row by row, and mirrors them', async () => {
  await openWith('Changeovers', THREE)
  await expect.poll(missingCount).toBe(6)
  expect(await storedTables()).toEqual([])
  await typeMatrix(page, [
    ['', 10, '0:20', ''],
    [45, '', 'x'],
  ])
  expect(await storedMinutes()).toEqual({ White: [null, 10, 20], Black: [45, null, 'X'], Red: [null, null, null] })
  await cellAt(page, 2, 1).click()
  await expect.poll(statusText).toMatch(/From Black to White takes 45 min/)
  expect(await seriousAxeFindings(page)).toEqual([])

  await clickButton('Mirror')
  expect(await storedMinutes()).toEqual({ White: [null, 10, 20], Black: [45, null, 'X'], Red: [20, 'X', null] })
  await expect.poll(missingCount).toBe(0)
})

it('grows with a new family, which the default for empty pairs covers', async () => {
  await openWith('Changeovers', THREE.slice(0, 2))
  await typeMatrix(page, [
    ['', 10],
    [45, ''],
  ])
  await typeOrders(page, [['D', 'Blue', 5]])
  await clickButton('Changeovers')
  await expect.poll(missingCount).toBe(4)
  await page.getByLabel('Default for empty pairs').fill('a while')
  await press('Enter')
  await page.getByRole('alert').getByText('is not a duration').waitFor()
  await page.getByLabel('Default for empty pairs').fill('0,5 h')
  await press('Enter')
  await expect.poll(() => columnTexts(3)).toEqual(['0', '30', '30', '0', ''])
  expect((await storedTables())[0].fallback).toBe(1800)
})

it('keeps its rows in place when a later one is edited first, and keeps a bad time', async () => {
  await openWith('Changeovers', THREE)
  await cellAt(page, 3, 2).click()
  await typeRows(page, [['long']])
  await expect.poll(() => cellAt(page, 3, 2).getAttribute('title')).toContain('“long” is not a changeover time')
  expect(await columnTexts(0)).toEqual(['(start)', 'White', 'Black', 'Red', 'Add…'])
})

it('is built from typed names and a pasted block, and is copied with its labels', async () => {
  await openWith('Changeovers')
  await press('ArrowDown')
  await typeRows(page, [['White'], ['Black']])
  await cellAt(page, 0, 1).click()
  await pasteText(page, '5\t6\r\n\t10\r\n45\t\r\n')
  await press('Control+A', 'Control+C')
  expect(await clipboardText()).toBe('\tWhite\tBlack\n(start)\t5\t6\nWhite\t0\t10\nBlack\t45\t0\n')
  await press('Delete')
  expect(await storedMinutes()).toEqual({ White: [null, null], Black: [null, null] })
})

it('carries a rename through to the orders, as one undo step', async () => {
  await openWith('Changeovers', THREE)
  await typeMatrix(page, [['', 10]])
  await cellAt(page, 1, 0).click()
  await typeRows(page, [['Ivory']])
  expect(await storedOrders('family')).toEqual([['Ivory'], ['Black'], ['Red']])
  expect((await storedMinutes()).Ivory).toEqual([null, 10])
  await press('Control+Z')
  await expect.poll(headers).toEqual(['From ↓   To →', 'White', 'Black', 'Red'])
})

it('goes order by order, as in the paper', async () => {
  await openWith('Changeovers', [order('1', '', 8), order('2', '', 12)])
  await typeMatrix(
    page,
    [
      [3, 4],
      [2, 6],
    ],
    { byOrder: true },
  )
  expect((await storedTables())[0].basis).toBe('order')
  expect(await storedMinutes()).toEqual({ 1: [3, 4], 2: [2, 6] })
})

it('adds a table for one machine and one for an attribute', async () => {
  await app.call('machines/edit', { put: numberedMachines(2) })
  await openWith('Changeovers', THREE.slice(0, 2))
  await typeMatrix(page, [
    ['', 10],
    [45, ''],
  ])
  await clickButton('Tables')
  await chooseItem('for one machine')
  await page.getByLabel('Applies to').selectOption('M2')
  await clickButton('Add table')
  await page.getByText('Minutes on M2 only').waitFor()
  await cellAt(page, 2, 1).click()
  await expect.poll(statusText).toContain('45 min, as in the shop’s table')
  await typeRows(page, [[5]])
  expect(await storedMinutes(1)).toEqual({ White: [null, null], Black: [5, null] })

  await clickButton('Tables')
  await chooseItem('colour, mould')
  await page.getByRole('combobox', { name: 'Attribute' }).fill('Mould')
  expect(await seriousAxeFindings(page)).toEqual([])
  await clickButton('Add table')
  await page.getByRole('radio', { name: 'When it differs' }).check()
  await page.getByLabel('Each change takes').fill('25')
  await page.getByRole('radio', { name: 'Take the longest' }).check()
  await expect.poll(async () => (await app.state()).shop.combine).toBe('max')
  expect((await storedTables())[2]).toMatchObject({
    basis: 'attribute',
    attribute: 'Mould',
    mode: 'differs',
    fallback: 1500,
  })
  await clickButton('Orders')
  await expect.poll(headers).toContain('Mould')
})

it('is where a run that cannot start leads, however far away the pair is', async () => {
  const families = Array.from({ length: 60 }, (_, index) => `F${index}`)
  const cells = families.flatMap((from) =>
    families.map((to) => ({ from, to, value: from === 'F55' && to === 'F41' ? null : 60 })),
  )
  await app.call('machines/edit', { put: numberedMachines(1) })
  await app.call('changeovers/edit', { table: 'families', cells })
  await openWith(
    'Orders',
    families.map((family) => order(family, family, 5)),
  )
  await clickButton('Make schedule')
  await clickButton('Show me')
  await expect.poll(statusText).toContain('From F55 to F41')
  await expect.poll(missingCount).toBe(1)
  await page.keyboard.type('7')
  const [cell, editor] = [await cellAt(page, 56, 42).boundingBox(), await page.locator('textarea').boundingBox()]
  expect(Math.hypot(editor!.x - cell!.x, editor!.y - cell!.y)).toBeLessThan(1)
  await press('Enter')
  expect((await storedMinutes()).F55[41]).toBe(7)
})
