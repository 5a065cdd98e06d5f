// When a run may start, in a machine's working time. The builder and every incremental evaluator ask here.
import { NOT_PINNED } from './problem.ts'
import type { WorkClock } from './work-clock.ts'

/** A run follows its set-up, unless it has to wait. The wait comes first, so the set-up ends as the run begins. */
export function runStart(free: number, setup: number, earliest: number): number {
  const afterSetup = free + setup
  return afterSetup < earliest ? earliest : afterSetup
}

export function earliestStart(clock: WorkClock, release: number, pinnedStart: number): number {
  return clock.workAt(pinnedStart === NOT_PINNED ? release : Math.max(release, pinnedStart))
}

export function latestStart(clock: WorkClock, pinnedStart: number): number {
  return pinnedStart === NOT_PINNED ? Infinity : clock.workAt(pinnedStart)
}
