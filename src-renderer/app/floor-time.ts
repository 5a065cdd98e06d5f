import { currentInstant, MINUTE, type Instant } from '@domain/calendar/time.ts'
import type { Plan } from '@domain/orders/plan.ts'
import { recordedUntil } from '@domain/record/assumption.ts'
import { isOnMachine } from '@domain/record/stays.ts'

/** Now, to the next minute, unless the plan or its record is further on. */
export function floorTime({ start, record }: Plan): Instant {
  return Math.max(
    start,
    Math.ceil(currentInstant() / MINUTE) * MINUTE,
    recordedUntil(record.filter(isOnMachine)) ?? start,
  )
}
