import { z } from 'zod'
import { editRows } from '../../domain/editing/row-edits.ts'
import { nextDay } from '../../domain/execution/next-day.ts'
import { newPlan, successorOf, usualStart } from '../../domain/orders/plan.ts'
import { OBJECTIVES } from '../../scheduling/problem.ts'
import { recordOf } from '../../storage/records/records.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { instant, key, order, text } from '../schemas.ts'
import { followedSchedule } from '../workspace/followed.ts'
import { existing, withDraft } from '../workspace/records.ts'

const heading = z.object({ name: text, start: instant })

export const planHandlers = ({ workspace }: Context) => ({
  'plan/update': handler(heading.extend({ objective: z.enum(OBJECTIVES) }).partial(), (fields) =>
    workspace.edit('plan', ({ shop, plan }) => ({ shop, plan: { ...plan, ...fields } })),
  ),

  'plan/open': handler(z.object({ plan: key }), ({ plan }) =>
    workspace.setSettings({ openPlan: existing(workspace.records.plans, plan).key }),
  ),

  'plan/create': handler(heading, ({ name, start }) => {
    const { shop, plan: current } = workspace.draft
    const plan = newPlan(start, { name, objective: current.objective })
    workspace.rewrite('plan', withDraft(workspace.records, { shop, plan }), { openPlan: plan.key })
  }),

  'plan/delete': handler(z.object({ plan: key }), ({ plan }) => {
    const { shop, plans, schedules } = workspace.records
    const others = plans.toSpliced(plans.indexOf(existing(plans, plan)), 1)
    workspace.rewrite('plan', {
      shop,
      plans: others.length > 0 ? others : [recordOf(newPlan(usualStart(shop.timeZone)))],
      schedules: new Map([...schedules].filter(([planKey]) => planKey !== plan)),
    })
  }),

  /** `progress` is the day's last marks. A plan that already has a successor opens that, so nothing is carried twice. */
  'plan/next-day': handler(
    heading.extend({ progress: z.array(order), followed: key.optional() }),
    ({ name, start, progress, followed }) => {
      const successor = successorOf(workspace.records.plans, workspace.draft.plan.key)
      if (successor) return workspace.setSettings({ openPlan: successor.key })

      const today = editRows(workspace.draft, 'orders', progress)
      const tomorrow = nextDay(today, followedSchedule(workspace, followed)?.timeline ?? null, start, name)
      workspace.rewrite('next-day', withDraft(withDraft(workspace.records, today), tomorrow), {
        openPlan: tomorrow.plan.key,
      })
    },
  ),
})
