import { readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { newOrder } from '../../../src-main/domain/orders/plan.ts'
import { startApp } from '../support/app.ts'
import { cellAt } from '../support/grids.ts'
import { bridgeOf, callFrom } from '../support/page-bridge.ts'
import { takePageProblems } from '../support/page-problems.ts'

let app
let page

beforeAll(async () => {
  app = await startApp()
  await app.call('settings/update', { welcomed: true })
  page = await app.openPage()
  await cellAt(page, 0, 0).first().waitFor()
})

test('a second tab stays in step, and the oldest of too many is told why it no longer does', async () => {
  const openTab = async () => {
    const tab = await page.context().newPage()
    await tab.goto(app.host.address)
    await cellAt(tab, 0, 0).first().waitFor()
    return tab
  }
  const second = await openTab()
  await callFrom(second, 'settings/update', { language: 'es' })
  await expect.poll(() => page.getAttribute('html', 'lang')).toMatch(/^es/)

  for (let tabs = 2; tabs < 5; tabs++) await openTab()
  await page.getByText('abierto en 4 pestañas más recientes').waitFor()
  await callFrom(second, 'settings/update', { language: 'en' })
  await expect.poll(() => second.getAttribute('html', 'lang')).toMatch(/^en/)
  for (const tab of page.context().pages()) if (tab !== page) await tab.close()
  await page.reload()
  await cellAt(page, 0, 0).first().waitFor()
})

test('a stopped server is told to the user, and later calls fail with the same reason', async () => {
  const stopping = await startApp()
  const tab = await stopping.openPage()
  await tab.getByRole('button', { name: 'Start with an empty shop' }).waitFor()
  await stopping.host.stop('SIGKILL')
  await tab.getByText('lost contact with Changeover').waitFor()
  await expect(callFrom(tab, 'workspace/read')).rejects.toThrow('lost contact')
})

test('calls made at once take effect in the order they were made', async () => {
  const orders = Array.from({ length: 30 }, (_, index) =>
    newOrder({ id: `A${index}`, notes: 'x'.repeat(index % 2 ? 0 : 400) }),
  )
  const bridge = await bridgeOf(page)
  await bridge.evaluate(
    ({ call }, all) => Promise.all(all.map((order) => call('orders/edit', { put: [order] }))),
    orders,
  )
  expect((await app.state()).plan.orders.map(({ id }) => id)).toEqual(orders.map(({ id }) => id))

  const nestedProxy = bridge.evaluate(({ call }) => call('settings/update', { methods: new Proxy(['lpt'], {}) }))
  await expect(nestedProxy).rejects.toThrow('could not be cloned')
})

test('a file is saved as a download, and printing asks for landscape paper', async () => {
  const bridge = await bridgeOf(page)
  const download = page.waitForEvent('download')
  await bridge.evaluate(({ saveFile }) => saveFile({ name: 'Plan ñ.csv', bytes: new Uint8Array([0, 255]) }))
  expect((await download).suggestedFilename()).toBe('Plan ñ.csv')
  expect([...readFileSync(await (await download).path())]).toEqual([0, 255])

  const printed = await bridge.evaluate(async ({ print }) => {
    let seen
    window.print = () => (seen = [document.title, document.head.lastElementChild.textContent])
    await print({ target: 'pdf', paper: 'A3', fileName: 'Monday.pdf' })
    return seen
  })
  expect(printed).toEqual(['Monday', expect.stringContaining('size: A3 landscape')])
  expect(await page.title()).not.toBe('Monday')
})

test('a script slipped into the page does not run, and the harness notices the attempt', async () => {
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<img src="data:," onerror="window.ran = true">'),
  )
  await expect.poll(() => takePageProblems().join()).toContain("policy's script-src-attr blocked inline")
  expect(await page.evaluate('window.ran')).toBeUndefined()
})

test('a tab that opens in the middle of a run learns of it, and can cancel it', async () => {
  await app.call('shop/load-sample', { sample: 'study' })
  const { run } = (await app.state()).settings
  await app.call('settings/update', { run: { ...run, paper: { ...run.paper, generations: 1_000_000 } } })
  const finished = app.call('run/start', { methods: ['ag-mv'] })
  await app.state()
  await page.reload()
  await page
    .getByRole('button', { name: /Cancel|Stop/ })
    .first()
    .click()
  expect(await finished).toHaveLength(1)
})
