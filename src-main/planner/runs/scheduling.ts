import { currentInstant } from '../../domain/calendar/time.ts'
import {
  formerPrecedence,
  frozenSequences,
  sequencesAfter,
  type StayingPut,
} from '../../domain/execution/staying-put.ts'
import { withLotsInOrder, type Decided } from '../../domain/schedule/lot-order.ts'
import type { RunSettings, Schedule } from '../../domain/schedule/schedule.ts'
import { toTimetable } from '../../domain/schedule/stored-timeline.ts'
import { tightTimeline } from '../../domain/schedule/tightening.ts'
import { newKey } from '../../domain/shop/row.ts'
import { findBlockers } from '../../domain/workload/blockers.ts'
import { toOrderSequences } from '../../domain/workload/problem.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import { FaultError } from '../../messages/fault.ts'
import type { Solution } from '../../scheduling/problem.ts'
import type { Solver, SolveProgress } from '../../solver/runtime/protocol.ts'
import { solveAfterFrozen, type WorkloadRequest } from './frozen-hours.ts'

export interface SchedulingOptions extends WorkloadRequest {
  /** It takes the place of `initial`, `keepInitial` and `leastGain`. The paper's methods honour only its frozen hours. */
  stayingPut?: StayingPut | null
}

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
  { stayingPut, ...options }: SchedulingOptions,
  onProgress?: (progress: SolveProgress, best: Decided | null) => void,
): Scheduling {
  const frozen = stayingPut ? frozenSequences(workload, stayingPut) : []
  const request = stayingPut
    ? {
        ...options,
        initial: sequencesAfter(stayingPut, frozen),
        ...formerPrecedence(stayingPut),
        keepInitial: true,
        leastGain: stayingPut.leastGain,
      }
    : options
  const decided = ({ sequences, turns }: Omit<Solution, 'score'>): Decided => ({
    sequences: toOrderSequences(workload, sequences),
    turns: turns && toOrderSequences(workload, [turns])[0],
  })
  const run = solveAfterFrozen(solver, workload, frozen, request, (progress) =>
    onProgress?.(progress, progress.best && decided(progress.best)),
  )
  const settings: RunSettings = { seed: options.seed, timeLimit: options.timeLimit ?? 0, paper: options.paper }
  const result = run.result.then(({ sequences: jobs, turns: jobTurns, score, ...outcome }) => {
    const found = decided({ sequences: jobs, turns: jobTurns })
    const { sequences, turns } = request.initial ? found : withLotsInOrder(workload, found)
    return {
      ...outcome,
      ...toTimetable(tightTimeline(workload, { sequences, turns })),
      key: newKey(),
      planKey: workload.input.plan.key,
      name: '',
      createdAt: currentInstant(),
      method: options.method,
      settings,
      sequences,
      edited: false,
      basedOn: null,
      origin: null,
    }
  })
  return { result, cancel: () => run.cancel() }
}
