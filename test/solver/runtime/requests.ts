import { PAPER_DEFAULTS } from '../../../src-main/domain/schedule/methods.ts'
import type { SolveProgress, Solver, SolveRequest } from '../../../src-main/solver/runtime/protocol.ts'
import { paperProblem } from '../random-problems.ts'

export const BRIEF = { ...PAPER_DEFAULTS, replicas: 5, samples: 200, population: 10, generations: 10 }
export const ENDLESS = { ...PAPER_DEFAULTS, generations: 1_000_000 }

export function request(changes: Partial<SolveRequest> = {}): SolveRequest {
  const limits = { threads: 2, timeLimit: null, iterationLimit: null }
  const problem = paperProblem(30, 4, 1)
  return { problem, method: 'ag-mv', seed: 1, ...limits, paper: BRIEF, initial: null, keepInitial: false, ...changes }
}

/** Starts a run that would go on for hours, and waits until its threads have bettered the first schedule. */
export async function startEndlessRun(solver: Solver, changes: Partial<SolveRequest> = {}) {
  const reports: SolveProgress[] = []
  const underWay = Promise.withResolvers<void>()
  const run = solver.solve(request({ paper: ENDLESS, timeLimit: 36_000, ...changes }), (progress) => {
    if (reports.push(progress) > 1 && progress.best) underWay.resolve()
  })
  await underWay.promise
  return { ...run, reports }
}
