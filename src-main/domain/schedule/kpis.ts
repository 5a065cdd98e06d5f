import type { Instant, Seconds } from '../calendar/time.ts'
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
  lateOrders: number
  lateness: Seconds
  /** Lateness times priority: what "Due dates first" makes small. */
  weightedLateness: Seconds
  /** Among the orders that have a due date, of which an unplanned one is not on time; null if none has. */
  onTimeShare: number | null
  machines: Load[]
}

export function kpisOf(timeline: Timeline): Kpis {
  const available = timeline.workingSeconds
  const operations = timeline.lanes.flat()
  const dated = operations.filter(({ order, isPart }) => order.due !== null && !isPart)
  const late = dated.filter(({ lateness }) => lateness > 0)
  const promised = dated.length + timeline.unplanned.filter(({ order }) => order.due !== null).length
  return {
    ...loadOf(operations, sum(available, Number), timeline.start),
    makespan: timeline.end - timeline.start,
    unplanned: timeline.unplanned.length,
    lateOrders: late.length,
    lateness: sum(late, ({ lateness }) => lateness),
    weightedLateness: sum(late, ({ lateness, order }) => lateness * (order.priority ?? 1)),
    onTimeShare: promised > 0 ? (dated.length - late.length) / promised : null,
    machines: timeline.lanes.map((lane, index) => loadOf(lane, available[index], timeline.start)),
  }
}

/** The orders that a schedule was made for, placed or not. */
export function ordersKnown({ orders, unplanned }: Pick<Kpis, 'orders' | 'unplanned'>): number {
  return orders + unplanned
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
    orders: operations.filter(({ isPart }) => !isPart).length,
    changeovers: operations.filter((operation) => operation.setupSeconds > 0).length,
    setupSeconds: sum(operations, (operation) => operation.setupSeconds),
    runSeconds,
    utilisation: available > 0 ? Math.min(1, runSeconds / available) : 0,
    finish: operations.reduce((last, operation) => Math.max(last, operation.end), start),
  }
}
