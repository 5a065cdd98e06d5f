import { DAY, HOUR, startOfDay, toInstant, toWall, type Instant, type WallTime } from '../../../domain/calendar/time.ts'
import type { Conventions } from '../../../parsing/cell.ts'
import { NO_MOMENT, type Moment } from '../../../parsing/confirmations/cells.ts'
import { MOMENTS } from '../../../parsing/confirmations/columns.ts'
import type { ConfirmationField } from '../../../parsing/fields.ts'

/** From 22:00 to 06:00 is a night's work; from 10:00 to 08:00 is more likely a slip. */
const LONGEST_OVERNIGHT = 16 * HOUR

export interface RowTimes {
  /** The set-up's start, the run's start and its end. */
  times: (Instant | null)[]
  /** The last date that the row names. */
  day: WallTime | null
  passesMidnight: boolean
  isUndated: boolean
}

/** Gives each time of day its date: its own, that of its date column, or that of the time next to it in the row. */
export function rowTimes(
  moments: Partial<Record<ConfirmationField, Moment>>,
  { timeZone, today }: Pick<Conventions, 'timeZone' | 'today'>,
): RowTimes {
  const parts = MOMENTS.map(([clockField, dayField]): Moment => {
    const [own, dated] = [moments[clockField] ?? NO_MOMENT, moments[dayField]]
    if (own.day !== null || !dated) return own
    // SAP leaves a time that has not come yet as zeros, beside a date of zeros.
    if (dated.day === null) return own.clock === 0 ? dated : { day: null, clock: own.clock ?? dated.clock }
    return { day: dated.day, clock: own.clock ?? (dated.clock || null) }
  })
  const day = parts.findLast((part) => part.day !== null)?.day ?? moments.date?.day ?? null
  const timed = parts.filter(({ clock }) => clock !== null)
  const anchor = Math.max(
    0,
    timed.findIndex((part) => part.day !== null),
  )
  const planStart = toWall(today, timeZone)
  const walls = new Map<Moment, WallTime>()
  let passesMidnight = false
  const place = (part: Moment, beside: Moment, direction: 1 | -1): void => {
    const other = walls.get(beside)!
    const wall = (part.day ?? other - beside.clock!) + part.clock!
    const gap = (wall - other) * direction
    const passes = part.day === null && gap < 0 && gap + DAY <= LONGEST_OVERNIGHT
    passesMidnight ||= passes
    walls.set(part, passes ? wall + direction * DAY : wall)
  }
  if (timed.length > 0)
    walls.set(
      timed[anchor],
      (timed[anchor].day ?? moments.date?.day ?? day ?? startOfDay(planStart)) + timed[anchor].clock!,
    )
  for (let at = anchor + 1; at < timed.length; at++) place(timed[at], timed[at - 1], 1)
  for (let at = anchor - 1; at >= 0; at--) place(timed[at], timed[at + 1], -1)

  const isUndated = day === null && timed.length > 0
  // The plan's day goes on through the night.
  const shift =
    isUndated && Math.max(...walls.values()) <= planStart && Math.min(...walls.values()) < planStart - HOUR ? DAY : 0
  const times = parts.map((part) =>
    walls.has(part) ? (part.instant ?? toInstant(walls.get(part)! + shift, timeZone)) : null,
  )
  return { times, day, passesMidnight, isUndated }
}
