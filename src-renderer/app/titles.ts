import type { Seconds } from '@domain/calendar/time.ts'
import { formatDuration, type Format } from '@domain/format.ts'
import type { Order, Plan } from '@domain/orders/plan.ts'
import type { Method } from '@domain/schedule/methods.ts'
import { plainPlanTitle, planTitles } from '@domain/titles/plan-titles.ts'
import { methodName, scheduleLabels, type ScheduleLabel } from '@domain/titles/schedule-labels.ts'
import { statusText } from '@domain/titles/release-status.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useAppearance } from './stores/appearance.ts'
import { useWorkspace } from './stores/workspace.ts'
import { common, defineTexts } from './texts.ts'

const t = defineTexts({
  left: { en: 'about {time} left', es: 'quedan unos {time}' },
})

/** A file's name is cut at its end, and a long plan's title must leave room for the revision. */
const LONGEST_PLAN_IN_FILE_NAME = 70

/** A title depends on its namesakes, so all are worded together. */
const useTitles = defineStore('titles', () => {
  const workspace = useWorkspace()
  const appearance = useAppearance()
  return {
    plans: computed(() => planTitles(workspace.plans, appearance.format)),
    schedules: computed(() =>
      scheduleLabels(
        [...workspace.schedules, ...workspace.whatIfs],
        { ...workspace.plan, isOver: !!workspace.successor },
        appearance.format,
      ),
    ),
  }
})

export function methodTitle(method: Method): string {
  return methodName(method, useAppearance().locale)
}

/** A plan that is not stored has no key, and no namesakes. */
export function planTitle(plan: Pick<Plan, 'name' | 'start'> & { key?: string }, format: Format): string {
  return useTitles().plans.get(plan.key ?? '') ?? plainPlanTitle(plan, format)
}

/** Of one of the open plan's schedules, or of one that has just been deleted. */
export function scheduleLabel(schedule: ScheduleSummary): ScheduleLabel {
  const label = useTitles().schedules.get(schedule.key)
  return label ?? scheduleLabels([schedule], useWorkspace().plan, useAppearance().format).get(schedule.key)!
}

export function scheduleTitle(schedule: ScheduleSummary): string {
  return scheduleLabel(schedule).title
}

/** "Plan for Mon 21 Dec - Revision 3 - Replan 11.00", since Windows allows no colon. */
export function fileTitle({ status, shortTitle }: ScheduleLabel): string {
  const { format, locale } = useAppearance()
  const plan = planTitle(useWorkspace().plan, format).slice(0, LONGEST_PLAN_IN_FILE_NAME)
  return [plan, statusText(status, locale), shortTitle].join(' - ').replace(/(?<=\d):(?=\d)/g, '.')
}

/** "lot 2 of 5", or blank for a whole order. */
export function lotText({ lot }: Pick<Order, 'lot'>): string {
  return lot ? common('lotOf', { number: lot.number, count: lot.count }) : ''
}

/** "4101", or "4101 (lot 2 of 5)". */
export function orderTitle(order: Pick<Order, 'id' | 'lot'>): string {
  return order.lot ? `${order.id} (${lotText(order)})` : order.id
}

export function withTimeLeft(step: string, secondsLeft: Seconds | null): string {
  return secondsLeft === null ? step : `${step} · ${t('left', { time: formatDuration(Math.max(1, secondsLeft)) })}`
}
