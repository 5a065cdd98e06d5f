import { z } from 'zod'
import { toLocalMinute } from '../../domain/calendar/time.ts'
import { editRows } from '../../domain/editing/row-edits.ts'
import { handoverAt } from '../../domain/execution/handover.ts'
import { settingsAfter } from '../../domain/execution/machine-states.ts'
import { nextDay } from '../../domain/execution/next-day.ts'
import { newPlan, successorOf, usualStart } from '../../domain/orders/plan.ts'
import { recordUpTo } from '../../domain/record/assumption.ts'
import { takeMarks } from '../../domain/record/marks.ts'
import { withRecord } from '../../domain/record/progress.ts'
import { FaultError } from '../../messages/fault.ts'
import { OBJECTIVES } from '../../scheduling/problem.ts'
import { recordOf } from '../../storage/records/records.ts'
import { carriedSchedule } from '../runs/carried-schedule.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { instant, key, order, text, wash, workEntry } from '../schemas.ts'
import { followedSchedule } from '../workspace/followed.ts'
import { existing, withDraft, withSchedule } from '../workspace/records.ts'
import { nextRevision, withRelease } from '../workspace/releases.ts'

const heading = z.object({ name: text, start: instant })

export const planHandlers = ({ workspace }: Context) => ({
  'plan/update': handler(heading.extend({ objective: z.enum(OBJECTIVES) }).partial(), (fields) =>
    workspace.edit('plan', ({ shop, plan }) => ({ shop, plan: { ...plan, ...fields } })),
  ),

  'plan/open': handler(z.object({ plan: key }), ({ plan }) =>
    workspace.setSettings({ openPlan: existing(workspace.records.plans, plan).key }),
  ),

  'plan/create': handler(heading, ({ name, start }) => {
    const { draft } = workspace
    const handover = start > draft.plan.start ? handoverAt(draft, start) : {}
    const plan = newPlan(start, { name, objective: draft.plan.objective, handover })
    workspace.rewrite('plan', withDraft(workspace.records, { shop: settingsAfter(draft), plan }), {
      openPlan: plan.key,
    })
  }),

  'plan/delete': handler(z.object({ plan: key }), ({ plan }) => {
    const { shop, plans, schedules } = workspace.records
    const { follows } = existing(plans, plan)
    // The day after it now follows the day before, whose orders must not be carried over a second time.
    const others = plans.flatMap((one) => (one.key === plan ? [] : one.follows === plan ? { ...one, follows } : one))
    workspace.rewrite('plan', {
      shop,
      plans: others.length > 0 ? others : [recordOf(newPlan(usualStart(shop.timeZone)))],
      schedules: new Map([...schedules].filter(([planKey]) => planKey !== plan)),
    })
  }),

  /**
   * The day's last news are its whole `record` with its `washes`, or `progress` as marks on its orders; with `assume`, the rest went as
   * scheduled. A plan that already has a successor opens that, so nothing is carried twice.
   */
  'plan/next-day': handler(
    heading.extend({
      progress: z.array(order).optional(),
      record: z.array(workEntry).optional(),
      washes: z.array(wash).optional(),
      assume: z.boolean().optional(),
      followed: key.optional(),
    }),
    ({ name, start, progress = [], record, washes, assume = false, followed: followedKey }) => {
      const { draft } = workspace
      const successor = successorOf(workspace.records.plans, draft.plan.key)
      if (successor) return workspace.setSettings({ openPlan: successor.key })
      if (start < draft.plan.start)
        throw new FaultError('next-day-too-early', { start: toLocalMinute(draft.plan.start, draft.shop.timeZone) })

      const followed = followedSchedule(workspace, followedKey)
      const reported = record
        ? withRecord({ ...draft, plan: { ...draft.plan, washes: washes ?? draft.plan.washes } }, record)
        : draft
      const marked = takeMarks(editRows(reported, 'orders', progress), reported.plan.orders, true)
      const today = recordUpTo(marked, followed, start, assume)
      const tomorrow = nextDay(today, start, name)
      const carried = followed && carriedSchedule(tomorrow, followed)
      // The floor goes on with the sequence that it has, so what was in force stays so.
      const revision = carried && followed.schedule.key === draft.plan.released ? nextRevision(workspace) : null
      const plan = revision ? withRelease(tomorrow.plan, carried!.key, revision) : tomorrow.plan
      const records = withDraft(withDraft(workspace.records, today), { ...tomorrow, plan })
      workspace.rewrite(
        'next-day',
        carried ? withSchedule(records, workspace.views.freeze(carried, { ...tomorrow, resume: null })) : records,
        { openPlan: plan.key, ...(revision && { lastRevision: revision }) },
      )
    },
  ),
})
