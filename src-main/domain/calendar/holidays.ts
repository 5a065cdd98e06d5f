import type { Downtime } from '../shop/shop.ts'
import { DAY, startOfDay, toInstant, toWall, type Instant } from './time.ts'

/**
 * For a stop whose start was written and whose end was not. A date alone is one day: with no end it would close the
 * shop for good. A stop that was one day stays so, on whichever day it is moved to.
 */
export function withImpliedEnd(stop: Downtime, before: Downtime | undefined, zone: string): Downtime {
  const endOfDay = (instant: Instant): Instant => toInstant(startOfDay(toWall(instant, zone)) + DAY, zone)
  const isDate = (instant: Instant): boolean => toInstant(startOfDay(toWall(instant, zone)), zone) === instant
  const { from: earlier = null, to: earlierEnd = null } = before ?? {}
  const wasOneDay = earlier !== null && earlierEnd === endOfDay(earlier) && stop.to === earlierEnd
  if (wasOneDay) return { ...stop, to: stop.from === null ? null : endOfDay(stop.from) }
  const wasOpenEnded = earlier !== null && earlierEnd === null && isDate(earlier)
  return stop.from !== null && stop.to === null && isDate(stop.from) && !wasOpenEnded
    ? { ...stop, to: endOfDay(stop.from) }
    : stop
}
