import type { Instant } from '../../calendar/time.ts'
import type { Draft } from '../../editing/draft.ts'
import { weightOf } from '../../orders/priorities.ts'
import type { Timeline } from '../../schedule/timeline.ts'
import { endsOf } from '../effects.ts'

/** What is asked of the order that is being tried. */
export interface Target {
  key: string
  due: Instant | null
  weight: number
}

/**
 * The draft in which no order is late unless it is harmed: each is due when it is, or when it ends in `before` if that
 * is later. A search then has no reason to move orders that the new one leaves alone.
 */
export function guarded({ shop, plan }: Draft, before: Timeline, target: Target): Draft {
  const ends = endsOf(before)
  const orders = plan.orders.map((order) => {
    if (order.key === target.key) return { ...order, due: target.due, priority: target.weight }
    const end = ends.get(order.key)?.end ?? null
    const due = order.due === null || end === null ? null : Math.max(order.due, end)
    // An order whose lateness counts for nothing may still not be made later.
    return { ...order, due, priority: Math.max(1, weightOf(order, before.ranks)) }
  })
  return { shop: { ...shop, priorityMeans: 'weight' }, plan: { ...plan, orders, objective: 'tardiness' } }
}
