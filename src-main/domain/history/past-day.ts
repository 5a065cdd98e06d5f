import { WorkClock } from '../../scheduling/work-clock.ts'
import { calendarOf, workingIntervals, type Calendar } from '../calendar/calendar.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import type { Plan } from '../orders/plan.ts'
import { followedOf, type ScheduleInput } from '../schedule/schedule.ts'
import type { StoredOperation } from '../schedule/timetable.ts'
import type { Shop } from '../shop/shop.ts'

/** All that a day's figures are worked out from. */
export interface PastDay {
  plan: Plan
  /** The start of the plan that follows it; null while none does. */
  end: Instant | null
  /** What the day is measured against. Its input has the rates, tables and shifts as they were then. */
  baseline: { operations: StoredOperation[]; input: ScheduleInput } | null
  /** As it is today. */
  shop: Shop
}

/** The day's first released schedule that is still kept, else the one that was followed. */
export function baselineOf<Header extends { key: string }>(
  oldestFirst: readonly Header[],
  { releases, released }: Pick<Plan, 'releases' | 'released'>,
): Header | null {
  const kept = releases.flatMap(({ schedule }) => oldestFirst.filter(({ key }) => key === schedule))
  return kept[0] ?? followedOf(oldestFirst, released)
}

export function shopThen({ baseline, shop }: PastDay): Shop {
  return baseline?.input.shop ?? shop
}

export function machineName({ machines }: Shop, machineKey: string): string {
  return machines.find(({ key }) => key === machineKey)?.name ?? ''
}

/** The shifts that the day was planned with, and the stops as they are known now, since most are entered later. */
export function calendarThen(day: PastDay, machineKey: string): Calendar {
  const [{ shifts }, today] = [shopThen(day), day.shop].map((shop) => calendarOf(shop, machineName(shop, machineKey)))
  return { ...today, shifts }
}

/** Gives the working time between two instants that lie between these. */
export function workTimer(calendar: Calendar, first: Instant, last: Instant): (from: Instant, to: Instant) => Seconds {
  const clock = new WorkClock(workingIntervals(calendar, first, last).flat())
  return (from, to) => clock.workAt(to) - clock.workAt(from)
}
