import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as XLSX from '@e965/xlsx'
import { sharedMould } from '../../support/floor-shops.ts'
import { at, order } from '../../support/shops.ts'
import { seriousAxeFindings } from '../support/axe.ts'
import { details, openBoard, openScreen, textOf } from '../support/board.ts'
import { pdfText, printToPdf } from '../support/pdf.ts'

const WAITS = 'It waits 3 h for M-1 on P2, and would otherwise be on time.'
const TOO_LONG = 'On P1 it needs 3 h, and only 2 h are left before it is due.'

/** A cannot be on time, B waits for its mould, and no machine may run X. */
function lateShop() {
  const { shop, plan } = sharedMould()
  const more = { A: { due: at('08:00'), customer: 'Zeta' }, B: { due: at('09:00'), customer: '<b>Alfa</b>' } }
  const orders = [
    ...plan.orders.map((one) => ({ ...one, ...more[one.id] })),
    order('X', 'M-1', 60, { machines: ['P9'] }),
  ]
  return { shop, plan: { ...plan, orders } }
}

test('the late count opens the reasons, which print, export and lead back to the board', async () => {
  const { page } = await openBoard(lateShop())
  const button = (name) => page.getByRole('main').getByRole('button', { name, exact: true })
  await button('2 Why?').press('Enter')
  const list = page.getByRole('table', { name: 'Late orders' })
  expect(await textOf(list)).toMatch(new RegExp(`X Not scheduled .* B .*3 h Waits for a tool ${WAITS} A .*${TOO_LONG}`))
  expect(await textOf(page.getByRole('tabpanel'))).toContain('“Due dates first” may help')
  await page.getByRole('radio', { name: 'By customer' }).check()
  await expect.poll(() => textOf(list)).toMatch(/<b>Alfa<\/b> · 1 late order B .* Zeta · 1 late order A .* No customer/)
  expect(await seriousAxeFindings(page)).toEqual([])

  const [download] = await Promise.all([page.waitForEvent('download'), button('Export…').click()])
  const { Sheets } = XLSX.read(readFileSync(await download.path()))
  expect(XLSX.utils.sheet_to_json(Sheets['Late orders'])).toMatchObject([
    { Order: 'B', 'Late by (min)': 180, Why: WAITS },
    { Order: 'A', 'Late by (min)': 60, Why: TOO_LONG },
    { Order: 'X', Cause: 'Not scheduled' },
  ])

  await button('B').click()
  await expect.poll(() => details(page)).toMatch(/^B /)
  await button('2 Why?').click()
  await button('Print…').click()
  await page.getByText('1 page, landscape').waitFor()
  const printed = await pdfText(await printToPdf(page))
  for (const words of ['Zeta · 1 late order', WAITS, TOO_LONG, 'Not scheduled']) expect(printed).toContain(words)
})

test('the room is told in a sentence, and each day’s hours can be read with the keys', async () => {
  const { page } = await openBoard(lateShop())
  await openScreen(page, 'Questions')
  await page.getByRole('tab', { name: 'Do we have room?' }).click()
  const panel = page.getByRole('tabpanel')
  await expect
    .poll(() => textOf(panel))
    .toContain('The first free hour is on P1, from Mon 21 Dec 09:00. P3 is full until Mon 21 Dec 13:00.')
  expect(await textOf(panel)).toContain('Even so, 2 orders are late. 1 order is not scheduled')

  await panel.getByTitle(/^All machines, Mon/).press('ArrowDown')
  await expect.poll(() => textOf(panel)).toContain('Setters, Mon 21 Dec: Available 8 h · Set-up 2 h · Free 6 h')
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key)
  await expect
    .poll(() => textOf(panel))
    .toContain('P2, Mon 21 Dec: Available 18 h · Run 2 h · Set-up 1 h · Wait 3 h · Free 12 h')
  expect(await seriousAxeFindings(page)).toEqual([])
})
