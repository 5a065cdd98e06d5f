import type { ReplanScore } from '../../../replan/ranking.ts'

/** A score as the search keeps it: lateness is 0 unless it is the objective, and `moved` unless it is a replan. */
export class Figures implements ReplanScore {
  unplaced = 0
  weightedTardiness = 0
  makespan = 0
  setupTime = 0
  moved = 0
  /** [machine]: the working time at which its last job ends. */
  readonly workEnds: Float64Array
  /** [machine]: the same on the clock, or 0 if it has no job. */
  readonly ends: Float64Array

  constructor(machineCount: number) {
    this.workEnds = new Float64Array(machineCount)
    this.ends = new Float64Array(machineCount)
  }

  take(other: Figures): void {
    this.unplaced = other.unplaced
    this.weightedTardiness = other.weightedTardiness
    this.makespan = other.makespan
    this.setupTime = other.setupTime
    this.moved = other.moved
    for (let machine = 0; machine < this.ends.length; machine++) {
      this.workEnds[machine] = other.workEnds[machine]
      this.ends[machine] = other.ends[machine]
    }
  }
}

/** What a search lowers. */
export type Cost = (figures: Figures) => number
