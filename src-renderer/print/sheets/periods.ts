import { shiftOccurrences, type Interval } from '@domain/calendar.ts'
import type { Shift, Shop } from '@domain/shop.ts'
import { DAY, HOUR, MINUTE, startOfDay, toInstant, toWall, type Instant, type Seconds } from '@domain/time.ts'
import { hullOf, spanOf, workWithin, type Track } from './work.ts'

export type Paging = 'day' | 'shift' | 'all'

/** What stands for a shift in a shop that has none. */
const PLAIN_SHIFT = 8 * HOUR

/**
 * The spans of time that get pages of their own: none without work, and none longer than its work needs, except that
 * all are drawn to one scale where they can be.
 */
export function periodsOf(shop: Shop, start: Instant, tracks: readonly Track[], paging: Paging): Interval[] {
  const whole = spanOf(tracks.flatMap(({ operations }) => operations))
  if (!whole) return []
  if (paging === 'all') return [roundedOut(whole, shop.timeZone)]

  const turns = turnsOf(shop, start, whole, paging)
  const worked = turns.slice(1).flatMap((to, index) => {
    const limits: Interval = [turns[index], to]
    const work = tracks.flatMap((track) => workWithin(track, limits))
    const hull = hullOf(work.flatMap(({ setup, run }) => [...setup, ...run]))
    if (!hull) return []
    const [first, last] = roundedOut(hull, shop.timeZone)
    return [{ limits, first: Math.max(first, limits[0]), last: Math.min(last, to) }]
  })
  const length = Math.max(...worked.map(({ first, last }) => last - first))
  return worked.map(({ limits, first }) => {
    const to = Math.min(limits[1], first + length)
    return [paging === 'shift' ? first : Math.max(limits[0], to - length), to]
  })
}

/** To whole hours, or to five minutes when it is short. The end moves on if work that takes no time sits on it. */
export function roundedOut([from, to]: Interval, zone: string): Interval {
  const step = to - from > 3 * HOUR ? HOUR : 5 * MINUTE
  const past = (instant: Instant): Seconds => ((toWall(instant, zone) % step) + step) % step
  const end = Math.max(to, from + 1)
  return [from - past(from), end + ((step - past(end)) % step)]
}

/** The instants at which one page gives way to the next, from before the work to after it. */
function turnsOf(shop: Shop, start: Instant, [from, to]: Interval, paging: 'day' | 'shift'): Instant[] {
  const zone = shop.timeZone
  const shifts = leadingShifts(shop)
  if (paging === 'shift' && shifts.length > 0) {
    const starts = shiftOccurrences(shifts, zone, from, to + 1).map(([opens]) => opens)
    return [...new Set([Math.min(from, ...starts), ...starts, to + DAY])]
  }

  // A night shift belongs to the day it begins on. A shop with no shifts counts its days from the plan's hour.
  const nightEnds = shifts.filter((shift) => shift.to! <= shift.from!).map((shift) => shift.to!)
  const planHour = Math.floor((toWall(start, zone) % DAY) / HOUR) * HOUR
  const dayBegins = shifts.length > 0 ? Math.max(0, ...nightEnds) : planHour
  const step = paging === 'day' ? DAY : PLAIN_SHIFT
  const turns: Instant[] = []
  for (let wall = startOfDay(toWall(from, zone)) - DAY + dayBegins; (turns.at(-1) ?? to) <= to; wall += step) {
    turns.push(toInstant(wall, zone))
  }
  return turns
}

/** The working shifts of the whole shop, or failing those, of its machines. */
function leadingShifts(shop: Shop): Shift[] {
  const working = shop.shifts.filter(({ kind, from, to }) => kind === 'work' && from !== null && to !== null)
  const shared = working.filter(({ machine }) => machine === '')
  return shared.length > 0 ? shared : working
}
