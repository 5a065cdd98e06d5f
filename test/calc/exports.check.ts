// LibreOffice Calc as a second opinion on the files that Changeover writes, and as another writer of those it reads.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as XLSX from '@e965/xlsx'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { newDowntime, newMachine, newProduct } from '../../src-main/domain/shop/shop.ts'
import { openSheets } from '../../src-main/files/sheets/open-sheets.ts'
import { shopWithEveryRule } from '../files/support/ruled-shop.ts'
import { emptyDraft, imported, visible } from '../files/support/spreadsheets.ts'
import { testPlanner } from '../support/planner.ts'
import { at, draftOf, order, shift, table, WEEKDAYS } from '../support/shops.ts'
import { requireCalc, savedByCalc } from './calc.ts'

const AWKWARD = [
  '0042',
  '1234',
  '1E5',
  '1/2',
  'TRUE',
  'March 5',
  '1 pm',
  '$5',
  '12%',
  'Añil & <b>',
  'say "hi"',
  'two  spaces',
]

const folder = mkdtempSync(join(tmpdir(), 'changeover-calc-'))
beforeAll(requireCalc)
afterAll(() => rmSync(folder, { recursive: true, force: true }))

function awkwardShop(...others: string[]) {
  const orders = [...AWKWARD, ...others].map((text, index) =>
    order(text, index % 2 ? 'Añil' : '007', 30.5 + index, {
      customer: text,
      notes: index === 0 ? 'two\nlines' : '',
      quantity: 1234.5,
      due: at(index % 2 ? '2026-12-23' : '14:30'),
      attributes: { Mould: `M-${index % 2}` },
    }),
  )
  return draftOf([...orders, order('lost', '007', 5, { machines: ['M9'] })], {
    machines: ['M1', 'R1', 'C', '3A'].map((name, index) => newMachine({ name, speed: 1 + index / 4 })),
    products: [newProduct({ code: '000123', family: '007', rate: 12.5 })],
    shifts: [shift(WEEKDAYS, 6, 22), shift(WEEKDAYS, 22, 6, { machine: 'C' }), shift([6], 14, 24)],
    downtime: [
      newDowntime({ from: at('2026-12-25'), to: at('2026-12-26') }),
      newDowntime({ from: at('2027-01-04T10:15'), machine: 'R1' }),
    ],
    changeovers: [
      table({ '007>Añil': 7.5, 'Añil>007': 'X', '>007': 5 }, { fallback: 600 }),
      table({ '007>Añil': 20 }, { machine: 'R1' }),
      table({}, { basis: 'attribute', attribute: 'Mould', mode: 'differs', fallback: 900 }),
    ],
  })
}

/** Each sheet's values as SheetJS reads them, so that our own reader has no say. */
function valuesOf(bytes: Uint8Array) {
  const { Sheets } = XLSX.read(bytes)
  const rounded = (value) => (typeof value === 'number' ? Number(value.toFixed(7)) : value)
  const rowsOf = (sheet) =>
    XLSX.utils
      .sheet_to_json<unknown[]>(sheet, { header: 1, blankrows: false })
      .map((row) =>
        Object.fromEntries(
          Object.entries(row).flatMap(([column, value]) => (value === '' ? [] : [[column, rounded(value)]])),
        ),
      )
  return Object.fromEntries(Object.entries(Sheets).map(([name, sheet]) => [name, rowsOf(sheet)]))
}

