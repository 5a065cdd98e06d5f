import { HOUR, type Seconds } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import type { OutputOf } from '@planner/api.ts'

export type Past = OutputOf<'past/read'>
export type Day = Past['days'][number]

export const NOTHING = '–'

/** Always with its decimal, so that a column lines up. */
export function hoursFigure(seconds: Seconds, { region }: Format): string {
  return (seconds / HOUR).toLocaleString(region, { minimumFractionDigits: 1, maximumFractionDigits: 1 })
}

export function hoursText(seconds: Seconds, format: Format): string {
  return `${format.number(seconds / HOUR, seconds < 100 * HOUR ? 1 : 0)} h`
}

/** Only all is 100%, and only none is 0%. */
export function shareText(share: number | null, format: Format): string {
  if (share === null) return NOTHING
  return format.percent(share > 0 && share < 1 ? Math.min(0.99, Math.max(0.01, share)) : share)
}

export function ratioText(made: Seconds, planned: Seconds, format: Format): string {
  return planned > 0 ? format.percent(made / planned) : NOTHING
}

/** "Mon 21 Dec", with the time where two plans start on one date, and the whole date where two years have that day. */
export function dayLabels(days: readonly Pick<Day, 'start'>[], format: Format): string[] {
  const namesakes = Map.groupBy(days, ({ start }) => format.day(start))
  return days.map(({ start }) => {
    const same = namesakes.get(format.day(start))!
    if (same.length === 1) return format.day(start)
    return same.every((other) => format.date(other.start) === format.date(start))
      ? format.dayTime(start)
      : format.dateTime(start)
  })
}
