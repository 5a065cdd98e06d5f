import * as XLSX from '@e965/xlsx'
import { zipSync, type Unzipped } from 'fflate/browser'
import { odsHiddenRows } from './ods-hidden-rows.ts'
import { FIRST_ROWS, type Sheet } from './sheet.ts'
import { rowsFrom, type CellSource } from './workbook-rows.ts'
import { readBook } from './xlsx/book.ts'
import { worksheetCells } from './xlsx/worksheet.ts'

/** Dates stay day numbers and never become Date objects, so the computer's time zone cannot shift them. */
const OPTIONS = { dense: true, cellNF: true, cellText: false, cellHTML: false, raw: true, UTC: true }

/**
 * An .xlsx file is streamed through an XML parser: SheetJS loses its place after an empty shared string, and tells of
 * no progress. `onProgress` hears the share that has been read.
 */
export function readArchive(file: string, parts: Unzipped, onProgress: (share: number) => void): Sheet[] {
  const book = readBook(parts)
  // SheetJS gets the parts whose sizes were checked, not an archive that it would inflate for itself.
  if (!book) return readWorkbook(file, zipSync(parts, { level: 0 }), odsHiddenRows(parts['content.xml']))
  const sizeOf = (sheets: typeof book.sheets): number => sheets.reduce((sum, { part }) => sum + part.length, 0)
  const total = sizeOf(book.sheets)
  return book.sheets.map(({ name, hidden, part }, position) => {
    const before = sizeOf(book.sheets.slice(0, position))
    const cells = worksheetCells(part, book, (bytes) => onProgress((before + bytes) / total))
    return { file, name, hidden, text: null, ...rowsFrom(cells, book.isFrom1904) }
  })
}

/** OpenDocument, old or binary Excel, and the HTML or XML that some programs save as .xls. */
export function readWorkbook(
  file: string,
  content: Uint8Array | string,
  hiddenBySheet?: Map<string, number[]>,
): Sheet[] {
  const book = parse(content, { sheetRows: FIRST_ROWS })
  return book.SheetNames.map((name, position): Sheet => {
    if (!book.Sheets[name]) throw new Error(`The sheet ${name} could not be parsed.`)
    const cells: CellSource = (mostRows, put) => {
      const sheet = (mostRows > FIRST_ROWS ? parse(content, { sheets: name }) : book).Sheets[name]
      const stored: XLSX.CellObject[][] = sheet['!data'] ?? []
      stored.forEach((line, row) => line?.forEach((cell, column) => put(row, column, cell)))
      const rowCount = XLSX.utils.decode_range(sheet['!fullref'] ?? sheet['!ref'] ?? 'A1').e.r + 1
      const hiddenRows =
        hiddenBySheet?.get(name) ?? (sheet['!rows'] ?? []).flatMap((one, row) => (one?.hidden ? row : []))
      return { rowCount, merges: sheet['!merges'] ?? [], hiddenRows }
    }
    const hidden = Boolean(book.Workbook?.Sheets?.[position]?.Hidden)
    return { file, name, hidden, text: null, ...rowsFrom(cells, Boolean(book.Workbook?.WBProps?.date1904)) }
  })
}

function parse(content: Uint8Array | string, options: XLSX.ParsingOptions): XLSX.WorkBook {
  // SheetJS remarks on the console about every number format of an OpenDocument file that it does not know.
  const { error } = console
  console.error = () => {}
  try {
    return XLSX.read(content, { ...OPTIONS, type: typeof content === 'string' ? 'string' : 'array', ...options })
  } finally {
    console.error = error
  }
}
