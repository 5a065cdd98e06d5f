import { z } from 'zod'
import type { ChangeoverTable } from '../../domain/changeovers/changeover-table.ts'
import { renameLabel } from '../../domain/editing/renames.ts'
import { editTable } from '../../domain/editing/table-edits.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { key, seconds, tableSubject, text } from '../schemas.ts'
import { existing } from '../workspace/records.ts'

const label = text.trim().min(1)
const tableFields = tableSubject.extend({ mode: z.enum(['matrix', 'differs']), fallback: seconds.nullable() }).partial()

const tableEdit = z.object({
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
    'changeovers/edit': handler(tableEdit, (edit) => workspace.edit('changeovers', (draft) => editTable(draft, edit))),

    'changeovers/remove': handler(z.object({ table: key }), ({ table }) => {
      const tables = workspace.draft.shop.changeovers
      setTables(tables.toSpliced(tables.indexOf(existing(tables, table)), 1))
    }),

    'changeovers/rename': handler(
      tableSubject.omit({ machine: true }).extend({ from: label, to: label }),
      ({ from, to, ...subject }) => workspace.edit('changeovers', (draft) => renameLabel(draft, subject, from, to)),
    ),
  }
}
