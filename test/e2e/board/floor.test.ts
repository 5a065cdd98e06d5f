import { expect, test } from 'vitest'
import { dairy, presses, sharedMould } from '../../support/floor-shops.ts'
import { at, order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import {
  clickBar,
  details,
  drawnTexts,
  figures,
  labelOf,
  openBoard,
  openScreen,
  picker,
  textOf,
} from '../support/board.ts'
import { pdfText, printToPdf } from '../support/pdf.ts'
import { twoColours } from './shops.ts'

const WAIT = 'Waits 3 h for M-1, on P1 until 09:00'
const button = (page, name) => page.getByRole('button', { name, exact: true })
const writtenOn = async (chart) => (await drawnTexts(chart)).map(({ text }) => text)

test('a wait names its cause on the chart, in the tooltip, the details, the list and the figures', async () => {
  const { page, chart } = await openBoard(sharedMould())
  const { x, y } = await labelOf(chart, 'Waits for M-1')
  await page.mouse.move(x, y)
  await expect.poll(() => textOf(page.getByRole('tooltip'))).toContain(WAIT)
  await page.mouse.click(x, y)
  await expect.poll(() => details(page)).toContain(WAIT)
  expect(await figures(page)).toContain('Waiting 3 h 30 min Mainly for tools')
  await page.getByRole('radio', { name: 'List' }).click()
  expect(await textOf(page.getByRole('table'))).toContain('Waits 30 min for the setter, busy on P2 until 10:00')
  expect(await seriousAxeFindings(page)).toEqual([])
})

test('the lanes of setters and tools choose the order’s bar, by pointer and by key, and show on Compare', async () => {
  const { app, page } = await openBoard(sharedMould())
  const [setters, tools] = ['The setters’ lanes', 'The tools’ lanes'].map((name) => page.getByRole('group', { name }))
  expect(await setters.count()).toBe(0)
  for (const name of ['Setters', 'Tools']) await button(page, name).click()
  await clickBar(setters, 'P3')
  await expect.poll(() => details(page)).toMatch(/^D /)
  await setters.press('ArrowLeft')
  await expect.poll(() => details(page)).toMatch(/^B /)
  await tools.press('ArrowLeft')
  await expect.poll(() => details(page)).toMatch(/^A /)
  expect(await seriousAxeFindings(page)).toEqual([])

  await app.call('run/start', { methods: ['lpt', 'lpt-star'] })
  await openScreen(page, 'Compare')
  await expect.poll(() => tools.count()).toBeGreaterThan(1)
  expect(await figures(page)).toContain('Waiting 3 h 30 min')
})

test('a move’s preview says what shifts on other machines, and the move does just that', async () => {
  const orders = [order('A', 'M-1', 180), order('B', 'M-1', 120, { machines: ['P2'] }), order('C', 'M-3', 60)]
  const { page, chart } = await openBoard(presses(['M-1', 'M-2', 'M-3'], orders))
  await button(page, 'Setters').click()
  const setters = page.getByRole('group', { name: 'The setters’ lanes' })
  await clickBar(chart, 'C')
  expect(await writtenOn(setters)).toEqual(['P2'])
  for (const key of ['Space', 'ArrowUp', 'ArrowUp', 'Home']) await page.keyboard.press(key)
  // C and two set-ups put A off by three hours, and B keeps its turn at the mould after A.
  await expect
    .poll(() => textOf(page.locator('main').getByRole('alert')))
    .toContain('Shifts 1 order on another machine: P2: 1 order, 3 h later')
  await expect.poll(() => writtenOn(setters)).toEqual(['P1', 'P1', 'P2'])
  await page.keyboard.press('Enter')
  await expect.poll(() => details(page)).toContain('P1 ·')
  await clickBar(chart, 'B')
  await expect.poll(() => details(page)).toContain('P2 · Mon 21 Dec 13:00 – 15:00')
})

test('lots are one bar, each can be found, chosen and marked, and a wash is a block', async () => {
  const { app, page, chart } = await openBoard(dairy())
  await labelOf(chart, 'Wash')
  expect(await writtenOn(chart)).toContain('Lots 1–3 of 3 · Plain')
  expect(await figures(page)).toContain('1 wash')
  const search = page.getByRole('searchbox')
  await search.fill('milk')
  for (let press = 0; press < 3; press++) await search.press('Enter')
  await expect.poll(() => details(page)).toMatch(/MILK Lot 3 of 3 .* Wash before it: 12:00–13:00/)

  await search.press('Enter')
  await button(page, 'Progress').click()
  await page.getByRole('menuitemcheckbox', { name: 'Done' }).click()
  await expect.poll(async () => (await app.state()).plan.orders).toMatchObject([{ done: 3000, status: 'open' }])
  await expect.poll(() => details(page)).toMatch(/Lot 1 of 3 Plain Done/)
})

test('the keyboard splits an order, in units or per cent, and its lots can be joined again', async () => {
  const { app, page, chart } = await openBoard(sharedMould())
  await clickBar(chart, 'D')
  await page.keyboard.press('s')
  const dialog = page.getByRole('dialog', { name: 'Split D' })
  const size = dialog.getByRole('textbox')
  expect(await size.inputValue()).toBe('500')
  expect(await seriousAxeFindings(page)).toEqual([])
  await size.fill('1000')
  await size.press('Enter')
  expect(await textOf(dialog)).toContain('The first lot must be more than 0 and less than 1,000.')
  await dialog.getByRole('radio', { name: 'Per cent' }).click()
  await size.fill('25')
  expect(await textOf(dialog)).toContain('First lot 250 30 min to run New lot 750 1 h 30 min to run')
  await size.press('Enter')
  await expect.poll(() => details(page)).toMatch(/^D Lot 2 of 2 .* 11:30 – 13:00 .* Quantity 750/)
  await page.keyboard.press('ArrowLeft')
  await expect.poll(() => details(page)).toMatch(/^D Lot 1 of 2 /)

  await button(page, 'Lots').click()
  await page.getByRole('menuitem', { name: 'Join the lots again' }).click()
  await expect.poll(() => details(page)).toMatch(/^D M-4 .* 11:00 – 13:00/)
  expect((await app.state()).plan.orders[3].lots).toEqual([])
})

test('a running order is split beyond what it has made', async () => {
  const running = order('A', 'M-1', 600, { quantity: 1000, done: 200, status: 'started', pinnedMachine: 'P1' })
  const { page, chart } = await openBoard(presses(['M-1'], [running]))
  await clickBar(chart, 'A')
  await button(page, 'Split…').click()
  const dialog = page.getByRole('dialog')
  expect(await textOf(dialog)).toContain('The 200 already made stay in the first lot. First lot 600 4 h to run')
  await page.keyboard.press('Enter')
  await expect.poll(() => details(page)).toMatch(/^A Lot 2 of 2 .* 10:00 – 14:00/)
  expect(await button(page, 'Move').isEnabled()).toBe(true)
})

test('after a replan a set-up still shows its night’s pause, and Compare does not take past waits for a gain', async () => {
  // B's set-up runs from 13:30 to 14:00, and on Tuesday from 06:00 to 06:30.
  const { app, page, chart } = await openBoard(presses(['M-1'], [order('A', 'M-1', 450), order('B', 'M-2', 300)]))
  const [{ key: from }] = (await app.state()).schedules
  await app.call('schedule/release', { schedule: from })
  await app.call('run/start', {
    methods: ['optimize'],
    from,
    replan: { at: at('2026-12-22T08:00'), assumeOnPlan: true },
  })
  await picker(page).click()
  await page.getByRole('menuitemradio', { name: /replan/i }).click()
  await expect.poll(() => figures(page)).toContain('Waiting 0 min')
  await clickBar(chart, 'B')
  await expect.poll(() => details(page)).toContain('Its set-up pauses 16 h for the setter, off duty until Tue 06:00')
  await openScreen(page, 'Compare')
  await expect.poll(() => figures(page)).toContain('Waiting 16 h from Mon 06:00 0 min from Tue 08:00')
})

test('a tool’s name stays text, and an order in lots is named once among those not scheduled', async () => {
  const mould = '<img src=x> {count} | @:a'
  const lost = order('BIG', 'M-2', 90, { quantity: 300, lotSize: 100, machines: ['P9'] })
  const orders = [order('A', mould, 180, { machines: ['P1'] }), order('B', mould, 60, { machines: ['P2'] }), lost]
  const { page, chart } = await openBoard(presses([mould, 'M-2'], orders))
  await clickBar(chart, 'B')
  await expect.poll(() => details(page)).toContain(`Waits 3 h for ${mould}, on P1`)
  await button(page, 'See why').click()
  const listed = page.getByRole('region', { name: 'Not scheduled' }).getByRole('listitem')
  await expect.poll(() => textOf(listed)).toContain('Lots 1–3 of 3')
  expect(await listed.count()).toBe(1)
})

test('the setters’ list is printed, and a plain shop is offered none of all this', async () => {
  const { page } = await openBoard(sharedMould())
  await openScreen(page, 'Print')
  await page.getByRole('option', { name: /Setters’ list/ }).waitFor({ state: 'attached' })
  expect(await pdfText(await printToPdf(page))).toMatch(/Tool comes from .* P2 M-2 M-1 P1 Free at 09:00 B/)

  const plain = await openBoard(twoColours())
  await clickBar(plain.chart, 'D')
  expect(await textOf(plain.page.locator('main'))).not.toMatch(/Setter|Tool|Wait|Wash/)
  await openScreen(plain.page, 'Print')
  await plain.page.getByRole('checkbox', { name: 'A sheet per machine' }).waitFor()
  expect(await plain.page.getByRole('checkbox', { name: 'Setters’ list' }).count()).toBe(0)
})
