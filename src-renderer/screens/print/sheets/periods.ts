import { shiftOccurrences, type Interval } from '@domain/calendar/calendar.ts'
import { DAY, HOUR, MINUTE, startOfDay, toInstant, toWall, type Instant, type Seconds } from '@domain/calendar/time.ts'
import type { Shift, Shop } from '@domain/shop/shop.ts'
import { spanOf, workedSpan, type Track } from './work.ts'

export type Paging = 'day' | 'shift' | 'all'

/** The day or the shift that an instant falls in. */
type LimitsOf = (instant: Instant) => Interval

/** What stands for a shift in a shop that has none. */
const PLAIN_SHIFT = 8 * HOUR
/** A period with no more than this share of the longest one's hours is much shorter. */
const SHORT_SHARE = 2 / 3

/**
 * The spans of time that get pages of their own. None is without work. They have the scale of the longest, so that
 * pages hung side by side agree, except that a much shorter one is enlarged, up to twice. None goes outside the `range`,
 * and a range of a day's length is not cut in two.
 */
export function periodsOf(
  shop: Shop,
  start: Instant,
  tracks: readonly Track[],
  paging: Paging,
  range: Interval | null = null,
): Interval[] {
  let waiting = tracks.flatMap(({ operations }) => operations)
  if (waiting.length === 0) return []
  if (range && paging !== 'shift' && range[1] - range[0] <= DAY) return workedSpan(tracks, range) ? [range] : []
  if (paging === 'all') {
    const span = range ? workedSpan(tracks, range) : spanOf(waiting)
    return span ? [clipped(roundedOut(span, shop.timeZone), range)] : []
  }

  const limitsOf = limitsFinder(shop, start, spanOf(waiting)!, paging)
  const worked: { limits: Interval; first: Instant; last: Instant }[] = []
  for (let reached = range?.[0] ?? -Infinity; waiting.length > 0;) {
    const next = Math.max(reached, spanOf(waiting)![0])
    if (range && next >= range[1]) break
    const [from, to] = clipped(limitsOf(next), range)
    const limits: Interval = [Math.max(reached, from), to]
    const hull = workedSpan(tracks, limits)
    if (hull) {
      const [first, last] = roundedOut(hull, shop.timeZone)
      worked.push({ limits, first: Math.max(first, limits[0]), last: Math.min(last, to) })
    }
    reached = to
    waiting = waiting.filter((operation) => operation.end > to || operation.start >= to)
  }

  const longest = Math.max(...worked.map(({ first, last }) => last - first))
  return worked.map(({ limits, first, last }) => {
    const length = last - first > longest * SHORT_SHARE ? longest : Math.max(last - first, longest / 2)
    // A shift's page begins with the shift, and a day's with its first work.
    const [from, to] = roundedOut(paging === 'shift' ? [last - length, last] : [first, first + length], shop.timeZone)
    const begins = Math.max(limits[0], from)
    return [begins, Math.min(limits[1], to + begins - from)]
  })
}

export function clipped([from, to]: Interval, range: Interval | null): Interval {
  return range ? [Math.max(from, range[0]), Math.min(to, range[1])] : [from, to]
}

/** To whole hours, or to five minutes when it is short. */
export function roundedOut([from, to]: Interval, zone: string): Interval {
  const step = to - from > 3 * HOUR ? HOUR : 5 * MINUTE
  const past = (instant: Instant): Seconds => remainder(toWall(instant, zone), step)
  return [from - past(from), to + remainder(-past(to), step)]
}

export function isSameDay({ timeZone }: { timeZone: string }, one: Instant, other: Instant): boolean {
  return startOfDay(toWall(one, timeZone)) === startOfDay(toWall(other, timeZone))
}

function limitsFinder(shop: Shop, planStart: Instant, span: Interval, paging: 'day' | 'shift'): LimitsOf {
  const zone = shop.timeZone
  const working = shiftsWorked(shop, span)
  if (working.length === 0) {
    const planHour = Math.floor(toWall(planStart, zone) / HOUR) * HOUR
    return evenLimits(paging === 'day' ? DAY : PLAIN_SHIFT, planHour, zone)
  }

  // A night shift belongs to the day it begins on.
  const nightEnds = working.filter(({ from, to }) => to! <= from!).map(({ to }) => to!)
  // One date does not set the rhythm of all the days, unless there are only dates.
  const weekly = working.filter(({ date }) => date === null)
  const usual = weekly.length > 0 ? weekly : working
  const dayOf = evenLimits(DAY, Math.min(Math.max(0, ...nightEnds), ...usual.map(({ from }) => from!)), zone)
  const isShared = ({ machine }: Shift): boolean => machine === ''
  return paging === 'day' ? dayOf : shiftLimits(usual.some(isShared) ? working.filter(isShared) : working, dayOf, zone)
}

/** Without those on dates outside the span, nor the shop's if every machine keeps to its own. */
function shiftsWorked({ shifts, machines, timeZone }: Shop, span: Interval): Shift[] {
  const followsShop = machines.some(({ ownShiftsOnly }) => !ownShiftsOnly)
  return shifts.filter(
    (shift) =>
      shift.kind === 'work' &&
      shift.from !== null &&
      shift.to !== null &&
      (followsShop || shift.machine !== '') &&
      (shift.date === null || shiftOccurrences([shift], timeZone, ...span).length > 0),
  )
}

function evenLimits(length: Seconds, phase: Seconds, zone: string): LimitsOf {
  return (instant) => {
    const wall = toWall(instant, zone)
    const from = wall - remainder(wall - phase, length)
    const to = toInstant(from + length, zone)
    // In the hour that the clocks repeat, the wall's next limit may be one that has passed.
    return to > instant ? [toInstant(from, zone), to] : [to, toInstant(from + 2 * length, zone)]
  }
}

/** What a machine works between the shop's shifts makes a period of its own. */
function shiftLimits(shifts: readonly Shift[], dayOf: LimitsOf, zone: string): LimitsOf {
  return (instant) => {
    const near = shiftOccurrences(shifts, zone, instant - DAY, instant + DAY)
    const begun = near.filter(([opens]) => opens <= instant)
    const nextStart = near[begun.length]?.[0] ?? Infinity
    const current = begun.findLast(([, closes]) => closes > instant)
    const [from, to] = current ?? dayOf(instant)
    return [current ? from : Math.max(from, ...begun.map(([, closes]) => closes)), Math.min(to, nextStart)]
  }
}

function remainder(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor
}
