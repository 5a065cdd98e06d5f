import { gapsBetween, workingIntervals, type Interval } from '@domain/calendar/calendar.ts'
import type { Instant } from '@domain/calendar/time.ts'
import type { Floor } from '@domain/schedule/floor/floor.ts'
import { asDrawn, breaksIn, waitsOf, type Waiting } from '@domain/schedule/floor/waits.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { Lane } from '@domain/workload/lane.ts'

/** A machine with the operations that a page is to show. */
export interface Track {
  floor: Floor
  lane: Lane
  operations: readonly Operation[]
}

/** The stretches of an operation that are worked within some span, between the machine's pauses. */
export interface Work {
  operation: Operation
  setup: Interval[]
  run: Interval[]
  washes: Interval[][]
  waits: { wait: Waiting; stretches: Interval[] }[]
}

export function tracksOf(floor: Floor): Track[] {
  return floor.workload.lanes.map((lane) => ({ floor, lane, operations: floor.timeline.lanes[lane.index] }))
}

export function workWithin({ floor, lane, operations }: Track, [from, to]: Interval): Work[] {
  const touching = operations.filter((operation) => operation.end >= from && leadIn(floor, operation) < to)
  if (touching.length === 0) return []
  const working = workingIntervals(lane.calendar, from, to)
  const worked = (start: number, end: number): Interval[] =>
    working
      .filter(([opens, closes]) => start < end && opens < end && closes > start)
      .map(([opens, closes]) => [Math.max(start, opens), Math.min(end, closes)])

  return touching
    .map((operation): Work => {
      const { setupStart, setupEnd, start, end } = operation
      // An order that takes no time is still somewhere.
      const isInstant = start === end && start >= from && start < to
      const breaks = breaksIn(floor, operation)
      const unbroken = (...span: Interval): Interval[] => gapsBetween(breaks, ...span).flatMap((one) => worked(...one))
      return {
        operation,
        setup: unbroken(setupStart, setupEnd),
        run: isInstant ? [[start, start + 1]] : unbroken(start, end),
        washes: operation.washes.map((wash) => worked(wash.start, wash.end)).filter(({ length }) => length > 0),
        waits: asDrawn(waitsOf(floor, operation))
          .map(({ wait, spans }) => ({ wait, stretches: spans.flatMap((span) => worked(...span)) }))
          .filter(({ stretches }) => stretches.length > 0),
      }
    })
    .filter(({ setup, run, washes, waits }) => setup.length + run.length + washes.length + waits.length > 0)
}

/** From the first to the last moment of the span at which those machines do something; null if they only wait. */
export function workedSpan(tracks: readonly Track[], span: Interval): Interval | null {
  const work = tracks.flatMap((track) => workWithin(track, span))
  return hullOf(work.flatMap(({ setup, run, washes }) => [...setup, ...run, ...washes.flat()]))
}

/** When the first of its waits and washes begins, or else its set-up. */
function leadIn(floor: Floor, operation: Operation): Instant {
  return Math.min(beginningOf(operation), ...waitsOf(floor, operation).map(({ spans }) => spans[0][0]))
}

function beginningOf({ setupStart, washes }: Operation): Instant {
  return Math.min(setupStart, washes[0]?.start ?? Infinity)
}

/** From the first start to the last end; null if there are none. */
function hullOf(intervals: readonly Interval[]): Interval | null {
  if (intervals.length === 0) return null
  return intervals.reduce(([from, to], [start, end]) => [Math.min(from, start), Math.max(to, end)])
}

export function spanOf(operations: readonly Operation[]): Interval | null {
  return hullOf(operations.map((one) => [beginningOf(one), Math.max(one.end, one.start + 1)]))
}
