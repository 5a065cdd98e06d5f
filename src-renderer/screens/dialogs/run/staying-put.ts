import { DAY, HOUR, currentInstant, type Instant, type Seconds } from '@domain/calendar/time.ts'
import { DEFAULT_LEAST_GAIN } from '@domain/execution/staying-put.ts'
import { knownUntil } from '@domain/record/assumption.ts'
import { ordersUnplaced } from '@domain/schedule/kpis.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import type { WritableComputedRef } from 'vue'
import { floorTime } from '../../../app/floor-time.ts'
import { useRemembered } from '../../../app/remembered.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useWorkspace } from '../../../app/stores/workspace.ts'
import { startRun } from './start-run.ts'

export interface Firmness {
  frozen: Seconds
  leastGain: Seconds
}

export function useFirmness(): WritableComputedRef<Firmness> {
  return useRemembered<Firmness>('staying-put', { frozen: 2 * HOUR, leastGain: DEFAULT_LEAST_GAIN })
}

/** From now if the floor is at work on the plan's day, and else from as far as anything is known. */
export function fitInTime(): Instant {
  const { plan } = useWorkspace()
  return currentInstant() < plan.start + DAY ? floorTime(plan) : knownUntil(plan)
}

/** Whether it is the floor's schedule on a day that follows another, and there is something that it lacks. */
export function needsFitting({ key, origin, outOfDate, kpis }: ScheduleSummary): boolean {
  const { follows, released } = useWorkspace().plan
  const isCarried = origin?.kind === 'carried'
  const isFloors = key === useSchedules().followed?.key && follows !== null && (key === released || origin !== null)
  return isFloors && (outOfDate || (isCarried && ordersUnplaced(kpis) > 0))
}

export function fitIn(): Promise<void> {
  const replan = { at: fitInTime(), assumeOnPlan: true, ...useFirmness().value }
  return startRun({ methods: ['optimize'], from: useSchedules().followed!.key, replan })
}
