import type { Instant, Seconds } from '../calendar/time.ts'
import { wholeOrder } from '../orders/lots.ts'
import { weightOf } from '../orders/priorities.ts'
import type { Unplanned } from '../workload/task.ts'
import type { Operation } from './operation.ts'
import type { Timeline } from './timeline.ts'
import { sum } from '../sum.ts'

export interface Load {
  orders: number
  /** Set-ups that take any time. */
  changeovers: number
  setupSeconds: Seconds
  runSeconds: Seconds
  /** Run time as a share of the working time between the plan's start and its last end. */
  utilisation: number
  finish: Instant
}

export interface Kpis extends Load {
  makespan: Seconds
  unplanned: number
  /** Those of the unplanned that were left out on purpose. */
  onHold: number
  lateOrders: number
  lateness: Seconds
  /** Lateness times priority: what "Due dates first" makes small. */
  weightedLateness: Seconds
  /** Among the orders that have a due date and are not on hold, of which an unplanned one is not on time; null if none has. */
  onTimeShare: number | null
  machines: Load[]
}

export function kpisOf(timeline: Timeline): Kpis {
  const available = timeline.workingSeconds
  const operations = timeline.lanes.flat()
  const unplanned = [...new Map(timeline.unplanned.map((one) => [wholeOrder(one.order).key, one])).values()]
  const ends = orderEnds(timeline)
  const dated = ends.filter(({ order }) => order.due !== null)
  const late = dated.filter(({ lateness }) => lateness > 0)
  const promised = dated.length + unplanned.filter((one) => one.order.due !== null && !isOnHold(one)).length
  return {
    ...loadOf(operations, sum(available, Number), timeline.start),
    orders: ends.length,
    makespan: timeline.end - timeline.start,
    unplanned: unplanned.length,
    onHold: unplanned.filter(isOnHold).length,
    lateOrders: late.length,
    lateness: sum(late, ({ lateness }) => lateness),
    weightedLateness: sum(late, ({ lateness, order }) => lateness * weightOf(order, timeline.ranks)),
    onTimeShare: promised > 0 ? (dated.length - late.length) / promised : null,
    machines: timeline.lanes.map((lane, index) => loadOf(lane, available[index], timeline.start)),
  }
}

/** The operation in which each order ends. One in lots ends with the last, and not at all if a lot is unplanned. */
export function orderEnds({ lanes, unplanned }: Pick<Timeline, 'lanes' | 'unplanned'>): Operation[] {
  const incomplete = new Set(unplanned.flatMap(({ order }) => order.lot?.order.key ?? []))
  const ends = new Map<string, Operation>()
  for (const operation of lanes.flat()) {
    const { key } = wholeOrder(operation.order)
    if (!operation.isPart && !incomplete.has(key) && operation.end >= (ends.get(key)?.end ?? -Infinity))
      ends.set(key, operation)
  }
  return [...ends.values()]
}

/** The orders that a schedule was made for, placed or not. */
export function ordersKnown({ orders, unplanned }: Pick<Kpis, 'orders' | 'unplanned'>): number {
  return orders + unplanned
}

export function isOnHold({ reason }: Pick<Unplanned, 'reason'>): boolean {
  return reason.code === 'on-hold'
}

/** The orders that should have had a place, and got none. */
export function ordersUnplaced({ unplanned, onHold }: Pick<Kpis, 'unplanned' | 'onHold'>): number {
  return unplanned - onHold
}

/** How far above the best possible a makespan can be at most, as a share of it; null when nothing bounds it. */
export function gapToBound(makespan: Seconds, lowerBound: Seconds): number | null {
  if (makespan <= lowerBound) return 0
  return lowerBound > 0 ? (makespan - lowerBound) / lowerBound : null
}

/** A gap in percent to one decimal, rounded up so that "at most" stays true. */
export function gapPercent(gap: number): number {
  return Math.ceil(gap * 1000) / 10
}

function loadOf(operations: readonly Operation[], available: Seconds, start: Instant): Load {
  const runSeconds = sum(operations, (operation) => operation.runSeconds)
  return {
    orders: new Set(operations.flatMap(({ order, isPart }) => (isPart ? [] : wholeOrder(order).key))).size,
    changeovers: operations.filter((operation) => operation.setupSeconds > 0).length,
    setupSeconds: sum(operations, (operation) => operation.setupSeconds),
    runSeconds,
    utilisation: available > 0 ? Math.min(1, runSeconds / available) : 0,
    finish: operations.reduce((last, operation) => Math.max(last, operation.end), start),
  }
}
