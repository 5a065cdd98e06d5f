import { calendarOf, gapsBetween, shiftOccurrences, workingIntervals, type Interval } from '../../calendar/calendar.ts'
import { DAY, HOUR, MINUTE, startOfDay, toWall, type Instant } from '../../calendar/time.ts'
import type { ShiftHours, Shop } from '../../shop/shop.ts'

const SHIFT_LENGTH = 8 * HOUR
/** A shorter gap is a break, or not worth calling anyone in for. */
const LEAST_GAP = 2 * HOUR
const LOOK_AHEAD = 21 * DAY

/**
 * The extra shifts that a plant would try first within that time: going on after the next day's work, and its usual
 * first shift on the next day off.
 */
export function extraShifts(shop: Shop, machine: string, [from, until]: Interval): ShiftHours[] {
  const calendar = calendarOf(shop, machine)
  const to = Math.min(until, from + LOOK_AHEAD)
  const work = calendar.shifts.filter(({ kind }) => kind === 'work')
  if (work.length === 0) return []
  const worked = shiftOccurrences(work, shop.timeZone, from - DAY, to + 2 * DAY)
  const gaps = gapsBetween(worked, from, to + 2 * DAY).filter(([start, end]) => start < to && end - start >= LEAST_GAP)
  const isOpen = ([start, end]: Interval): boolean =>
    workingIntervals({ ...calendar, shifts: [] }, start, end).some(([opens]) => opens === start)

  const overtime = gaps
    .filter(([start]) => worked.some(([, end]) => end === start))
    .map(([start, end]): Interval => [start, Math.min(end, start + SHIFT_LENGTH)])
    .find(isOpen)
  const opening = Math.min(...work.map((shift) => shift.from!))
  const everyDay = { date: null, days: [1, 2, 3, 4, 5, 6, 7], from: opening, to: (opening + SHIFT_LENGTH) % DAY }
  const dayOff = shiftOccurrences([everyDay], shop.timeZone, from, to)
    .filter(([start, end]) => start !== overtime?.[0] && gaps.some((gap) => gap[0] <= start && end <= gap[1]))
    .find(isOpen)
  return [overtime, dayOff].flatMap((span) => (span ? datedHours(span, shop.timeZone) : []))
}

export function datedHours([start, end]: Interval, timeZone: string): ShiftHours {
  const timeOfDay = (instant: Instant): number => {
    const wall = toWall(instant, timeZone)
    return Math.floor((wall - startOfDay(wall)) / MINUTE) * MINUTE
  }
  return { date: startOfDay(toWall(start, timeZone)), days: [], from: timeOfDay(start), to: timeOfDay(end) }
}
