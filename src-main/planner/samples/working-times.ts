import { DAY, HOUR, startOfDay, toInstant, toWall, weekdayOf, type Instant } from '../../domain/calendar/time.ts'

export const WEEKDAYS = [1, 2, 3, 4, 5]

/** The instant at an hour of the plan's first, second… working day. */
export type WorkingTime = (day: number, hour: number) => Instant

export function workingTimes(timeZone: string, today: Instant): WorkingTime {
  const midnight = startOfDay(toWall(today, timeZone))
  const days = Array.from({ length: 14 }, (_, day) => midnight + day * DAY).filter((day) =>
    WEEKDAYS.includes(weekdayOf(day)),
  )
  return (day, hour) => toInstant(days[day] + hour * HOUR, timeZone)
}
