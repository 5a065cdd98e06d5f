import type { Page } from 'playwright-core'

export async function dropFile(page: Page, name: string, content: string | Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(bytes)], fileName))
      return transfer
    },
    [name, [...Buffer.from(content)]] as const,
  )
  for (const type of ['dragenter', 'drop']) await page.dispatchEvent('body', type, { dataTransfer })
}

export async function confirmImport(page: Page, label = 'Import') {
  await page.locator('[role=dialog] [aria-busy=false]').waitFor()
  await page.getByRole('dialog').getByRole('button', { name: label, exact: true }).click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
}
