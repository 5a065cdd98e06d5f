import type { Interval } from '@domain/calendar/calendar.ts'
import { DAY, HOUR, MINUTE, startOfDay, toInstant, toWall, weekdayOf, type Instant } from '@domain/calendar/time.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { plannedFrom } from '@domain/workload/workload.ts'
import { spanOf } from '../sheets/work.ts'

export const PRESETS = ['all', '8h', '24h', '48h', 'week'] as const
export type Preset = (typeof PRESETS)[number]

/** Where the presets count from. */
export interface Outset {
  from: Instant
  /** Otherwise they are the schedule's first hours, and are called so. */
  isNow: boolean
}

const STEP = 15 * MINUTE
const SUNDAY = 7

/** Now, to the quarter of an hour, while the schedule is under way. Before it and after it, its first planned work. */
export function outsetOf({ timeline, workload }: ScheduleView, now: Instant): Outset {
  const [first, last] = spanOf(timeline.lanes.flat()) ?? [timeline.start, timeline.start]
  const isNow = first <= now && now < last
  return { from: Math.floor((isNow ? now : Math.max(first, plannedFrom(workload))) / STEP) * STEP, isNow }
}

/** Null for the whole schedule. A week ends with its Sunday, but on a Sunday the coming one is meant. */
export function rangeOf(preset: Preset, from: Instant, zone: string): Interval | null {
  if (preset === 'all') return null
  if (preset !== 'week') return [from, from + parseInt(preset) * HOUR]
  const today = startOfDay(toWall(from, zone))
  const daysToSunday = SUNDAY - (weekdayOf(today) % SUNDAY)
  return [from, toInstant(today + (daysToSunday + 1) * DAY, zone)]
}
