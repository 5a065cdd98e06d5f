// Each plant goes from an empty shop to printed sheets. What the floor can do is worked out here, from its own files.
import { readFileSync } from 'node:fs'
import { viewOf } from '@domain/schedule/schedule-view.ts'
import { resolveWorkload } from '@domain/workload/resolve.ts'
import Papa from 'papaparse'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { planJson } from '../../src-main/hosts/cli/plan/plan-output.ts'
import { QUICK_PAPER } from '../support/planner.ts'
import { faultsOf, minuteOf, type Floor } from './cli/floor-check.ts'
import { startApp } from './support/app.ts'
import { openScreen } from './support/board.ts'
import { cellAt, openGridScreen, showColumn, typeRows } from './support/grids.ts'
import { confirmImport, dropFiles } from './support/importing.ts'
import { pdfText, printToPdf } from './support/pdf.ts'

const MOST_CLICKS = 20
const OPTIONS = { timeout: 180_000 }

const textOf = (path: string) => readFileSync(new URL(`../fixtures/plants/${path}.csv`, import.meta.url), 'utf8')

/** By the first cell of each row. */
function rowsOf(path: string): Record<string, Record<string, string>> {
  const { data, meta } = Papa.parse<Record<string, string>>(textOf(path), { header: true, skipEmptyLines: true })
  return Object.fromEntries(data.map((row) => [row[meta.fields[0]], row]))
}

const mapValues = <From, To>(rows: Record<string, From>, change: (row: From, id: string) => To) =>
  Object.fromEntries(Object.entries(rows).map(([id, row]) => [id, change(row, id)]))

const onWeekdays = (from: number, to: number) => (minute: number) => {
  const sinceStart = minute - from * 60
  return new Date(sinceStart * 60_000).getUTCDay() % 6 !== 0 && sinceStart % 1440 < (to - from) * 60
}
const NO_RULES = {
  copies: {},
  isAway: () => false,
  works: () => true,
  onDuty: () => 0,
  toolChange: () => 0,
  washes: {},
}

/** Drops the files on the first screen, ticks the rules, and prints the released schedule. */
async function printedWeek(plant: string, files: string[], tickRules: (page: Page) => Promise<void>) {
  const app = await startApp()
  await app.call('plan/update', { start: minuteOf('2026-12-21T06:00') * 60 })
  await app.call('settings/update', { run: { seed: 1, timeLimit: 2, paper: QUICK_PAPER } })
  const page = await app.openPage()
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })
  await page.getByRole('heading', { level: 1 }).waitFor()
  await page.evaluate(() => {
    window.clicks = 0
    addEventListener('pointerdown', () => window.clicks++, { capture: true })
  })

  await dropFiles(page, Object.fromEntries(files.map((file) => [`${file}.csv`, textOf(`${plant}/${file}`)])))
  await button('Start on Mon 11 Jan 06:00').click()
  expect(await page.getByRole('group', { name: 'Sheets' }).innerText()).not.toContain('Not imported')
  await confirmImport(page)
  await tickRules(page)
  await button('Make schedule').click()
  await page.getByRole('main').getByRole('button', { name: 'Release', exact: true }).click()
  await button(/^Revision 1 in force/).waitFor()
  await openScreen(page, 'Print')
  await page.locator('.paper').first().waitFor()
  const clicks = await page.evaluate(() => window.clicks)
  console.info(`${plant}: ${clicks} clicks from the drop to the print preview`)
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS)

  const { schedule, input } = await app.call('schedule/read', { schedule: (await app.state()).plan.released })
  const result = JSON.parse(planJson(viewOf(schedule, resolveWorkload(input)), null))
  expect([result.start, result.unplanned]).toEqual(['2027-01-11T06:00:00', []])
  const paper = await pdfText(await printToPdf(page))
  expect(result.operations.filter(({ order }) => !paper.includes(order))).toEqual([])
  return result
}

/** The set-ups that take another time than the plant's tables say. A machine's first is not judged. */
function wrongSetups(
  { operations, washes },
  works: (minute: number, operation) => boolean,
  minutes: (from: string, to: string) => number,
) {
  return operations.filter((one, turn) => {
    const before = operations[turn - 1]
    if (before?.machine !== one.machine) return false
    const own = washes.filter(({ machine }) => machine === one.machine)
    const isWashing = (at: number) => own.some(({ start, end }) => minuteOf(start) <= at && at < minuteOf(end))
    let worked = 0
    for (let at = minuteOf(one.setupStart); at < minuteOf(one.setupEnd); at++)
      worked += Number(works(at, one) && !isWashing(at))
    return Math.abs(worked - minutes(before.order, one.order)) > 1
  })
}

