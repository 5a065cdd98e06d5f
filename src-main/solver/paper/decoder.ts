import type { Score, Solution } from '../../scheduling/problem.ts'

/** Turns a list of jobs into a schedule by the paper's assignment procedure, followed by MV if it was made so. */
export interface Decoder {
  /**
   * What the list is worth. The paper ranks lists without regard to set-up time, so that is left at 0.
   * The object is reused by the next call.
   */
  value(list: Int32Array): Score
  schedule(list: Int32Array): Solution
}
