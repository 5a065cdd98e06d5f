import type { Instant, Seconds } from '@domain/calendar/time.ts'
import { orderKeyOf } from '@domain/orders/lots.ts'
import { isDone, type Order } from '@domain/orders/plan.ts'
import { isOnHold, orderEnds } from '@domain/schedule/kpis.ts'
import { latenessOf, machineNow } from '@domain/schedule/operation.ts'
import type { Timeline } from '@domain/schedule/timeline.ts'
import type { Shop } from '@domain/shop/shop.ts'
import type { Fault } from '@messages/fault.ts'

/** What a schedule has for an order. One that it has never heard of, or knew only as on hold, is `absent`. */
export type Planned =
  | { state: 'done' | 'held' | 'absent' }
  | { state: 'unplanned'; reason: Fault }
  | { state: 'partly'; machines: string[]; reason: Fault }
  | { state: 'planned'; machines: string[]; end: Instant; lateness: Seconds }

/** Reads the timeline once. Status, due date and machines' names are today's, however old the schedule. */
export function plannedFinder(timeline: Timeline): (order: Order, shop: Shop) => Planned {
  const operations = Map.groupBy(timeline.lanes.flat(), ({ order }) => orderKeyOf(order.key))
  const ends = new Map(orderEnds(timeline).map(({ order, end }) => [orderKeyOf(order.key), end]))
  const reasons = new Map(
    timeline.unplanned.flatMap((one) => (isOnHold(one) ? [] : [[orderKeyOf(one.order.key), one.reason] as const])),
  )

  return (order, shop) => {
    if (isDone(order)) return { state: 'done' }
    if (order.onHold) return { state: 'held' }
    const [end, reason] = [ends.get(order.key), reasons.get(order.key)]
    const own = operations.get(order.key) ?? []
    // Where parts of it were made is history, and no plan.
    const ahead = own.filter((one) => !one.past || one.end === end).sort((a, b) => a.start - b.start)
    if (ahead.length === 0) return reason ? { state: 'unplanned', reason } : { state: 'absent' }
    const machines = [...new Set(ahead.map((operation) => machineNow(shop, operation) || operation.machine))]
    if (reason) return { state: 'partly', machines, reason }
    return end === undefined
      ? { state: 'absent' }
      : { state: 'planned', machines, end, lateness: latenessOf(order, end) }
  }
}
