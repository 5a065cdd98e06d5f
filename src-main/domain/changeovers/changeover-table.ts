import { fault, type Fault } from '../../messages/fault.ts'
import type { Seconds } from '../calendar/time.ts'
import { LIMITS } from '../limits.ts'
import { distinctNames, nameKey, sameName } from '../shop/names.ts'
import { newKey } from '../shop/row.ts'
import { hasRules, labelsInRules, NO_RULES, WILDCARD_SIDES, withRuleLabels, type ChangeoverRules } from './rules.ts'

export const FORBIDDEN = 'X'

export const BASES = ['family', 'order', 'attribute'] as const

/** Seconds, blank, FORBIDDEN, or any other text: what was typed and could not be read. */
export type ChangeoverCell = Seconds | null | string

export interface ChangeoverRow {
  label: string
  /** The set-up of this label on a machine that has run nothing yet. */
  startup: ChangeoverCell
  /** From this label to each row's label, in row order. Cells past the end are blank. */
  cells: ChangeoverCell[]
}

export interface ChangeoverTable {
  key: string
  /** What the labels are. By order, the diagonal is the first-job set-up, as in the paper. */
  basis: (typeof BASES)[number]
  /** The attribute's name, where that is the basis. */
  attribute: string
  /** Blank is every machine. A machine's own table comes first; its blanks fall back on the shop's. */
  machine: string
  /** `differs` has no matrix and no rules: any change takes the default time. */
  mode: 'matrix' | 'differs'
  /** The default for empty pairs. */
  fallback: Seconds | null
  /** In a shop that has setters: a set-up to which it adds any time takes one. */
  needsSetter: boolean
  rules: ChangeoverRules
  rows: ChangeoverRow[]
}

/** What a table's labels are of. */
export type LabelKind = Pick<ChangeoverTable, 'basis' | 'attribute'>

/** What no two of a shop's tables share. */
export type TableSubject = Pick<ChangeoverTable, 'basis' | 'attribute' | 'machine'>

/** `from: null` is the start-up row. */
export interface CellEdit {
  from: string | null
  to: string
  value: ChangeoverCell
}

export function newChangeoverTable(fields: Partial<ChangeoverTable> = {}): ChangeoverTable {
  const blank = { basis: 'family', attribute: '', machine: '', mode: 'matrix', fallback: null } as const
  return { key: newKey(), ...blank, needsSetter: true, rules: NO_RULES, rows: [], ...fields }
}

/** Tables with one subject state the same kind of change, for the shop or for single machines. */
export function subjectOf(table: LabelKind): string {
  return table.basis === 'attribute' ? `attribute:${nameKey(table.attribute)}` : table.basis
}

/** Why a table of that kind may not have so many labels. */
export function tooManyLabels({ basis, attribute }: LabelKind, count: number): Fault {
  const params = { count, limit: LIMITS.families }
  if (basis === 'attribute') return fault('too-many-values', { ...params, attribute })
  return fault(basis === 'order' ? 'too-many-order-rows' : 'too-many-families', params)
}

export function isTwin(a: TableSubject, b: TableSubject): boolean {
  return subjectOf(a) === subjectOf(b) && sameName(a.machine, b.machine)
}

export function isBlankTable(table: ChangeoverTable): boolean {
  return (
    table.fallback === null &&
    !hasRules(table.rules) &&
    table.rows.every((row) => row.startup === null && row.cells.every(isBlank))
  )
}

function isBlank(cell: ChangeoverCell): boolean {
  return cell === null
}

/** Positions of the labels, by their name keys. */
export function labelPositions(table: ChangeoverTable): Map<string, number> {
  return new Map(table.rows.map((row, position) => [nameKey(row.label), position]))
}

export function withLabels(table: ChangeoverTable, labels: readonly string[]): ChangeoverTable {
  const known = labelPositions(table)
  const added = distinctNames(labels).filter((label) => !known.has(nameKey(label)))
  if (added.length === 0) return table
  return { ...table, rows: [...table.rows, ...added.map((label) => ({ label, startup: null, cells: [] }))] }
}

/** Sets the rules, adding the labels that the table lacks. They take the rows' spelling, and wildcards their order. */
export function withRules(table: ChangeoverTable, rules: ChangeoverRules): ChangeoverTable {
  const grown = withLabels(table, labelsInRules(rules))
  const positions = labelPositions(grown)
  const positionOf = (label: string): number => positions.get(nameKey(label))!
  const spelt = withRuleLabels(rules, (label) => grown.rows[positionOf(label)].label)
  const [to, from] = WILDCARD_SIDES.map((side) =>
    spelt[side].toSorted((a, b) => positionOf(a.label) - positionOf(b.label)),
  )
  return { ...grown, rules: { ...spelt, to, from } }
}

/** Sets cells, adding the labels that the table lacks. Rows that are not touched keep their identity. */
export function withCells(table: ChangeoverTable, edits: readonly CellEdit[]): ChangeoverTable {
  const named = new Set<string>()
  for (const { from, to } of edits) named.add(from ?? to).add(to)
  const labels = [...named]
  const grown = withLabels(table, labels)
  const positions = labelPositions(grown)
  const positionOf = new Map(labels.map((label) => [label, positions.get(nameKey(label))!]))
  const rows = [...grown.rows]
  for (const { from, to, value } of edits) {
    const position = positionOf.get(from ?? to)!
    if (rows[position] === grown.rows[position])
      rows[position] = { ...rows[position], cells: [...rows[position].cells] }
    const row = rows[position]
    if (from === null) {
      row.startup = value
    } else {
      const column = positionOf.get(to)!
      while (row.cells.length < column) row.cells.push(null)
      row.cells[column] = value
    }
  }
  return { ...grown, rows }
}

export function withoutLabels(table: ChangeoverTable, labels: readonly string[]): ChangeoverTable {
  const removed = new Set(labels.map(nameKey))
  const stays = table.rows.map((row) => !removed.has(nameKey(row.label)))
  if (stays.every(Boolean)) return table
  const rows = table.rows
    .filter((_, position) => stays[position])
    .map((row) => ({ ...row, cells: row.cells.filter((_, column) => stays[column]) }))
  return { ...table, rows, rules: withRuleLabels(table.rules, (label) => (removed.has(nameKey(label)) ? null : label)) }
}
