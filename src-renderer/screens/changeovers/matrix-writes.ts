import type { CellEdit } from '@domain/changeovers/changeover-table.ts'
import { nameKey } from '@domain/shop/names.ts'
import { textOf } from '@parsing/cell.ts'
import { parseChangeoverCell } from '@parsing/durations.ts'
import type { CellWrite, Reading } from '../../widgets/grid/sheet.ts'
import { lineOf, START, type Line } from './matrix-cells.ts'

const START_LABEL = /^\((start|inicio)\)$/i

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
  /** The times that fell in rows with no label. */
  unlabelled: number
}

/** A label in the block says which row its line is for; without one, a line is for the row that it lands on. */
export function matrixWrite({ labels, rows, columns }: Layout, writes: CellWrite[], reading: Reading): MatrixWrite {
  const named = new Map<number, Line>()
  for (const { row, column, text } of writes) {
    const label = column === 0 ? textOf(text) : ''
    if (label !== '') named.set(row, START_LABEL.test(label) ? START : lineOf(label))
  }

  const cells: CellEdit[] = []
  const touched = new Set([...named.values()].map(({ key }) => key))
  let unlabelled = 0
  for (const { row, column, text } of writes.filter((write) => write.column > 0)) {
    const [from, to] = [named.get(row) ?? rows.at(row), columns[column - 1]]
    if (!from) {
      if (textOf(text) !== '') unlabelled++
      continue
    }
    const parsed = parseChangeoverCell(text, { ...reading, unit: 'min' }, from.key === to.key)
    cells.push({ from: from.label, to: to.label!, value: parsed.ok ? parsed.value : textOf(text) })
    touched.add(from.key).add(to.key)
  }

  // Stored labels come first, so those shown before a touched one are stored with it, and no row changes place.
  const known = new Set(labels.map(nameKey))
  const added = [...named.values()].flatMap(({ label, key }) => (label === null || known.has(key) ? [] : [label]))
  const reach = added.length > 0 ? labels.length : labels.findLastIndex((label) => touched.has(nameKey(label))) + 1
  return { addLabels: [...labels.slice(0, reach), ...added], cells, unlabelled }
}
