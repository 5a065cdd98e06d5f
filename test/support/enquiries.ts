import { afterAll } from 'vitest'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { viewOf } from '../../src-main/domain/schedule/schedule-view.ts'
import { toTimetable } from '../../src-main/domain/schedule/stored-timeline.ts'
import { Enquiry } from '../../src-main/planner/questions/enquiry.ts'
import { startScheduling } from '../../src-main/planner/runs/scheduling.ts'
import { createThreadSolver } from '../../src-main/solver/runtime/thread-solver.ts'
import { QUICK_PAPER } from './planner.ts'
import { timelineOf, workloadOf } from './shops.ts'

/** Gives a function that opens an enquiry about a draft's schedule: the given sequences, or else Optimize's. It repeats exactly. */
export function useEnquiries() {
  const solver = createThreadSolver()
  afterAll(() => solver.close())
  return async (draft: Draft, { sequences = null as string[][] | null, seconds = 2, frozen = 0, seed = 1 } = {}) => {
    const workload = workloadOf(draft)
    const limits = { threads: 1, timeLimit: null, iterationLimit: sequences ? 1 : 300, skipBound: true }
    const options = {
      ...limits,
      method: 'optimize',
      seed,
      paper: QUICK_PAPER,
      initial: null,
      keepInitial: false,
    } as const
    const solved = await startScheduling(solver, workload, options).result
    const schedule = { ...solved, ...(sequences && { sequences, ...toTimetable(timelineOf(draft, sequences)) }) }
    const base = viewOf({ ...schedule, inputKey: '', fingerprint: '' }, workload)
    const effort = { seed, paper: QUICK_PAPER, seconds, iterationsPerSecond: 150 }
    return new Enquiry(solver, draft, base, { at: draft.plan.start, frozen }, effort)
  }
}
