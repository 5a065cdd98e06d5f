// The hours that a machine has run since its last wash.
import { MOST_WASHES_IN_A_RUN, washFrom, washInRun } from '../../scheduling/resources/washing.ts'
import type { Span } from '../../scheduling/terms.ts'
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
 * The washes of a run from the record, after the `known` ones that a schedule had. The floor reports none, so it is
 * taken to have washed when one was due. An order that ended too soon for that has left the wash to be done.
 */
export function washesPresumed(
  lane: Lane,
  run: Run,
  known: readonly Wash[],
  noPause: boolean,
  goesOn: boolean,
): Wash[] {
  const { clock, origin } = lane
  const rule = washRuleOf(lane)
  const washes = [...lane.washes, ...known]
  if (!rule || run.runSeconds === 0) return washes
  const onClock = (wash: Span | null): Wash | null => wash && { start: origin + wash.start, end: origin + wash.end }
  const due = (washes.length > 0 || run.isWash ? Infinity : (lane.unwashedSince ?? Infinity)) + rule.every
  if (noPause ? run.end > due : run.start >= due) {
    const before = onClock(washFrom(clock, (lane.fixed.at(-1)?.end ?? origin) - origin, rule))
    if (before && before.end <= run.setupStart) washes.push(before)
  }
  while (washes.length < MOST_WASHES_IN_A_RUN) {
    const since = unwashedAfter(lane, lane.unwashedSince, { ...run, washes })
    if (since === null || since + rule.every >= run.end) break
    const [from, limit] = [since, since + rule.every].map((time) => Math.max(run.start, time))
    const wash = onClock(washInRun(clock, workAt(lane, from), limit - origin, rule))
    if (!wash || (goesOn ? wash.start : wash.end) >= run.end) break
    washes.push(wash)
  }
  return washes
}
