import type { Interval } from '../../calendar/calendar.ts'
import { DAY, startOfDay, toInstant, toWall, type Instant, type Seconds } from '../../calendar/time.ts'

export const USES = ['run', 'setup', 'wash', 'wait'] as const
export type Use = (typeof USES)[number]

/** The working time of a machine, or of all setters, in some period, and what takes it. */
export type Hours = Record<'available' | Use, Seconds>

export function noHours(): Hours {
  return { available: 0, run: 0, setup: 0, wash: 0, wait: 0 }
}

export function takenOf({ run, setup, wash, wait }: Hours): Seconds {
  return run + setup + wash + wait
}

export function freeOf(hours: Hours): Seconds {
  return hours.available - takenOf(hours)
}

export function totalOf(all: readonly Hours[]): Hours {
  const total = noHours()
  for (const hours of all) for (const part of ['available', ...USES] as const) total[part] += hours[part]
  return total
}

/** Days by the shop's clocks, so of 23 to 25 hours. The first is what is left of its day. */
export function daysFrom(from: Instant, count: number, zone: string): Interval[] {
  const first = startOfDay(toWall(from, zone))
  const midnight = (day: number): Instant => Math.max(from, toInstant(first + day * DAY, zone))
  return Array.from({ length: count }, (_, day) => [midnight(day), midnight(day + 1)])
}

/** Both are in order, and neither overlaps itself. */
export function overlapOf(some: readonly Interval[], others: readonly Interval[]): Interval[] {
  const both: Interval[] = []
  for (let [one, other] = [0, 0]; one < some.length && other < others.length;) {
    const [from, to] = [Math.max(some[one][0], others[other][0]), Math.min(some[one][1], others[other][1])]
    if (from < to) both.push([from, to])
    if (some[one][1] < others[other][1]) one++
    else other++
  }
  return both
}

/** Adds the time that those intervals, which are in order, have in each day. */
export function addByDay(
  hours: readonly Hours[],
  days: readonly Interval[],
  part: keyof Hours,
  intervals: readonly Interval[],
): void {
  let day = 0
  for (const [from, to] of overlapOf(intervals, days)) {
    while (days[day][1] <= from) day++
    hours[day][part] += to - from
  }
}
