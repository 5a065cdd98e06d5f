// Lots that are shown together, as their order.
import type { Fault } from '../../../messages/fault.ts'
import { wholeOrder } from '../../orders/lots.ts'
import type { Order } from '../../orders/plan.ts'
import type { Unplanned } from '../../workload/task.ts'
import type { Operation } from '../operation.ts'

/** Whether it is another lot of the same order that goes straight on from the one before, so that both are one bar. */
export function goesOnFrom(previous: Operation, next: Operation): boolean {
  if (!next.order.lot || next.order.lot.order.key !== previous.order.lot?.order.key) return false
  // The record may have a gap between two lots, for which it gives no cause.
  return next.setupSeconds === 0 && next.waitedFor === null && (!previous.past || next.start === previous.end)
}

/** A machine's operations, or things that stand for them, bar by bar. */
export function inBars<Item>(items: readonly Item[], operationOf: (item: Item) => Operation): Item[][] {
  const bars: Item[][] = []
  items.forEach((item, index) => {
    if (index > 0 && goesOnFrom(operationOf(items[index - 1]), operationOf(item))) bars.at(-1)!.push(item)
    else bars.push([item])
  })
  return bars
}

export interface UnplannedOrder {
  order: Order
  /** Those of its lots that the reason is for; none for an order that is not in lots. */
  lots: Order[]
  reason: Fault
}

/** Each order once for each kind of reason, in the words of the first lot that has it. */
export function unplannedOrders(unplanned: readonly Unplanned[]): UnplannedOrder[] {
  const groups = Map.groupBy(unplanned, ({ order, reason }) => `${reason.code} ${wholeOrder(order).key}`)
  return [...groups.values()].map((group) => ({
    order: wholeOrder(group[0].order),
    lots: group.flatMap(({ order }) => (order.lot ? order : [])),
    reason: group[0].reason,
  }))
}
