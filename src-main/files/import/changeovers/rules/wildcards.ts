import {
  FORBIDDEN,
  withCells,
  withRules,
  type CellEdit,
  type ChangeoverTable,
} from '../../../../domain/changeovers/changeover-table.ts'
import { withWildcards, type WildcardEdit } from '../../../../domain/changeovers/rules.ts'
import { nameKey } from '../../../../domain/shop/names.ts'
import { fault } from '../../../../messages/fault.ts'
import type { Translated } from '../../../../messages/language.ts'
import { plainText, type Cell } from '../../../../parsing/cell.ts'
import type { Reading } from '../../reading.ts'

/** The row and the column of wildcards, as Changeover writes them. */
export const ANY_LINES = {
  row: { en: '(from any)', es: '(desde cualquiera)' },
  column: { en: '(to any)', es: '(a cualquiera)' },
} satisfies Record<string, Translated>

const ANY =
  /^[[(<]?((from|to|desde|de|a|hacia) )?(\*|any|anything|all|(any|all) others?|anything else|cualquiera?|tod[ao]s?|cualquier otr[ao]|l[ao]s demas)[\])>]?$/

export function isAnyWord(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && cell.length < 30 && ANY.test(plainText(cell))
}

/** Stands for any value in a `StatedTime`. No label is blank. */
export const ANY_VALUE = ''

/** A cell, a wildcard or the default, with its place in the sheet. */
export interface StatedTime extends CellEdit {
  row: number
  column: number
}

/** `real` holds the keys of the names that something has, which are no wildcards. */
export function labelOrAny(label: string, real: ReadonlySet<string>): string {
  return isAnyWord(label) && !real.has(nameKey(label)) ? ANY_VALUE : label
}

/** The table must have all their labels. */
export function withTimes(reading: Reading, table: ChangeoverTable, times: readonly StatedTime[]): ChangeoverTable {
  const isOpen = ({ from, to }: StatedTime): boolean => from === ANY_VALUE || to === ANY_VALUE
  const wildcards: WildcardEdit[] = []
  let { fallback } = table
  let startups: CellEdit[] = []
  for (const { from, to, value, row, column } of times.filter(isOpen)) {
    if (to !== ANY_VALUE) wildcards.push({ side: 'to', label: to, value })
    else if (from === null) {
      startups = table.rows.map(({ label }) => ({ from, to: label, value }))
      reading.problems.push({ row, column, fault: fault('start-for-any'), severity: 'warning' })
    } else if (from !== ANY_VALUE) wildcards.push({ side: 'from', label: from, value })
    else if (typeof value === 'number') fallback = value
    else if (value === FORBIDDEN)
      reading.problems.push({ row, column, fault: fault('default-forbidden'), severity: 'warning' })
  }
  const mounted = new Set(wildcards.flatMap(({ side, label }) => (side === 'to' ? nameKey(label) : [])))
  const cells = [...startups.filter(({ to }) => !mounted.has(nameKey(to))), ...times.filter((time) => !isOpen(time))]
  return withRules({ ...withCells(table, cells), fallback }, withWildcards(table.rules, wildcards))
}
