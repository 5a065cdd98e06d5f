import { fromLocalIso, toLocalIso } from '@domain/calendar/time.ts'
import type { Draft } from '@domain/editing/draft.ts'
import { newPlan } from '@domain/orders/plan.ts'
import { newShop } from '@domain/shop/shop.ts'
import * as XLSX from '@e965/xlsx'
import { describeFault } from '@messages/fault.ts'
import { detectContents } from '../../../src-main/files/import/detect-content.ts'
import { placed } from '../../../src-main/files/import/places.ts'
import { readSources } from '../../../src-main/files/import/read-sources.ts'
import type { ImportMode, SheetChoices } from '../../../src-main/files/import/reading.ts'
import { openSheets } from '../../../src-main/files/sheets/open-sheets.ts'
import type { Sheet } from '../../../src-main/files/sheets/sheet.ts'

export const lines = (...rows: string[]) => `${rows.join('\n')}\n`

/** A cell is a plain value, or SheetJS's own object where it needs a format. */
export function workbook(
  sheets: Record<string, unknown[][]>,
  bookType: XLSX.BookType = 'xlsx',
  change = (_book: XLSX.WorkBook) => {},
) {
  const book = XLSX.utils.book_new()
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name)
  change(book)
  return new Uint8Array(XLSX.write(book, { type: 'array', bookType, bookSST: true, compression: true }))
}

export const formatted = (v: number, z: string) => ({ t: 'n', v, z })

export function emptyDraft(timeZone = 'Europe/Madrid'): Draft {
  return { shop: newShop(timeZone), plan: newPlan(fromLocalIso('2026-12-21T06:00', timeZone)) }
}

/** Imports a file as the dialog would if nothing in it were changed. */
export function imported(
  file: string | Uint8Array | Sheet[],
  options: { into?: Draft; mode?: ImportMode; choices?: SheetChoices } = {},
) {
  const { into = emptyDraft(), mode = 'update', choices } = options
  const sheets = Array.isArray(file)
    ? file
    : openSheets('file', typeof file === 'string' ? new TextEncoder().encode(file) : file)
  const contents = detectContents(sheets)
  const sources = sheets.map((sheet, index) => ({ sheet, choices: { content: contents[index], ...choices } }))
  const { readings, result } = readSources(sources, into, mode)
  const problems = (...severities: string[]) =>
    readings.flatMap(({ problems, columns }, index) =>
      problems
        .filter(({ severity }) => severities.includes(severity))
        .map((problem) => describeFault(placed(sheets[index], problem.fault, { ...problem, columns }), 'en')),
    )
  return {
    draft: result,
    ...result.shop,
    orders: result.plan.orders,
    contents,
    fields: Object.fromEntries(
      readings[0].columns.filter(({ field }) => field).map(({ header, field }) => [field, header]),
    ),
    errors: problems('error', 'fatal'),
    warnings: problems('warning'),
    notes: readings.flatMap(({ notes }) => notes.map((note) => describeFault(note, 'en'))).join('\n'),
    local: (instant: number | null) => instant && toLocalIso(instant, result.shop.timeZone).slice(0, 16),
  }
}

/** A table's filled cells in minutes, as `{ 'A>B': 10, '>A': 5 }`; the second is the start-up row. */
export function pairsOf({ rows }: Draft['shop']['changeovers'][number]) {
  const cells = rows.flatMap((row) => [
    [`>${row.label}`, row.startup] as const,
    ...row.cells.map((cell, column) => [`${row.label}>${rows[column].label}`, cell] as const),
  ])
  return Object.fromEntries(
    cells
      .filter(([, cell]) => cell !== null)
      .map(([pair, cell]) => [pair, typeof cell === 'number' ? cell / 60 : cell]),
  )
}

/** Keys are never shown, and a matrix's trailing blanks need not be stored. */
export function visible({ shop, plan }: Draft) {
  const changeovers = shop.changeovers.map((table) => ({
    ...table,
    rows: table.rows.map(({ label }) => label),
    pairs: pairsOf(table),
  }))
  // The plan's machine states go by key, and the machines show them. A workbook has no colours.
  const shown = (name: string, value: unknown) =>
    ['key', 'machineStates', 'colours'].includes(name) ? undefined : value
  return JSON.parse(JSON.stringify({ shop: { ...shop, changeovers }, plan }, shown))
}
