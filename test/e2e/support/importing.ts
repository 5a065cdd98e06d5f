import type { Page } from 'playwright-core'
import { startApp } from './app.ts'
import { cellAt } from './grids.ts'

export async function emptyShop(options = {}) {
  const app = await startApp({ timeZone: 'UTC' })
  await app.call('shop/load-sample', { sample: 'empty' })
  const page = await app.openPage(options)
  await cellAt(page, 0, 0).waitFor()
  return { app, page, dialog: page.getByRole('dialog'), orders: async () => (await app.state()).plan.orders }
}

/** By their names, in this order. */
export async function dropFiles(page: Page, files: Record<string, string | Uint8Array>) {
  const dataTransfer = await page.evaluateHandle(
    (given) => {
      const transfer = new DataTransfer()
      for (const { name, bytes } of given) transfer.items.add(new File([new Uint8Array(bytes)], name))
      return transfer
    },
    Object.entries(files).map(([name, content]) => ({ name, bytes: [...Buffer.from(content)] })),
  )
  for (const type of ['dragenter', 'drop']) await page.dispatchEvent('body', type, { dataTransfer })
}

export function dropFile(page: Page, name: string, content: string | Uint8Array) {
  return dropFiles(page, { [name]: content })
}

export async function confirmImport(page: Page, label = 'Import') {
  await page.locator('[role=dialog] [aria-busy=false]').waitFor()
  await page.getByRole('dialog').getByRole('button', { name: label, exact: true }).click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
}
