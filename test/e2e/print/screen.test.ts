import { expect, test } from 'vitest'
import { HOUR } from '../../../src-main/domain/calendar/time.ts'
import { busyShop } from '../../support/print-shops.ts'
import { at, draftOf, order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { openScreen } from '../support/board.ts'
import { printToPdf, readPdf } from '../support/pdf.ts'
import { appWith, openPrintScreen } from './print-screen.ts'

const titlesOn = (page) => () => page.getByLabel('Go to page').locator('option').allInnerTexts()

test('with no schedule it says what to do, and shows the pages once there is one', async () => {
  const app = await appWith(busyShop(2, 6, 100), [])
  const page = await openPrintScreen(app)
  await page.getByText('Nothing to print yet').waitFor()
  await app.call('run/start', { methods: ['lpt'] })
  await page.getByText('3 pages, landscape').waitFor()

  await page.getByLabel('All machines').uncheck()
  await page.getByText('No pages with these options').waitFor()
  expect(await page.getByRole('button', { name: 'Save as PDF' }).isDisabled()).toBe(true)
})

test('the options choose the pages and, but for the machines, outlive a restart', async () => {
  const app = await appWith(busyShop(3, 18, 300), ['lpt', 'lpt-star'])
  const page = await openPrintScreen(app)
  await page.getByRole('combobox', { name: 'Schedule' }).selectOption({ index: 1 })
  await page.getByText('Week 52 · LPT', { exact: true }).first().waitFor()
  await page.getByRole('radio', { name: 'By shift' }).check()
  await page.getByRole('checkbox', { name: 'M2' }).uncheck()
  await page.getByRole('radio', { name: 'A3' }).check()
  await page.getByRole('checkbox', { name: 'Comparison of schedules' }).check()

  await expect.poll(titlesOn(page)).toContainEqual(expect.stringMatching(/Comparison/))
  const pages = await readPdf(await printToPdf(page))
  expect(pages[0].text).toMatch(/^Shop Gantt · Mon 21 Dec, 06:00–14:00/)
  expect(pages.slice(-3).map(({ runs }) => runs[0].text)).toEqual(['M1', 'M3', 'Comparison of schedules'])
  expect(pages.at(-1)!.text).toMatch(/Week 52 · LPT · LPT\*.* finishes .*Total time/)

  await expect.poll(async () => (await app.state()).settings.remembered.print).toMatchObject({ comparison: true })
  await app.restart()
  await page.getByRole('navigation').getByText('Print').click()
  for (const name of ['By shift', 'A3']) expect(await page.getByRole('radio', { name }).isChecked()).toBe(true)
  expect(await page.getByRole('checkbox', { name: 'M2' }).isChecked()).toBe(true)
})

test('D13: the choice of machines is on every page, and ends with the visit or the plan', async () => {
  const draft = busyShop(3, 9, 100)
  const app = await appWith(draft)
  await app.call('settings/remember', { name: 'print', value: { leftOut: [draft.shop.machines[0].key] } })
  const page = await openPrintScreen(app)
  const [all, second] = ['All machines', 'M2'].map((name) => page.getByRole('checkbox', { name }))
  expect(await all.isChecked()).toBe(true)
  await second.uncheck()
  const pages = await readPdf(await printToPdf(page))
  expect(pages.map(({ text }) => text.includes('2 of 3 machines'))).toEqual([true, true, true])

  await openScreen(page, 'Machines')
  await openScreen(page, 'Print')
  expect(await all.isChecked()).toBe(true)

  await second.uncheck()
  await app.call('plan/create', { name: 'Week 52', start: draft.plan.start + HOUR })
  await app.call('orders/edit', { put: busyShop(3, 9, 100).plan.orders.map((one) => ({ ...one, key: `${one.key}'` })) })
  await app.call('run/start', { methods: ['lpt'] })
  await page.getByText('Week 52, 07:00 · LPT').first().waitFor()
  expect(await all.isChecked()).toBe(true)
})

test('a preset follows the clock and is remembered; typed times end with the day, the visit and the plan', async () => {
  const app = await appWith(draftOf([order('LONG', 'Red', 6000)]))
  const page = await app.openPage()
  await page.clock.install({ time: at('23:20') * 1000 })
  await openScreen(page, 'Print')
  const period = page.getByRole('combobox', { name: 'Period' })
  const showsOnly = (times: string) => page.getByText(`Part of the schedule: only ${times}`).first().waitFor()
  await period.selectOption({ label: 'Next 8 hours' })
  await showsOnly('Mon 21 Dec 23:15 – Tue 22 Dec 07:15')

  await period.selectOption({ label: 'From – to…' })
  const to = page.getByRole('textbox', { name: 'To', exact: true })
  await to.fill('21/12/2026 12:00')
  await page.getByText('“To” must be later than “From”.').waitFor()
  expect(await page.getByRole('button', { name: 'Save as PDF' }).isDisabled()).toBe(true)
  await to.fill('22/12/2026 12:00')
  await showsOnly('Mon 21 Dec 23:15 – Tue 22 Dec 12:00')
  await page.clock.fastForward('01:00:00')
  await page.getByText('It is a new day').waitFor()
  await showsOnly('Tue 22 Dec, 00:15–08:15')

  await period.selectOption({ label: 'From – to…' })
  await openScreen(page, 'Machines')
  await openScreen(page, 'Print')
  expect(await period.inputValue()).toBe('8h')
  await period.selectOption({ label: 'From – to…' })
  await app.call('plan/next-day', { name: '', start: at('06:00') + 24 * HOUR })
  await app.call('run/start', { methods: ['lpt'] })
  await expect.poll(() => period.inputValue()).toBe('8h')
  await period.getByText('First 8 hours').waitFor({ state: 'attached' })
})

test('Print on the Compare screen gives the comparison alone, for that visit only', async () => {
  const page = await (await appWith(busyShop(2, 6, 100), ['lpt', 'lpt-star'])).openPage()
  const screens = page.getByRole('navigation')
  await screens.getByText('Compare').click()
  await page.getByRole('main').getByRole('button', { name: 'Print' }).click()
  await expect.poll(titlesOn(page)).toEqual([expect.stringContaining('Comparison of schedules')])
  await screens.getByText('Machines').click()
  await page.getByRole('heading', { name: 'Machines' }).waitFor()
  await screens.getByText('Print').click()
  await page.getByText('3 pages, landscape').waitFor()
})

test('Ctrl+P opens the preview, and from there prints under the plan’s name', async () => {
  const page = await (await appWith(busyShop(2, 6, 100))).openPage()
  await page.getByRole('navigation').waitFor()
  await page.evaluate(() => (window.print = () => void (document.body.dataset.printed = document.title)))
  await page.keyboard.press('Control+p')
  await page.getByText('3 pages, landscape').waitFor()
  expect(await page.locator('body').getAttribute('data-printed')).toBeNull()
  await page.keyboard.press('Control+p')
  await expect.poll(() => page.locator('body').getAttribute('data-printed')).toBe('Week 52 - Draft - LPT')
})

test('of 2,000 orders on 50 machines, only the pages in sight are drawn', async () => {
  const page = await openPrintScreen(await appWith(busyShop(50, 2000, 400)))
  const chooser = page.getByLabel('Go to page')
  await chooser.waitFor()
  const count = await chooser.locator('option').count()
  expect(count).toBeGreaterThan(150)
  await chooser.selectOption({ index: count - 1 })
  await page.getByText(`Page ${count} of ${count}`).waitFor()
  await page.getByRole('button', { name: 'Previous page' }).click()
  await expect.poll(() => chooser.inputValue()).toBe(String(count - 2))
  expect(await page.locator('.paper').count()).toBeLessThan(6)
  await page.getByRole('radio', { name: 'Actual size' }).check()
  await expect.poll(async () => (await page.locator('.paper').first().boundingBox())?.width).toBe(1120)
  await expect.poll(() => chooser.inputValue()).toBe(String(count - 2))
})

test.each([
  ['en-GB', 'light'],
  ['es-ES', 'dark'],
] as const)(
  'in %s and the %s theme it fits the window and has no serious axe findings',
  async (locale, colorScheme) => {
    const app = await appWith(busyShop(12, 30, 300))
    await app.call('settings/remember', { name: 'print', value: { comparison: true } })
    // A draft that lacks an order has both banners above the page.
    await app.call('orders/edit', { put: [order('RUSH', 'White', 10)] })
    const page = await openPrintScreen(app, { locale, colorScheme })
    const sheet = (await page.locator('.paper').first().boundingBox())!
    expect(sheet.width).toBeGreaterThan(650)
    expect(sheet.y + sheet.height).toBeLessThan(768)
    const overflow = (element: Element) => element.scrollWidth - element.clientWidth
    for (const part of ['.screen', '.options', '.preview']) expect(await page.locator(part).evaluate(overflow)).toBe(0)
    expect(await seriousAxeFindings(page)).toEqual([])
  },
)