describe.each([
  { locale: 'en-US', csv: '44,34,76,1,,1033' },
  { locale: 'es-ES', csv: '59,34,76,1,,3082' },
])('in $locale', ({ locale, csv }) => {
  async function exported(draft?) {
    const planner = await testPlanner(draft)
    if (!draft)
      await planner.call('shop/load-sample', { sample: 'plant', language: locale.slice(0, 2), start: at('06:00') })
    const { schedule } = await planner.run({ methods: ['lpt-star'] })
    const scheduleAs = (format) => planner.call('export/schedule', { schedule: schedule.key, format, locale })
    return { planner, scheduleAs, shop: await planner.call('export/shop', { locale }), state: await planner.state() }
  }

  test('each workbook opens with the same values', async () => {
    const { planner, scheduleAs, shop } = await exported(awkwardShop('_x0041_'))
    const ruled = await exported(shopWithEveryRule())
    const files = {
      'ruled-schedule.xlsx': await ruled.scheduleAs('xlsx'),
      'ruled-shop.xlsx': ruled.shop,
      'schedule.xlsx': await scheduleAs('xlsx'),
      'shop.xlsx': shop,
      'template.xlsx': await planner.call('export/template', { locale }),
    }
    const saved = savedByCalc(folder, files, 'xlsx')
    for (const [name, bytes] of Object.entries(files)) expect(valuesOf(saved[name]), name).toEqual(valuesOf(bytes))
    expect(Object.keys(valuesOf(saved['schedule.xlsx'])).slice(3)).toEqual(['M1', 'R1', 'C', '3A'])
  })

  test('each CSV file opens with the same values, though Calc converts all that it can', async () => {
    const { planner, scheduleAs } = await exported(awkwardShop())
    const byMethod = (value) =>
      Object.fromEntries(['lpt', 'lpt-star', 'smc', 'ag', 'ag-mv', 'optimize'].map((method) => [method, value]))
    const rows = [{ instance: 1, lowerBound: 500, makespan: byMethod(520), seconds: byMethod(1.25) }]
    const study = await planner.call('study/csv', {
      rows,
      words: { instance: 'Instance', lowerBound: 'Bound' },
      locale,
    })
    const files = { 'schedule.csv': await scheduleAs('csv'), 'study.csv': study }
    const saved = savedByCalc(folder, files, 'xlsx', `--infilter=CSV:${csv},false,true,,,,,true`)

    const [opened] = Object.values(valuesOf(saved['schedule.xlsx']))
    const [, operations] = Object.values(valuesOf(await scheduleAs('xlsx')))
    // A CSV file has minutes to two decimals, and an ID of plain digits is the same as a number.
    const alike = (row) =>
      Object.entries(row).map(([column, value]) => [
        column,
        value === '1234' ? 1234 : typeof value === 'number' && value < 40_000 ? Number(value.toFixed(2)) : value,
      ])
    expect(opened.slice(1, -1).map(alike)).toEqual(operations.slice(1).map(alike))
    expect(Object.values(Object.values(valuesOf(saved['study.xlsx']))[0][1])).toEqual(
      expect.arrayContaining([1, 500, 520, 1.25]),
    )
  })

  test.each(['xlsx', 'xls', 'ods', 'csv'])(
    'the shop’s workbook, saved again as %s, imports the same',
    async (format) => {
      const shops = {
        awkward: await exported(awkwardShop()),
        plant: await exported(),
        ruled: await exported(shopWithEveryRule()),
      }
      const files = Object.fromEntries(Object.entries(shops).map(([name, { shop }]) => [`${name}.xlsx`, shop]))
      // The last option makes a file of each sheet.
      const saved = savedByCalc(
        folder,
        files,
        format === 'csv' ? `csv:Text - txt - csv (StarCalc):${csv},false,true,true,false,false,-1` : format,
      )
      for (const [name, { shop, state }] of Object.entries(shops)) {
        const names =
          format === 'csv' ? XLSX.read(shop).SheetNames.map((sheet) => `${name}-${sheet}.csv`) : [`${name}.${format}`]
        const sheets = names.flatMap((file) => openSheets(file, saved[file]))
        const read = imported(sheets, { into: emptyDraft('Asia/Tokyo'), mode: 'replace' })
        expect([read.errors, visible(read.draft)], name).toEqual([[], visible(state)])
      }
    },
  )
})
