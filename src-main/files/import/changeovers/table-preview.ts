import {
  isTwin,
  labelPositions,
  withLabels,
  type ChangeoverCell,
  type ChangeoverTable,
  type TableSubject,
} from '../../../domain/changeovers/changeover-table.ts'
import { inRuleOrder, labelsInUse } from '../../../domain/changeovers/labels.ts'
import { hasRules } from '../../../domain/changeovers/rules.ts'
import type { Draft } from '../../../domain/editing/draft.ts'
import { nameKey } from '../../../domain/shop/names.ts'

export const LABELS_SHOWN = 30

export interface TablePreview extends TableSubject, Pick<ChangeoverTable, 'mode' | 'fallback' | 'rules'> {
  size: number
  /** The top left corner of a large table. Rules that name no labels are shown for those in use. */
  labels: string[]
  startup: ChangeoverCell[]
  cells: ChangeoverCell[][]
  /** The shop has a table for the same thing. */
  exists: boolean
}

export function tablePreview(table: ChangeoverTable, before: Draft, after: Draft): TablePreview {
  const { basis, attribute, machine, mode, fallback, rules } = table
  const examples = table.rows.length === 0 && hasRules(rules) ? labelsInUse(after, table) : []
  const shown = withLabels(table, examples)
  const positions = labelPositions(shown)
  const labels = inRuleOrder(
    shown.rows.map(({ label }) => label),
    rules,
  ).slice(0, LABELS_SHOWN)
  const columns = labels.map((label) => positions.get(nameKey(label))!)
  const rows = columns.map((position) => shown.rows[position])
  return {
    ...{ basis, attribute, machine, mode, fallback, rules },
    size: table.rows.length,
    labels,
    startup: rows.map(({ startup }) => startup),
    cells: rows.map(({ cells }) => columns.map((column) => cells[column] ?? null)),
    exists: before.shop.changeovers.some((other) => isTwin(table, other)),
  }
}
