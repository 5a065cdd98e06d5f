import type { Plan, Release } from '../orders/plan.ts'
import { wordsIn } from './words.ts'

/** What a schedule is to the floor. Only one of a plan's is in force. */
export type ReleaseStatus =
  { kind: 'draft'; release: null } | { kind: 'in-force' | 'superseded' | 'withdrawn'; release: Release }

/** A plan whose day `isOver` has handed over to the next, and has nothing in force. */
export type Released = Pick<Plan, 'released' | 'releases'> & { isOver?: boolean }

export function releaseStatusOf({ released, releases, isOver }: Released, key: string): ReleaseStatus {
  const release = releases.findLast(({ schedule }) => schedule === key)
  if (!release) return { kind: 'draft', release: null }
  if (released === key) return { kind: isOver ? 'superseded' : 'in-force', release }
  return { kind: release === releases.at(-1) ? 'withdrawn' : 'superseded', release }
}

/** "Revision 3", "Superseded revision 2" or "Draft". */
export function statusText({ kind, release }: ReleaseStatus, locale: string): string {
  return wordsIn(locale)(kind, release ? { revision: release.revision } : {})
}

/** Among other schedules, a revision's number alone would not say that it is the one in force. */
export function statusInList(status: ReleaseStatus, locale: string): string {
  if (status.kind !== 'in-force') return statusText(status, locale)
  return wordsIn(locale)('current', { revision: status.release.revision })
}
