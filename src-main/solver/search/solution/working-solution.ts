import { isPinned } from '../../../scheduling/model.ts'
import type { Problem, Score, Sequences } from '../../../scheduling/problem.ts'
import { NOWHERE, type Baseline } from './baseline.ts'
import { machinesOf } from './machine.ts'
import { MachineSequence, type JobIndex } from './machine-sequence.ts'

/** The schedule that the search is working on: a sequence per machine, and the jobs that have found no place. */
export class WorkingSolution implements JobIndex {
  readonly problem: Problem
  readonly sequences: MachineSequence[]
  readonly machineOf: Int32Array
  readonly positionOf: Int32Array
  readonly baseline: Baseline | null
  /** [job]: the sequences that may run it, the quickest first. */
  readonly sequencesFor: MachineSequence[][]
  /** [class] */
  readonly jobsOfClass: number[][]
  /** Unplaced jobs that some machine may run. */
  waiting: number[] = []
  readonly withoutMachine: number
  /** The work done on it, counted in steps of about one job's timing. It stands in for the clock, and repeats exactly. */
  effort = 0

  constructor(problem: Problem, baseline: Baseline | null = null) {
    const { jobCount, jobClass, classCount } = problem
    this.problem = problem
    this.machineOf = new Int32Array(jobCount).fill(NOWHERE)
    this.positionOf = new Int32Array(jobCount)
    this.baseline = baseline
    this.sequences = machinesOf(problem, baseline !== null).map(
      (machine) => new MachineSequence(problem, machine, this),
    )
    this.sequencesFor = Array.from(jobClass, (_, job) =>
      this.sequences
        .filter((sequence) => sequence.machine.mayRun(job))
        .sort((one, other) => one.machine.processing[job] - other.machine.processing[job]),
    )
    this.withoutMachine = this.sequencesFor.filter((sequences) => sequences.length === 0).length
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
    sequences.forEach((jobs, machine) => this.sequences[machine].rewrite(0, jobs, 0, jobs.length))
    this.findWaiting()
  }

  setSteepness(steepness: number): void {
    for (const sequence of this.sequences) {
      sequence.machine.steepness = steepness
      sequence.addUpAfter(0)
    }
  }

  findWaiting(): void {
    this.waiting = []
    this.machineOf.forEach((machine, job) => {
      if (machine === NOWHERE && this.sequencesFor[job].length > 0) this.waiting.push(job)
    })
  }

  toSequences(): Sequences {
    return this.sequences.map((sequence) => sequence.toJobs())
  }

  /** Zero unless lateness is the objective: the search does not count it otherwise. */
  tardiness(): number {
    let total = 0
    for (const sequence of this.sequences) total += sequence.trueTardinessSum[sequence.size]
    return total
  }

  /** A job that has lost its place counts for more than all moves together. */
  instability(): number {
    const { baseline, machineOf } = this
    const moves = this.sequences.reduce((sum, sequence) => sum + sequence.instabilitySum[sequence.size], 0)
    if (!baseline || this.unplaced === 0) return moves
    const dropped = baseline.machineOf.filter((machine, job) => machine !== NOWHERE && machineOf[job] === NOWHERE)
    return moves + 2 * machineOf.length * dropped.length
  }

  score(): Score {
    let makespan = this.problem.makespanFloor
    let setupTime = 0
    for (const sequence of this.sequences) {
      if (sequence.size > 0) makespan = Math.max(makespan, sequence.machine.clock.endOf(sequence.end))
      setupTime += sequence.setupSum[sequence.size]
    }
    return { unplaced: this.unplaced, weightedTardiness: this.tardiness(), makespan, setupTime }
  }
}
