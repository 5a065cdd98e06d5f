// Every change of a plan's record comes through here, so that the days after it follow.
import type { Draft } from '../../domain/editing/draft.ts'
import { withDayCorrected } from '../../domain/execution/corrections.ts'
import { withStatesOf } from '../../domain/execution/machine-states.ts'
import { successorOf } from '../../domain/orders/plan.ts'
import { assumedAgain, recordUpTo, withEarlierMarks, type ClosedDay } from '../../domain/record/assumption.ts'
import { withDayConfirmed } from '../../domain/record/confirmations.ts'
import { takeMarks } from '../../domain/record/marks.ts'
import type { Report } from '../../domain/record/reports.ts'
import { isTimed } from '../../domain/orders/work-entry.ts'
import type { PlanRecord, Records } from '../../storage/records/records.ts'
import { followedIn } from './followed.ts'
import { draftOf, schedulesOf, withDraft, withPlan } from './records.ts'
import type { Workspace } from './workspace.ts'

/** Confirmations are looked up no further back. */
const DAYS_CONFIRMED = 31

/** The plans that led to this one, the latest first. */
export function earlierPlans({ plans }: Records, planKey: string, most = DAYS_CONFIRMED): PlanRecord[] {
  const byKey = new Map(plans.map((plan) => [plan.key, plan]))
  const chain: PlanRecord[] = []
  for (
    let plan = byKey.get(byKey.get(planKey)?.follows ?? '');
    plan && chain.length < most;
    plan = byKey.get(plan.follows ?? '')
  )
    chain.push(plan)
  return chain
}

/** Undefined while the plan has no successor. */
export function closedDayOf({ plans }: Records, planKey: string): ClosedDay | undefined {
  const successor = successorOf(plans, planKey)
  const reportedLater = new Set<string>()
  for (let plan = successor; plan; plan = successorOf(plans, plan.key))
    for (const { source, orderKey, made } of plan.record.get())
      if (source !== 'assumed' && made > 0) reportedLater.add(orderKey)
  return successor && { end: successor.start, reportedLater }
}

/** `after` replaces its plan, which was `before`. A day that is over gets its marks dated, and passes the change on. */
export function withDay(
  workspace: Workspace,
  records: Records,
  before: Draft,
  after: Draft,
  isPassedOn = false,
): Records {
  const successor = successorOf(records.plans, after.plan.key)
  const isDated = !successor || after.plan.record.every(isTimed)
  const day = isDated ? after : recordUpTo(after, followedIn(workspace, after.plan), successor.start, false)
  const changed = withPlan(records, withStatesOf(day.shop, day.plan))
  const isSame =
    day.plan.record === before.plan.record &&
    day.plan.orders === before.plan.orders &&
    day.shop.machines === before.shop.machines
  if (!successor || isSame) return changed
  const stored = draftOf(changed, successor.key)
  // Afterwards they could not be told from the correction.
  const next = stored.plan.predatesRecord ? withEarlierMarks(stored, followedIn(workspace, stored.plan)) : stored
  const corrected = withDayCorrected(before, day, next, isPassedOn)
  const isProgressSame = corrected.plan.orders === next.plan.orders && corrected.plan.record === next.plan.record
  const reworked =
    isProgressSame || next.plan.record.length === 0
      ? corrected
      : assumedAgain(next, corrected, followedIn(workspace, next.plan), closedDayOf(changed, successor.key))
  return withDay(workspace, changed, stored, reworked, true)
}

/** Turns the progress that an edit has put in the open plan's orders into its record. */
export function withMarksTaken(workspace: Workspace, before: Records, after: Records): Records {
  const { key } = workspace.draft.plan
  const [old, edited] = [draftOf(before, key), draftOf(after, key)]
  if (old.plan.orders === edited.plan.orders) return after
  const marked = takeMarks(edited, old.plan.orders, schedulesOf(after, key).length > 0)
  return withDay(workspace, withDraft(after, marked), { ...old, shop: edited.shop }, marked)
}

/** Each report goes to the day that it is of: the open plan, one that led to it, or one that follows it. */
export function withConfirmations(workspace: Workspace, records: Records, reports: Report[]): Records {
  const open = workspace.draft.plan.key
  let [result, waiting] = [records, reports]
  let key: string | undefined = earlierPlans(records, open).at(-1)?.key ?? open
  while (key !== undefined && waiting.length > 0) {
    const day = draftOf(result, key)
    const successor: PlanRecord | undefined = successorOf(result.plans, key)
    const mentioned = new Set(waiting.map(({ orderKey }) => orderKey))
    if (day.plan.orders.some((order) => mentioned.has(order.key))) {
      const next = successor && {
        start: successor.start,
        orderKeys: new Set(successor.orders.get().map((order) => order.key)),
      }
      const followed = followedIn(workspace, day.plan)
      const { draft, later } = withDayConfirmed(day, followed, waiting, next ?? null)
      const closed = closedDayOf(result, key)
      for (const { orderKey } of later) closed?.reportedLater.add(orderKey)
      const isSame = draft.plan.record === day.plan.record
      result = withDay(workspace, result, day, isSame ? draft : assumedAgain(day, draft, followed, closed))
      waiting = later
    }
    key = successor?.key
  }
  return result
}
