import {
  isTwin,
  withLabels,
  type ChangeoverCell,
  type ChangeoverTable,
  type TableSubject,
} from '../../../domain/changeovers/changeover-table.ts'
import { labelsInUse } from '../../../domain/changeovers/labels.ts'
import { hasRules } from '../../../domain/changeovers/rules.ts'
import type { Draft } from '../../../domain/editing/draft.ts'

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

export function tablePreview(table: ChangeoverTable, draft: Draft): TablePreview {
  const { basis, attribute, machine, mode, fallback, rules } = table
  const examples = table.rows.length === 0 && hasRules(rules) ? labelsInUse(draft, table) : []
  const sorted = examples.sort(new Intl.Collator('en', { numeric: true }).compare)
  const rows = withLabels(table, sorted).rows.slice(0, LABELS_SHOWN)
  return {
    ...{ basis, attribute, machine, mode, fallback, rules },
    size: table.rows.length,
    labels: rows.map(({ label }) => label),
    startup: rows.map(({ startup }) => startup),
    cells: rows.map(({ cells }) => rows.map((_, column) => cells[column] ?? null)),
    exists: draft.shop.changeovers.some((other) => isTwin(table, other)),
  }
}
