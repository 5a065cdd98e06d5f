import { problemOf } from '../workload/problem.ts'
import type { Workload } from '../workload/workload.ts'
import { kpisOf } from './kpis.ts'
import type { Decided } from './lot-order.ts'
import { buildTimeline, precedenceOf, type BuiltTimeline } from './timeline.ts'

const MOST_ROUNDS = 4

/**
 * The timeline of a method's decisions, without waits that came only from giving out turns against the order of time.
 * A later pin or move by hand builds it in that order, and would otherwise shift orders that it has nothing to do with.
 */
export function tightTimeline(workload: Workload, { sequences, turns }: Decided): BuiltTimeline {
  let timeline = buildTimeline(workload, sequences, { turns })
  for (let round = 0; round < MOST_ROUNDS && problemOf(workload).side; round++) {
    const again = buildTimeline(workload, sequences, precedenceOf(timeline))
    const isWorse =
      again.violations.length > 0 ||
      again.end > timeline.end ||
      kpisOf(again).weightedLateness > kpisOf(timeline).weightedLateness
    if (isWorse || startsOf(again) === startsOf(timeline)) break
    timeline = again
  }
  return timeline
}

function startsOf({ lanes }: BuiltTimeline): string {
  return lanes.flatMap((lane) => lane.map(({ setupStart }) => setupStart)).join()
}
