// "What would help most?": the likely what-ifs race each other and the unchanged shop.
import { compareOutcomes, isGain } from '../../domain/questions/effects.ts'
import { candidatesFor } from '../../domain/questions/help/candidates.ts'
import { withChanges } from '../../domain/questions/what-if/applying.ts'
import type { ShopChange } from '../../domain/questions/what-if/what-if.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import { FaultError } from '../../messages/fault.ts'
import { bestOf, type Enquiry, type Trial } from './enquiry.ts'
import type { WhatIfResult } from './what-if.ts'

export const HELP_SECONDS = 19
/** Of the time that is left when each begins. */
const SHARE = { settling: 0.15, firstRound: 0.65 }
const FINALISTS = 4
/** A shorter search says little, so a large shop tries fewer changes. */
const LEAST_SEARCH_SECONDS = 0.4

export interface Help {
  before: Trial
  /** The best that was found for the real shop. */
  unchanged: Trial
  /** Those that do better than that, the best first. */
  helpful: WhatIfResult[]
  /** Those that do not. */
  useless: ShopChange[][]
  untried: number
}

interface Entrant {
  changes: ShopChange[]
  trial: Trial
}

export async function findHelp(enquiry: Enquiry): Promise<Help> {
  const before = await enquiry.asItStands()
  const real = before.workload
  const settled = bestOf(before, await enquiry.search(real, before, SHARE.settling * enquiry.secondsLeft))
  const candidates = candidatesFor(settled)
  let unchanged = settled

  /** What a search finds in a changed shop may be as good in the real one, and is then no merit of the change. */
  async function improve(workload: Workload, from: Trial, seconds: number): Promise<Trial> {
    const found = bestOf(from, await enquiry.search(workload, from, seconds))
    unchanged = bestOf(unchanged, workload === real ? found : enquiry.retimed(real, found))
    return found
  }

  const entrants: Entrant[] = []
  const keptBack = (1 - SHARE.firstRound) * enquiry.secondsLeft
  const secondsForEach = (count: number): number =>
    Math.max(LEAST_SEARCH_SECONDS, (enquiry.secondsLeft - keptBack) / count)
  await improve(real, settled, secondsForEach(candidates.length + 1))
  let untried = candidates.length
  for (const changes of candidates) {
    if (enquiry.isCancelled || (entrants.length > 0 && enquiry.secondsLeft < keptBack - LEAST_SEARCH_SECONDS)) break
    const seconds = secondsForEach(untried--)
    const workload = workloadWith(enquiry, changes)
    if (!workload) continue
    const from = enquiry.retimed(workload, settled)
    entrants.push({ changes, trial: await improve(workload, from, seconds) })
  }

  const catchUp = (entrant: Entrant): void => {
    entrant.trial = bestOf(entrant.trial, enquiry.retimed(entrant.trial.workload, unchanged))
  }
  const ranked = (): Entrant[] =>
    entrants
      .filter(({ trial }) => isGain(unchanged.outcome, trial.outcome))
      .sort((a, b) => compareOutcomes(a.trial.outcome, b.trial.outcome))
  const finalists = ranked().slice(0, FINALISTS)
  // The real shop goes first, so that a Cancel never leaves it with less search than a change has had.
  for (const [turn, entrant] of finalists.length > 0 ? [null, ...finalists].entries() : []) {
    if (enquiry.isCancelled || enquiry.secondsLeft === 0) break
    const seconds = enquiry.secondsLeft / (finalists.length + 1 - turn)
    if (!entrant) await improve(real, unchanged, seconds)
    else entrant.trial = await improve(entrant.trial.workload, entrant.trial, seconds)
  }
  entrants.forEach(catchUp)

  const helpful = ranked().sort(
    (a, b) =>
      a.trial.outcome.unplaced - b.trial.outcome.unplaced || a.trial.outcome.lateOrders - b.trial.outcome.lateOrders,
  )
  return {
    before,
    unchanged,
    helpful: helpful.map((entrant) => ({ ...entrant, unchanged })),
    useless: entrants.filter((entrant) => !helpful.includes(entrant)).map(({ changes }) => changes),
    untried,
  }
}

/** Null for a change that the shop cannot take, such as a machine past the limit or one whose first set-ups are not stated. */
function workloadWith(enquiry: Enquiry, changes: ShopChange[]): Workload | null {
  try {
    return enquiry.workloadOf(withChanges(enquiry.real, changes))
  } catch (error) {
    if (error instanceof FaultError) return null
    throw error
  }
}
