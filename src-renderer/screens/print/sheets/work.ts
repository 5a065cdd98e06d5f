import { workingIntervals, type Interval } from '@domain/calendar/calendar.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { Lane } from '@domain/workload/lane.ts'

/** A machine with the operations that a page is to show. */
export interface Track {
  lane: Lane
  operations: readonly Operation[]
}

/** The stretches of an operation that are worked within some span, between the machine's pauses. */
export interface Work {
  operation: Operation
  setup: Interval[]
  run: Interval[]
}

export function tracksOf({ workload, timeline }: ScheduleView): Track[] {
  return workload.lanes.map((lane) => ({ lane, operations: timeline.lanes[lane.index] }))
}

export function workWithin({ lane, operations }: Track, [from, to]: Interval): Work[] {
  const touching = operations.filter(({ setupStart, end }) => setupStart < to && end >= from)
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
      return {
        operation,
        setup: worked(setupStart, setupEnd),
        run: isInstant ? [[start, start + 1]] : worked(start, end),
      }
    })
    .filter(({ setup, run }) => setup.length + run.length > 0)
}

/** From the first start to the last end; null if there are none. */
export function hullOf(intervals: readonly Interval[]): Interval | null {
  if (intervals.length === 0) return null
  return intervals.reduce(([from, to], [start, end]) => [Math.min(from, start), Math.max(to, end)])
}

export function spanOf(operations: readonly Operation[]): Interval | null {
  return hullOf(operations.map(({ setupStart, start, end }) => [setupStart, Math.max(end, start + 1)]))
}
