import { HOUR } from '../../calendar/time.ts'
import { wholeOrder } from '../../orders/lots.ts'
import type { Order } from '../../orders/plan.ts'
import type { Floor } from '../../schedule/floor/floor.ts'
import { orderEnds } from '../../schedule/kpis.ts'
import type { Operation } from '../../schedule/operation.ts'
import { hasSettersOrTools, type Downtime } from '../../shop/shop.ts'
import { resolveWorkload } from '../../workload/resolve.ts'
import { plannedFrom, type Workload } from '../../workload/workload.ts'
import { whyLateInAnySchedule } from './any-schedule/any-schedule.ts'
import { whyQueued } from './queues.ts'
import { phrase, type Phrase } from './sentences.ts'
import { whyWaiting, withoutSharedWaits } from './shared-waits.ts'

/** Late even with the shop to itself; else on time but for such waits on its machine; else none of these. */
export type LateCause = 'impossible' | 'tool' | 'setter' | 'capacity'

export interface LateOrder {
  /** The whole order, also if it is in lots. */
  order: Order
  /** The one in which it ends, and which has its lateness. */
  operation: Operation
  cause: LateCause
  reason: Phrase
}

const known = new WeakMap<Floor['timeline'], LateOrder[]>()

/** Each late order once, the latest first. */
export function lateOrdersOf(floor: Floor): LateOrder[] {
  if (!known.has(floor.timeline)) known.set(floor.timeline, explain(floor))
  return known.get(floor.timeline)!
}

function explain(floor: Floor): LateOrder[] {
  const { workload, timeline } = floor
  const ends = orderEnds(timeline).filter(({ lateness }) => lateness > 0)
  if (ends.length === 0) return []
  const whyImpossible = impossibilityFinder(workload)
  const unhindered = hasSettersOrTools(workload.input.shop) ? withoutSharedWaits(floor) : null
  const lateLots = Map.groupBy(
    timeline.lanes.flat().filter(({ lateness }) => lateness > 0),
    ({ order }) => wholeOrder(order).key,
  )

  const found = ends.map((operation): Pick<LateOrder, 'cause' | 'reason'> | null => {
    const lots = lateLots.get(wholeOrder(operation.order).key)!
    const reason = whyImpossible(lots)
    return reason ? { cause: 'impossible', reason } : unhindered && whyWaiting(unhindered, lots)
  })
  const queued = whyQueued(floor, new Set(ends.filter((_, index) => found[index] === null)))
  return ends
    .map((operation, index): LateOrder => {
      const why = found[index] ?? { cause: 'capacity', reason: queued.get(operation)! }
      return {
        order: wholeOrder(operation.order),
        operation,
        ...why,
        reason: withStop(workload, operation, why.reason),
      }
    })
    .sort((a, b) => b.operation.lateness - a.operation.lateness)
}

/** "Only 6 h are left" puzzles whoever does not know that the machine is down. It names the longest of its own stops. */
function withStop(workload: Workload, { lane, machine, order, past }: Operation, reason: Phrase): Phrase {
  const [from, due] = [plannedFrom(workload), order.due!]
  const lengthOf = (stop: Downtime): number => Math.min(due, stop.to ?? due) - Math.max(from, stop.from!)
  const [stop] = workload.lanes[lane].calendar.downtime
    .filter((one) => one.machine !== '' && one.to !== null && lengthOf(one) >= HOUR)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
  if (past || !stop) return reason
  return phrase('withStop', { reason, machine, from: { instant: stop.from! }, to: { instant: stop.to! } })
}

/** An order that is late only because another has started does not have the shop to itself. It is given its late lots. */
function impossibilityFinder(workload: Workload): (late: readonly Operation[]) => Phrase | null {
  const started = workload.lanes.map(({ fixed }) => fixed.filter(({ past }) => !past))
  const hasStarted = started.some((lane) => lane.length > 0)
  let idle: Workload | undefined
  return (late) => {
    const { order } = late[0]
    const reason = whyLateInAnySchedule(workload, order)
    const isSettled = late.some(({ past, order: { key }, lane }) => past || started[lane][0]?.order.key === key)
    if (!reason || !hasStarted || isSettled) return reason
    return whyLateInAnySchedule((idle ??= withNothingStarted(workload)), order)
  }
}

function withNothingStarted(workload: Workload): Workload {
  const past = resolveWorkload(workload.input, { isPastOnly: true })
  const from = plannedFrom(workload)
  return { ...past, lanes: past.lanes.map((lane) => ({ ...lane, ready: Math.max(lane.ready, from) })) }
}
