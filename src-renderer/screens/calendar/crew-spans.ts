import { calendarOf, offIntervals, gapsBetween, type Interval } from '@domain/calendar/calendar.ts'
import { headCounts } from '@domain/calendar/crew.ts'
import type { Instant } from '@domain/calendar/time.ts'
import type { Shop } from '@domain/shop/shop.ts'

/** When how many setters are on duty. Nobody is on the shop's holidays. */
export function crewBetween(shop: Shop, from: Instant, to: Instant): { span: Interval; count: number }[] {
  const holidays = offIntervals({ ...calendarOf(shop, ''), shifts: [] }, from, to)
  const steps = headCounts(shop, from, to)
  return steps.flatMap(([start, count], index) =>
    count > 0 ? gapsBetween(holidays, start, steps[index + 1][0]).map((span) => ({ span, count })) : [],
  )
}
