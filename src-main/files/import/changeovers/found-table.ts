import {
  newChangeoverTable,
  tooManyLabels,
  withLabels,
  type ChangeoverTable,
  type TableSubject,
} from '../../../domain/changeovers/changeover-table.ts'
import { LIMITS } from '../../../domain/limits.ts'
import { distinctNames, nameKey } from '../../../domain/shop/names.ts'
import { fatal, type Reading } from '../reading.ts'
import { withTimes, type StatedTime } from './rules/wildcards.ts'

/** A changeover table as a sheet has it, before it is known what it is a table of. */
export interface FoundTable {
  table: ChangeoverTable
  /** What the sheet says outright. */
  stated: Partial<TableSubject & Pick<ChangeoverTable, 'needsSetter'>>
  /** Its corner and the titles above it, the nearest first. */
  names: string[]
  /** Of a list of times to mount: the header over its labels. */
  header?: string
  /** What its time per unit of difference is for each of, such as `cm`, where the rule says. */
  measure?: string
}

/** The plan's order IDs, by which a table of orders is told from one of families. */
type Known = { ids: string[] }

/** Null, and a problem in the reading, if there are too many labels. */
export function tableOf(reading: Reading, labels: string[], times: StatedTime[], known: Known): ChangeoverTable | null {
  const count = distinctNames(labels).length
  if (count <= LIMITS.families) return withTimes(reading, withLabels(newChangeoverTable(), labels), times)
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
