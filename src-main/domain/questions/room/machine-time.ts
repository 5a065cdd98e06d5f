import { gapsBetween, merged, workingIntervals, type Interval } from '../../calendar/calendar.ts'
import { HOUR, type Instant } from '../../calendar/time.ts'
import type { Floor } from '../../schedule/floor/floor.ts'
import { waitsOf } from '../../schedule/floor/waits.ts'
import type { Operation } from '../../schedule/operation.ts'
import type { Lane } from '../../workload/lane.ts'
import { overlapOf, type Use } from './hours.ts'

/** A machine's working time within a window, and the part of it that goes to each use, or to none. All in order. */
export type MachineTime = Record<'available' | 'free' | Use, Interval[]>

/** Machines with one calendar share their `intervals`, so it is unrolled once. */
export function machineTimesOf(floor: Floor, [from, to]: Interval): MachineTime[] {
  const calendars = new Map<Lane['intervals'], Interval[]>()
  return floor.workload.lanes.map((lane) => {
    if (!calendars.has(lane.intervals)) calendars.set(lane.intervals, workingIntervals(lane.calendar, from, to))
    const available = overlapOf(calendars.get(lane.intervals)!, [[lane.machine.availableFrom ?? from, to]])
    const operations = floor.timeline.lanes[lane.index]
    let free = available
    const take = (spans: readonly Interval[]): Interval[] => {
      const taken = overlapOf(free, merged(spans))
      free = overlapOf(free, gapsBetween(spans, from, to))
      return taken
    }
    // Washes and waits come first, since they break into set-ups and runs.
    const washes = [...lane.washes, ...operations.flatMap((operation) => operation.washes)]
    const wash = take(washes.map(({ start, end }) => [start, end]))
    const wait = take(operations.flatMap((operation) => lostBy(floor, operation)))
    const setup = take(operations.map(({ setupStart, setupEnd }) => [setupStart, setupEnd]))
    const run = take(operations.map(({ start, end }) => [start, end]))
    return { available, free, wash, wait, setup, run }
  })
}

/** The time before a release or a pin is not lost: another order could have it. */
function lostBy(floor: Floor, operation: Operation): Interval[] {
  return waitsOf(floor, operation).flatMap(({ cause, spans }) => (cause === 'release' || cause === 'pin' ? [] : spans))
}

/** The start of its first hour of working time with nothing in it; null if it has none. */
export function firstFreeHour({ run, setup, wash, wait, free }: MachineTime): Instant | null {
  const taken = merged([...run, ...setup, ...wash, ...wait])
  let [start, length, next] = [0, 0, 0]
  for (const [from, to] of free) {
    for (; next < taken.length && taken[next][0] < from; next++) length = 0
    if (length === 0) start = from
    length += to - from
    if (length >= HOUR) return start
  }
  return null
}

/** The end of what it has to do before that time; null if there is nothing. */
export function busyUntil({ run, setup, wash, wait }: MachineTime, time: Instant): Instant | null {
  const ends = [run, setup, wash, wait].flatMap((spans) => spans.findLast(([, to]) => to <= time)?.[1] ?? [])
  return ends.length > 0 ? Math.max(...ends) : null
}
