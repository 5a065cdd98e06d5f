import type { WashRule } from '../side-constraints.ts'
import type { Span } from '../terms.ts'
import type { WorkClock } from '../work-clock.ts'

/** A run that would need more is refused, so that an interval of minutes cannot hang a run of years. */
export const MOST_WASHES_IN_A_RUN = 1000

export interface WashedRun {
  end: number
  washes: Span[]
  unwashedSince: number
}

/** The first wash from that time on that no stop breaks, if there is any. */
export function washFrom(clock: WorkClock, time: number, { takes }: WashRule): Span | null {
  const work = clock.unbrokenFrom(clock.workAt(time), takes)
  if (work === Infinity) return null
  const start = clock.startOf(work)
  return { start, end: start + takes }
}

/**
 * The wash in a run that has gone on since working time `from`: at `limit`, or as much sooner as it takes to be over
 * before the machine stops. Only where that is impossible does the wash pause too.
 */
export function washInRun(clock: WorkClock, from: number, limit: number, { takes }: WashRule): Span | null {
  if (takes > clock.longestStretch) return null
  const unbroken = clock.unbrokenBy(from, clock.workAt(limit), takes)
  const work = unbroken > from ? unbroken : clock.workAt(limit)
  const end = clock.endOf(work + takes)
  return end === Infinity ? null : { start: clock.startOf(work), end }
}

/** A run from working time `work` that is washed whenever its hours are up. Null if a wash finds no room. */
export function runWithWashes(
  clock: WorkClock,
  rule: WashRule,
  since: number,
  work: number,
  run: number,
): WashedRun | null {
  const washes: Span[] = []
  let unwashedSince = Math.min(since, clock.startOf(work))
  for (let [from, left] = [work, run]; ; ) {
    const limit = unwashedSince + rule.every
    const end = clock.endOf(from + left)
    if (end <= limit || end === Infinity) return { end, washes, unwashedSince }
    const wash = washes.length < MOST_WASHES_IN_A_RUN ? washInRun(clock, from, limit, rule) : null
    if (!wash) return null
    washes.push(wash)
    left -= clock.workAt(wash.start) - from
    from = clock.workAt(wash.end)
    unwashedSince = clock.startOf(from)
  }
}
