import type * as XLSX from '@e965/xlsx'
import type { Cell } from '../../parsing/cell.ts'
import type { FormatMeaning } from './number-format.ts'
import { FIRST_ROWS, type Sheet } from './sheet.ts'
import { cellOf, DAYS_TO_1904 } from './workbook-cells.ts'

/** Hands over a worksheet's cells up to a row, and tells how many rows it has in all. */
export type CellSource = (
  mostRows: number,
  put: (row: number, column: number, cell: XLSX.CellObject) => void,
) => { rowCount: number; merges: XLSX.Range[]; hiddenRows: number[] }

/** The first rows of a worksheet, and a way to the rest. */
export function rowsFrom(source: CellSource, isFrom1904: boolean): Pick<Sheet, 'rows' | 'hiddenRows' | 'rest'> {
  const read = (mostRows: number): { rows: Cell[][]; hiddenRows: number[]; rowCount: number } => {
    const rows: Cell[][] = []
    const meanings = new Map<string, FormatMeaning>()
    const { rowCount, merges, hiddenRows } = source(mostRows, (row, column, cell) =>
      setCell(rows, row, column, cellOf(cell, isFrom1904 ? DAYS_TO_1904 : 0, meanings)),
    )
    fillMerged(rows, merges)
    return { rows, rowCount, hiddenRows: hiddenRows.filter((row) => rows[row]?.length > 0) }
  }
  const { rows, hiddenRows, rowCount } = read(FIRST_ROWS)
  const readAll = (): Cell[][] => {
    const all = read(Infinity)
    for (const row of all.hiddenRows) if (row >= FIRST_ROWS) hiddenRows.push(row)
    return all.rows
  }
  return { rows, hiddenRows, rest: rowCount < FIRST_ROWS ? null : { rowCount, read: readAll } }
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
