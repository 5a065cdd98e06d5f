import type { Draft } from '@domain/editing/draft.ts'
import { isSameDraft } from '@domain/questions/same-draft.ts'
import type { Asked } from '@planner/questions/schemas.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'

/** What an answer was worked out from. */
export interface Grounds {
  draft: Draft
  terms: Asked
}

export function groundsNow(terms: Asked): Grounds {
  const { shop, plan } = useWorkspace()
  return { draft: { shop, plan }, terms }
}

export function isCurrent({ draft }: Grounds): boolean {
  return isSameDraft(draft, useWorkspace())
}

/** An answer about another schedule, or another day, is not shown at all. */
export function isAbout({ terms }: Grounds, scheduleKey: string): boolean {
  return terms.from === scheduleKey
}
