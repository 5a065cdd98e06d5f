// How a stored schedule stands to the shop and the orders of today.
import type { Draft } from '../../domain/editing/draft.ts'
import { orderKeyOf } from '../../domain/orders/lots.ts'
import { expectationOf, ordersOnSchedule, type Expectation } from '../../domain/record/agreement.ts'
import { isOnHold } from '../../domain/schedule/kpis.ts'
import type { ScheduleInput } from '../../domain/schedule/schedule.ts'
import type { Timeline } from '../../domain/schedule/timeline.ts'
import { basisOf, type Basis } from './basis.ts'
import { digestOf } from './fingerprint.ts'

/** All of a schedule that its standing depends on. It is small enough to keep for every one in the list. */
export interface Footing {
  basis: Basis
  expected: Expectation
  /** The time within which a stop matters. */
  span: [from: number, to: number]
  /** The keys of the orders and lots that it left out as on hold. */
  held: Set<string>
}

export interface Standing {
  outOfDate: boolean
  missing: number
  /** Blank unless it is up to date but for names and notes. It changes whenever they do. */
  wording: string
}

export function footingOf(input: ScheduleInput, timeline: Timeline): Footing {
  const held = new Set(timeline.unplanned.filter(isOnHold).map(({ order }) => order.key))
  const span: Footing['span'] = [timeline.start, timeline.unplanned.length > held.size ? Infinity : timeline.end]
  return { basis: basisOf(input), expected: expectationOf(timeline, input.resume), span, held }
}

export function standingOf({ basis: then, expected, span, held }: Footing, draft: Draft): Standing {
  const now = basisOf(draft)
  const onSchedule = ordersOnSchedule(expected, draft.plan.record, new Set(draft.shop.machines.map(({ key }) => key)))
  const stopsOf = ({ stops }: Basis): string =>
    stops
      .flatMap(({ from, to, machine }) =>
        to > span[0] && from < span[1] ? `${from} ${Math.min(to, span[1])} ${machine}` : [],
      )
      .sort()
      .join()
  // No schedule lacks an order that is on hold, and one that left it out lacks it once the hold is lifted.
  const heldNow = new Set(draft.plan.orders.flatMap(({ key, onHold }) => (onHold ? key : [])))
  const wasToPlace = (key: string): boolean => then.orders.get(key)?.isDone === false && !held.has(key)
  const lacking = new Set<string>()
  for (const [key, { isDone }] of now.orders)
    if (!isDone && !wasToPlace(key) && !heldNow.has(orderKeyOf(key))) lacking.add(orderKeyOf(key))
  // A new lot of an order that it has is no missing order.
  const known = new Set(lacking.size > 0 ? [...then.orders.keys()].filter(wasToPlace).map(orderKeyOf) : [])
  const missing = [...lacking].filter((key) => !known.has(key)).length
  const stale = { outOfDate: true, missing, wording: '' }
  if (lacking.size > 0 || !onSchedule || then.shop !== now.shop || stopsOf(then) !== stopsOf(now)) return stale

  const reworded: string[] = []
  for (const [key, old] of then.orders) {
    const order = now.orders.get(key)
    const hasKeptPace = onSchedule.has(key)
    const isOver =
      old.isDone ||
      (hasKeptPace && (order?.isDone ?? draft.plan.record.some((one) => one.orderKey === key && one.state === 'done')))
    const staysHeld = held.has(key) && heldNow.has(orderKeyOf(key)) && order?.progress === old.progress
    if (!isOver && !staysHeld && (order?.terms !== old.terms || (order.progress !== old.progress && !hasKeptPace)))
      return stale
    if (order && order.words !== old.words) reworded.push(key + order.words)
  }
  const isReworded = reworded.length > 0 || then.shopWords !== now.shopWords
  return { outOfDate: false, missing, wording: isReworded ? digestOf([now.shopWords, reworded]) : '' }
}
