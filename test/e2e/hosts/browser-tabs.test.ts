import { readFileSync } from 'node:fs'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { newOrder } from '../../../src-main/domain/plan.ts'
import { startApp } from '../support/app.ts'
import { bridgeOf, callFrom } from '../support/page-bridge.ts'
import { takePageProblems } from '../support/page-problems.ts'

let app
let page

beforeEach(async () => {
  app = await startApp()
  await app.call('settings/update', { welcomed: true })
  page = await app.openPage()
  await page.locator('main').waitFor()
})

afterEach(() => app.close())

test('a second tab stays in step, and the oldest of too many is told why it no longer does', async () => {
  const openTab = async () => {
    const tab = await page.context().newPage()
    await tab.goto(app.host.address)
    await tab.locator('main').waitFor()
    return tab
  }
  const second = await openTab()
  await callFrom(second, 'settings/update', { language: 'es' })
  await expect.poll(() => page.getAttribute('html', 'lang')).toMatch(/^es/)

  for (let tabs = 2; tabs < 5; tabs++) await openTab()
  await page.getByText('abierto en 4 pestañas más recientes').waitFor()
  expect((await callFrom(second, 'workspace/read')).state.settings.language).toBe('es')
})

test('a stopped server is told to the user, and later calls fail with the same reason', async () => {
  await app.host.stop('SIGKILL')
  await page.getByText('lost contact with Changeover').waitFor()
  await expect(callFrom(page, 'workspace/read')).rejects.toThrow('lost contact')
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
