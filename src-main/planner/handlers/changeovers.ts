import { z } from 'zod'
import {
  mirrored,
  newChangeoverTable,
  subjectOf,
  withCells,
  withLabels,
  withoutLabels,
  type ChangeoverTable,
} from '../../domain/changeover-table.ts'
import { FaultError } from '../../domain/fault.ts'
import { sameName } from '../../domain/names.ts'
import { renameLabel } from '../../domain/renames.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { key, seconds, text } from '../schemas.ts'
import { existing } from '../workspace.ts'

const label = text.trim().min(1)
const tableFields = z
  .object({
    basis: z.enum(['family', 'order', 'attribute']),
    attribute: text,
    machine: text,
    mode: z.enum(['matrix', 'differs']),
    fallback: seconds.nullable(),
  })
  .partial()

const tableEdit = z.object({
  /** A key that the shop does not have yet adds a table. */
  table: key,
  fields: tableFields.optional(),
  addLabels: z.array(label).optional(),
  removeLabels: z.array(label).optional(),
  cells: z.array(z.object({ from: label.nullable(), to: label, value: seconds.or(text).nullable() })).optional(),
  mirror: z.boolean().optional(),
})

export const changeoverHandlers = ({ workspace }: Context) => {
  const setTables = (changeovers: ChangeoverTable[]): void =>
    workspace.edit('changeovers', ({ shop, plan }) => ({ shop: { ...shop, changeovers }, plan }))

  return {
    'changeovers/edit': handler(tableEdit, (edit) => {
      const tables = workspace.draft.shop.changeovers
      const stored = tables.find((table) => table.key === edit.table)
      let table = { ...(stored ?? newChangeoverTable({ key: edit.table })), ...edit.fields }
      if (edit.addLabels) table = withLabels(table, edit.addLabels)
      if (edit.removeLabels) table = withoutLabels(table, edit.removeLabels)
      if (edit.cells) table = withCells(table, edit.cells)
      if (edit.mirror) table = mirrored(table)

      const isTwin = (other: ChangeoverTable): boolean =>
        other !== stored && subjectOf(other) === subjectOf(table) && sameName(other.machine, table.machine)
      if (tables.some(isTwin)) throw new FaultError('table-repeated')
      setTables(stored ? tables.map((other) => (other === stored ? table : other)) : [...tables, table])
    }),

    'changeovers/remove': handler(z.object({ table: key }), ({ table }) => {
      const tables = workspace.draft.shop.changeovers
      setTables(tables.toSpliced(tables.indexOf(existing(tables, table)), 1))
    }),

    'changeovers/rename': handler(
      z.object({ basis: tableFields.shape.basis.unwrap(), attribute: text, from: label, to: label }),
      ({ from, to, ...subject }) => workspace.edit('changeovers', (draft) => renameLabel(draft, subject, from, to)),
    ),
  }
}
