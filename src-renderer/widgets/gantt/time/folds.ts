import { gapsBetween, workingIntervals, type Interval } from '@domain/calendar/calendar.ts'
import { HOUR } from '@domain/calendar/time.ts'
import type { Floor } from '@domain/schedule/floor/floor.ts'
import { distinctNames } from '@domain/shop/names.ts'
import { firstEndingAfter, type Fold, type Span } from './time-scale.ts'

/** Folding a break would save no room. */
const SHORTEST_FOLD = 3 * HOUR

/**
 * The nights, weekends and holidays within the span on which none of these floors' machines works, in order. A stop of
 * one machine is never folded, since the planner must see it.
 */
export function foldsOf(floors: readonly Floor[], span: Span): Fold[] {
  const [from, to] = [Math.floor(span.from), Math.ceil(span.to)]
  const lanes = floors.flatMap(({ workload }) => workload.lanes)
  const calendars = [...new Map(lanes.map(({ intervals, calendar }) => [intervals, calendar])).values()].map(
    (calendar) => ({ ...calendar, downtime: calendar.downtime.filter(({ machine }) => machine === '') }),
  )
  const working = calendars.flatMap((calendar) => workingIntervals(calendar, from, to))
  const closed = gapsBetween(working, from, to)
  const holidays = [...new Set(calendars.flatMap(({ downtime }) => downtime))]
  if (working.length === 0 || closed.length === 0) return []
  return gapsBetween([...working, ...overtimeIn(floors, closed)], from, to)
    .filter(([start, end]) => end - start >= SHORTEST_FOLD)
    .map(([start, end]) => {
      const within = holidays.filter((holiday) => holiday.from! < end && (holiday.to ?? Infinity) > start)
      return { from: start, to: end, reasons: distinctNames(within.map(({ reason }) => reason)) }
    })
}

export function spanOfAll(floors: readonly Floor[]): Span {
  return {
    from: Math.min(...floors.map(({ timeline }) => timeline.start)),
    to: Math.max(...floors.map(({ timeline }) => timeline.end)),
  }
}

/** What work that begins or ends in closed hours has of them, as the record's may. */
function overtimeIn(floors: readonly Floor[], closed: readonly Interval[]): Interval[] {
  const operations = floors.flatMap(({ timeline }) => timeline.lanes.flat())
  const spans = operations.flatMap(({ setupStart, end, washes }) => [{ start: setupStart, end }, ...washes])
  return spans.flatMap(({ start, end }) =>
    [start, end].flatMap((edge): Interval[] => {
      const [from, to] = closed[firstEndingAfter(closed, edge)] ?? [Infinity, Infinity]
      return edge > from ? [[Math.max(from, start), Math.min(to, end)]] : []
    }),
  )
}
