import type * as XLSX from '@e965/xlsx'
import type { Cell, NumericCell } from '../../parsing/cell.ts'
import { FIRST_ROWS, type Sheet } from './sheet.ts'
import { cellOf, DAYS_TO_1904 } from './workbook-cells.ts'

/** Hands over a worksheet's cells up to a row, and tells how many rows it has in all. */
export type CellSource = (
  mostRows: number,
  put: (row: number, column: number, cell: XLSX.CellObject) => void,
) => { rowCount: number; merges: XLSX.Range[] }

/** The first rows of a worksheet, and a way to the rest. */
export function rowsFrom(source: CellSource, isFrom1904: boolean): Pick<Sheet, 'rows' | 'rest'> {
  const read = (mostRows: number): { rows: Cell[][]; rowCount: number } => {
    const rows: Cell[][] = []
    const kinds = new Map<string, NumericCell['kind']>()
    const { rowCount, merges } = source(mostRows, (row, column, cell) =>
      setCell(rows, row, column, cellOf(cell, isFrom1904 ? DAYS_TO_1904 : 0, kinds)),
    )
    fillMerged(rows, merges)
    return { rows, rowCount }
  }
  const { rows, rowCount } = read(FIRST_ROWS)
  return { rows, rest: rowCount < FIRST_ROWS ? null : { rowCount, read: () => read(Infinity).rows } }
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
