import {
  isTwin,
  type ChangeoverCell,
  type ChangeoverTable,
  type TableSubject,
} from '../../../domain/changeovers/changeover-table.ts'
import type { Draft } from '../../../domain/editing/draft.ts'

export const LABELS_SHOWN = 30

export interface TablePreview extends TableSubject, Pick<ChangeoverTable, 'mode' | 'fallback'> {
  size: number
  /** The top left corner of a large table. */
  labels: string[]
  startup: ChangeoverCell[]
  cells: ChangeoverCell[][]
  /** The shop has a table for the same thing. */
  exists: boolean
}

export function tablePreview(table: ChangeoverTable, { shop }: Draft): TablePreview {
  const { basis, attribute, machine, mode, fallback } = table
  const rows = table.rows.slice(0, LABELS_SHOWN)
  return {
    ...{ basis, attribute, machine, mode, fallback },
    size: table.rows.length,
    labels: rows.map(({ label }) => label),
    startup: rows.map(({ startup }) => startup),
    cells: rows.map(({ cells }) => rows.map((_, column) => cells[column] ?? null)),
    exists: shop.changeovers.some((other) => isTwin(table, other)),
  }
}
