import { z } from 'zod'
import { machineRatedBy } from '../../domain/shop/machine-rates.ts'
import { PRIORITY_MEANINGS } from '../../domain/shop/shop.ts'
import type { ImportRequest } from '../../files/import/import-session.ts'
import { CONTENTS, IMPORT_MODES } from '../../files/import/reading.ts'
import { DATE_ORDERS, DECIMAL_MARKS, UNITS } from '../../parsing/cell.ts'
import { attributeNamedBy, columnFieldsOf, LIST_NAMES } from '../../parsing/fields.ts'
import { HEADER_NAMES } from '../../parsing/header-names.ts'
import type { Context } from '../context.ts'
import { finishedOrders } from '../files/finished-orders.ts'
import { chainAround, confirmedEffect, withImport } from '../files/importing.ts'
import { handler } from '../handler.ts'
import { fileContent, instant, key, nothing, tableSubject, text } from '../schemas.ts'

export type { ChangedRow, ListChanges } from '../../files/import/preview/changes.ts'
export type { Expected } from '../../files/import/detect-content.ts'
export type { PreviewRow, Question, SheetPreview } from '../../files/import/preview/preview.ts'
export type { TablePreview } from '../../files/import/changeovers/table-preview.ts'
export type { Content, ImportMode, Problem, SheetChoices } from '../../files/import/reading.ts'
export type { Sense } from '../../files/import/preview/sense.ts'
export type { StartOffer } from '../../files/import/preview/start-offer.ts'
export type { RefusedFile } from '../../files/sheets/open-files.ts'
export type { ConfirmedEffect } from '../files/importing.ts'

const LAYOUTS = 'import.layouts'
const LAYOUTS_KEPT = 40

const position = z.string().regex(/^\d{1,5}$/)
const isField = (name: string): boolean =>
  name === '' ||
  attributeNamedBy(name) !== null ||
  machineRatedBy(name) !== null ||
  [...Object.values(HEADER_NAMES), ...LIST_NAMES.map(columnFieldsOf)].some((fields) => Object.hasOwn(fields, name))
const answers = z.object({ decimalMark: z.enum(DECIMAL_MARKS), dateOrder: z.enum(DATE_ORDERS) }).partial()
const choices = answers
  .extend({
    content: z.enum(CONTENTS),
    headerRow: z.int().min(-1),
    fields: z.record(position, text.refine(isField)),
    unit: z.enum(UNITS),
    priorityMeans: z.enum(PRIORITY_MEANINGS),
    usual: answers,
    transposed: z.boolean(),
    labelRow: z.int().min(0),
    withFinished: z.boolean(),
    withOlderProgress: z.boolean(),
    withoutMissing: z.boolean(),
    asTotals: z.boolean(),
    subjects: z.record(position, tableSubject),
  })
  .partial()
const layouts = z.array(z.object({ headers: z.string(), headerRow: z.int(), choices })).catch([])
const request = z.object({
  import: key,
  mode: z.enum(IMPORT_MODES).nullable(),
  choices: z.array(choices),
  start: instant.optional(),
})

export const importHandlers = ({ workspace, files }: Context) => {
  const knownLayouts = () => layouts.parse(workspace.settings.remembered[LAYOUTS])
  const requestOf = async (input: z.infer<typeof request>): Promise<ImportRequest> => {
    const chosen = { choices: input.choices, layouts: knownLayouts() }
    // The chain is a month of plans to read, which no other content needs.
    const confirms = await files.run('holdsConfirmations', input.import, chosen)
    const { records, draft } = workspace
    const chain = confirms ? chainAround(records, draft.plan.key) : undefined
    return { ...chosen, draft, mode: input.mode, start: input.start, finishedOrders: finishedOrders(workspace), chain }
  }

  return {
    /** Loads the reader while the user is still choosing a file. */
    'import/prepare': handler(nothing, () => files.prepare()),

    /**
     * The caller names the import, so that it can close one that is still opening. `expected` settles a doubt about a
     * single file. Of several, the sheets come in the order of the files' names.
     */
    'import/open': handler(
      z
        .object({
          import: key,
          file: fileContent.optional(),
          files: z.array(fileContent).default([]),
          expected: z.enum(CONTENTS).exclude(['settings', 'lots', 'none']).optional(),
        })
        .refine(({ file, files }) => file !== undefined || files.length > 0, { path: ['file'] }),
      (input) => files.run('open', input.import, input.files.concat(input.file ?? []), input.expected),
    ),

    'import/preview': handler(request, async (input) => {
      const asked = await requestOf(input)
      const { trial, startOffer, ...preview } = await files.run('preview', input.import, asked)
      const { plan, schedules } = workspace.state
      const isUntouched = schedules.length === 0 && plan.record.length === 0 && plan.follows === null
      return {
        ...preview,
        startOffer: isUntouched ? startOffer : null,
        confirmed: trial && confirmedEffect(workspace, asked.chain!, trial),
      }
    }),

    /** One transaction and one undo step. */
    'import/apply': handler(request, async (input) => {
      const finished = await files.run('finish', input.import, await requestOf(input))
      const others = knownLayouts().filter(({ headers }) =>
        finished.layouts.every((layout) => layout.headers !== headers),
      )
      workspace.rewrite('import', withImport(workspace, finished), {
        remembered: {
          ...workspace.settings.remembered,
          [LAYOUTS]: [...finished.layouts, ...others].slice(0, LAYOUTS_KEPT),
        },
      })
    }),

    'import/close': handler(z.object({ import: key }), (input) => files.abandon(input.import)),
  }
}
