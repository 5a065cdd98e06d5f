import { buildSchedule } from '../../scheduling/builder.ts'
import { NOT_PINNED } from '../../scheduling/problem.ts'
import type { Resources } from '../../scheduling/side-constraints.ts'
import type { BuiltOperation, JobTerms } from '../../scheduling/terms.ts'
import type { WorkClock } from '../../scheduling/work-clock.ts'
import type { Instant } from '../calendar/time.ts'
import type { KeptWork } from './schedule.ts'

/** Work whose place and length no method may change. Its times are the earliest, since a stop can still delay it. */
export type SettledWork = Pick<KeptWork, 'setupStart' | 'start' | 'setupSeconds' | 'runSeconds'>

/** For work on a machine with side constraints. */
export interface SettledRules {
  resources: Resources
  terms: Pick<JobTerms, 'needsSetter' | 'noPause' | 'isWash'>
}

/** Builds it in turn on one machine, whose clock counts from `origin`. What the calendar cannot hold is left out. */
export function buildSettled(
  { clock, origin }: { clock: WorkClock; origin: Instant },
  ready: Instant,
  work: readonly SettledWork[],
  rules?: SettledRules,
): BuiltOperation[] {
  const { operations } = buildSchedule(
    {
      machines: [{ clock, ready: ready - origin }],
      termsOf: (_, job) => ({
        setup: work[job].setupSeconds,
        run: work[job].runSeconds,
        earliestSetup: (work[job].setupStart ?? origin) - origin,
        release: work[job].start - origin,
        pinnedStart: NOT_PINNED,
        ...rules?.terms,
      }),
      resources: rules?.resources,
    },
    { sequences: [[...work.keys()]] },
  )
  return operations[0]
}
