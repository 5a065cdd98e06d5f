import type { SearchControl } from '../optimize.ts'
import type { Budget, Limits } from './budget.ts'

/** What an inner search needs to run from now until that share of the budget is used. It hears of no other thread. */
export function shareOf(
  { timeLimit, iterationLimit }: Limits,
  control: SearchControl,
  budget: Budget,
  until: number,
): { limits: Limits; control: SearchControl } {
  const startedAt = control.elapsed()
  return {
    limits: {
      iterationLimit: iterationLimit && Math.ceil(until * iterationLimit - budget.iterations),
      timeLimit: timeLimit && (budget.mustRepeat ? 1 : until) * timeLimit - startedAt,
    },
    control: {
      elapsed: () => control.elapsed() - startedAt,
      lowerBound: () => control.lowerBound(),
      sharedBest: () => null,
    },
  }
}
