import type { Sheet } from '../../sheets/sheet.ts'
import { fromColumnHolds } from '../from-column.ts'
import { findHeader } from '../headed-table.ts'
import type { SheetChoices } from '../reading.ts'
import { findBlocks } from './matrix-blocks.ts'
import { hasPairHeaders, isBarePairs } from './read-changeovers.ts'
import { matricesIn } from './read-matrix.ts'

/** How much a sheet looks like changeovers, on the scale of a list's: one for each header that it knows. */
export function changeoversLikeness(sheet: Sheet, choices: SheetChoices): number {
  const { row, score } = findHeader(sheet.rows, 'pairs', choices)
  if (hasPairHeaders(sheet, choices)) return fromColumnHolds(sheet.rows, row) === 'times' ? 1 : score + 0.5
  // A few rows of a list can pass for a matrix, but then the list's headers weigh more.
  const [block] = findBlocks(sheet.rows.slice(0, 1200), new Set())
  if (block) return block.across.length > 1 && block.across.some(({ label }) => /\p{L}/u.test(label ?? '')) ? 2.9 : 1.4
  const [bare] = matricesIn(sheet.rows.slice(0, 1200), new Set())
  return bare?.across.length === 0 ? 2.9 : bare || isBarePairs(sheet) ? 1.2 : 0
}
