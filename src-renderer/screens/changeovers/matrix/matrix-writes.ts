import type { CellEdit } from '@domain/changeovers/changeover-table.ts'
import type { WildcardEdit } from '@domain/changeovers/rules.ts'
import type { Renames } from '@domain/editing/renames.ts'
import { distinctNames, nameKey, sameName } from '@domain/shop/names.ts'
import { textOf } from '@parsing/cell.ts'
import { parseChangeoverCell } from '@parsing/durations.ts'
import type { CellWrite, Reading } from '../../../widgets/grid/sheet.ts'
import { ANY, lineOf, START, type Line } from './lines.ts'

const START_LABEL = /^\((start|inicio)\)$/i
const ANY_LABEL = /^(\*|\((from |desde )?(any|cualquiera)\))$/i

export interface Layout {
  /** Every label of the table, stored or not, in order. */
  labels: string[]
  rows: Line[]
  /** The sheet's first column holds the rows' labels, and these follow it. */
  columns: Line[]
}

export interface MatrixWrite {
  addLabels: string[]
  cells: CellEdit[]
  wildcards: WildcardEdit[]
  /** The default, where the two lines of wildcards cross. */
  fields: { fallback?: number | null }
  /** The times that fell in rows with no label. */
  unlabelled: number
}

/**
 * Names alone, over labels that are there, rename those. Null if the writes are something else: times, or a list that
 * runs past the last row or repeats a label from elsewhere, which adds the labels that are new.
 */
export function renamesIn({ labels, rows }: Layout, writes: CellWrite[]): Renames | null {
  if (!writes.every(({ row, column }) => column === 0 && rows[row])) return null
  const pairs = writes.flatMap(({ row, text }) => {
    const [from, to] = [rows[row].label, textOf(text)]
    return from === null || to === '' ? [] : [{ from, to }]
  })
  const others = labels.filter((label) => !pairs.some(({ from }) => sameName(from, label)))
  const names = [...others, ...pairs.map(({ to }) => to)]
  const isList =
    writes.length > 1 &&
    (distinctNames(names).length < names.length || writes.some(({ row }) => rows[row].label === null))
  return isList ? null : pairs.filter(({ from, to }) => from !== to)
}

/** A label in the block says which row its line is for; without one, a line is for the row that it lands on. */
export function matrixWrite({ labels, rows, columns }: Layout, writes: CellWrite[], reading: Reading): MatrixWrite {
  const named = new Map<number, Line>()
  const isAny = (label: string): boolean => ANY_LABEL.test(label) && !labels.includes(label)
  for (const { row, column, text } of writes) {
    const label = column === 0 ? textOf(text) : ''
    if (label !== '') named.set(row, START_LABEL.test(label) ? START : isAny(label) ? ANY : lineOf(label))
  }

  const cells: CellEdit[] = []
  const wildcards: WildcardEdit[] = []
  const fields: MatrixWrite['fields'] = {}
  const touched = new Set([...named.values()].map(({ key }) => key))
  let unlabelled = 0
  for (const { row, column, text } of writes.filter((write) => write.column > 0)) {
    const [from, to] = [named.get(row) ?? rows.at(row), columns[column - 1]]
    if (!from) {
      if (textOf(text) !== '') unlabelled++
      continue
    }
    const parsed = parseChangeoverCell(text, { ...reading, unit: 'min' }, from.key === to.key)
    const value = parsed.ok ? parsed.value : textOf(text)
    if (from !== ANY && to !== ANY) cells.push({ from: from.label, to: to.label!, value })
    else if (to.label !== null) wildcards.push({ side: 'to', label: to.label, value })
    else if (from.label !== null) wildcards.push({ side: 'from', label: from.label, value })
    else if (from === ANY && typeof value !== 'string') fields.fallback = value
    touched.add(from.key).add(to.key)
  }

  // Stored labels come first, so those shown before a touched one are stored with it, and no row changes place.
  const known = new Set(labels.map(nameKey))
  const added = [...named.values()].flatMap(({ label, key }) => (label === null || known.has(key) ? [] : [label]))
  const reach = added.length > 0 ? labels.length : labels.findLastIndex((label) => touched.has(nameKey(label))) + 1
  return { addLabels: [...labels.slice(0, reach), ...added], cells, wildcards, fields, unlabelled }
}
