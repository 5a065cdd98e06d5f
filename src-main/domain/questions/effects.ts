// How two schedules of the same orders differ for the customers.
import { MINUTE, type Instant } from '../calendar/time.ts'
import { wholeOrder } from '../orders/lots.ts'
import type { Order } from '../orders/plan.ts'
import { isOnHold, orderEnds, ordersUnplaced, type Kpis } from '../schedule/kpis.ts'
import { latenessOf } from '../schedule/operation.ts'
import type { Timeline } from '../schedule/timeline.ts'
import type { OrderEffect, OrderEffects, Outcome } from './what-if/what-if.ts'

/** A smaller gain is none: in time, and as a share of the lateness. */
const LEAST_GAIN = { seconds: 15 * MINUTE, share: 0.02 }

type Placed = Pick<Timeline, 'lanes' | 'unplanned'>

/** By key, the orders that are not on hold. One that lacks a place has no end. */
export function endsOf(timeline: Placed): Map<string, { order: Order; end: Instant | null }> {
  const unplaced = timeline.unplanned.flatMap((one) => (isOnHold(one) ? [] : { order: one.order, end: null }))
  return new Map([...orderEnds(timeline), ...unplaced].map(({ order, end }) => [wholeOrder(order).key, { order, end }]))
}

/** Each list begins with the order whose end has shifted most. An order that only one of the two has is in neither. */
export function orderEffects(before: Placed, after: Placed): OrderEffects {
  const old = endsOf(before)
  const effects: OrderEffects = { rescued: [], harmed: [] }
  for (const [key, { order, end }] of endsOf(after)) {
    if (!old.has(key)) continue
    const effect = {
      key,
      id: order.id,
      customer: order.customer,
      due: order.due,
      before: old.get(key)!.end,
      after: end,
    }
    const [was, is] = [effect.before, end].map((one) => (one === null ? Infinity : latenessOf(order, one)))
    if (is > was) effects.harmed.push(effect)
    else if (is === 0 && was > 0) effects.rescued.push(effect)
  }
  const shiftOf = ({ before, after }: OrderEffect): number =>
    before === null || after === null ? Number.MAX_VALUE : Math.abs(after - before)
  for (const list of [effects.rescued, effects.harmed]) list.sort((a, b) => shiftOf(b) - shiftOf(a))
  return effects
}

export function outcomeOf(kpis: Kpis): Outcome {
  const { lateOrders, lateness, weightedLateness, finish } = kpis
  return { unplaced: ordersUnplaced(kpis), lateOrders, lateness, weightedLateness, finish }
}

/** Negative when `a` is the better, with due dates first. */
export function compareOutcomes(a: Outcome, b: Outcome): number {
  return a.unplaced - b.unplaced || a.weightedLateness - b.weightedLateness || a.finish - b.finish
}

/** While orders are late, an earlier finish is no help to them. */
export function isGain(without: Outcome, withIt: Outcome): boolean {
  if (withIt.unplaced !== without.unplaced) return withIt.unplaced < without.unplaced
  if (without.lateOrders === 0) return withIt.lateOrders === 0 && without.finish - withIt.finish >= LEAST_GAIN.seconds
  const saved = without.weightedLateness - withIt.weightedLateness
  const isEnough = saved >= LEAST_GAIN.share * without.weightedLateness && saved >= LEAST_GAIN.seconds
  return isEnough || (saved > 0 && withIt.lateOrders === 0)
}
