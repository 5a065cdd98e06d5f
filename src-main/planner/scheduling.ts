import { currentInstant } from '../domain/calendar/time.ts'
import type { OrderSequences, RunSettings, Schedule } from '../domain/schedule/schedule.ts'
import { timetableOf } from '../domain/schedule/stored-timeline.ts'
import { newKey } from '../domain/shop/row.ts'
import { findBlockers } from '../domain/workload/blockers.ts'
import { problemOf, toJobSequences, toOrderSequences } from '../domain/workload/problem.ts'
import type { Workload } from '../domain/workload/workload.ts'
import { FaultError } from '../messages/fault.ts'
import type { SolveRequest, Solver, SolveProgress } from '../solver/runtime/protocol.ts'

export type SchedulingOptions = Omit<SolveRequest, 'problem' | 'initial'> & { initial: OrderSequences | null }

/** A schedule that is not stored yet, and so refers to no frozen input. */
export type Solved = Omit<Schedule, 'inputKey' | 'fingerprint'>

export interface Scheduling {
  result: Promise<Solved>
  cancel(): void
}

export function requireRunnable(workload: Workload): void {
  const [blocker] = findBlockers(workload)
  if (blocker) throw FaultError.of(blocker.fault)
}

/** Runs one method on a workload. The application and the command line both schedule through here. */
export function startScheduling(
  solver: Solver,
  workload: Workload,
  options: SchedulingOptions,
  onProgress?: (progress: SolveProgress, best: OrderSequences | null) => void,
): Scheduling {
  const initial = options.initial && toJobSequences(workload, options.initial)
  const run = solver.solve({ ...options, problem: problemOf(workload), initial }, (progress) =>
    onProgress?.(progress, progress.best && toOrderSequences(workload, progress.best.sequences)),
  )
  const settings: RunSettings = { seed: options.seed, timeLimit: options.timeLimit ?? 0, paper: options.paper }
  const result = run.result.then(({ sequences: jobs, score, ...outcome }) => {
    const sequences = toOrderSequences(workload, jobs)
    return {
      ...outcome,
      ...timetableOf(workload, sequences),
      key: newKey(),
      planKey: workload.input.plan.key,
      name: '',
      createdAt: currentInstant(),
      method: options.method,
      settings,
      sequences,
      edited: false,
      basedOn: null,
    }
  })
  return { result, cancel: () => run.cancel() }
}
