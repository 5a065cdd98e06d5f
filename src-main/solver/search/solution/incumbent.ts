import { compareScores, type Problem, type Score, type Sequences, type Solution } from '../../../scheduling/problem.ts'
import { solutionOf } from '../../../scheduling/score.ts'
import type { WorkingSolution } from './working-solution.ts'

/** The best schedule so far. Its score is the solution's, which leaves out lateness unless that is the objective. */
export class Incumbent {
  score: Score
  private instability = 0
  private isNews = true
  private readonly solution: WorkingSolution
  private readonly given: Problem
  private readonly jobs: Int32Array
  private readonly sizes: Int32Array
  /** [machine]: the best makespan in its working time. */
  private readonly ends: Float64Array

  /** `given` is the problem as it was put, in whose terms schedules are reported. */
  constructor(solution: WorkingSolution, given: Problem) {
    this.given = given
    this.solution = solution
    this.jobs = new Int32Array(solution.problem.jobCount)
    this.sizes = new Int32Array(solution.sequences.length)
    this.ends = new Float64Array(solution.sequences.length)
    this.score = solution.score()
    this.keep(this.score)
  }

  /** Takes the solution as it is now, if that is better. */
  consider(): boolean {
    const { solution } = this
    if (solution.unplaced > this.score.unplaced) return false
    if (solution.unplaced === this.score.unplaced) {
      const tardiness = solution.tardiness()
      if (tardiness > this.score.weightedTardiness) return false
      if (tardiness === this.score.weightedTardiness) {
        for (const sequence of solution.sequences) if (sequence.end > this.ends[sequence.machine.index]) return false
      }
    }
    const score = solution.score()
    const order = compareScores(solution.problem.objective, score, this.score)
    if ((order || (solution.baseline ? solution.instability() - this.instability : 0)) >= 0) return false
    this.keep(score)
    return true
  }

  toSequences(): Sequences {
    let offset = 0
    return Array.from(this.sizes, (size) => Array.from(this.jobs.subarray(offset, (offset += size))))
  }

  toSolution(): Solution {
    return solutionOf(this.given, this.toSequences())
  }

  /** The best schedule, if it has changed since the last call. */
  takeNews(): Solution | null {
    if (!this.isNews) return null
    this.isNews = false
    return this.toSolution()
  }

  private keep(score: Score): void {
    let offset = 0
    for (const { machine, jobs, size } of this.solution.sequences) {
      for (let position = 1; position <= size; position++) this.jobs[offset++] = jobs[position]
      this.sizes[machine.index] = size
      this.ends[machine.index] = machine.clock.workBy(score.makespan)
    }
    this.score = score
    this.instability = this.solution.instability()
    this.isNews = true
  }
}
