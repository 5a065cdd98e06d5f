import type { Problem, Sequences } from '../../../../scheduling/problem.ts'
import type { PreviousPlaces } from '../../../replan/previous-places.ts'
import { NOWHERE } from '../../solution/baseline.ts'
import { Timetable } from '../timing/timetable.ts'
import { Figures } from './figures.ts'
import { JobList } from './job-list.ts'

/** The search's schedule under side constraints: sequences, turns, and the times that follow. It begins empty. */
export class TimedSolution {
  readonly problem: Problem
  /** In a replan. */
  readonly previous: PreviousPlaces | null
  /** Whether machines wait for each other. If not, turns are immaterial and are not kept. */
  readonly sharesResources: boolean
  readonly sequences: JobList[]
  /** [job]: NOWHERE if it is unplaced. */
  readonly machineOf: Int32Array
  readonly positionOf: Int32Array
  readonly turnOf: Int32Array
  readonly turns: Int32Array
  readonly times: Timetable
  readonly figures: Figures

  constructor(problem: Problem, previous: PreviousPlaces | null = null) {
    const { jobCount, machineCount, side } = problem
    this.problem = problem
    this.previous = previous
    this.sharesResources = side!.tools !== null || side!.crew !== null
    this.sequences = Array.from({ length: machineCount }, (_, machine) => new JobList(machine, jobCount))
    this.machineOf = new Int32Array(jobCount).fill(NOWHERE)
    this.positionOf = new Int32Array(jobCount)
    this.turnOf = new Int32Array(jobCount)
    this.turns = new Int32Array(jobCount)
    this.times = new Timetable(jobCount)
    this.figures = new Figures(machineCount)
    this.clear()
  }

  get placedCount(): number {
    return this.problem.jobCount - this.figures.unplaced
  }

  clear(): void {
    const { figures, problem } = this
    for (const list of this.sequences) list.size = list.setupTime = list.stayed = 0
    this.machineOf.fill(NOWHERE)
    figures.take(new Figures(problem.machineCount))
    figures.unplaced = problem.jobCount
    figures.makespan = problem.makespanFloor
    figures.moved = this.previous?.count ?? 0
  }

  /** How many of the machine's jobs begin before that time. */
  positionAt(machine: number, time: number): number {
    const { jobs, size } = this.sequences[machine]
    let low = 0
    for (let high = size; low < high;) {
      const middle = (low + high) >>> 1
      if (this.times.setupStart[jobs[middle]] < time) low = middle + 1
      else high = middle
    }
    return low
  }

  unplacedJobs(): number[] {
    return [...this.machineOf.keys()].filter((job) => this.machineOf[job] === NOWHERE)
  }

  toDecisions(): { sequences: Sequences; turns: number[] } {
    const sequences = this.sequences.map((list) => list.toArray())
    return {
      sequences,
      turns: this.sharesResources ? Array.from(this.turns.subarray(0, this.placedCount)) : sequences.flat(),
    }
  }
}
