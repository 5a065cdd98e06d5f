import { FaultError } from '../../messages/fault.ts'
import {
  isTwin,
  newChangeoverTable,
  withCells,
  withLabels,
  withoutLabels,
  withRules,
  type CellEdit,
  type ChangeoverTable,
} from '../changeovers/changeover-table.ts'
import { mirrored } from '../changeovers/mirror.ts'
import { withWildcards, type ChangeoverRules, type WildcardEdit } from '../changeovers/rules.ts'
import type { Draft } from './draft.ts'

export interface TableEdit {
  /** A key that the shop does not have yet adds a table. */
  table: string
  fields?: Partial<Omit<ChangeoverTable, 'key' | 'rows' | 'rules'>>
  rules?: Partial<Omit<ChangeoverRules, 'to' | 'from'>>
  wildcards?: WildcardEdit[]
  addLabels?: string[]
  removeLabels?: string[]
  cells?: CellEdit[]
  mirror?: boolean
}

export function editTable({ shop, plan }: Draft, edit: TableEdit): Draft {
  const tables = shop.changeovers
  const stored = tables.find((table) => table.key === edit.table)
  let table = { ...(stored ?? newChangeoverTable({ key: edit.table })), ...edit.fields }
  if (edit.addLabels) table = withLabels(table, edit.addLabels)
  if (edit.removeLabels) table = withoutLabels(table, edit.removeLabels)
  if (edit.cells) table = withCells(table, edit.cells)
  if (edit.rules) table = withRules(table, { ...table.rules, ...edit.rules })
  if (edit.wildcards) table = withRules(table, withWildcards(table.rules, edit.wildcards))
  if (edit.mirror) table = mirrored(table)

  if (tables.some((other) => other !== stored && isTwin(other, table))) throw new FaultError('table-repeated')
  const changeovers = stored ? tables.map((other) => (other === stored ? table : other)) : [...tables, table]
  return { shop: { ...shop, changeovers }, plan }
}
