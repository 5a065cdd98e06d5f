import type { Comparison } from '../comparison.ts'

/** The same figures with nothing marked as best, since a result that is still to come may beat them all. */
export function undecided(comparison: Comparison): Comparison {
  const rows = comparison.rows.map((row) => ({ ...row, cells: row.cells.map((cell) => ({ ...cell, isBest: false })) }))
  return { ...comparison, rows, winners: [], sentences: [] }
}
