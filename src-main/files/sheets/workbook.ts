import * as XLSX from '@e965/xlsx'
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs'
import type { Cell, NumericCell } from '../../domain/parse/cell.ts'
import { SERIAL_1970 } from '../../domain/parse/dates.ts'
import { DAY } from '../../domain/time.ts'
import { FIRST_ROWS, type Sheet } from './sheet.ts'

XLSX.set_cptable(codePages)

/** How many days later a workbook from an old Mac starts counting. */
const DAYS_TO_1904 = 1462
/** A date format on a smaller number is a length of time: nobody plans for 1902. */
const FIRST_DATE = 1000
const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
}

/** Dates stay day numbers and never become Date objects, so the computer's time zone cannot shift them. */
const OPTIONS = { dense: true, cellNF: true, cellText: false, cellHTML: false, raw: true, UTC: true }

/** `content` is text for the HTML and XML that some programs save as .xls. */
export function readWorkbook(file: string, content: Uint8Array | string): Sheet[] {
  // Stubs show the formulas that have no value. An OpenDocument sheet would have one for each of a million blank rows.
  const sheetStubs = typeof content !== 'string' && !Buffer.from(content.subarray(0, 100)).includes('opendocument')
  const read = (options: XLSX.ParsingOptions): XLSX.WorkBook =>
    XLSX.read(content, { ...OPTIONS, sheetStubs, type: typeof content === 'string' ? 'string' : 'array', ...options })
  const book = read({ sheetRows: FIRST_ROWS })
  const epoch = book.Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0
  return book.SheetNames.map((name, position) => {
    const sheet = book.Sheets[name]
    const rows = rowsOf(sheet, epoch)
    const rowCount = XLSX.utils.decode_range(sheet['!fullref'] ?? sheet['!ref'] ?? 'A1').e.r + 1
    const rest =
      rowCount < FIRST_ROWS ? null : { rowCount, read: () => rowsOf(read({ sheets: name }).Sheets[name], epoch) }
    return { file, name, rows, hidden: Boolean(book.Workbook?.Sheets?.[position]?.Hidden), text: null, rest }
  })
}

function rowsOf(sheet: XLSX.WorkSheet, epoch: number): Cell[][] {
  const kinds = new Map<string, NumericCell['kind']>()
  const stored: (XLSX.CellObject[] | undefined)[] = sheet['!data'] ?? []
  const rows = Array.from(stored, (row = []) => {
    const cells: Cell[] = []
    row.forEach((cell, column) => {
      const read = cellOf(cell, epoch, kinds)
      if (read === '') return
      while (cells.length < column) cells.push('')
      cells.push(read)
    })
    return cells
  })
  // A cell merged downwards, such as one family beside several orders, speaks for each of its rows.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    if (first.c !== last.c || rows[first.r]?.[first.c] === undefined) continue
    for (const row of rows.slice(first.r + 1, last.r + 1).filter((below) => below.length > 0)) {
      while (row.length < first.c) row.push('')
      row[first.c] = rows[first.r][first.c]
    }
  }
  return rows
}

function cellOf(cell: XLSX.CellObject | undefined, epoch: number, kinds: Map<string, NumericCell['kind']>): Cell {
  if (!cell) return ''
  if (cell.t === 'e') return ERRORS[cell.v as number] ?? '#N/A'
  // A formula that no spreadsheet has worked out yet has no value.
  if (cell.t === 'z' || cell.v === undefined) return cell.f ? '#CALC!' : ''
  if (cell.t === 'b') return cell.v ? 'TRUE' : 'FALSE'
  if (typeof cell.v === 'string') return cell.v
  if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 19).replace('T00:00:00', '')

  const number = Number(cell.v)
  if (!Number.isFinite(number)) return '#NUM!'
  const format = typeof cell.z === 'string' ? cell.z : 'General'
  if (!kinds.has(format)) kinds.set(format, kindOfFormat(format))
  const kind = kinds.get(format)!
  if (kind === 'number') {
    const plain = String(Number.isInteger(number) ? number : Number(number.toPrecision(15)))
    return { kind, value: number, text: /^0[-0\\ ]+$|^("[^"]*"|\\.)+0+$/.test(format) ? shown(format, number) : plain }
  }
  if (kind === 'percent') return { kind, value: number, text: shown(format, number) }
  if (kind === 'time' || number < FIRST_DATE) {
    if (number < FIRST_DATE * 10) return { kind: 'time', value: Math.round(number * DAY), text: shown(format, number) }
  }
  const value = Math.round((number + epoch - SERIAL_1970) * DAY)
  return {
    kind: kind === 'date' && value % DAY === 0 ? 'date' : 'date-time',
    value,
    text: shown(format, number + epoch),
  }
}

function kindOfFormat(format: string): NumericCell['kind'] {
  const codes = format.split(';')[0].replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|estándar|am\/pm/gi, '')
  if (/[hs]|\[m+\]/i.test(codes) && !/[#?]|^0/.test(codes)) return /[dy]/i.test(codes) ? 'date-time' : 'time'
  if (/[dmy]/i.test(codes) && !/[#?0]/.test(codes)) return 'date'
  return codes.includes('%') ? 'percent' : 'number'
}

function shown(format: string, number: number): string {
  try {
    return XLSX.SSF.format(format, number).trim() || String(number)
  } catch {
    return String(number)
  }
}
