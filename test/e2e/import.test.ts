import { readFileSync } from 'node:fs'
import { newOrder } from '@domain/orders/plan.ts'
import * as XLSX from '@e965/xlsx'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { lines, pairsOf, workbook } from '../files/support/spreadsheets.ts'
import { startApp } from './support/app.ts'
import { seriousAxeFindings } from './support/axe.ts'
import { cellAt, openGridScreen, pasteText } from './support/grids.ts'
import { confirmImport, dropFile, emptyShop } from './support/importing.ts'

async function chooseFile(page: Page, name: string, content: string | Uint8Array) {
  await page.keyboard.press('Control+O')
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) })
}

async function downloaded(page: Page, start: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()])
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) }
}

test('a file is previewed, asked about, mapped, imported and undone in one step; its mapping is remembered', async () => {
  const { page, dialog, orders } = await emptyShop()
  const file = (id: string) =>
    lines('Week 52', 'Order,Shade,Duration,Due', `${id},White,90,03/04/2026`, '43,Black,long,', 'Total,,90,')
  await chooseFile(page, 'week.csv', file('0042'))

  await dialog.getByText('Which day is “03/04/2026”?').waitFor()
  expect(await dialog.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true)
  expect(await dialog.innerText()).toMatch(/Row 4, column C\s+“long” is not a duration.*Skipped as totals: row 5/s)
  expect(await seriousAxeFindings(page)).toEqual([])
  await dialog.getByRole('button', { name: '3 April 2026' }).click()
  await dialog.getByRole('cell', { name: '3 Apr 2026' }).waitFor()
  await dialog.getByLabel('Column B Shade').selectOption({ label: 'Family' })
  await confirmImport(page)
  expect(await orders()).toMatchObject([
    { id: '0042', family: 'White', duration: 5400, due: Date.UTC(2026, 3, 4) / 1000 },
    { id: '43', typed: { duration: 'long' } },
  ])

  await page.getByRole('button', { name: 'Undo', exact: true }).click()
  await expect.poll(orders).toEqual([])

  await dropFile(page, 'next week.csv', `Another title\n${file('0050')}`)
  await dialog.getByText('Columns as you set them last time').waitFor()
  await confirmImport(page)
  expect((await orders())[0]).toMatchObject({ id: '0050', family: 'White', due: Date.UTC(2026, 3, 4) / 1000 })
})

test('pasted cells with headers go through the same preview, with a choice of mode', async () => {
  const { app, page, dialog, orders } = await emptyShop()
  await cellAt(page, 0, 0).click()
  await pasteText(page, 'Duration\tFamily\tOrder\n10\tRed\tA\n20\tBlue\tB\n')
  await confirmImport(page)
  await cellAt(page, 0, 0).click()
  await pasteText(page, 'Duration\tFamily\tOrder\n15\tRed\tA\n5\tBlue\tC\n')
  await dialog.getByText('Rows: 1 new, 1 changed.').waitFor()
  await dialog.getByRole('radio', { name: 'Replace' }).check()
  await dialog.getByText('Rows: 1 new, 1 changed, 1 removed.').waitFor()
  await confirmImport(page)
  expect((await orders()).map(({ id, duration }) => [id, duration])).toEqual([
    ['A', 900],
    ['C', 300],
  ])

  await openGridScreen(page, 'Changeovers')
  await cellAt(page, 1, 1).click()
  await pasteText(page, '\tBlue\tRed\nBlue\t\t45\nRed\t10\t\n')
  await dialog.getByLabel('In the file').selectOption('From column to row')
  await confirmImport(page)
  expect((await app.state()).shop.changeovers.map(pairsOf)).toEqual([{ 'Red>Blue': 45, 'Blue>Red': 10 }])
})

test('an order that was finished yesterday is left out, unless it is wanted again', async () => {
  const { app, page, dialog, orders } = await emptyShop()
  await app.call('orders/edit', { put: [newOrder({ id: 'A', duration: 60, status: 'done' })] })
  await app.call('plan/next-day', { name: '', start: (await app.state()).plan.start + 86_400, progress: [] })
  const file = lines('order,duration', 'a,5', 'B,5')
  await dropFile(page, 'erp.csv', file)
  await dialog.getByText(/One order was finished.*: a$/).waitFor()
  await confirmImport(page)
  expect(await orders()).toMatchObject([{ id: 'B' }])
  await dropFile(page, 'erp.csv', file)
  await dialog.getByLabel('Make again').check()
  await confirmImport(page)
  expect(await orders()).toMatchObject([{ id: 'B' }, { id: 'a' }])
})

