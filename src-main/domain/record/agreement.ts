import { MINUTE, type Instant } from '../calendar/time.ts'
import { isTimed, isUnderWay, type WorkEntry } from '../orders/work-entry.ts'
import type { Resume } from '../schedule/schedule.ts'
import type { Timeline } from '../schedule/timeline.ts'
import { isOnMachine, staysOf, type Stay } from './stays.ts'

/** The floor is on schedule while it is within this of it. */
const TOLERANCE = 15 * MINUTE

/** What a schedule takes for granted of the record, and what it expects of it. */
export interface Expectation {
  from: Instant
  /** The stays that it was made from, and where they were. */
  kept: Set<string>
  keptPlaces: string[]
  /** By order and machine. */
  runs: Map<string, { start: Instant; end: Instant }>
}

const placeOf = ({ orderKey, machineKey }: Pick<Stay, 'orderKey' | 'machineKey'>): string => `${orderKey} ${machineKey}`

const stays = new WeakMap<readonly WorkEntry[], Stay[]>()

export function expectationOf(timeline: Timeline, resume: Resume | null): Expectation {
  const kept = resume?.kept.filter(({ recorded }) => recorded) ?? []
  const ahead = timeline.lanes.flat().filter(({ past }) => !past || kept.length === 0)
  return {
    from: resume?.from ?? timeline.start,
    kept: new Set(kept.map((work) => [placeOf(work), work.start, work.recorded!.end, work.recorded!.made].join())),
    keptPlaces: kept.map(placeOf),
    runs: new Map(
      ahead.map(({ order, machineKey, start, end }) => [placeOf({ orderKey: order.key, machineKey }), { start, end }]),
    ),
  }
}

/** The orders that have got on as the schedule said. Null if the floor has done anything else. */
export function ordersOnSchedule(
  expected: Expectation,
  record: readonly WorkEntry[],
  machineKeys: Set<string>,
): Set<string> | null {
  if (record.some((entry) => !isTimed(entry) || (entry.state === 'not-started' && entry.end > expected.from)))
    return null
  if (!stays.has(record)) stays.set(record, staysOf(record.filter(isOnMachine)))
  const [places, onSchedule] = [new Set<string>(), new Set<string>()]
  for (const stay of stays.get(record)!) {
    const made = stay.entries.at(-1)!.outOf === null ? null : stay.made
    places.add(placeOf(stay))
    if (!machineKeys.has(stay.machineKey) || expected.kept.has([placeOf(stay), stay.start, stay.end, made].join()))
      continue
    if (!agrees(stay, expected.runs.get(placeOf(stay)))) return null
    onSchedule.add(stay.orderKey)
  }
  return expected.keptPlaces.every((place) => places.has(place)) ? onSchedule : null
}

function agrees(stay: Stay, run: { start: Instant; end: Instant } | undefined): boolean {
  if (!run) return false
  if (!isUnderWay(stay)) return stay.state === 'done' && Math.abs(stay.end! - run.end) <= TOLERANCE
  const last = stay.entries.at(-1)!
  // A quantity from the floor says more than the schedule knew.
  if (last.source !== 'assumed' && last.made > 0) return false
  return (
    stay.end! <= run.end + TOLERANCE &&
    (stay.runSeconds === 0 && last.source === 'assumed' ? true : Math.abs(stay.start! - run.start) <= TOLERANCE)
  )
}
