import {
  DAY,
  HOUR,
  MINUTE,
  toInstant,
  toWall,
  type Instant,
  type Seconds,
  type WallTime,
} from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'

export interface Tick {
  instant: Instant
  label: string
}

/** A day, or on a long axis a month or a year, cut to the axis. */
export interface Period {
  from: Instant
  to: Instant
  label: string
}

export interface TimeAxis {
  ticks: Tick[]
  periods: Period[]
}

const WEEK = 7 * DAY
const MONTH = 31 * DAY
const YEAR = 12 * MONTH
const FIRST_MONDAY = 4 * DAY
export const STEPS = [
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 4, 6, 12].map((count) => count * HOUR),
  ...[DAY, 2 * DAY, WEEK, MONTH, 3 * MONTH, YEAR],
]

/** At most about `mostTicks` round times on the shop's wall clock, under the days or months that they fall in. */
export function timeAxis(from: Instant, to: Instant, mostTicks: number, format: Format): TimeAxis {
  const step = STEPS.find((one) => (to - from) / one <= mostTicks) ?? YEAR
  const [tickText, period, periodText] = wordingOf(step, format)
  const starts = roundTimes(from, to, period, format.timeZone).filter((start) => start > from && start < to)
  return {
    ticks: roundTimes(from, to, step, format.timeZone).map((instant) => ({ instant, label: tickText(instant) })),
    periods: periodsFrom([from, ...starts], to, periodText),
  }
}

export function periodsFrom(starts: readonly Instant[], to: Instant, textOf: Writer): Period[] {
  return starts.map((from, index) => ({ from, to: starts[index + 1] ?? to, label: textOf(from) }))
}

type Writer = (instant: Instant) => string

export function wordingOf(step: Seconds, format: Format): [tick: Writer, period: Seconds, periodText: Writer] {
  if (step < DAY) return [format.time, DAY, format.day]
  const { weekday, month, monthOfYear, year } = longWriters(format)
  return step < MONTH ? [weekday, MONTH, monthOfYear] : [month, YEAR, year]
}

type LongWriters = Record<'weekday' | 'month' | 'monthOfYear' | 'year', Writer>

/** Making a formatter takes longer than drawing a frame. */
const writersByFormat = new WeakMap<Format, LongWriters>()

function longWriters(format: Format): LongWriters {
  const writer = (options: Intl.DateTimeFormatOptions): Writer => {
    const written = new Intl.DateTimeFormat(format.locale, { ...options, timeZone: format.timeZone })
    return (instant) => written.format(instant * 1000)
  }
  if (!writersByFormat.has(format)) {
    writersByFormat.set(format, {
      weekday: writer({ weekday: 'short', day: 'numeric' }),
      month: writer({ month: 'short' }),
      monthOfYear: writer({ month: 'short', year: 'numeric' }),
      year: writer({ year: 'numeric' }),
    })
  }
  return writersByFormat.get(format)!
}

export function roundTimes(from: Instant, to: Instant, step: Seconds, zone: string): Instant[] {
  const first = toWall(from, zone)
  const times: Instant[] = []
  if (step <= HOUR) {
    // Counted in real time, so that the hour which the clocks repeat has its ticks twice.
    const firstRound = Math.round(from + Math.ceil(first / step) * step - first)
    for (let instant = firstRound; instant <= to; instant += step) times.push(instant)
    return times
  }
  for (let index = 0; ; index++) {
    const wall = nthRoundTime(first, step, index)
    const instant = toInstant(wall, zone)
    if (instant > to) return times
    if (instant >= from) times.push(instant)
  }
}

/** Counted from the last round time that is not after `first`. */
function nthRoundTime(first: WallTime, step: Seconds, index: number): WallTime {
  if (step < MONTH) return (Math.floor((first - FIRST_MONDAY) / step) + index) * step + FIRST_MONDAY
  const months = step / MONTH
  const date = new Date(first * 1000)
  return Date.UTC(date.getUTCFullYear(), (Math.floor(date.getUTCMonth() / months) + index) * months) / 1000
}
