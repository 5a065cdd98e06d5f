import { workloadAfter } from '../../domain/execution/staying-put.ts'
import type { OrderSequences } from '../../domain/schedule/schedule.ts'
import type { Precedence } from '../../domain/schedule/timeline.ts'
import { problemOf, toJobSequences, toJobTimes, toOrderSequences } from '../../domain/workload/problem.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import { buildSchedule } from '../../scheduling/builder.ts'
import { modelOf } from '../../scheduling/model.ts'
import type { Solution } from '../../scheduling/problem.ts'
import { solutionOf, validPartOf } from '../../scheduling/score.ts'
import type { SolveProgress, SolveRequest, Solver, SolveResult, SolverRun } from '../../solver/runtime/protocol.ts'
import { boundOf } from './bound.ts'

/** A request in the planner's terms. */
export type WorkloadRequest = Omit<SolveRequest, 'problem' | 'initial' | 'initialStarts'> & {
  initial: OrderSequences | null
  /** Who went first in the schedule that `initial` comes from. */
  formerStarts?: Precedence['formerStarts']
}

/**
 * Solves for what comes after the frozen orders, and answers for the whole workload. What the solver proves holds
 * only behind those orders, so the bound is worked out afresh.
 */
export function solveAfterFrozen(
  solver: Solver,
  workload: Workload,
  frozen: OrderSequences,
  { formerStarts, ...request }: WorkloadRequest,
  onProgress: (progress: SolveProgress) => void,
): SolverRun {
  const solve = (open: Workload, listener: typeof onProgress): SolverRun => {
    const initial = request.initial && toJobSequences(open, request.initial)
    const initialStarts = formerStarts && toJobTimes(open, formerStarts)
    return solver.solve({ ...request, problem: problemOf(open), initial, initialStarts }, listener)
  }
  if (frozen.every((keys) => keys.length === 0)) return solve(workload, onProgress)

  const problem = problemOf(workload)
  const rest = workloadAfter(workload, frozen, { formerStarts })
  const decisions = {
    sequences: toJobSequences(workload, frozen),
    formerStarts: formerStarts && toJobTimes(workload, formerStarts),
  }
  const frozenTurns = problem.side ? buildSchedule(modelOf(problem), decisions).turns! : []
  let bound = { leftOut: null as string | null, seconds: problem.makespanFloor }
  const whole = (solution: Solution): Solution => {
    const sequences = toOrderSequences(rest, solution.sequences).map((keys, lane) => [...frozen[lane], ...keys])
    const placed = new Set(sequences.flat())
    const leftOut = [...rest.tasks.keys()].filter((key) => !placed.has(key)).join()
    if (leftOut !== bound.leftOut && !request.skipBound) bound = { leftOut, seconds: boundOf(workload, sequences) }
    if (!problem.side) return solutionOf(problem, toJobSequences(workload, sequences))
    const later = solution.turns ?? buildSchedule(modelOf(problemOf(rest)), solution).turns ?? []
    const turns = [...frozenTurns, ...toJobSequences(workload, toOrderSequences(rest, [later]))[0]]
    return validPartOf(problem, { sequences: toJobSequences(workload, sequences), turns })
  }

  const run = solve(rest, (progress) => {
    const best = progress.best && whole(progress.best)
    onProgress({ ...progress, best, lowerBound: bound.seconds })
  })
  const result = run.result.then((outcome): SolveResult => {
    const { sequences, turns, score } = whole(outcome)
    const frozenLateness = score.weightedTardiness - outcome.score.weightedTardiness
    const isOnTime = problem.objective === 'makespan' || score.weightedTardiness === 0
    return {
      ...outcome,
      sequences,
      turns,
      score,
      lowerBound: bound.seconds,
      provenOptimal: isOnTime && score.unplaced === 0 && score.makespan <= bound.seconds,
      trace: outcome.trace.map((point) => ({ ...point, weightedTardiness: point.weightedTardiness + frozenLateness })),
    }
  })
  return { result, cancel: () => run.cancel() }
}
