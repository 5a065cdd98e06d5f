import { currentInstant, MINUTE, type Instant } from '@domain/calendar/time.ts'
import type { Plan } from '@domain/orders/plan.ts'
import { knownUntil } from '@domain/record/assumption.ts'
import { useWorkspace } from './stores/workspace.ts'

/** Now, to the next minute, unless the plan or its record is further on. */
export function floorTime(plan: Plan): Instant {
  return Math.max(knownUntil(plan), Math.ceil(currentInstant() / MINUTE) * MINUTE)
}

/** The time that a report on the open plan is of, unless it gives its own. */
export function reportTime(): Instant {
  const { plan, successor } = useWorkspace()
  return successor?.start ?? floorTime(plan)
}

/** A later time has not come yet, though the floor's clocks may be ahead. Before a plan begins, any time may be tried. */
export function latestReportable({ start }: Plan): Instant {
  return currentInstant() < start ? Infinity : currentInstant() + 15 * MINUTE
}
