import { expect, test } from 'vitest'
import { MINUTE } from '../../../src-main/domain/calendar/time.ts'
import { newMachine } from '../../../src-main/domain/shop/shop.ts'
import { awkwardShop, busyShop, busyWeek, LONG_ID, MARKUP } from '../../support/print-shops.ts'
import { at, draftOf, order, table } from '../../support/shops.ts'
import { pdfText, printToPdf, readPdf, type PdfPage } from '../support/pdf.ts'
import { appWith, openPrintScreen } from './print-screen.ts'

const sizesOf = (pages: PdfPage[]) => [
  ...new Set(pages.map(({ width, height }) => `${Math.round(width)} × ${Math.round(height)}`)),
]
const smallestType = (pages: PdfPage[]) => Math.min(...pages.flatMap(({ runs }) => runs.map(({ size }) => size)))
const isGrey = (colour: string) => /^#(..)\1\1$/.test(colour)
const coloursOf = (pages: PdfPage[]) => pages.flatMap(({ fills }) => [...fills]).filter((fill) => !isGrey(fill))
const idsIn = (text: string) => text.match(/OF-\d+/g) ?? []

test('B3: 20 machines × 7 days on A4 make readable pages, with names, axis and cut bars’ labels on each', async () => {
  const draft = busyWeek()
  const page = await openPrintScreen(await appWith(draft))
  await page.getByLabel('A sheet per machine').uncheck()
  const pages = await readPdf(await printToPdf(page))

  await page.getByText(`${pages.length} pages, landscape`).waitFor()
  expect(sizesOf(pages)).toEqual(['842 × 595'])
  expect(smallestType(pages)).toBeGreaterThanOrEqual(8)
  for (const [index, { text, bitmaps }] of pages.entries()) {
    expect(text).toContain('Week 52 · LPT*')
    expect(text).toMatch(/06:00 (07:00 )?08:00 (09:00 )?10:00/)
    expect(text).toMatch(/Changeover .*White/)
    expect(text).toMatch(new RegExp(`Printed \\d\\d/\\d\\d/\\d{4} \\d\\d:\\d\\d Page ${index + 1} of ${pages.length}$`))
    expect(bitmaps).toBe(0)
  }

  const days = [...Map.groupBy(pages, ({ text }) => text.match(/^Shop Gantt · (\w+)/)![1]).values()]
  expect(days).toHaveLength(7)
  const texts = days.map((day) => day.map(({ text }) => text).join(' '))
  for (const text of texts) expect(text.match(/\bM\d+/g)).toEqual(draft.shop.machines.map(({ name }) => name))
  expect(new Set(texts.flatMap(idsIn))).toEqual(new Set(draft.plan.orders.map(({ id }) => id)))
  // Every machine works through Tuesday's 06:00, and is then either running an order or setting up for it.
  expect(idsIn(texts[0]).filter((id) => idsIn(texts[1]).includes(id))).toHaveLength(20)
})

test('B4: on a printer that defaults to portrait and no backgrounds, each paper is landscape and bars are filled', async () => {
  const page = await openPrintScreen(await appWith(busyShop(2, 10, 300)), { colorScheme: 'dark' })
  for (const [paper, size] of Object.entries({ Letter: '792 × 612', A3: '1191 × 842', A4: '842 × 595' })) {
    await page.getByRole('radio', { name: paper }).check()
    const pages = await readPdf(await printToPdf(page, /^Print/))
    expect(sizesOf(pages)).toEqual([size])
    expect(pages.map(({ text }) => text.match(/Page \d of 3$/)?.[0])).toEqual([1, 2, 3].map((n) => `Page ${n} of 3`))
    expect(smallestType(pages)).toBeGreaterThanOrEqual(8)
    for (const one of pages) expect(coloursOf([one]).length).toBeGreaterThan(1)
    expect(pages[0].text).toMatch(/^Shop Gantt/)
  }

  await page.getByRole('radio', { name: 'Black and white' }).check()
  expect(coloursOf(await readPdf(await printToPdf(page)))).toEqual([])
})

test('T10: a 30 min set-up and 1,000 units at 500 an hour are one line of 150 min on the dispatch list', async () => {
  const orders = [order('OF-1', 'White', 0, { duration: null, quantity: 1000, rate: 500 })]
  const machines = [newMachine({ name: 'Filler', lastFamily: 'Black' })]
  const changeovers = [table({}, { mode: 'differs', fallback: 30 * MINUTE })]
  const page = await openPrintScreen(await appWith(draftOf(orders, { machines, changeovers })))
  const [, sheet] = await readPdf(await printToPdf(page))
  expect(sheet.text.match(/No\. .*(?= Printed)/)![0]).toBe(
    'No. Order Family Quantity Changeover Start End Actual start Actual end Quantity made Done ' +
      '1 OF-1 White 1,000 Black → White 30 min, from 06:00 06:30 08:30',
  )
})

test('every sheet of a replan says from when it holds', async () => {
  const app = await appWith(busyShop(2, 6, 100))
  const [{ key: from }] = (await app.state()).schedules
  await app.call('run/start', { methods: ['optimize'], from, replan: { at: at('07:30'), assumeOnPlan: true } })
  const pages = await readPdf(await printToPdf(await openPrintScreen(app)))
  expect(pages.map(({ text }) => /Replan(ned from Mon)? 07:30/.test(text))).toEqual([true, true, true])
})

test('in Spanish on Letter: markup stays text, and what is unplanned or out of date is said', async () => {
  const app = await appWith(awkwardShop())
  await app.call('orders/edit', { put: [order('RUSH', 'Red', 10)] })
  const page = await openPrintScreen(app, { locale: 'es-MX' })
  const pages = await readPdf(await printToPdf(page))
  const all = pages.map(({ text }) => text).join(' ')

  expect(sizesOf(pages)).toEqual(['792 × 612'])
  for (const { text } of pages) expect(text).toMatch(/LPT\*.*BORRADOR.*Desactualizado.*Página \d+ de \d+$/)
  for (const words of [MARKUP, '<b>bold</b>', '{count} | @:link', 'step599', 'Inicio real'])
    expect(all).toContain(words)
  expect(all.replaceAll(' ', '')).toContain(LONG_ID)
  expect(all).not.toContain('RUSH')
  expect(pages.at(-1)!.text).toMatch(/^Órdenes sin programar.*NOWHERE.*Sold machine/)
  expect(await page.locator('.paper img, .paper b').count()).toBe(0)
})

test('the preview is the paper, word for word, also when the browser’s own menu prints', async () => {
  const page = await openPrintScreen(await appWith(busyShop(3, 20, 200)))
  const shown = page.getByRole('group', { name: 'Page 1 of' })
  await shown.waitFor()
  const words = await shown.locator('text').allTextContents()
  const [first] = (await pdfText(await page.pdf({ preferCSSPageSize: true }))).split('\n')
  const essence = (text: string) => text.replace(/Printed.*Page/, '').replaceAll(' ', '')
  expect(first).toMatch(/^Shop Gantt/)
  expect(essence(first)).toBe(essence(words.join('')))
})
