import { z } from 'zod'
import { createFormat } from '../../domain/format.ts'
import { newPlan, successorOf } from '../../domain/orders/plan.ts'
import { LATE_GROUPINGS } from '../../domain/questions/late/late-list.ts'
import { followedOf } from '../../domain/schedule/schedule.ts'
import { newShop } from '../../domain/shop/shop.ts'
import { planTitles } from '../../domain/titles/plan-titles.ts'
import { scheduleLabels } from '../../domain/titles/schedule-labels.ts'
import type { Provenance } from '../../files/export/schedule-tables.ts'
import { FaultError } from '../../messages/fault.ts'
import type { ScheduleRecord } from '../../storage/records/records.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { key, locale } from '../schemas.ts'
import { draftOf, existing, schedulesOf } from '../workspace/records.ts'
import type { Workspace } from '../workspace/workspace.ts'

/** Each gives a file's bytes, in the language of `locale`. `region` decides a CSV file's separator and decimal mark. */
export const exportHandlers = ({ workspace, files }: Context) => ({
  /** With no schedule named: the open plan's in force, or its latest while none is released. */
  'export/schedule': handler(
    z.object({ schedule: key.optional(), format: z.enum(['xlsx', 'csv']), locale, region: locale.optional() }),
    (request) => {
      const region = request.region ?? request.locale
      const record = workspace.schedule(request.schedule ?? followedKey(workspace))
      const { schedule, input } = workspace.views.read(record)
      const provenance = provenanceOf(workspace, record, request.locale, region)
      return files.run('writeSchedule', schedule, input, request.format, request.locale, region, provenance)
    },
  ),

  'export/late': handler(z.object({ schedule: key, grouping: z.enum(LATE_GROUPINGS), locale }), (request) => {
    const { schedule, input } = workspace.views.read(workspace.schedule(request.schedule))
    return files.run('writeLateOrders', schedule, input, request.locale, request.grouping)
  }),

  'export/shop': handler(z.object({ locale }), (request) => files.run('writeShop', workspace.draft, request.locale)),

  'export/template': handler(z.object({ locale }), (request) => {
    const { shop, plan } = workspace.draft
    return files.run('writeShop', { shop: newShop(shop.timeZone), plan: newPlan(plan.start) }, request.locale)
  }),
})

function followedKey({ state }: Workspace): string {
  const followed = followedOf(state.schedules, state.plan.released)
  if (!followed) throw new FaultError('nothing-to-export')
  return followed.key
}

function provenanceOf(
  { records, views }: Workspace,
  record: ScheduleRecord,
  language: string,
  region: string,
): Provenance {
  const draft = draftOf(records, record.planKey)
  const format = createFormat(language, draft.shop.timeZone, region)
  const summaries = views.summaries(schedulesOf(records, record.planKey), draft)
  const { missing, outOfDate } = existing(summaries, record.key)
  const isOver = successorOf(records.plans, record.planKey) !== undefined
  const { title, status } = scheduleLabels(summaries, { ...draft.plan, isOver }, format).get(record.key)!
  return { planTitle: planTitles(records.plans, format).get(record.planKey)!, title, status, missing, outOfDate }
}
