import type { ChangeoverTable } from './changeover-table.ts'
import { timeSourceFinder } from './time-source.ts'

/** Fills each empty pair with the time typed for the opposite direction. A pair that a rule fills is not empty. */
export function mirrored(table: ChangeoverTable): ChangeoverTable {
  const sourceOf = timeSourceFinder(table)
  const isEmpty = (from: string, to: string): boolean => (sourceOf(from, to)?.kind ?? 'default') === 'default'
  const rows = table.rows.map((row, from) => ({
    ...row,
    cells: table.rows.map(
      (opposite, to) => row.cells[to] ?? (isEmpty(row.label, opposite.label) ? opposite.cells[from] : null) ?? null,
    ),
  }))
  return { ...table, rows }
}
