// A schedule has a row for each lot, but an order is late once and is left out once for each reason.
import type { Seconds } from '../../domain/calendar/time.ts'
import { wholeOrder } from '../../domain/orders/lots.ts'
import { orderEnds } from '../../domain/schedule/kpis.ts'
import type { Operation } from '../../domain/schedule/operation.ts'
import type { Timeline } from '../../domain/schedule/timeline.ts'
import { describeFault } from '../../messages/fault.ts'
import type { Language } from '../../messages/language.ts'

export interface LeftOut {
  order: string
  reason: string
  /** The numbers of the lots that the reason is for; none for an order that is not in lots. */
  lots: number[]
}

export function ordersLeftOut({ unplanned }: Timeline, language: Language): LeftOut[] {
  const worded = unplanned.map(({ order, reason }) => ({ order, reason: describeFault(reason, language) }))
  return [...Map.groupBy(worded, ({ order, reason }) => `${wholeOrder(order).key} ${reason}`).values()].map(
    (alike) => ({
      order: alike[0].order.id,
      reason: alike[0].reason,
      lots: alike.flatMap(({ order }) => order.lot?.number ?? []).sort((a, b) => a - b),
    }),
  )
}

/** Of an order's lots, only the one that ends it shows the lateness. */
export function latenessFinder(timeline: Timeline): (operation: Operation) => Seconds {
  const ends = new Set(orderEnds(timeline))
  return (operation) => (operation.order.lot && !ends.has(operation) ? 0 : operation.lateness)
}
