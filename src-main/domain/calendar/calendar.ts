import { sameName } from '../shop/names.ts'
import type { Downtime, Machine, Shift, ShiftHours, Shop } from '../shop/shop.ts'
import { DAY, startOfDay, toInstant, toWall, weekdayOf, type Instant, type Seconds, type WallTime } from './time.ts'

/** [start, end) */
export type Interval = [Instant, Instant]

/** The shifts and stops that apply to one machine. */
export interface Calendar {
  timeZone: string
  shifts: Shift[]
  downtime: Downtime[]
}

const FIRST_HORIZON = 60 * DAY
const LAST_HORIZON = 15 * 365 * DAY

export function calendarOf(shop: Shop, machine: string): Calendar {
  const applies = (row: Shift | Downtime): boolean => row.machine === '' || sameName(row.machine, machine)
  const isApart = hasOwnShiftsOnly(shop.machines, machine)
  const isWorked = (shift: Shift): boolean => applies(shift) && !(isApart && shift.machine === '')
  return {
    timeZone: shop.timeZone,
    shifts: shop.shifts.filter((shift) => isWorked(shift) && shift.from !== null && shift.to !== null),
    downtime: shop.downtime.filter(
      (stop) => (stop.machine !== '' || stop.tool === '') && applies(stop) && stop.from !== null,
    ),
  }
}

export function hasOwnShiftsOnly(machines: readonly Machine[], machine: string): boolean {
  return machines.some(({ ownShiftsOnly, name }) => ownShiftsOnly && sameName(name, machine))
}

export function isRoundTheClock(calendar: Calendar): boolean {
  return calendar.shifts.length === 0 && calendar.downtime.length === 0
}

/** Each occurrence of the shifts that touches [from, to), in order of start and not merged. */
export function shiftOccurrences(shifts: readonly ShiftHours[], zone: string, from: Instant, to: Instant): Interval[] {
  const occurrences: Interval[] = []
  const add = (shift: ShiftHours, day: WallTime): void => {
    if (shift.from === null || shift.to === null) return
    const start = toInstant(day + shift.from, zone)
    const end = toInstant(day + shift.to + (shift.to <= shift.from ? DAY : 0), zone)
    if (end > from && start < to) occurrences.push([start, end])
  }
  const [firstDay, lastDay] = [startOfDay(toWall(from, zone)) - DAY, toWall(to, zone)]
  const weekly = shifts.filter(({ date }) => date === null)
  for (let day = firstDay; day <= lastDay && weekly.length > 0; day += DAY) {
    const weekday = weekdayOf(day)
    for (const shift of weekly) if (shift.days.includes(weekday)) add(shift, day)
  }
  for (const shift of shifts)
    if (shift.date !== null && shift.date >= firstDay && shift.date <= lastDay) add(shift, shift.date)
  return occurrences.sort((a, b) => a[0] - b[0])
}

export function workingIntervals(calendar: Calendar, from: Instant, to: Instant): Interval[] {
  const occurrences = (kind: Shift['kind']): Interval[] => {
    const shifts = calendar.shifts.filter((shift) => shift.kind === kind)
    return shifts.length > 0 ? shiftOccurrences(shifts, calendar.timeZone, from, to) : []
  }
  const hasShifts = calendar.shifts.some((shift) => shift.kind === 'work')
  const stops = calendar.downtime.map((stop): Interval => [stop.from!, stop.to ?? Infinity])
  const offShift = hasShifts ? gapsBetween(occurrences('work'), from, to) : []
  return gapsBetween([...offShift, ...occurrences('break'), ...stops], from, to)
}

export function offIntervals(calendar: Calendar, from: Instant, to: Instant): Interval[] {
  return gapsBetween(workingIntervals(calendar, from, to), from, to)
}

/** Working intervals from `from`, far enough to hold `work` after `latest`, or all there is if it never fits. */
export function intervalsToHold(calendar: Calendar, from: Instant, latest: Instant, work: Seconds): Interval[] {
  const stopsForGood = calendar.downtime.map((stop) => (stop.to === null ? stop.from! : Infinity))
  const closes = Math.min(...stopsForGood, lastShiftEnd(calendar))
  for (let horizon = FIRST_HORIZON; ; horizon *= 3) {
    const to = Math.min(latest + horizon, from + LAST_HORIZON)
    const intervals = workingIntervals(calendar, from, to)
    const held = intervals.reduce((sum, [start, end]) => sum + Math.max(0, end - Math.max(start, latest)), 0)
    if (held > work || to >= closes || to === from + LAST_HORIZON) return intervals
  }
}

/** A time by which the last shift is over, if all are on given dates. */
function lastShiftEnd({ shifts }: Calendar): Instant {
  const dates = shifts.flatMap(({ kind, date }) => (kind === 'work' ? (date ?? Infinity) : []))
  return dates.length > 0 ? dates.reduce((last, date) => Math.max(last, date)) + 3 * DAY : Infinity
}

export function gapsBetween(intervals: readonly Interval[], from: Instant, to: Instant): Interval[] {
  const gaps: Interval[] = []
  let cursor = from
  for (const [start, end] of intervals.toSorted((a, b) => a[0] - b[0])) {
    if (start >= to) break
    if (end <= start) continue
    if (start > cursor) gaps.push([cursor, start])
    cursor = Math.max(cursor, end)
  }
  if (cursor < to) gaps.push([cursor, to])
  return gaps
}

/** The time that the intervals cover from that instant on: in order, and joined where they meet. */
export function merged(intervals: readonly Interval[], from: Instant = -Infinity): Interval[] {
  return gapsBetween(gapsBetween(intervals, from, Infinity), from, Infinity)
}
