import { z } from 'zod'
import type { Draft } from '../../domain/editing/draft.ts'
import { isDone, type PlanHeader } from '../../domain/orders/plan.ts'
import { applyReadings } from '../../files/import/apply.ts'
import type { ImportRequest } from '../../files/import/import-session.ts'
import { CONTENTS, IMPORT_MODES } from '../../files/import/reading.ts'
import { followImport } from '../../files/import/removals.ts'
import { DATE_ORDERS, DECIMAL_MARKS, UNITS } from '../../parsing/cell.ts'
import { attributeNamedBy } from '../../parsing/fields.ts'
import { HEADER_NAMES } from '../../parsing/header-names.ts'
import type { PlanRecord } from '../../storage/records/records.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { fileContent, key, nothing, tableSubject, text } from '../schemas.ts'
import { wholeDraftOf, withChange, withTimeZone } from '../workspace/records.ts'

export type { ChangedRow, ListChanges } from '../../files/import/changes.ts'
export type { Importable } from '../../files/import/detect-content.ts'
export type { PreviewRow, Question, SheetPreview, TablePreview } from '../../files/import/preview.ts'
export type { Content, ImportMode, Problem, SheetChoices } from '../../files/import/reading.ts'

const LAYOUTS = 'import.layouts'
const LAYOUTS_KEPT = 40
const PLANS_RECALLED = 10

const position = z.string().regex(/^\d{1,5}$/)
const isField = (name: string): boolean =>
  name === '' ||
  attributeNamedBy(name) !== null ||
  Object.values(HEADER_NAMES).some((fields) => Object.hasOwn(fields, name))
const answers = z.object({ decimalMark: z.enum(DECIMAL_MARKS), dateOrder: z.enum(DATE_ORDERS) }).partial()
const choices = answers
  .extend({
    content: z.enum(CONTENTS),
    headerRow: z.int().min(-1),
    fields: z.record(position, text.refine(isField)),
    unit: z.enum(UNITS),
    usual: answers,
    transposed: z.boolean(),
    labelRow: z.int().min(0),
    withFinished: z.boolean(),
    withOlderProgress: z.boolean(),
    withoutMissing: z.boolean(),
    subjects: z.record(position, tableSubject),
  })
  .partial()
const layouts = z.array(z.object({ headers: z.string(), headerRow: z.int(), choices })).catch([])
const request = z.object({ import: key, mode: z.enum(IMPORT_MODES).nullable(), choices: z.array(choices) })

export const importHandlers = ({ workspace, files }: Context) => {
  const knownLayouts = () => layouts.parse(workspace.settings.remembered[LAYOUTS])
  const finishedIds = () => {
    const recent: PlanRecord[] = []
    const before = ({ follows }: PlanHeader) => workspace.records.plans.find((plan) => plan.key === follows)
    for (let plan = before(workspace.draft.plan); plan && recent.length < PLANS_RECALLED; plan = before(plan))
      recent.push(plan)
    return recent.flatMap(({ orders }) =>
      orders
        .get()
        .filter(isDone)
        .map(({ id }) => id),
    )
  }
  const requestOf = ({ mode, choices }: z.infer<typeof request>): ImportRequest => ({
    draft: workspace.draft,
    mode,
    choices,
    layouts: knownLayouts(),
    finishedIds: finishedIds(),
  })

  return {
    /** Loads the reader while the user is still choosing a file. */
    'import/prepare': handler(nothing, () => files.prepare()),

    /** The caller names the import, so that it can close one that is still opening. `expected` settles a doubt. */
    'import/open': handler(
      z.object({ import: key, file: fileContent, expected: z.enum(CONTENTS).exclude(['settings', 'none']).optional() }),
      (input) => files.run('open', input.import, input.file, input.expected),
    ),

    'import/preview': handler(request, (input) => files.run('preview', input.import, requestOf(input))),

    /** One transaction and one undo step. */
    'import/apply': handler(request, async (input) => {
      const finished = await files.run('finish', input.import, requestOf(input))
      const { records, draft } = workspace
      const result = applyReadings(draft, finished.readings, finished.mode)
      const { timeZone } = result.shop
      // A whole shop may bring another time zone, which the earlier plans follow.
      const earlier = timeZone === draft.shop.timeZone ? records : withTimeZone(records, timeZone)
      const others = knownLayouts().filter(({ headers }) =>
        finished.layouts.every((layout) => layout.headers !== headers),
      )
      const follow = (whole: Draft): Draft => followImport(draft, { ...whole, ...result })
      workspace.rewrite('import', withChange(earlier, wholeDraftOf(earlier, draft), follow), {
        remembered: {
          ...workspace.settings.remembered,
          [LAYOUTS]: [...finished.layouts, ...others].slice(0, LAYOUTS_KEPT),
        },
      })
    }),

    'import/close': handler(z.object({ import: key }), (input) => files.abandon(input.import)),
  }
}
