import type { Locator, Page } from 'playwright-core'

/** Opens a screen by its name in the side bar, and waits for its first grid to be drawn. */
export async function openGridScreen(page: Page, name: string) {
  await page.getByRole('navigation').getByRole('button', { name }).click()
  await page.getByRole('heading', { level: 1, name }).waitFor()
  await cellAt(page, 0, 0).first().waitFor()
}

/** Counted from 0. In a matrix, column 0 holds the labels and row 0 is (start), if the table has that row. */
export function cellAt(within: Page | Locator, row: number, column: number) {
  return within.locator(`.rgCell[data-row="${row}"][data-column="${column}"]`)
}

export const headerCells = (page: Page) => page.locator('.rgHeaderCell[data-column]')

/** The number of a column, once the grid has drawn its header. */
export async function columnNamed(page: Page, name: string) {
  const header = headerCells(page).filter({ has: page.getByText(name, { exact: true }) })
  return Number(await header.getAttribute('data-column'))
}

/** Ticks a column in the Columns menu, and leaves the menu open. */
export async function tickColumn(page: Page, name: string) {
  await page.getByRole('button', { name: 'Columns' }).click()
  await page.getByRole('menuitemcheckbox', { name, exact: true }).click()
}

/** Ticks a column, closes the menu, and gives the column's number. */
export async function showColumn(page: Page, name: string) {
  await tickColumn(page, name)
  await page.keyboard.press('Escape')
  await page.getByRole('menu').waitFor({ state: 'detached' })
  return columnNamed(page, name)
}

/** Waits until the planner has stored all that was typed. */
export async function saved(page: Page) {
  await page.locator('.sheet[aria-busy="true"]').first().waitFor({ state: 'detached' })
}

/** Types from the active cell, with Tab between cells and Enter after each row. A blank cell is passed over. */
export async function typeRows(page: Page, rows: (string | number)[][]) {
  for (const row of rows) {
    for (const [index, text] of row.entries()) {
      await page.keyboard.type(String(text))
      await page.keyboard.press(index < row.length - 1 ? 'Tab' : 'Enter')
    }
  }
  await saved(page)
}

/** Adds orders after the last one. In a plain shop the columns are order, family and duration. */
export async function typeOrders(page: Page, rows: (string | number)[][], screen = 'Orders') {
  await openGridScreen(page, screen)
  await cellAt(page, 0, 0).click()
  for (const key of ['Control+End', 'ArrowDown', 'Home']) await page.keyboard.press(key)
  await typeRows(page, rows)
}

/** M1, M2… */
export async function setMachineCount(page: Page, count: number, screen = 'Machines') {
  await openGridScreen(page, screen)
  await page.getByRole('spinbutton').fill(String(count))
  await page.keyboard.press('Enter')
  await saved(page)
}

/** Times from each family or order (rows) to each (columns), in the order in which the orders name them. */
export async function typeMatrix(
  page: Page,
  rows: (string | number)[][],
  { byOrder = false, screen = 'Changeovers' } = {},
) {
  await openGridScreen(page, screen)
  if (byOrder) await page.getByRole('radio').nth(1).check()
  await cellAt(page, byOrder ? 0 : 1, 1).click()
  await typeRows(page, rows)
}

/** Through the real clipboard, into the active cell. */
export async function pasteText(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
  await page.keyboard.press('Control+V')
  await saved(page)
}
