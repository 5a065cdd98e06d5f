import {
  calendarOf,
  offIntervals,
  shiftOccurrences,
  workingIntervals,
  type Interval,
} from '@domain/calendar/calendar.ts'
import { DAY, toInstant, toWall, type Seconds, type WallTime } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import { distinctNames } from '@domain/shop/names.ts'
import type { Shop } from '@domain/shop/shop.ts'
import { crewBetween } from './crew-spans.ts'
import { t } from './texts.ts'

export interface Bar {
  kind: 'working' | 'stopped' | 'crew'
  text: string
  style: Record<string, string>
}

export interface PicturedDay {
  date: WallTime
  name: string
  seconds: Seconds
  bars: Bar[]
  crew: Bar[]
  headCount: string
  /** No shift begins on it, and no stop would undo one. */
  isFree: boolean
}

/** Seven days of a machine or, with none named, of the shop. */
export function weekDays(shop: Shop, machine: string, firstDay: WallTime, format: Format): PicturedDay[] {
  const calendar = calendarOf(shop, machine)
  const worked = calendar.shifts.filter(({ kind }) => kind === 'work')
  const reasonsIn = ([start, end]: Interval): string => {
    const stops = calendar.downtime.filter((stop) => stop.from! < end && (stop.to ?? Infinity) > start)
    return distinctNames(stops.map(({ reason }) => reason)).join(', ')
  }
  return Array.from({ length: 7 }, (_, index) => {
    const date = firstDay + index * DAY
    const [from, to] = [date, date + DAY].map((wall) => toInstant(wall, shop.timeZone))
    const share = (instant: number): number => ((toWall(instant, shop.timeZone) - date) / DAY) * 100
    const bar = (kind: Bar['kind'], [start, end]: Interval, words = reasonsIn([start, end])): Bar => ({
      kind,
      text: `${format.time(start)}–${end === to ? '24:00' : format.time(end)} ${words}`.trim(),
      style: { left: `${share(start)}%`, right: `${100 - share(end)}%` },
    })
    const working = workingIntervals(calendar, from, to)
    const stopped = offIntervals({ ...calendar, shifts: [] }, from, to)
    const crew = crewBetween(shop, from, to)
    const hasShift = shiftOccurrences(worked, shop.timeZone, from, to).some(([start]) => start >= from)
    return {
      date,
      name: format.day(from),
      seconds: working.reduce((sum, [start, end]) => sum + end - start, 0),
      bars: [...working.map((span) => bar('working', span)), ...stopped.map((span) => bar('stopped', span))],
      crew: crew.map(({ span, count }) => bar('crew', span, t('setterCount', { count }))),
      headCount: headCountText(crew.map(({ count }) => count)),
      isFree: calendar.shifts.some(({ kind }) => kind === 'work') && !hasShift && stopped.length === 0,
    }
  })
}

function headCountText(counts: number[]): string {
  if (counts.length === 0) return ''
  const [least, most] = [Math.min(...counts), Math.max(...counts)]
  return least === most ? t('setterCount', { count: most }) : t('setterRange', { least, most })
}
