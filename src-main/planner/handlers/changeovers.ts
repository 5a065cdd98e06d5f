import { z } from 'zod'
import { subjectOf, type ChangeoverTable } from '../../domain/changeovers/changeover-table.ts'
import { WILDCARD_SIDES } from '../../domain/changeovers/rules.ts'
import { dependentsOf } from '../../domain/editing/dependents.ts'
import { patched } from '../../domain/editing/draft.ts'
import { renameAttribute, renameLabels } from '../../domain/editing/renames.ts'
import { editTable } from '../../domain/editing/table-edits.ts'
import { LIMITS } from '../../domain/limits.ts'
import { distinctNames } from '../../domain/shop/names.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { key, seconds, setterShift, tableSubject, text } from '../schemas.ts'
import { existing } from '../workspace/records.ts'

const label = text.trim().min(1)
const labelKind = tableSubject.omit({ machine: true })
const renaming = z.object({ from: label, to: label })
const distinctRenames = z
  .array(renaming)
  .refine((all) =>
    (['from', 'to'] as const).every((side) => distinctNames(all.map((one) => one[side])).length === all.length),
  )
const names = z.array(text)
const referents = z.union([
  z.object({ list: z.enum(['machines', 'products']), names }),
  labelKind.extend({ list: z.literal('changeovers'), names }),
])
const tableFields = tableSubject
  .extend({ mode: z.enum(['matrix', 'differs']), fallback: seconds.nullable(), needsSetter: z.boolean() })
  .partial()

const tableEdit = z.object({
  table: key,
  fields: tableFields.optional(),
  addLabels: z.array(label).optional(),
  removeLabels: z.array(label).optional(),
  cells: z.array(z.object({ from: label.nullable(), to: label, value: seconds.or(text).nullable() })).optional(),
  rules: z
    .object({
      perUnit: z.number().min(0).max(LIMITS.seconds).nullable(),
      scale: z.array(label).transform(distinctNames),
      up: seconds.nullable(),
      down: seconds.nullable(),
    })
    .partial()
    .optional(),
  wildcards: z.array(z.object({ side: z.enum(WILDCARD_SIDES), label, value: seconds.or(text).nullable() })).optional(),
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

    /** The shop's first setters, in one step with the one kind of table that they are for. */
    'setters/introduce': handler(labelKind.extend({ shift: setterShift }), ({ shift, ...kind }) =>
      workspace.edit('setters', ({ shop, plan }) => {
        const changeovers = patched(shop.changeovers, (table) => ({
          needsSetter: subjectOf(table) === subjectOf(kind),
        }))
        return { shop: { ...shop, changeovers, setters: [shift] }, plan }
      }),
    ),

    'changeovers/rename': handler(labelKind.extend(renaming.shape), ({ from, to, ...subject }) =>
      workspace.edit('changeovers', (draft) => renameLabels(draft, subject, [{ from, to }])),
    ),

    /** All at once, so that names can change places. */
    'changeovers/rename-many': handler(labelKind.extend({ renames: distinctRenames }), ({ renames, ...subject }) =>
      workspace.edit('changeovers', (draft) => renameLabels(draft, subject, renames)),
    ),

    'attributes/rename': handler(renaming, ({ from, to }) =>
      workspace.edit('changeovers', (draft) => renameAttribute(draft, from, to)),
    ),

    'references/count': handler(referents, (named) => dependentsOf(workspace.wholeDraft, named)),
  }
}
