import { fault, type Outcome } from '../../messages/fault.ts'
import type { Instant } from '../calendar/time.ts'
import { withRows, type Draft } from '../editing/draft.ts'
import { changeLots } from '../orders/lots.ts'
import type { Order } from '../orders/plan.ts'
import { resolveWorkload } from '../workload/resolve.ts'
import type { Workload } from '../workload/workload.ts'
import { keysOf, naming, tryMove, withoutOrders, type Group, type Moved } from './moves.ts'
import { machineNow, type Operation } from './operation.ts'
import type { ScheduleView } from './schedule-view.ts'
import { buildTimeline, precedenceOf, type Timeline } from './timeline.ts'

export type PinKind = 'none' | 'machine' | 'start'

export type Pin = Pick<Operation, 'order' | 'start' | 'machineKey'>

/** Each try builds the whole shop, and turns further back would leave the machine idle for long. */
const MOST_TURNS_TRIED = 8

/** The draft with these orders or lots pinned, under the names that it has for their machines. */
export function withPins(draft: Draft, pins: readonly Pin[], kind: PinKind): Draft {
  const byKey = new Map(pins.map((pin) => [pin.order.key, pin]))
  const pinned = (order: Order): Order => {
    const pin = byKey.get(order.key)
    if (!pin) return order
    const pinnedMachine = kind === 'none' ? '' : machineNow(draft.shop, pin)
    return { ...order, pinnedMachine, pinnedStart: kind === 'start' ? pin.start : null }
  }
  const orders = changeLots(draft.shop, draft.plan.orders, (lots) => lots.map(pinned))
  return withRows(draft, 'orders', orders)
}

/** The operations of these orders or lots, of which none may have begun. */
export function openOperations({ lanes }: Timeline, keys: readonly string[]): Outcome<Operation[]> {
  const byKey = new Map(lanes.flat().flatMap((one) => (one.isPart ? [] : [[one.order.key, one] as const])))
  const operations = keys.flatMap((key) => byKey.get(key) ?? [])
  if (operations.length < keys.length) return { ok: false, fault: fault('gone') }
  const begun = operations.find(({ fixed }) => fixed)
  return begun ? { ok: false, fault: fault('order-fixed', { order: begun.order.id }) } : { ok: true, value: operations }
}

/**
 * What pinning a group's first order to another start on its machine would give. The group takes the last turn from
 * which that start can be met, so the orders that fit before it run first.
 */
export function tryPinAt(
  view: ScheduleView,
  group: Group,
  start: Instant,
): Outcome<Moved & { workload: Workload; pin: Pin }> {
  const found = openOperations(view.timeline, [group.orderKey])
  if (!found.ok) return found
  const { input, schedule, timeline: before } = view
  const pin = { ...found.value[0], start }
  const { lane } = pin
  const workload = resolveWorkload({ ...withPins(input, [pin], 'start'), resume: input.resume })
  // Of two pins that clash the later gives way, and that may be another order's.
  const placed = new Set(schedule.sequences.flat())
  const lost = workload.unplanned.find(({ order }) => placed.has(order.key))
  if (lost) return { ok: false, fault: lost.order.key === group.orderKey ? lost.reason : naming(lost) }

  const others = buildTimeline(workload, withoutOrders(schedule.sequences, keysOf(group)), precedenceOf(before))
  const last = others.lanes[lane].filter(({ fixed, end }) => !fixed && end <= start).length
  const tryAt = (position: number): Outcome<Moved> =>
    tryMove(workload, schedule.sequences, { ...group, lane, position }, before)
  let outcome = tryAt(last)
  for (let back = 1; !outcome.ok && back <= Math.min(last, MOST_TURNS_TRIED); back++) {
    const earlier = tryAt(last - back)
    if (earlier.ok) outcome = earlier
  }
  return outcome.ok ? { ok: true, value: { ...outcome.value, workload, pin } } : outcome
}
