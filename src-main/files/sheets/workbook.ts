import * as XLSX from '@e965/xlsx'
import { zipSync, type Unzipped } from 'fflate/browser'
import type { Cell, NumericCell } from '../../parsing/cell.ts'
import { FIRST_ROWS, type Sheet } from './sheet.ts'
import { scanCells, splitWorksheet, type Shared } from './sheet-xml.ts'
import { cellOf } from './workbook-cells.ts'

/** How many days later a workbook from an old Mac starts counting. */
const DAYS_TO_1904 = 1462
const SHEET_ROWS = 2 ** 20

/** Dates stay day numbers and never become Date objects, so the computer's time zone cannot shift them. */
const OPTIONS = { dense: true, cellNF: true, cellText: false, cellHTML: false, raw: true, UTC: true }

/** The parts of a parsed workbook that SheetJS's types leave out. */
type Book = XLSX.WorkBook & {
  Strings?: { t: string }[]
  Styles?: { CellXf?: { numFmtId: number }[] }
  SSF?: Record<number, string>
}

/** Takes an archive's parts, an old Excel file, or the HTML or XML that some programs save as .xls. */
export function readWorkbook(file: string, content: Unzipped | Uint8Array | string): Sheet[] {
  const { shell, cellsByPart } =
    typeof content === 'string' || content instanceof Uint8Array
      ? { shell: content, cellsByPart: null }
      : withoutCells(content)
  const book = parse(shell, { sheetRows: FIRST_ROWS })
  const epoch = book.Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0
  const shared: Shared = {
    strings: book.Strings?.map((entry) => entry.t) ?? [],
    formats: book.Styles?.CellXf?.map(({ numFmtId }) => book.SSF?.[numFmtId]) ?? [],
  }

  return book.SheetNames.map((name, position): Sheet => {
    const sheet: XLSX.WorkSheet | undefined = book.Sheets[name]
    if (!sheet) throw new Error(`The sheet ${name} could not be parsed.`)
    const xml = cellsByPart?.get(sheet['!data']?.[0]?.[0]?.v as string)
    const read = (mostRows: number): { rows: Cell[][]; rowCount: number } => {
      const rows: Cell[][] = []
      const kinds = new Map<string, NumericCell['kind']>()
      const put = (row: number, column: number, cell: XLSX.CellObject): void =>
        setCell(rows, row, column, cellOf(cell, epoch, kinds))
      const rowCount =
        xml === undefined
          ? visitCells(mostRows > FIRST_ROWS ? parse(shell, { sheets: name }).Sheets[name] : sheet, put)
          : scanCells(xml, shared, mostRows, put)
      fillMerged(rows, sheet['!merges'] ?? [])
      return { rows, rowCount }
    }
    const { rows, rowCount } = read(FIRST_ROWS)
    const rest = rowCount < FIRST_ROWS ? null : { rowCount, read: () => read(SHEET_ROWS).rows }
    return { file, name, rows, hidden: Boolean(book.Workbook?.Sheets?.[position]?.Hidden), text: null, rest }
  })
}

function parse(content: Uint8Array | string, options: XLSX.ParsingOptions): Book {
  // SheetJS remarks on the console about every number format of an OpenDocument file that it does not know.
  const { error } = console
  console.error = () => {}
  try {
    return XLSX.read(content, { ...OPTIONS, type: typeof content === 'string' ? 'string' : 'array', ...options })
  } finally {
    console.error = error
  }
}

/** Takes the cells out of an .xlsx file's worksheets. In their place, A1 names the part that they came from. */
function withoutCells(parts: Unzipped): { shell: Uint8Array; cellsByPart: Map<string, string> } {
  const cellsByPart = new Map<string, string>()
  const rest = { ...parts }
  for (const [path, bytes] of Object.entries(parts)) {
    const split = /^xl\/worksheets\/[\w-]+\.xml$/.test(path) ? splitWorksheet(new TextDecoder().decode(bytes)) : null
    if (!split) continue
    cellsByPart.set(path, split.cells)
    const marker = `<sheetData><row r="1"><c r="A1" t="str"><v>${path}</v></c></row></sheetData>`
    rest[path] = new TextEncoder().encode(split.before + marker + split.after)
  }
  return { shell: zipSync(rest, { level: 0 }), cellsByPart }
}

function visitCells(sheet: XLSX.WorkSheet, put: (row: number, column: number, cell: XLSX.CellObject) => void): number {
  const stored: XLSX.CellObject[][] = sheet['!data'] ?? []
  stored.forEach((cells, row) => cells?.forEach((cell, column) => put(row, column, cell)))
  return XLSX.utils.decode_range(sheet['!fullref'] ?? sheet['!ref'] ?? 'A1').e.r + 1
}

function setCell(rows: Cell[][], row: number, column: number, cell: Cell): void {
  if (cell === '') return
  while (rows.length <= row) rows.push([])
  while (rows[row].length < column) rows[row].push('')
  rows[row][column] = cell
}

/** A cell merged downwards, such as one family beside several orders, speaks for each of its rows. */
function fillMerged(rows: Cell[][], merges: XLSX.Range[]): void {
  for (const { s: first, e: last } of merges.filter((range) => range.s.c === range.e.c)) {
    for (let row = first.r + 1; row <= last.r && row < rows.length; row++) {
      if (rows[row].length > 0) setCell(rows, row, first.c, rows[first.r][first.c] ?? '')
    }
  }
}
