import { fault, type Fault, type FaultCode, type Outcome } from '../../messages/fault.ts'
import type { Unplanned } from '../workload/task.ts'
import type { Workload } from '../workload/workload.ts'
import type { Operation } from './operation.ts'
import type { OrderSequences } from './schedule.ts'
import { buildTimeline, precedenceOf, type Timeline } from './timeline.ts'

/** An order or lot, with those that are to run straight after it. */
export interface Group {
  orderKey: string
  followedBy?: string[]
}

/** `position` counts in the machine's sequence without the moved orders. */
export interface Move extends Group {
  lane: number
  position: number
}

export interface Moved {
  sequences: OrderSequences
  timeline: Timeline
}

const NAMING_THEIR_ORDER: FaultCode[] = ['pin-missed', 'pinned-elsewhere', 'machine-not-listed']

export function keysOf({ orderKey, followedBy = [] }: Group): string[] {
  return [...new Set([orderKey, ...followedBy])]
}

export function groupOf(operations: readonly Pick<Operation, 'order'>[]): Group {
  const [orderKey, ...followedBy] = operations.map(({ order }) => order.key)
  return { orderKey, followedBy }
}

export function withoutOrders(sequences: OrderSequences, keys: readonly string[]): OrderSequences {
  const gone = new Set(keys)
  return sequences.map((sequence) => sequence.filter((key) => !gone.has(key)))
}

/** What a move by hand would give, or why it may not be made. The others keep the turns that they had `before`. */
export function tryMove(
  workload: Workload,
  sequences: OrderSequences,
  move: Move,
  before?: Pick<Timeline, 'lanes'>,
): Outcome<Moved> {
  const keys = keysOf(move)
  const refusal = (unplanned: Unplanned): Outcome<Moved> => ({
    ok: false,
    fault: keys.length > 1 ? naming(unplanned) : unplanned.reason,
  })
  const stuck = keys.find((key) => !workload.tasks.has(key))
  if (stuck !== undefined || !sequences[move.lane]) {
    const fixed = workload.lanes.flatMap((one) => one.fixed).find(({ order }) => order.key === stuck)
    if (fixed) return { ok: false, fault: fault('order-fixed', { order: fixed.order.id }) }
    const unplanned = workload.unplanned.find(({ order }) => order.key === stuck)
    return unplanned ? refusal(unplanned) : { ok: false, fault: fault('gone') }
  }
  const moved = withoutOrders(sequences, keys)
  moved[move.lane].splice(move.position, 0, ...keys)
  const timeline = buildTimeline(workload, moved, before && precedenceOf(before, keys))
  const [violation] = timeline.violations
  return violation ? refusal(violation) : { ok: true, value: { sequences: moved, timeline } }
}

/** The reason, worded so that it says which order it is about. */
export function naming({ order, reason }: Unplanned): Fault {
  return NAMING_THEIR_ORDER.includes(reason.code) ? reason : fault('about-order', { order: order.id, cause: reason })
}
