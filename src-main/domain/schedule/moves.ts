import { fault, type Outcome } from '../../messages/fault.ts'
import type { Workload } from '../workload/workload.ts'
import type { OrderSequences } from './schedule.ts'
import { buildTimeline, precedenceOf, type Timeline } from './timeline.ts'

/** `position` counts in the machine's sequence without the moved order. */
export interface Move {
  orderKey: string
  lane: number
  position: number
}

/** What a move by hand would give, or why it may not be made. The others keep the turns that they had `before`. */
export function tryMove(
  workload: Workload,
  sequences: OrderSequences,
  { orderKey, lane, position }: Move,
  before?: Pick<Timeline, 'lanes'>,
): Outcome<{ sequences: OrderSequences; timeline: Timeline }> {
  if (!workload.tasks.has(orderKey) || !sequences[lane]) {
    const fixed = workload.lanes.flatMap((one) => one.fixed).find(({ order }) => order.key === orderKey)
    const reason = workload.unplanned.find(({ order }) => order.key === orderKey)?.reason ?? fault('gone')
    return { ok: false, fault: fixed ? fault('order-fixed', { order: fixed.order.id }) : reason }
  }
  const moved = sequences.map((sequence) => sequence.filter((key) => key !== orderKey))
  moved[lane].splice(position, 0, orderKey)
  const timeline = buildTimeline(workload, moved, before && precedenceOf(before, [orderKey]))
  const [violation] = timeline.violations
  return violation ? { ok: false, fault: violation.reason } : { ok: true, value: { sequences: moved, timeline } }
}
