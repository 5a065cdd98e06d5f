import { movedIn } from '../../scheduling/moved.ts'
import { lotsIn } from '../orders/lots.ts'
import type { Order } from '../orders/plan.ts'
import type { Operation } from './operation.ts'
import type { ScheduleView } from './schedule-view.ts'

/**
 * The weightiest first. `dropped` is an unfinished order that has no place any more, and `time` one that kept its
 * machine and its turn, and was only pushed along.
 */
const KINDS = ['dropped', 'new', 'machine', 'sequence', 'time'] as const

export interface Change {
  kind: (typeof KINDS)[number]
  order: Order
  /** Undefined for a dropped order, as `before` is for a new one. */
  operation: Operation | undefined
  before: Operation | undefined
}

type Compared = Pick<ScheduleView, 'input' | 'timeline'>

/** What the floor would have to do differently. What it has done already is no change. */
export function changesSince(earlier: Compared, later: Compared): Change[] {
  const over = new Set(
    later.timeline.lanes.flat().flatMap(({ order, past, isPart }) => (past && !isPart ? order.key : [])),
  )
  const toDo = (lane: Operation[] = []): Operation[] => lane.filter(({ order, past }) => !past && !over.has(order.key))
  const keysOf = (lane: Operation[]): string[] => lane.map(({ order }) => order.key)
  const machineKeys = [...new Set([later, earlier].flatMap(({ input }) => input.shop.machines.map(({ key }) => key)))]
  const [before, after] = [earlier, later].map(({ input, timeline }) =>
    machineKeys.map((key) => toDo(timeline.lanes[input.shop.machines.findIndex((machine) => machine.key === key)])),
  )
  const moved = movedIn(before.map(keysOf), after.map(keysOf))
  const unmatched = new Map(before.flat().map((operation) => [operation.order.key, operation]))

  const changes = after.flat().flatMap((operation): Change[] => {
    const { order } = operation
    const old = unmatched.get(order.key)
    unmatched.delete(order.key)
    const kind = !old ? 'new' : moved.get(order.key) === 'turn' ? 'sequence' : moved.has(order.key) ? 'machine' : 'time'
    const isSame = kind === 'time' && old!.start === operation.start && old!.end === operation.end
    return isSame ? [] : [{ kind, order, operation, before: old }]
  })
  const orders = new Map(lotsIn(later.input.shop, later.input.plan.orders).map((order) => [order.key, order]))
  const unplanned = new Set(later.timeline.unplanned.map(({ order }) => order.key))
  const recorded = new Set(later.input.resume?.kept.map(({ orderKey }) => orderKey))
  for (const [key, old] of unmatched) {
    if (unplanned.has(key) || (!orders.has(key) && !recorded.has(key)))
      changes.push({ kind: 'dropped', order: orders.get(key) ?? old.order, operation: undefined, before: old })
  }
  return changes.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
}
