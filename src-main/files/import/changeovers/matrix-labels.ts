import { nameKey } from '../../../domain/shop/names.ts'
import { fault } from '../../../messages/fault.ts'
import { textOf } from '../../../parsing/cell.ts'
import { someOf, type Reading, type Source } from '../reading.ts'
import type { Block, Line } from './matrix-blocks.ts'
import type { KnownLabels } from './table-subjects.ts'

/** Gives a bare matrix the labels that its size suggests, and any other those of its header or of a row of codes. */
export function labelled(reading: Reading, block: Block, source: Source, known: KnownLabels): Block {
  const { across } = block
  if (across.length === 0) return block
  if (across.some(({ label }) => label !== '')) return withLabelRow(reading, block, source, known)
  const labels = known.lists.find((list) => list.length === across.length)
  const named = labels ?? across.map((_, position) => String(position + 1))
  reading.notes.push(fault(labels ? 'labels-assumed' : 'labels-numbered', { labels: someOf(named) }))
  return relabelled(block, (_, position) => named[position])
}

function withLabelRow(reading: Reading, block: Block, { sheet, choices }: Source, known: KnownLabels): Block {
  const { across, descriptions } = block
  const codeRows = descriptions
    .map((row) => ({ row, labels: across.map(({ index }) => textOf(sheet.rows[row][index])) }))
    .filter(({ labels }) => new Set(labels).size === across.length)
  if (codeRows.length === 0) return block
  const offered = [{ row: block.used[0], labels: across.map(({ label }) => label ?? '') }, ...codeRows]
  const firstWith = (keys: ReadonlySet<string>): (typeof offered)[number] | undefined =>
    offered.find(({ labels }) => labels.some((label) => keys.has(nameKey(label))))
  const chosen = choices.labelRow === undefined ? undefined : offered[choices.labelRow]
  // The orders come before the shop's present table, which may have been imported while there were none.
  const taken = chosen ?? firstWith(known.inOrders) ?? firstWith(known.keys) ?? offered[0]
  if (reading.labelRows.length === 0)
    reading.labelRows = offered.map((one) => ({ row: one.row, sample: someOf(one.labels, 2), isTaken: one === taken }))
  if (taken === offered[0]) return block

  if (!chosen) reading.notes.push(fault('labels-from-row', { row: taken.row + 1 }))
  const codes = new Map(across.map(({ label }, position) => [nameKey(label ?? ''), taken.labels[position]]))
  return relabelled(block, ({ label }) => label && (codes.get(nameKey(label)) || label))
}

function relabelled(block: Block, labelOf: (line: Line, position: number) => string | null): Block {
  const relabel = (lines: Line[]): Line[] =>
    lines.map((line, position) => ({ ...line, label: labelOf(line, position) }))
  return { ...block, across: relabel(block.across), down: relabel(block.down) }
}
