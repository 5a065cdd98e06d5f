import type { SetupMatrix, SetupTable } from './setup-table.ts'
import type { SideConstraints } from './side-constraints.ts'

export const OBJECTIVES = ['makespan', 'tardiness'] as const
export type Objective = (typeof OBJECTIVES)[number]

export const NOT_PINNED = -1
/** In place of a job: the machine has run nothing yet. */
export const NO_JOB = -1

/**
 * A scheduling problem in whole time units counted from 0.
 *
 * Set-ups are between classes of jobs; in the paper's form each job is its own. Machines that are alike may share one
 * array or table in any per-machine list.
 */
export interface Problem<Setups extends SetupTable = SetupTable> {
  jobCount: number
  machineCount: number
  classCount: number
  jobClass: Int32Array
  /** [machine][job], or BARRED. */
  processing: Int32Array[]
  /** [machine] */
  setup: Setups[]
  /** [machine][class]: the set-up of a machine's first job. */
  firstSetup: Int32Array[]
  /** [machine][job]: the run may not start earlier, though its set-up may. */
  release: Float64Array[] | null
  /** [job], Infinity where a job has no due date. */
  due: Float64Array | null
  /** [job]: the price of one unit of lateness. */
  weight: Float64Array
  /** [job]: the exact start of the run, or NOT_PINNED. A pinned job has one eligible machine. */
  pinnedStart: Float64Array | null
  /** [machine]: when it can begin. */
  ready: Float64Array
  /** [machine]: working intervals as start, end, start, end… in rising order; null is round the clock. */
  calendars: (Float64Array | null)[]
  /** The end of work that is fixed outside this problem: no makespan is below it. */
  makespanFloor: number
  objective: Objective
  /** Absent in a shop that has none, whose machines are then independent. */
  side?: SideConstraints
}

export type MatrixProblem = Problem<SetupMatrix>

/** One list of jobs per machine. A job that is in none could not be placed. */
export type Sequences = number[][]

export interface Score {
  unplaced: number
  weightedTardiness: number
  makespan: number
  setupTime: number
}

export interface Solution {
  sequences: Sequences
  /** As in `Decisions`. The score holds only with them. */
  turns?: number[]
  score: Score
}

/** Negative when `a` is the better score. */
export function compareScores(objective: Objective, a: Score, b: Score): number {
  return (
    a.unplaced - b.unplaced ||
    (objective === 'tardiness' ? a.weightedTardiness - b.weightedTardiness : 0) ||
    a.makespan - b.makespan ||
    a.setupTime - b.setupTime
  )
}