test('the moulding plant: each mould exists once, and a purge needs no setter', OPTIONS, async () => {
  const files = ['purge', 'orders-monday', 'shifts', 'mould-change', 'presses', 'setters', 'item-master']
  const result = await printedWeek('moulding', files, async (page) => {
    await openScreen(page, 'Changeovers')
    const tables = page.getByRole('group', { name: 'Tables' })
    await tables.getByRole('button', { name: /Mould|famil/i }).click()
    await page.getByLabel(/exists once/).check()
    await tables.getByRole('button', { name: 'Colour' }).click()
    await page.getByLabel('Needs a setter').uncheck()
  })

  const [parts, mounts, purges] = ['item-master', 'mould-change', 'purge'].map((file) => rowsOf(`moulding/${file}`))
  const orders = mapValues(rowsOf('moulding/orders-monday'), (order) => {
    const [part, quantity] = [parts[order['Part No']], Number(order['Order Qty'])]
    const minutes = ((quantity / Number(part.Cavities)) * Number(part['Cycle time (s)'])) / 60
    return { part, tool: part.Mould, quantity, minutes, noPause: false }
  })
  const toolChange = (mould: string) => Number(mounts[mould]['Change time (min)'])
  const [works, isDay] = [onWeekdays(6, 30), onWeekdays(6, 18)]
  const floor: Floor = { ...NO_RULES, orders, works, toolChange, onDuty: (minute) => (isDay(minute) ? 2 : 0) }
  expect(faultsOf(result, floor)).toEqual([])
  expect(
    result.operations.filter(({ order, machine }) => !orders[order].part['Approved presses'].includes(machine)),
  ).toEqual([])
  const setup = (from: string, to: string) => {
    const [before, next] = [orders[from].part, orders[to].part]
    return (before.Mould === next.Mould ? 0 : toolChange(next.Mould)) + Number(purges[before.Colour][next.Colour])
  }
  // A mould change that is not over by six waits for the morning.
  const advances = (minute: number, { setter }) => (setter ? isDay(minute) : works(minute))
  expect(wrongSetups(result, advances, setup)).toEqual([])
})

test.each(['rates', 'rates-long', 'rates and rates-long'])(
  'the dairy, with %s: washes, and a large order in lots',
  OPTIONS,
  async (files) => {
    const result = await printedWeek(
      'dairy',
      ['orders', ...files.split(' and '), 'cleaning', 'lines'],
      async (page) => {
        const column = await showColumn(page, 'Lot size')
        await page.getByRole('searchbox').click()
        await page.keyboard.type('1004599')
        await expect.poll(() => cellAt(page, 0, 0).innerText()).toBe('1004599')
        await cellAt(page, 0, column).click()
        await typeRows(page, [[300_000]])
      },
    )

    const [wanted, rates, cleaning, lines] = ['orders', 'rates', 'cleaning', 'lines'].map((one) =>
      rowsOf(`dairy/${one}`),
    )
    const runs = result.operations.map((one) => ({ quantity: Number(wanted[one.order].Quantity), ...one }))
    expect(
      mapValues(
        Object.groupBy(runs, ({ order }) => order),
        (lots) => lots.map(({ quantity }) => quantity),
      ),
    ).toEqual(
      mapValues(wanted, ({ Quantity }, id) => (id === '1004599' ? [300_000, 300_000, 300_000] : [Number(Quantity)])),
    )
    // A lot's time depends on its line, so each is checked as an order of its own. With no rate there, it is infinite.
    const orders = mapValues({ ...runs }, ({ order, machine, quantity }) => {
      const minutes = (quantity / Number(rates[wanted[order].SKU][machine])) * 60
      return { tool: machine, quantity, minutes, noPause: false }
    })
    const washes = mapValues(lines, (line) => ({ every: parseInt(line['Wash every']) * 60, takes: 120 }))
    const operations = runs.map((one, order) => ({ ...one, order: String(order) }))
    // A cleaning between two products that is as long as a wash is one.
    const cleanings = runs
      .map(({ machine, setupStart, setupEnd }) => ({ machine, start: setupStart, end: setupEnd }))
      .filter(({ start, end }) => minuteOf(end) - minuteOf(start) >= 120)
    expect(faultsOf({ operations, washes: [...result.washes, ...cleanings] }, { ...NO_RULES, orders, washes })).toEqual(
      [],
    )
    const familyOf = (order: string) => rates[wanted[order].SKU].Family
    expect(wrongSetups(result, NO_RULES.works, (from, to) => Number(cleaning[familyOf(from)][familyOf(to)]))).toEqual(
      [],
    )
  },
)

test('the dye house: a lot may not pause, and shade and width add up', OPTIONS, async () => {
  const result = await printedWeek('dyeing', ['width', 'shifts', 'lots', 'shade', 'ranges'], async (page) => {
    await openGridScreen(page, 'Machines')
    await cellAt(page, 0, await showColumn(page, 'No pause')).click()
    await typeRows(page, [['y'], ['y'], ['y'], ['y']])
  })

  const [lots, shades] = [rowsOf('dyeing/lots'), rowsOf('dyeing/shade')]
  const machines = Object.fromEntries(result.operations.map(({ order, machine }) => [order, machine]))
  const orders = mapValues(lots, (lot, id) => {
    return { tool: machines[id], quantity: Number(lot.Metres), minutes: Number(lot['Run time (min)']), noPause: true }
  })
  const works = onWeekdays(6, 22)
  expect(faultsOf(result, { ...NO_RULES, orders, works })).toEqual([])
  const setup = (from: string, to: string) => {
    const step = Math.abs(Number(lots[from]['Width (cm)']) - Number(lots[to]['Width (cm)']))
    return Number(shades[lots[from].Shade][lots[to].Shade]) + (step > 0 ? 5 + 0.2 * step : 0)
  }
  expect(wrongSetups(result, works, setup)).toEqual([])
})
