import { NO_JOB, type Problem } from '../../../scheduling/problem.ts'
import { BARRED, type SetupMatrix } from '../../../scheduling/setup-table.ts'

/**
 * Jobs of one class that are nearer to each other than to any other job; or else a job on its own. A nearest-neighbour
 * tour that reaches a batch takes all of it, lowest job first, so MV can walk from batch to batch.
 */
export interface Batch {
  /** Between two of its jobs. */
  readonly setup: number
  /** The rest is of those jobs that MV has in hand. `first` is the lowest. */
  first: number
  size: number
  /** Their runs and the set-ups between them. */
  length: number
  /** None waits if the batch starts at `earliest` or later, and none is late if it ends by `onTimeUntil`. */
  earliest: number
  onTimeUntil: number
  /** In the list of those still to visit. */
  place: number
  /** The working time and the lateness with which the last tour that began in it went on to the others. */
  leftAt: number
  leftWith: number
}

/** [job] */
export function batchesOf({ jobClass, classCount }: Problem, table: SetupMatrix): Batch[] {
  const batch = (setup: number): Batch => {
    return { setup, first: NO_JOB, size: 0, length: 0, earliest: 0, onTimeUntil: 0, place: 0, leftAt: 0, leftWith: 0 }
  }
  const byClass = Array.from({ length: classCount }, (_, from) => {
    const row = table.subarray(from * classCount, (from + 1) * classCount)
    const isApart = row[from] !== BARRED && row.every((time, to) => to === from || time === BARRED || time > row[from])
    return isApart ? batch(row[from]) : null
  })
  return Array.from(jobClass, (own) => byClass[own] ?? batch(0))
}
