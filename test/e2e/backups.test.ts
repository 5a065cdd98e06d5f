import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, it } from 'vitest'
import { newOrder } from '../../src-main/domain/orders/plan.ts'
import { DAMAGE } from '../storage/support/damage.ts'
import { startApp } from './support/app.ts'
import { seriousAxeFindings } from './support/axe.ts'
import { takePageProblems } from './support/page-problems.ts'

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()

async function chooseFromMenu(page: Page, menu: string, item: string | RegExp) {
  await press(page, menu)
  await page.getByRole('menuitem', { name: item }).click()
}

async function restoreFromFile(page: Page, file: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Restore from a file…')])
  await chooser.setFiles(file)
  await press(page, 'Restore')
}

it('backs up to a file, restores it, takes the restore back, and recovers from damage', async () => {
  const app = await startApp()
  const addOrder = (id: string) => app.call('orders/edit', { put: [newOrder({ id })] })
  const orderIds = async () => (await app.state()).plan.orders.map(({ id }) => id)
  await addOrder('A')
  const page = await app.openPage()

  await chooseFromMenu(page, 'File', 'Back up and restore…')
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Back up to a file…')])
  expect(download.suggestedFilename()).toMatch(/^Changeover backup \d{4}-\d\d-\d\d\.db$/)
  const [saved, cutShort] = [join(app.folder, 'saved.db'), join(app.folder, 'cut short.db')]
  await download.saveAs(saved)
  writeFileSync(cutShort, readFileSync(saved).subarray(0, 10_000))
  await addOrder('B')

  await restoreFromFile(page, cutShort)
  await page.getByText('The backup cut short.db is damaged or incomplete').waitFor()
  await press(page, 'Cancel')
  expect(await orderIds()).toEqual(['A', 'B'])

  await restoreFromFile(page, saved)
  await page.getByText('The backup is restored.').waitFor()
  expect(await orderIds()).toEqual(['A'])

  await chooseFromMenu(page, 'File', 'Back up and restore…')
  const replaced = page.getByRole('row', { name: /Before a restore 1 plan · 2 orders/ })
  await replaced.waitFor()
  expect(await seriousAxeFindings(page)).toEqual([])
  await replaced.getByRole('button', { name: 'Restore' }).click()
  await press(page, 'Restore')
  await expect.poll(orderIds).toEqual(['A', 'B'])

  await addOrder('C')
  await app.host.stop()
  DAMAGE['a smashed page of orders'](app.dataFile)
  await app.restart()
  const offer = page.getByRole('dialog', { name: 'Your data could not be opened' })
  expect(await offer.textContent()).toMatch(/changeover\.db\.damaged-.*Latest backup: .*3 orders/)
  expect(await seriousAxeFindings(page)).toEqual([])
  await press(page, 'Restore this backup')
  await offer.waitFor({ state: 'hidden' })
  expect(await orderIds()).toEqual(['A', 'B', 'C'])
})

it('shows the window’s own errors in the log under Help, as text', async () => {
  const app = await startApp()
  await app.call('shop/load-sample', { sample: 'empty' })
  const page = await app.openPage()
  await chooseFromMenu(page, 'Help', /log/i)
  await page.getByText('No errors have been recorded.').waitFor()
  await page.keyboard.press('Escape')

  const body = "Promise.reject(new Error('<b>rejected</b>')); setTimeout(() => { throw new Error('thrown') }, 50)"
  await page.route('**/planted.js', (route) => route.fulfill({ contentType: 'text/javascript', body }))
  await page.addScriptTag({ url: 'planted.js' })
  await page.getByText('Something went wrong: Error: thrown').waitFor()
  await chooseFromMenu(page, 'Help', /log/i)
  const entries = page.getByRole('log', { name: 'Error log' })
  expect(await entries.textContent()).toMatch(/\[window\] Error: <b>rejected<\/b>[^]*\[window\] Error: thrown/)
  expect(await seriousAxeFindings(page)).toEqual([])
  expect(takePageProblems().join()).toContain('thrown')
})
