import type { Problem, Score } from '../../../scheduling/problem.ts'

/** A change of time that matters in a schedule: the set-up time of a job, or a part of its whole time if that is more. */
export function timeScale({ jobCount, machineCount }: Problem, { setupTime, makespan }: Score): number {
  return Math.max(1, setupTime / jobCount, (makespan * machineCount) / jobCount / 16)
}
