import { orderEffects } from '../../domain/questions/effects.ts'
import { withChanges } from '../../domain/questions/what-if/applying.ts'
import { hoursAdded } from '../../domain/questions/what-if/hours.ts'
import type { ShopChange, WhatIf } from '../../domain/questions/what-if/what-if.ts'
import { bestOf, type Enquiry, type Trial } from './enquiry.ts'

/** The best schedule that was found for some changes, and what it is set against. */
export interface WhatIfResult {
  changes: ShopChange[]
  trial: Trial
  before: Trial
  unchanged: Trial
}

/** The real shop gets the same search as the changed one, so that what replanning alone gives is not put down to a change. */
export async function tryWhatIf(enquiry: Enquiry, changes: ShopChange[]): Promise<WhatIfResult> {
  const workload = enquiry.workloadOf(withChanges(enquiry.real, changes))
  const before = await enquiry.asItStands()
  const seconds = enquiry.secondsLeft / 2
  const found = await enquiry.search(workload, before, seconds)
  const replanned = await enquiry.search(before.workload, before, seconds)
  // Each may have been the luckier, so each is offered the other's running order.
  const trial = bestOf(found, enquiry.retimed(workload, replanned))
  const freesFrozen = changes.some(({ kind }) => kind === 'stop')
  // A stop frees frozen orders, which the real shop may not move.
  const unchanged = bestOf(before, replanned, ...(freesFrozen ? [] : [enquiry.retimed(before.workload, found)]))
  return { changes, trial, before, unchanged }
}

export function describeWhatIf(
  enquiry: Enquiry,
  { changes, trial, before, unchanged }: WhatIfResult,
): Omit<WhatIf, 'realFingerprint'> {
  return {
    changes,
    ...orderEffects(before.timeline, trial.timeline),
    hours: hoursAdded(enquiry.real.shop, trial.input.shop, changes, [enquiry.at, trial.timeline.end]),
    before: before.outcome,
    unchanged: unchanged.outcome,
  }
}
