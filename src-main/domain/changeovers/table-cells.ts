import { BARRED, EMPTY, UNSTATED, type SetupLayer } from '../../scheduling/setup-table.ts'
import type { Seconds } from '../calendar/time.ts'
import { FORBIDDEN, type ChangeoverCell, type ChangeoverRow, type ChangeoverTable } from './changeover-table.ts'
import { NO_RULES, type ChangeoverRules } from './rules.ts'

/** A matrix's cells as numbers. */
export interface TableCells extends Pick<SetupLayer, 'rowStarts' | 'cells'> {
  longest: Seconds
}

const NO_ROWS: ChangeoverRow[] = []
const cellsByRows = new WeakMap<ChangeoverRow[], TableCells>()

/** The rows that count: a table that takes one time for any change keeps its matrix, unused. */
export function rowsInUse(table: ChangeoverTable): ChangeoverRow[] {
  return table.mode === 'matrix' ? table.rows : NO_ROWS
}

export function rulesInUse(table: ChangeoverTable): ChangeoverRules {
  return table.mode === 'matrix' ? table.rules : NO_RULES
}

/** Worked out once for a table, however many machines and runs use it. */
export function cellsOf(table: ChangeoverTable): TableCells {
  const rows = rowsInUse(table)
  if (!cellsByRows.has(rows)) cellsByRows.set(rows, numbered(rows))
  return cellsByRows.get(rows)!
}

/** Seconds, EMPTY, BARRED, or UNSTATED for what could not be read. */
export function numberOfCell(cell: ChangeoverCell): number {
  if (typeof cell === 'number') return cell
  return cell === null ? EMPTY : cell === FORBIDDEN ? BARRED : UNSTATED
}

function numbered(rows: readonly ChangeoverRow[]): TableCells {
  const rowStarts = new Int32Array(rows.length + 1)
  rows.forEach((row, position) => (rowStarts[position + 1] = rowStarts[position] + row.cells.length))
  const cells = new Int32Array(rowStarts[rows.length])
  let longest = 0
  let next = 0
  for (const row of rows) {
    longest = Math.max(longest, numberOfCell(row.startup))
    for (const cell of row.cells) longest = Math.max(longest, (cells[next++] = numberOfCell(cell)))
  }
  return { rowStarts, cells, longest }
}
