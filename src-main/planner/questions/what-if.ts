import { compareOutcomes, orderEffects, outcomeOf } from '../../domain/questions/effects.ts'
import { withChanges } from '../../domain/questions/what-if/applying.ts'
import { hoursAdded } from '../../domain/questions/what-if/hours.ts'
import type { ShopChange, WhatIf } from '../../domain/questions/what-if/what-if.ts'
import { bestOf, type Enquiry, type Trial } from './enquiry.ts'

/** The best schedule that was found for some changes, and what it is set against. */
export interface WhatIfResult {
  changes: ShopChange[]
  trial: Trial
  unchanged: Trial
}

/** The real shop gets the same search as the changed one, so that what replanning alone gives is not put down to a change. */
export async function tryWhatIf(enquiry: Enquiry, changes: ShopChange[]): Promise<WhatIfResult> {
  const workload = enquiry.workloadOf(withChanges(enquiry.real, changes))
  const before = await enquiry.asItStands()
  const real = before.workload
  const seconds = enquiry.secondsLeft / 3
  // Both go on from one replan, so that they differ by the change and as little as may be by chance.
  const settled = bestOf(before, await enquiry.search(real, before, seconds))
  const found = await enquiry.search(workload, settled, seconds)
  const further = await enquiry.search(real, settled, seconds)
  // Either may have been the luckier, so each is offered the other's running order. But a stop frees frozen orders,
  // which the real shop may not move.
  const freesFrozen = changes.some(({ kind }) => kind === 'stop')
  const unchanged = bestOf(settled, further, ...(freesFrozen ? [] : [enquiry.retimed(real, found)]))
  return { changes, trial: bestOf(found, enquiry.retimed(workload, unchanged)), unchanged }
}

export function describeWhatIf(
  enquiry: Enquiry,
  { changes, trial, unchanged }: WhatIfResult,
): Omit<WhatIf, 'realFingerprint'> {
  return {
    changes,
    ...orderEffects(unchanged.timeline, trial.timeline),
    hours: hoursAdded(enquiry.real.shop, trial.input.shop, changes, [enquiry.at, trial.timeline.end]),
    unchanged: unchanged.outcome,
    isReplanned: compareOutcomes(outcomeOf(enquiry.base.kpis), unchanged.outcome) !== 0,
  }
}
