import {
  newChangeoverTable,
  tooManyLabels,
  withCells,
  withLabels,
  type CellEdit,
  type ChangeoverTable,
  type TableSubject,
} from '../../../domain/changeovers/changeover-table.ts'
import { LIMITS } from '../../../domain/limits.ts'
import { distinctNames, nameKey } from '../../../domain/shop/names.ts'
import { fatal, type Reading } from '../reading.ts'

/** A changeover table as a sheet has it, before it is known what it is a table of. */
export interface FoundTable {
  table: ChangeoverTable
  /** What the sheet says outright. */
  stated: Partial<TableSubject & Pick<ChangeoverTable, 'needsSetter'>>
  /** Its corner and the titles above it, the nearest first. */
  names: string[]
}

/** The plan's order IDs, by which a table of orders is told from one of families. */
type Known = { ids: string[] }

/** Null, and a problem in the reading, if there are too many labels. */
export function tableOf(reading: Reading, labels: string[], edits: CellEdit[], known: Known): ChangeoverTable | null {
  const count = distinctNames(labels).length
  if (count <= LIMITS.families) return withCells(withLabels(newChangeoverTable(), labels), edits)
  refuseLabels(reading, count, labels, known)
  return null
}

/** With no labels to go by, a table of as many rows as there are orders is taken to be of those. */
export function refuseLabels(reading: Reading, count: number, labels: string[], { ids }: Known): void {
  const keys = new Set(ids.map(nameKey))
  const isOfOrders =
    count === ids.length || 2 * labels.filter((label) => keys.has(nameKey(label))).length > labels.length
  const { code, params } = tooManyLabels({ basis: isOfOrders ? 'order' : 'family', attribute: '' }, count)
  reading.problems.push(fatal(code, params))
}
