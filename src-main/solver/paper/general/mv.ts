import type { MachineRules } from '../../../scheduling/machine-rules.ts'
import { isPinned } from '../../../scheduling/model.ts'
import { NO_JOB, type Problem } from '../../../scheduling/problem.ts'

/** In place of a working time: no order of the jobs is good enough but the best. */
const ONLY_THE_BEST = -1

/** Where some of a machine's jobs are in a list, and the pinned jobs on either side of them, or NO_JOB. */
export interface Segment {
  machine: number
  first: number
  count: number
  opener: number
  closer: number
}

/** MV under every constraint. Pinned jobs stay, and the jobs between two of them are reordered on their own. */
export abstract class Mv {
  protected readonly problem: Problem
  protected readonly rules: MachineRules[]

  constructor(problem: Problem, rules: MachineRules[]) {
    this.problem = problem
    this.rules = rules
  }

  /**
   * Reorders, in place, the machine's jobs: those in `jobs` from `first` up to `end`. It may settle for any order that
   * has no job late and ends by the working time `goodEnough`.
   */
  resequence(machine: number, jobs: Int32Array, first: number, end: number, goodEnough = ONLY_THE_BEST): void {
    let opener = NO_JOB
    for (let place = this.problem.pinnedStart ? first : end, from = first; place <= end; place++) {
      const closer = place < end ? jobs[place] : NO_JOB
      if (closer !== NO_JOB && !isPinned(this.problem, closer)) continue
      if (place - from > 1)
        this.reorder(jobs, { machine, first: from, count: place - from, opener, closer }, goodEnough)
      from = place + 1
      opener = closer
    }
  }

  /** The working time at which the machine is free after that pinned job, or NO_JOB. */
  protected openedAt(machine: number, opener: number): number {
    const rules = this.rules[machine]
    return opener === NO_JOB ? rules.ready : rules.earliestStart(opener) + rules.processing[opener]
  }

  /** Keeps the assigned order or a nearest-neighbour one: the least late, then the first to end. */
  protected abstract reorder(jobs: Int32Array, segment: Segment, goodEnough: number): void
}
