import { isPinned } from '../../scheduling/machine-rules.ts'
import type { Problem, Score, Sequences } from '../../scheduling/problem.ts'
import { NOWHERE, type Home } from './home.ts'
import { Lane, type JobIndex } from './lane.ts'
import { machinesOf } from './machine.ts'

/** The schedule that the search is working on: a lane per machine, and the jobs that have found no place. */
export class Layout implements JobIndex {
  readonly problem: Problem
  readonly lanes: Lane[]
  readonly machineOf: Int32Array
  readonly positionOf: Int32Array
  readonly home: Home | null
  /** [job]: the lanes that may run it, the quickest first. */
  readonly lanesFor: Lane[][]
  /** [class] */
  readonly jobsOfClass: number[][]
  /** Unplaced jobs that some machine may run. */
  waiting: number[] = []
  readonly withoutMachine: number

  constructor(problem: Problem, home: Home | null = null) {
    const { jobCount, jobClass, classCount } = problem
    this.problem = problem
    this.machineOf = new Int32Array(jobCount).fill(NOWHERE)
    this.positionOf = new Int32Array(jobCount)
    this.home = home
    this.lanes = machinesOf(problem, home !== null).map((machine) => new Lane(problem, machine, this))
    this.lanesFor = Array.from(jobClass, (_, job) =>
      this.lanes
        .filter((lane) => lane.machine.mayRun(job))
        .sort((one, other) => one.machine.processing[job] - other.machine.processing[job]),
    )
    this.withoutMachine = this.lanesFor.filter((lanes) => lanes.length === 0).length
    this.jobsOfClass = Array.from({ length: classCount }, () => [])
    jobClass.forEach((ofJob, job) => this.jobsOfClass[ofJob].push(job))
    this.findWaiting()
  }

  get unplaced(): number {
    return this.waiting.length + this.withoutMachine
  }

  isPinned(job: number): boolean {
    return isPinned(this.problem, job)
  }

  /** The sequences must keep every rule. */
  load(sequences: Sequences): void {
    this.machineOf.fill(NOWHERE)
    sequences.forEach((jobs, machine) => this.lanes[machine].rewrite(0, jobs, 0, jobs.length))
    this.findWaiting()
  }

  setSteepness(steepness: number): void {
    for (const lane of this.lanes) {
      lane.machine.steepness = steepness
      lane.addUpAfter(0)
    }
  }

  findWaiting(): void {
    this.waiting = []
    this.machineOf.forEach((machine, job) => {
      if (machine === NOWHERE && this.lanesFor[job].length > 0) this.waiting.push(job)
    })
  }

  sequences(): Sequences {
    return this.lanes.map((lane) => lane.sequence())
  }

  /** Zero unless lateness is the objective: the search does not count it otherwise. */
  tardiness(): number {
    let total = 0
    for (const lane of this.lanes) total += lane.trueTardinessSum[lane.size]
    return total
  }

  /** A job that has lost its place counts for more than all moves together. */
  upheaval(): number {
    const { home, machineOf } = this
    const moves = this.lanes.reduce((sum, lane) => sum + lane.upheavalSum[lane.size], 0)
    if (!home || this.unplaced === 0) return moves
    const dropped = home.machineOf.filter((machine, job) => machine !== NOWHERE && machineOf[job] === NOWHERE)
    return moves + 2 * machineOf.length * dropped.length
  }

  score(): Score {
    let makespan = this.problem.makespanFloor
    let setupTime = 0
    for (const lane of this.lanes) {
      if (lane.size > 0) makespan = Math.max(makespan, lane.machine.clock.endOf(lane.end))
      setupTime += lane.setupSum[lane.size]
    }
    return { unplaced: this.unplaced, weightedTardiness: this.tardiness(), makespan, setupTime }
  }
}
