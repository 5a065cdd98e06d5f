// The list as the screen, the paper and the workbook have it.
import { describeFault } from '../../../messages/fault.ts'
import { languageOf } from '../../../messages/language.ts'
import type { Format } from '../../format.ts'
import type { Order } from '../../orders/plan.ts'
import type { Floor } from '../../schedule/floor/floor.ts'
import { unplannedOrders } from '../../schedule/floor/lot-groups.ts'
import { isOnHold } from '../../schedule/kpis.ts'
import type { Operation } from '../../schedule/operation.ts'
import { nameKey } from '../../shop/names.ts'
import { lateOrdersOf, type LateCause } from './late-orders.ts'
import { phrase, phraseText } from './sentences.ts'

export const LATE_GROUPINGS = ['order', 'customer'] as const
export type LateGrouping = (typeof LATE_GROUPINGS)[number]

export interface LateLine {
  order: Order
  /** The one in which it ends; null if it has no place in the schedule. */
  operation: Operation | null
  cause: LateCause | 'unplanned'
  causeText: string
  sentence: string
}

/** The orders that could not be scheduled, which are worse off than any, and then the late ones. */
export function lateLinesOf(floor: Floor, format: Format): LateLine[] {
  const unplaced = unplannedOrders(floor.timeline.unplanned.filter((one) => !isOnHold(one)))
  const unplanned = [...Map.groupBy(unplaced, ({ order }) => order.key).values()].map((reasons) => ({
    order: reasons[0].order,
    operation: null,
    cause: 'unplanned' as const,
    sentence: reasons.map(({ reason }) => describeFault(reason, languageOf(format.locale))).join(' '),
  }))
  const late = lateOrdersOf(floor).map(({ reason, ...one }) => ({ ...one, sentence: phraseText(reason, format) }))
  return [...unplanned, ...late].map((line) => ({ ...line, causeText: phraseText(phrase(line.cause), format) }))
}

/** In alphabetical order, with the orders that name no customer last. */
export function byCustomer(lines: readonly LateLine[], { locale }: Format): LateLine[][] {
  const { compare } = new Intl.Collator(locale, { numeric: true })
  return [...Map.groupBy(lines, ({ order }) => nameKey(order.customer))]
    .sort(([a], [b]) => Number(a === '') - Number(b === '') || compare(a, b))
    .map(([, own]) => own)
}

export function arranged(lines: LateLine[], grouping: LateGrouping, format: Format): LateLine[] {
  return grouping === 'customer' ? byCustomer(lines, format).flat() : lines
}
