import { NOT_PINNED, type Problem, type Score, type Sequences } from '../problem.ts'
import { Lane, NOWHERE, type JobIndex } from './lane.ts'
import { FORBIDDEN, machinesOf } from './machine.ts'

/** The schedule that the search is working on: a lane per machine, and the jobs that have found no place. */
export class Layout implements JobIndex {
  readonly problem: Problem
  readonly lanes: Lane[]
  readonly machineOf: Int32Array
  readonly positionOf: Int32Array
  readonly homeOf: Int32Array
  /** [job]: the lanes that may run it, the quickest first. */
  readonly lanesFor: Lane[][]
  /** [class] */
  readonly jobsOfClass: number[][]
  /** Unplaced jobs that some machine may run. */
  waiting: number[] = []
  private readonly withoutMachine: number

  /** `home` is the schedule of a replan, which jobs leave only for a gain. */
  constructor(problem: Problem, home: Sequences | null = null) {
    const { jobCount, jobClass, classCount } = problem
    this.problem = problem
    this.machineOf = new Int32Array(jobCount).fill(NOWHERE)
    this.positionOf = new Int32Array(jobCount)
    this.homeOf = new Int32Array(jobCount).fill(NOWHERE)
    this.lanes = machinesOf(problem).map((machine) => new Lane(problem, machine, this))
    home?.forEach((jobs, machine) => {
      for (const job of jobs) this.homeOf[job] = machine
      this.lanes[machine].machine.kind = machine
    })
    this.lanesFor = Array.from(jobClass, (_, job) =>
      this.lanes
        .filter((lane) => lane.machine.processing[job] !== FORBIDDEN)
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
    return this.problem.pinnedStart !== null && this.problem.pinnedStart[job] !== NOT_PINNED
  }

  /** The sequences must keep every rule. */
  load(sequences: Sequences): void {
    this.machineOf.fill(NOWHERE)
    sequences.forEach((jobs, machine) => this.lanes[machine].rewrite(0, jobs, 0, jobs.length))
    this.findWaiting()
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
    for (const lane of this.lanes) total += lane.tardinessSum[lane.size]
    return total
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
