import { afterAll } from 'vitest'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { kpisOf } from '../../src-main/domain/schedule/kpis.ts'
import type { Method } from '../../src-main/domain/schedule/methods.ts'
import { timelineOf } from '../../src-main/domain/schedule/stored-timeline.ts'
import { buildTimeline, precedenceOf } from '../../src-main/domain/schedule/timeline.ts'
import { requireRunnable, startScheduling } from '../../src-main/planner/runs/scheduling.ts'
import { createThreadSolver } from '../../src-main/solver/runtime/thread-solver.ts'
import { QUICK_PAPER } from './planner.ts'
import { workloadOf } from './shops.ts'

/** Gives a function that schedules a draft as the application does, on threads that last for the test file. */
export function useScheduling() {
  const solver = createThreadSolver()
  afterAll(() => solver.close())
  return async (draft: Draft, method: Method) => {
    const workload = workloadOf(draft)
    requireRunnable(workload)
    const limits = { threads: 1, timeLimit: null, iterationLimit: 500 }
    const options = { ...limits, method, seed: 1, paper: QUICK_PAPER, initial: null, keepInitial: false }
    const schedule = await startScheduling(solver, workload, options).result
    const stored = timelineOf(schedule, workload.input)
    const timeline = buildTimeline(workload, schedule.sequences, precedenceOf(stored))
    return { schedule, workload, stored, timeline, kpis: kpisOf(timeline) }
  }
}
