import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { lines } from '../files/support/spreadsheets.ts'
import { QUICK_PAPER } from '../support/planner.ts'
import { startApp, type App } from './support/app.ts'
import { seriousAxeFindings } from './support/axe.ts'
import { openScreen, textOf } from './support/board.ts'
import { cellAt } from './support/grids.ts'
import { confirmImport, dropFile } from './support/importing.ts'
import { printToPdf, readPdf } from './support/pdf.ts'

const plantFile = (name: string) => readFileSync(new URL(`../fixtures/plants/dyeing/${name}`, import.meta.url), 'utf8')
const LOTS = plantFile('lots.csv').trim().split(/\r?\n/)
const NEW_LOTS = [
  'L-8001;Customer A;Poplin;Navy;160;3000;143;15/01/2027;medium',
  'L-8002;Customer B;Satin;White;140;2000;95;14/01/2027;medium',
  'L-8003;Customer C;Twill;Red;180;4000;190;15/01/2027;medium',
  'L-8004;Customer D;Poplin;Sky;240;2000;95;15/01/2027;medium',
]
const column = (index: number) => [...LOTS.slice(1), ...NEW_LOTS].map((line) => line.split(';')[index])

/** The plant's rule for widths, written out. */
function widthTable() {
  const widths = [...new Set(column(4))].map(Number)
  const minutes = (from: number, to: number) => (from === to ? 0 : 5 + Math.abs(from - to) / 5)
  const rows = widths.map((from) => [from, ...widths.map((to) => minutes(from, to))].join())
  return lines('Attribute,Width (cm)', `From \\ To,${widths.join()}`, ...rows)
}

const at = (time: string) => Date.parse(`2027-01-${time}Z`) / 1000
const button = (within, name: string | RegExp) => within.getByRole('button', { name, exact: true })

/** The waiting lots of each range, in the schedule in force or in the newest. */
async function sequencesOf(app: App, which: 'in-force' | 'newest' = 'in-force') {
  const { plan, schedules } = await app.state()
  const key = which === 'in-force' ? plan.released! : schedules.at(-1)!.key
  const ids = new Map(plan.orders.map((order) => [order.key, order.id]))
  const { schedule } = await app.call('schedule/read', { schedule: key })
  return schedule.sequences.map((keys) => keys.map((orderKey) => ids.get(orderKey)))
}

/** Each lot's metres are in some day's record, or still to be made. */
async function expectEveryMetre(app: App) {
  const { plans, plan } = await app.state()
  const metres = new Map(
    plan.orders.map(({ id, quantity, done, status }) => [id, status === 'done' ? 0 : quantity! - (done ?? 0)]),
  )
  for (const { key } of plans) {
    await app.call('plan/open', { plan: key })
    for (const { orderId, made } of (await app.state()).plan.record)
      metres.set(orderId, (metres.get(orderId) ?? 0) + made)
  }
  expect(Object.fromEntries(metres)).toEqual(
    Object.fromEntries(column(0).map((id, row) => [id, Number(column(5)[row])])),
  )
}

async function release(page: Page, revision: number) {
  await button(page.getByRole('main'), 'Release').click()
  await button(page.getByRole('banner'), new RegExp(`^Revision ${revision} in force`)).waitFor()
}

async function nextDay(page: Page, morning: string) {
  await page.clock.setSystemTime(at(morning) * 1000)
  await button(page, 'Next day').click()
  const dialog = page.getByRole('dialog')
  await button(dialog, 'Mark as scheduled up to then').click()
  await button(dialog, 'Start next day').click()
  await dialog.waitFor({ state: 'detached' })
  await page.getByRole('application').waitFor()
}

