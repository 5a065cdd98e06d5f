import { workloadAfter } from '../../domain/execution/staying-put.ts'
import type { OrderSequences } from '../../domain/schedule/schedule.ts'
import { problemOf, toJobSequences, toOrderSequences } from '../../domain/workload/problem.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import type { Solution } from '../../scheduling/problem.ts'
import { solutionOf } from '../../scheduling/score.ts'
import type { SolveProgress, SolveRequest, Solver, SolveResult, SolverRun } from '../../solver/runtime/protocol.ts'
import { boundOf } from './bound.ts'

/** A request in the planner's terms. */
export type WorkloadRequest = Omit<SolveRequest, 'problem' | 'initial'> & { initial: OrderSequences | null }

/**
 * Solves for what comes after the frozen orders, and answers for the whole workload. What the solver proves holds
 * only behind those orders, so the bound is worked out afresh.
 */
export function solveAfterFrozen(
  solver: Solver,
  workload: Workload,
  frozen: OrderSequences,
  request: WorkloadRequest,
  onProgress: (progress: SolveProgress) => void,
): SolverRun {
  const solve = (open: Workload, listener: typeof onProgress): SolverRun => {
    const initial = request.initial && toJobSequences(open, request.initial)
    return solver.solve({ ...request, problem: problemOf(open), initial }, listener)
  }
  if (frozen.every((keys) => keys.length === 0)) return solve(workload, onProgress)

  const problem = problemOf(workload)
  const rest = workloadAfter(workload, frozen)
  let bound = { leftOut: null as string | null, seconds: problem.makespanFloor }
  const whole = ({ sequences: jobs }: Solution): Solution => {
    const sequences = toOrderSequences(rest, jobs).map((keys, lane) => [...frozen[lane], ...keys])
    const placed = new Set(sequences.flat())
    const leftOut = [...rest.tasks.keys()].filter((key) => !placed.has(key)).join()
    if (leftOut !== bound.leftOut && !request.skipBound) bound = { leftOut, seconds: boundOf(workload, sequences) }
    return solutionOf(problem, toJobSequences(workload, sequences))
  }

  const run = solve(rest, (progress) => {
    const best = progress.best && whole(progress.best)
    onProgress({ ...progress, best, lowerBound: bound.seconds })
  })
  const result = run.result.then((outcome): SolveResult => {
    const { sequences, score } = whole(outcome)
    const frozenLateness = score.weightedTardiness - outcome.score.weightedTardiness
    const isOnTime = problem.objective === 'makespan' || score.weightedTardiness === 0
    return {
      ...outcome,
      sequences,
      score,
      lowerBound: bound.seconds,
      provenOptimal: isOnTime && score.unplaced === 0 && score.makespan <= bound.seconds,
      trace: outcome.trace.map((point) => ({ ...point, weightedTardiness: point.weightedTardiness + frozenLateness })),
    }
  })
  return { result, cancel: () => run.cancel() }
}
