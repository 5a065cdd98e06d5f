import { currentInstant } from '../../domain/calendar/time.ts'
import type { Plan } from '../../domain/orders/plan.ts'
import type { Workspace } from './workspace.ts'

/** A number that no sheet of this shop has had. */
export function nextRevision({ records, settings }: Workspace): number {
  const given = records.plans.map(({ releases }) => releases.at(-1)?.revision ?? 0)
  return Math.max(settings.lastRevision, ...given) + 1
}

export function withRelease(plan: Plan, schedule: string, revision: number): Plan {
  return { ...plan, released: schedule, releases: [...plan.releases, { schedule, revision, at: currentInstant() }] }
}
