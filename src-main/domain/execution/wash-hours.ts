// The hours that a machine has run since its last wash.
import { MOST_WASHES_IN_A_RUN, washFrom } from '../../scheduling/resources/washing.ts'
import type { Instant } from '../calendar/time.ts'
import type { Wash } from '../orders/plan.ts'
import type { Operation } from '../schedule/operation.ts'
import { workAt, type Lane } from '../workload/lane.ts'
import { washRuleOf } from '../workload/side-constraints.ts'

type Run = Pick<Operation, 'setupStart' | 'start' | 'end' | 'runSeconds' | 'isWash'>

/** The start of the machine's first run since a wash, once it has done that operation; null if it is clean. */
export function unwashedAfter(
  lane: Lane,
  since: Instant | null,
  operation: Run & Pick<Operation, 'washes'>,
): Instant | null {
  const { start, end, runSeconds, isWash, washes } = operation
  const last = washes.at(-1)
  if (last && last.start >= start) {
    const resumed = lane.origin + lane.clock.startOf(workAt(lane, last.end))
    return resumed < end ? resumed : null
  }
  return (last || isWash ? null : since) ?? (runSeconds > 0 ? start : null)
}

/**
 * The record has no washes, so the floor is taken to have washed when one was due: before the run, or within it. An
 * order that ended too soon for that has left the wash to be done.
 */
export function washesPresumed(lane: Lane, run: Run, noPause: boolean, goesOn: boolean): Wash[] {
  const rule = washRuleOf(lane)
  if (!rule) return []
  const washAt = (time: Instant): Wash | null => {
    const wash = washFrom(lane.clock, time - lane.origin, rule)
    return wash && { start: lane.origin + wash.start, end: lane.origin + wash.end }
  }
  const washes = [...lane.washes]
  if (run.runSeconds === 0) return washes
  const due = (washes.length > 0 || run.isWash ? Infinity : (lane.unwashedSince ?? Infinity)) + rule.every
  if (noPause ? run.end > due : run.start >= due) {
    const before = washAt(lane.fixed.at(-1)?.end ?? lane.origin)
    if (before && before.end <= run.setupStart) washes.push(before)
  }
  for (let since = unwashedAfter(lane, lane.unwashedSince, { ...run, washes }); since !== null;) {
    const wash =
      since + rule.every < run.end &&
      washes.length < MOST_WASHES_IN_A_RUN &&
      washAt(Math.max(run.start, since + rule.every))
    if (!wash || (goesOn ? wash.start : wash.end) >= run.end) break
    washes.push(wash)
    since = unwashedAfter(lane, since, { ...run, washes })
  }
  return washes
}
