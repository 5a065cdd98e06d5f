import {
  newChangeoverTable,
  withCells,
  withLabels,
  type CellEdit,
  type ChangeoverTable,
  type TableSubject,
} from '../../../domain/changeovers/changeover-table.ts'
import { LIMITS } from '../../../domain/limits.ts'
import { distinctNames } from '../../../domain/shop/names.ts'
import { fatal, type Reading } from '../reading.ts'

/** A changeover table as a sheet has it, before it is known what it is a table of. */
export interface FoundTable {
  table: ChangeoverTable
  /** What the sheet says outright. */
  stated: Partial<TableSubject>
  /** Its corner and the titles above it, the nearest first. */
  names: string[]
}

/** Null, and a problem in the reading, if there are too many labels. */
export function tableOf(reading: Reading, labels: string[], edits: CellEdit[]): ChangeoverTable | null {
  const count = distinctNames(labels).length
  if (count <= LIMITS.families) return withCells(withLabels(newChangeoverTable(), labels), edits)
  reading.problems.push(fatal('too-many-families', { count, limit: LIMITS.families }))
  return null
}
