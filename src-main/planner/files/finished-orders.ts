import { madeOf } from '../../domain/orders/amounts.ts'
import { lotCutter, orderKeyOf } from '../../domain/orders/lots.ts'
import { isDone, newOrder } from '../../domain/orders/plan.ts'
import type { WorkEntry } from '../../domain/orders/work-entry.ts'
import { totalMade } from '../../domain/record/progress.ts'
import { entriesByOrder } from '../../domain/record/stays.ts'
import { sum } from '../../domain/sum.ts'
import type { FinishedOrder } from '../../files/import/merging/finished-orders.ts'
import { planOf } from '../../storage/records/records.ts'
import { earlierPlans } from '../workspace/reporting.ts'
import type { Workspace } from '../workspace/workspace.ts'

const PLANS_RECALLED = 10

/** An order or one of its lots, as it was last heard of. */
type Part = Omit<FinishedOrder, 'id'> & { isDone: boolean }

/** Of the last plans and this one. A finished order may have left its list since, as Replace has it do. */
export function finishedOrders({ records, draft }: Workspace): FinishedOrder[] {
  const plans = [...earlierPlans(records, draft.plan.key, PLANS_RECALLED).toReversed().map(planOf), draft.plan]
  const lotsOf = lotCutter(draft.shop)
  // One day's record has only the lots that ran on that day.
  const lotsKnown = new Map<string, Map<string, Part>>()
  return plans.flatMap(({ orders, record }) => {
    const dropped = Map.groupBy(entriesByOrder(record), ([key]) => orderKeyOf(key))
    for (const order of orders) {
      dropped.delete(order.key)
      const lots = lotsOf(order).filter(({ lot }) => lot)
      const parts = lots.map((lot): [string, Part] => [
        lot.key,
        { quantity: lot.quantity, made: madeOf(lot), isDone: isDone(lot) },
      ])
      if (parts.length > 0) lotsKnown.set(order.key, new Map(parts))
      else lotsKnown.delete(order.key)
    }
    const closed = [...dropped].flatMap(([key, recorded]) => {
      const parts = new Map(lotsKnown.get(key))
      for (const [lotKey, entries] of recorded) parts.set(lotKey, partIn(entries))
      return finishedOf([...parts.values()], recorded[0][1].at(-1)!.orderId)
    })
    return [
      ...closed,
      ...orders.filter(isDone).map((order) => ({ id: order.id, quantity: order.quantity, made: madeOf(order) })),
    ]
  })
}

function partIn(entries: WorkEntry[]): Part {
  const { outOf: quantity, opening } = entries.at(-1)!
  const made = totalMade(newOrder({ quantity }), opening, entries)
  return { quantity, made, isDone: entries.some(({ state }) => state === 'done') }
}

function finishedOf(parts: Part[], id: string): FinishedOrder[] {
  if (!parts.every((part) => part.isDone)) return []
  const quantity = parts[0].quantity === null ? null : sum(parts, (part) => part.quantity ?? 0)
  return [{ id, quantity, made: sum(parts, ({ made }) => made) }]
}
