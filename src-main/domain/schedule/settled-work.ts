import { buildSchedule, type BuiltOperation } from '../../scheduling/builder.ts'
import { NOT_PINNED } from '../../scheduling/problem.ts'
import type { WorkClock } from '../../scheduling/work-clock.ts'
import type { Instant } from '../calendar/time.ts'
import type { KeptWork } from './schedule.ts'

/** Work whose place and length no method may change. Its times are the earliest, since a stop can still delay it. */
export type SettledWork = Pick<KeptWork, 'setupStart' | 'start' | 'setupSeconds' | 'runSeconds'>

/** Builds it in turn on one machine, whose clock counts from `origin`. What the calendar cannot hold is left out. */
export function buildSettled(
  { clock, origin }: { clock: WorkClock; origin: Instant },
  ready: Instant,
  work: readonly SettledWork[],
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
      }),
    },
    { sequences: [[...work.keys()]] },
  )
  return operations[0]
}
