import type { Correction } from './correction.ts'
import { LEAST_SHARE_OFF } from './verdict.ts'

/** The offers that the planner turned down, oldest first. */
export type Dismissed = Pick<Correction, 'id' | 'proposed'>[]

const MOST_KEPT = 200

/** An offer comes back once the reports point to a clearly different value. */
export function isDismissed(dismissed: Dismissed, { id, proposed }: Dismissed[number]): boolean {
  return dismissed.some((one) => one.id === id && Math.abs(proposed / one.proposed - 1) < LEAST_SHARE_OFF)
}

export function withDismissed(dismissed: Dismissed, { id, proposed }: Dismissed[number]): Dismissed {
  return [...dismissed.filter((one) => one.id !== id), { id, proposed }].slice(-MOST_KEPT)
}
