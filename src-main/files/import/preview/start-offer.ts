import { DAY, startOfDay, toInstant, toWall, weekdayOf, type Instant } from '../../../domain/calendar/time.ts'
import type { Draft } from '../../../domain/editing/draft.ts'
import { isDone } from '../../../domain/orders/plan.ts'

const WEEK = 7 * DAY

/** Another start for a plan whose orders are due in quite another week. */
export interface StartOffer {
  firstDue: Instant
  lastDue: Instant
  /** The last Monday before the first is due, at the plan's time of day. */
  suggested: Instant
}

/** A few overdue orders are usual, so it takes most of them to be a week late, or all to be late or a week ahead. */
export function startOffer({ shop, plan }: Draft, start: Instant): StartOffer | null {
  const dues = plan.orders.flatMap((order) => (isDone(order) ? [] : (order.due ?? []))).sort((a, b) => a - b)
  if (dues.length === 0) return null
  const [firstDue, middle, lastDue] = [dues[0], dues[dues.length >> 1], dues.at(-1)!]
  if (firstDue < start + WEEK && middle > start - WEEK && lastDue > start) return null
  const wall = toWall(start, shop.timeZone)
  const timeOfDay = wall - startOfDay(wall)
  const day = startOfDay(toWall(firstDue, shop.timeZone) - timeOfDay - 1)
  const suggested = toInstant(day - (weekdayOf(day) - 1) * DAY + timeOfDay, shop.timeZone)
  return suggested === start ? null : { firstDue, lastDue, suggested }
}