test('a week of the dye house, through the screens', { timeout: 400_000 }, async () => {
  const app = await startApp()
  await app.call('shop/load-sample', { sample: 'empty' })
  await app.call('plan/update', { start: at('11T06:00') })
  await app.call('settings/update', { run: { seed: 1, timeLimit: 2, paper: QUICK_PAPER } })
  const page = await app.openPage()
  const [main, dialog] = [page.getByRole('main'), page.getByRole('dialog')]
  const changes = main.getByRole('status').filter({ hasText: 'Against' })
  await page.clock.setSystemTime(at('11T05:30') * 1000)
  await cellAt(page, 0, 0).waitFor()

  // Monday: the files, a schedule, and its sheets.
  for (const name of ['ranges.csv', 'shifts.csv', 'shade.csv', 'width.csv', 'lots.csv']) {
    await dropFile(page, name, name === 'width.csv' ? widthTable() : plantFile(name))
    if (name === 'lots.csv') {
      await dialog.getByLabel('Column D Shade').selectOption({ label: 'Family' })
      await dialog.getByLabel('Column F Metres').selectOption({ label: 'Quantity' })
    }
    await confirmImport(page)
  }
  await button(page, 'Make schedule').click()
  await release(page, 1)
  const monday = await sequencesOf(app)
  expect(monday.flat()).toHaveLength(75)

  // Tuesday: the same sequence, and four new lots fitted into it.
  await nextDay(page, '12T05:30')
  const carried = await sequencesOf(app)
  expect(carried).toEqual(monday.map((lots, range) => lots.slice(-carried[range].length)))
  await dropFile(page, 'lots.csv', lines(...LOTS, ...NEW_LOTS))
  expect(await textOf(dialog.getByRole('group', { name: 'New', exact: true }))).toContain('L-8004')
  await confirmImport(page)
  await main.getByText('4 orders are not in the floor’s schedule yet.').waitFor()
  await button(main, 'Fit in the changes').click()
  await changes.getByText(/Against what the floor has: .*, 4 new/).waitFor()
  await button(main, 'See what changed').click()
  const fitted = await sequencesOf(app, 'newest')
  const elsewhere = carried.flatMap((lots, range) => lots.filter((lot) => !fitted[range].includes(lot)))
  expect(elsewhere.length).toBeLessThanOrEqual(0.15 * carried.flat().length)
  await button(main, 'Try starting afresh').click()
  await button(main, 'Stay put').waitFor()
  await button(main, 'Stay put').click()
  await release(page, 3)

  // At 11:00 Range 2 is down for the day.
  await page.clock.setSystemTime(at('12T10:59:30') * 1000)
  await openScreen(page, 'Calendar')
  await dropFile(page, 'stops.csv', lines('Machine,From,To,Reason', 'Range 2,2027-01-12 10:30,2027-01-13 14:00,Pump'))
  await confirmImport(page)
  await openScreen(page, 'Schedule')
  await button(main, 'Replan…').click()
  await dialog.getByRole('textbox', { name: 'Replan from' }).fill('12/01/2027 11:00')
  await page.keyboard.press('Tab')
  expect(await seriousAxeFindings(page)).toEqual([])
  await button(dialog, 'Replan').click()
  await main.getByText('Replan 11:00, after Range 2 stopped').waitFor()

  // D6: a pin or a move by hand is still counted against what the floor has.
  const movedCount = async () => Number(/(\d+) orders? moved/.exec(await textOf(changes))![1])
  const moved = await movedCount()
  expect(moved).toBeGreaterThan(1)
  const { schedules } = await app.state()
  const lastLot = (await sequencesOf(app, 'newest'))[0].at(-1)
  await main.getByRole('searchbox', { name: 'Find an order' }).fill(lastLot!)
  await page.keyboard.press('Enter')
  await button(main, 'Pin').click()
  await page.getByText('Pin to Range 1', { exact: true }).click()
  await expect
    .poll(async () => (await app.state()).schedules.at(-1)!.fingerprint)
    .not.toBe(schedules.at(-1)!.fingerprint)
  expect(await movedCount()).toBe(moved)
  await release(page, 4)
  await openScreen(page, 'Print')
  const pdf = await printToPdf(page)
  for (const { text } of await readPdf(pdf)) expect(text).toMatch(/Revision 4/i)

  // Wednesday: the sheets come back, and a lot that should be done ended short.
  await nextDay(page, '13T05:30')
  await app.restart()
  await page.clock.setSystemTime(at('13T14:00') * 1000)
  await openScreen(page, 'Progress')
  await button(main, 'Mark as scheduled up to then').click()
  await main.getByText('Done, assumed').first().waitFor()
  const short = (await app.state()).plan.record.find(({ state, made }) => state === 'done' && made > 500)!.orderId
  await main.getByLabel(`Made of ${short}`).fill('500')
  await page.keyboard.press('Tab')
  await main.getByText('Part made').waitFor()
  expect(await seriousAxeFindings(page)).toEqual([])
  await button(main, 'Fit in the changes').click()
  await changes.waitFor()
  expect((await sequencesOf(app, 'newest')).flat()).toContain(short)
  await release(page, 6)

  // Thursday: the ERP confirms a lot ahead of its turn.
  await nextDay(page, '14T05:30')
  const early = (await sequencesOf(app))[2].at(-1)
  await page.clock.setSystemTime(at('14T21:00') * 1000)
  await openScreen(page, 'Progress')
  await dropFile(
    page,
    'confirmations.csv',
    lines('Order,Machine,Actual start,Actual end', `${early},Range 3,2027-01-14 18:00,2027-01-14 21:00`),
  )
  await confirmImport(page)

  // Friday: it is not made again, and the week adds up.
  await nextDay(page, '15T05:30')
  expect((await app.state()).plan.orders.map(({ id }) => id)).not.toContain(early)
  await openScreen(page, 'History')
  await expect.poll(() => page.getByRole('region', { name: 'Days' }).locator('tbody tr').count()).toBe(5)
  await expectEveryMetre(app)
})
