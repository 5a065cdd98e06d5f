import { compareScores, type Problem, type Score, type Sequences, type Solution } from '../../scheduling/problem.ts'
import { solutionOf } from '../../scheduling/score.ts'
import type { Layout } from './layout.ts'

/** The best schedule so far. Its score is the layout's, which leaves out lateness unless that is the objective. */
export class Incumbent {
  score: Score
  private upheaval = 0
  private isNews = true
  private readonly layout: Layout
  private readonly given: Problem
  private readonly jobs: Int32Array
  private readonly sizes: Int32Array
  /** [machine]: the best makespan in its working time. */
  private readonly ends: Float64Array

  /** `given` is the problem as it was put, in whose terms schedules are reported. */
  constructor(layout: Layout, given: Problem) {
    this.given = given
    this.layout = layout
    this.jobs = new Int32Array(layout.problem.jobCount)
    this.sizes = new Int32Array(layout.lanes.length)
    this.ends = new Float64Array(layout.lanes.length)
    this.score = layout.score()
    this.keep(this.score)
  }

  /** Takes the layout as it is now, if that is better. */
  consider(): boolean {
    const { layout } = this
    if (layout.unplaced > this.score.unplaced) return false
    if (layout.unplaced === this.score.unplaced) {
      const tardiness = layout.tardiness()
      if (tardiness > this.score.weightedTardiness) return false
      if (tardiness === this.score.weightedTardiness) {
        for (const lane of layout.lanes) if (lane.end > this.ends[lane.machine.index]) return false
      }
    }
    const score = layout.score()
    const order = compareScores(layout.problem.objective, score, this.score)
    if ((order || (layout.home ? layout.upheaval() - this.upheaval : 0)) >= 0) return false
    this.keep(score)
    return true
  }

  sequences(): Sequences {
    let offset = 0
    return Array.from(this.sizes, (size) => Array.from(this.jobs.subarray(offset, (offset += size))))
  }

  solution(): Solution {
    return solutionOf(this.given, this.sequences())
  }

  /** The best schedule, if it has changed since the last call. */
  takeNews(): Solution | null {
    if (!this.isNews) return null
    this.isNews = false
    return this.solution()
  }

  private keep(score: Score): void {
    let offset = 0
    for (const { machine, jobs, size } of this.layout.lanes) {
      for (let position = 1; position <= size; position++) this.jobs[offset++] = jobs[position]
      this.sizes[machine.index] = size
      this.ends[machine.index] = machine.workBy(score.makespan)
    }
    this.score = score
    this.upheaval = this.layout.upheaval()
    this.isNews = true
  }
}
