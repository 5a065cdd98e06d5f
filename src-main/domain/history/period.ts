import { DAY, startOfDay, toWall, type Instant } from '../calendar/time.ts'
import type { Plan } from '../orders/plan.ts'

export interface PlanDay<Header> {
  plan: Header
  /** The start of the plan that follows it; null while none does. */
  end: Instant | null
  /** How many dates before the latest plan's it starts. */
  age: number
}

/**
 * The plans to look back on, oldest first. One that was only drawn up for a later date is left out unless it is open,
 * and never counts as the latest.
 */
export function planDays<Header extends Pick<Plan, 'key' | 'start' | 'follows'>>(
  plans: readonly Header[],
  openPlan: string,
  now: Instant,
  timeZone: string,
): PlanDay<Header>[] {
  const ends = new Map(plans.map(({ follows, start }) => [follows, start]))
  const hasBegun = ({ key, follows, start }: Header): boolean => follows !== null || ends.has(key) || start <= now
  const shown = plans.filter((plan) => hasBegun(plan) || plan.key === openPlan).sort((a, b) => a.start - b.start)
  const dateOf = ({ start }: Header): number => startOfDay(toWall(start, timeZone)) / DAY
  const latest = shown.findLast(hasBegun) ?? shown[0]
  return shown.map((plan) => ({ plan, end: ends.get(plan.key) ?? null, age: dateOf(latest) - dateOf(plan) }))
}