test('a morning’s confirmations are pasted, and the stale list that follows names its changes and undoes nothing', async () => {
  const { app, page, dialog, orders } = await emptyShop()
  await app.call('plan/update', { start: Date.UTC(2026, 11, 21, 6) / 1000 })
  const due = Date.UTC(2026, 11, 23) / 1000
  await app.call('orders/edit', { put: ['A', 'B', 'C'].map((id) => newOrder({ id, quantity: 300, rate: 100, due })) })
  const group = (name: string) => dialog.getByRole('group', { name, exact: true }).innerText()

  await cellAt(page, 0, 0).click()
  await pasteText(
    page,
    'Orden\tFecha\tHora inicio\tHora fin\tCantidad buena\nA\t21/12/2026\t6:00\t9:00\t300\nZ\t21/12/2026\t9:00\t\t\n',
  )
  expect(await group('Recorded')).toContain('1 row for Mon 21 Dec (this plan)')
  expect(await group('Become done')).toMatch(/A$/)
  expect(await dialog.innerText()).toMatch(/Row 3, column A\s+Neither this plan/)
  expect(await seriousAxeFindings(page)).toEqual([])
  await confirmImport(page)

  await dropFile(
    page,
    'erp.csv',
    lines('Order,Quantity,Due,Status', 'A,300,2026-12-22,Liberada', 'B,900,2026-12-23,', 'D,5,,'),
  )
  expect(await group('Changed')).toContain('B: quantity 300 → 900, due 22/12 → 23/12')
  await dialog.getByRole('button', { name: 'Compare' }).click()
  expect(await group('Ahead of the file')).toContain('A: status Done (file: Open)')
  await dialog.getByLabel('Remove it').check()
  await dialog.getByText('It is unfinished, and leaves the plan.').waitFor()
  expect(await seriousAxeFindings(page)).toEqual([])
  await confirmImport(page)
  expect(await orders()).toMatchObject([{ id: 'A', status: 'done' }, { id: 'B', quantity: 900 }, { id: 'D' }])
})

test('a file that cannot be read is refused in the user’s language, and another can be chosen', async () => {
  const { page, dialog, orders } = await emptyShop({ locale: 'es-ES' })
  await chooseFile(page, 'plano.pdf', '%PDF-1.7')
  expect(await dialog.getByRole('alert').innerText()).toContain('plano.pdf: No es una hoja de cálculo')
  await dropFile(
    page,
    'ordenes.ods',
    workbook(
      {
        Hoja1: [
          ['Orden', 'Horas'],
          ['<img src=x>', 2],
        ],
      },
      'ods',
    ),
  )
  await dialog.getByRole('cell', { name: '<img src=x>' }).waitFor()
  await confirmImport(page, 'Importar')
  expect(await orders()).toMatchObject([{ id: '<img src=x>', duration: 7200 }])
})

test('a schedule is exported', async () => {
  const app = await startApp({ timeZone: 'Europe/Madrid' })
  await app.call('shop/load-sample', { sample: 'plant' })
  await app.call('run/start', { methods: ['lpt-star'] })
  const { shop } = await app.state()
  const page = await app.openPage()
  await cellAt(page, 0, 0).waitFor()

  await page.keyboard.press('Control+E')
  const schedule = await downloaded(page, () => page.getByRole('button', { name: 'Export', exact: true }).click())
  expect(schedule.name).toMatch(/LPT.*\.xlsx$/)
  expect(XLSX.read(schedule.bytes).SheetNames).toEqual([
    'Summary',
    'Operations',
    ...shop.machines.map(({ name }) => name),
    ...((await app.state()).schedules[0].kpis.lateOrders > 0 ? ['Late orders'] : []),
  ])
})

test('a whole shop is exported, and opens a first start when it is dropped there', async () => {
  const app = await startApp({ timeZone: 'UTC' })
  await app.call('shop/load-sample', { sample: 'plant' })
  const { plan } = await app.state()
  const page = await app.openPage()
  await page.getByRole('button', { name: 'File', exact: true }).click()
  const whole = await downloaded(page, () => page.getByRole('menuitem', { name: 'Export shop' }).click())

  await app.call('shop/load-sample', { sample: 'empty' })
  await app.call('shop/set-time-zone', { timeZone: 'Asia/Tokyo' })
  await app.call('settings/update', { welcomed: false })
  await page.getByRole('navigation').waitFor({ state: 'detached' })
  await dropFile(page, whole.name, whole.bytes)
  await confirmImport(page)
  const copy = await app.state()
  const unkeyed = (rows: { key: string }[]) => rows.map(({ key, ...row }) => row)
  expect([copy.shop.timeZone, unkeyed(copy.plan.orders)]).toEqual(['UTC', unkeyed(plan.orders)])
  await cellAt(page, 0, 0).waitFor()
})

test('tools, setters and washes are previewed as they were read, and imported', async () => {
  const { app, page, dialog } = await emptyShop()
  const file = workbook({
    A: [
      ['Mould', 'Copies'],
      ['M-1', 2],
    ],
    B: [
      ['Days', 'From', 'To', 'Setters'],
      ['Mon-Fri', '06:00', '18:00', 2],
    ],
    C: [
      ['Line', 'Wash every', 'Wash takes', 'No pause'],
      ['L1', 24, 45, 'x'],
    ],
  })
  await chooseFile(page, 'floor.xlsx', file)
  await dialog.getByRole('button', { name: /Setters · 1/ }).click()
  expect(await dialog.getByLabel('Column D Setters').inputValue()).toBe('count')
  await dialog.getByRole('button', { name: /Machines · 1/ }).click()
  await expect.poll(() => dialog.locator('tbody').innerText()).toMatch(/L1\s+24 h\s+45 min\s+Yes/)
  expect(await dialog.innerText()).toContain('“24” has no unit, and was read as 24 h')
  await confirmImport(page)
  expect((await app.state()).shop).toMatchObject({ tools: [{ name: 'M-1', copies: 2 }], setters: [{ count: 2 }] })
})
