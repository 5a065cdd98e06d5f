import type { Sequences } from '../../scheduling/problem.ts'
import { NOWHERE } from '../search/solution/baseline.ts'

/** Where the jobs were in the schedule that a replan starts from. */
export class PreviousPlaces {
  readonly count: number
  /** [job]: NOWHERE for a new job. */
  readonly machineOf: Int32Array
  readonly turnOf: Int32Array
  /** [length − 1]: the least turn in which a rising run of that length ends. */
  private readonly lastOfLength: Int32Array

  constructor(jobCount: number, previous: Sequences) {
    this.count = previous.flat().length
    this.machineOf = new Int32Array(jobCount).fill(NOWHERE)
    this.turnOf = this.machineOf.slice()
    this.lastOfLength = this.machineOf.slice()
    previous.forEach((jobs, machine) =>
      jobs.forEach((job, turn) => {
        this.machineOf[job] = machine
        this.turnOf[job] = turn
      }),
    )
  }

  /** How many of the first `size` jobs keep their machine and turn: the length of the run that `movedIn` would find. */
  stayedOn(machine: number, jobs: ArrayLike<number>, size: number): number {
    const { machineOf, turnOf, lastOfLength } = this
    let length = 0
    for (let place = 0; place < size; place++) {
      if (machineOf[jobs[place]] !== machine) continue
      const turn = turnOf[jobs[place]]
      let shorter = length
      while (shorter > 0 && lastOfLength[shorter - 1] > turn) shorter--
      lastOfLength[shorter] = turn
      if (shorter === length) length++
    }
    return length
  }

  /** The two ends of the gap in its old machine's jobs between those that were nearest before it and after it. */
  oldGap(job: number, jobs: ArrayLike<number>, size: number): [number, number] {
    const { machineOf, turnOf } = this
    let [first, last] = [0, size]
    let [before, after] = [-1, Infinity]
    for (let place = 0; place < size; place++) {
      if (machineOf[jobs[place]] !== machineOf[job]) continue
      const turn = turnOf[jobs[place]]
      if (turn < turnOf[job] && turn > before) [before, first] = [turn, place + 1]
      if (turn > turnOf[job] && turn < after) [after, last] = [turn, place]
    }
    return first < last ? [first, last] : [last, first]
  }
}
