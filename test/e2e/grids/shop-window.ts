import type { Page } from 'playwright-core'
import { beforeAll, beforeEach } from 'vitest'
import type { Order } from '../../../src-main/domain/orders/plan.ts'
import { at, ZONE } from '../../support/shops.ts'
import { startApp, type App } from '../support/app.ts'
import { cellAt, headerCells, openGridScreen, saved } from '../support/grids.ts'

/** One application and one window for a file's tests, each of which begins with an empty shop. */
export let app: App
export let page: Page

beforeAll(async () => {
  app = await startApp({ timeZone: ZONE })
  page = await app.openPage()
})

beforeEach(async () => {
  await app.call('shop/load-sample', { sample: 'empty', start: at('06:00') })
  await app.call('settings/remember', { name: 'columns.orders', value: {} })
})

export async function openWith(screen: string, orders: Order[] = []) {
  if (orders.length > 0) await app.call('orders/edit', { put: orders })
  await page.reload()
  await openGridScreen(page, screen)
  await cellAt(page, 0, 0).first().click()
}

export async function press(...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key)
  await saved(page)
}

export async function storedOrders<Field extends keyof Order>(...fields: Field[]) {
  await saved(page)
  return (await app.state()).plan.orders.map((order) => fields.map((field) => order[field]))
}

export async function storedShop() {
  await saved(page)
  return (await app.state()).shop
}

/** The texts of the cells that are drawn in a column, from the top. */
export function columnTexts(column: number) {
  return page
    .locator(`.rgCell[data-column="${column}"]`)
    .evaluateAll((cells) =>
      (cells as HTMLElement[])
        .toSorted((one, other) => Number(one.dataset.row) - Number(other.dataset.row))
        .map((cell) => cell.textContent),
    )
}

export const headers = () => headerCells(page).allTextContents()
export const statusText = () => page.locator('.sheet:focus-within').getByRole('status').textContent()
export const clipboardText = () => page.evaluate(() => navigator.clipboard.readText())
export const clickButton = (name: string | RegExp) => page.getByRole('button', { name }).first().click()

export async function chooseItem(name: string | RegExp) {
  await page.getByRole('menu').getByText(name).click()
  await page.getByRole('menu').waitFor({ state: 'detached' })
}
