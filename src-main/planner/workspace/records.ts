import { dealColours } from '../../domain/editing/colour-edits.ts'
import { inTimeZone, type Draft } from '../../domain/editing/draft.ts'
import { shopAtStartOf, withStatesOf } from '../../domain/execution/machine-states.ts'
import type { Plan } from '../../domain/orders/plan.ts'
import { FaultError } from '../../messages/fault.ts'
import { LazyList } from '../../storage/records/lazy-list.ts'
import { planOf, recordOf, type Records, type ScheduleRecord } from '../../storage/records/records.ts'

export function existing<Item extends { key: string }>(items: readonly Item[], key: string): Item {
  const item = items.find((one) => one.key === key)
  if (!item) throw new FaultError('gone')
  return item
}

/** It replaces the plan with its key, or is added. */
export function withPlan(records: Records, plan: Plan): Records {
  const stored = records.plans.find(({ key }) => key === plan.key)
  if (!stored) return { ...records, plans: [...records.plans, recordOf(plan)] }
  const before = planOf(stored)
  if (Object.keys(changedParts(before, plan)).length === 0) return { ...records }
  const changed = {
    ...recordOf(plan),
    ...(plan.orders === before.orders && { orders: stored.orders }),
    ...(plan.record === before.record && { record: stored.record }),
  }
  return { ...records, plans: records.plans.with(records.plans.indexOf(stored), changed) }
}

export function withDraft(records: Records, { shop, plan }: Draft): Records {
  return withPlan({ ...records, shop }, withStatesOf(shop, plan))
}

/** The plan with that key, or else the last, in the shop as it starts. */
export function draftOf({ shop, plans }: Records, planKey: string): Draft {
  const plan = planOf(plans.find(({ key }) => key === planKey) ?? plans.at(-1)!)
  return { shop: shopAtStartOf(shop, plan), plan }
}

/** Each value of that plan has a colour in them. */
export function withColours(records: Records, planKey: string): Records {
  const colours = dealColours(draftOf(records, planKey))
  return colours === records.shop.colours ? records : { ...records, shop: { ...records.shop, colours } }
}

/** The draft with a way to the other plans. */
export function wholeDraftOf({ plans }: Records, draft: Draft): Draft {
  return { ...draft, otherPlans: () => plans.filter(({ key }) => key !== draft.plan.key).map(planOf) }
}

export function withChange(records: Records, draft: Draft, change: (draft: Draft) => Draft): Records {
  const { shop, plan, otherPlans } = change(draft)
  const others = otherPlans && otherPlans !== draft.otherPlans ? otherPlans() : []
  return others.reduce(withPlan, withDraft(records, { shop, plan }))
}

export function schedulesOf({ schedules }: Records, planKey: string): ScheduleRecord[] {
  return schedules.get(planKey)?.get() ?? []
}

export function withSchedules(records: Records, planKey: string, schedules: ScheduleRecord[]): Records {
  return { ...records, schedules: new Map(records.schedules).set(planKey, new LazyList(schedules)) }
}

/** It replaces the schedule with its key, or is added. */
export function withSchedule(records: Records, schedule: ScheduleRecord): Records {
  const schedules = new Map(schedulesOf(records, schedule.planKey).map((one) => [one.key, one]))
  return withSchedules(records, schedule.planKey, [...schedules.set(schedule.key, schedule).values()])
}

/** This reads every plan. */
export function withTimeZone(records: Records, timeZone: string): Records {
  const { shop, plans } = inTimeZone(records.shop, records.plans.map(planOf), timeZone)
  return { ...records, shop, plans: plans.map(recordOf) }
}

export function changedParts<Whole extends object>(before: Whole, after: Whole): Partial<Whole> {
  const changed = Object.entries(after).filter(([part, value]) => before[part as keyof Whole] !== value)
  return Object.fromEntries(changed) as Partial<Whole>
}
