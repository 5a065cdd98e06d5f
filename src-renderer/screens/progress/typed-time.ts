import { DAY, startOfDay, toInstant, toWall, type Instant } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'
import type { Outcome } from '@messages/fault.ts'
import { localeConventions } from '@parsing/cell.ts'
import { parseInstant, parseTimeOfDay } from '@parsing/dates.ts'

/**
 * The floor writes only the hour. It is of the day that brings it nearest to `near`, or else of an earlier one
 * if that would be after `latest` and there is one since `earliest`.
 */
export function readTime(
  text: string,
  { timeZone, region }: Format,
  near: Instant,
  [earliest, latest] = [-Infinity, Infinity],
): Outcome<Instant> {
  const time = parseTimeOfDay(text)
  if (!time.ok) return parseInstant(text, { ...localeConventions(region), timeZone, today: near })
  const day = startOfDay(toWall(near, timeZone))
  const instants = [-1, 0, 1].map((days) => toInstant(day + days * DAY + time.value, timeZone))
  const [nearest] = instants.sort((a, b) => Math.abs(a - near) - Math.abs(b - near))
  const lastDay = nearest > latest ? startOfDay(toWall(latest, timeZone)) : null
  const past = lastDay === null ? [] : [0, 1].map((days) => toInstant(lastDay - days * DAY + time.value, timeZone))
  return { ok: true, value: past.find((one) => one >= earliest && one <= latest) ?? nearest }
}

/** With its date unless it is of the plan's first day. Either form can be typed back. */
export function timeText(instant: Instant, format: Format, planStart: Instant): string {
  return format.date(instant) === format.date(planStart) ? format.time(instant) : format.dateTime(instant)
}
