import { NO_JOB, type Problem } from '../../../scheduling/problem.ts'
import { NOWHERE, type Baseline } from './baseline.ts'
import type { Machine } from './machine.ts'
import { FORBIDDEN } from './setups.ts'

/** Where every job is, shared by all the sequences of a solution. */
export interface JobIndex {
  /** [job]: its machine, or NOWHERE. */
  machineOf: Int32Array
  positionOf: Int32Array
  baseline: Baseline | null
  effort: number
}

/**
 * One machine's sequence, with running totals from which a change is priced without adding everything up again.
 *
 * Jobs are at positions 1 to `size`; position 0 is the machine's start. Cut `p` is the gap after position `p`.
 */
export class MachineSequence {
  readonly machine: Machine
  size = 0
  readonly jobs: Int32Array
  /** [position], with the machine's start class before the jobs and its end class after them. */
  readonly classes: Int32Array
  /** [position]: the working time at which that job ends. */
  readonly finish: Float64Array
  /** [position]: totals up to and including that job. */
  readonly setupSum: Float64Array
  readonly runSum: Float64Array
  readonly tardinessSum: Float64Array
  /** The search steers by `tardinessSum`, which is eased, and scores by this one. */
  readonly trueTardinessSum: Float64Array
  readonly lateWeightSum: Float64Array
  readonly instabilitySum: Int32Array
  /**
   * [position]: the longest delay that leaves this job and all after it on time and legal. Negative if one is late.
   * Only after `keepSlack`.
   */
  readonly leastSlack: Float64Array
  /** The cuts that do not split a batch (a run of jobs of one class), in rising order from 0 to `size`. */
  readonly borders: Int32Array
  borderCount = 1
  /** [position]: the index in `borders` of the cut before that job's batch. */
  readonly batchOf: Int32Array
  private keepsSlack = false
  private readonly problem: Problem
  private readonly index: JobIndex

  constructor(problem: Problem, machine: Machine, index: JobIndex) {
    const length = problem.jobCount + 2
    this.problem = problem
    this.machine = machine
    this.index = index
    this.jobs = new Int32Array(length)
    this.classes = new Int32Array(length)
    this.finish = new Float64Array(length)
    this.setupSum = new Float64Array(length)
    this.runSum = new Float64Array(length)
    this.tardinessSum = new Float64Array(length)
    this.trueTardinessSum = new Float64Array(length)
    this.lateWeightSum = new Float64Array(length)
    this.instabilitySum = new Int32Array(length)
    this.leastSlack = new Float64Array(length).fill(Infinity)
    this.borders = new Int32Array(length)
    this.batchOf = new Int32Array(length)
    this.jobs[0] = NO_JOB
    this.classes[0] = machine.startClass
    this.classes[1] = machine.endClass
    this.finish[0] = machine.ready
    this.batchOf[0] = -1
  }

  /** When its last job ends, in working time. An empty sequence is never past any target makespan. */
  get end(): number {
    return this.size === 0 ? -1 : this.finish[this.size]
  }

  toJobs(): number[] {
    return Array.from(this.jobs.subarray(1, this.size + 1))
  }

  /** The set-up that is done in a cut. */
  setupAt(cut: number): number {
    return this.machine.setup(this.classes[cut], this.classes[cut + 1])
  }

  /** The time spent waiting for releases and pins by the jobs between two cuts. */
  idleBetween(from: number, to: number): number {
    const busy = this.setupSum[to] - this.setupSum[from] + this.runSum[to] - this.runSum[from]
    return this.finish[to] - this.finish[from] - busy
  }

  /** How far through the sequence's work a cut is, from 0 to 1. Unlike working time, it compares across calendars. */
  shareAt(cut: number): number {
    return this.finish[cut] / (this.finish[this.size] + 1)
  }

  /** The last cut that is reached by that working time. */
  cutAtTime(time: number): number {
    let low = 0
    let high = this.size
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.finish[middle] <= time) low = middle
      else high = middle - 1
    }
    return low
  }

  /** The cut that is nearest to so much working time after another, or before it if that is negative. */
  cutNear(cut: number, work: number): number {
    const { finish, size } = this
    const twice = 2 * (finish[cut] + work)
    let near = cut
    if (work > 0) while (near < size && finish[near] + finish[near + 1] < twice) near++
    else while (near > 0 && finish[near] + finish[near - 1] > twice) near--
    return near
  }

  /** Replaces everything after the cut. Like all edits, it gives false if the sequence now breaks a rule. */
  rewrite(cut: number, source: ArrayLike<number>, offset: number, count: number): boolean {
    for (let step = 0; step < count; step++) this.jobs[cut + 1 + step] = source[offset + step]
    this.size = cut + count
    return this.addUpAfter(cut)
  }

  /** Puts a job in the place of `count` others, or into the cut if that is 0. */
  replace(cut: number, count: number, job: number): boolean {
    this.resize(cut, count, 1)
    this.jobs[cut + 1] = job
    return this.addUpAfter(cut)
  }

  remove(cut: number, count: number): boolean {
    this.resize(cut, count, 0)
    return this.addUpAfter(cut)
  }

  private resize(cut: number, removed: number, added: number): void {
    const { jobs, size } = this
    const growth = added - removed
    for (let step = 1; step <= removed; step++) this.index.machineOf[jobs[cut + step]] = NOWHERE
    if (growth > 0) for (let position = size; position > cut; position--) jobs[position + growth] = jobs[position]
    else for (let position = cut + removed + 1; position <= size; position++) jobs[position + growth] = jobs[position]
    this.size += growth
  }

  /** Works out the totals again from a cut on. False if the sequence breaks a rule there. */
  addUpAfter(cut: number): boolean {
    const { machine, jobs, classes, borders, size } = this
    const { jobClass, weight } = this.problem
    const { machineOf, positionOf, baseline } = this.index
    let finish = this.finish[cut]
    let batch = this.batchOf[cut]
    let legal = true
    this.index.effort += 2 * (size - cut + 1)
    for (let position = cut + 1; position <= size; position++) {
      const job = jobs[position]
      const before = position - 1
      classes[position] = jobClass[job]
      const setup = machine.setup(classes[before], classes[position])
      const run = machine.processing[job]
      if (setup === FORBIDDEN || run === FORBIDDEN) legal = false
      if (!machine.timed) finish += setup
      else {
        finish = machine.runStart(job, finish, setup)
        if (finish > machine.latestStart[job]) legal = false
        const late = finish + run > machine.onTimeUntil[job]
        const tardiness = late ? weight[job] * machine.easedLateness(job, finish + run) : 0
        this.tardinessSum[position] = this.tardinessSum[before] + tardiness
        this.trueTardinessSum[position] =
          this.trueTardinessSum[before] + (late ? weight[job] * machine.lateness(job, finish + run) : 0)
        this.lateWeightSum[position] = this.lateWeightSum[before] + (late ? weight[job] : 0)
        if (baseline)
          this.instabilitySum[position] =
            this.instabilitySum[before] + baseline.instability(job, machine.index, jobs[before])
      }
      finish += run
      this.finish[position] = finish
      this.setupSum[position] = this.setupSum[before] + setup
      this.runSum[position] = this.runSum[before] + run
      if (classes[position] !== classes[before]) borders[++batch] = before
      this.batchOf[position] = batch
      machineOf[job] = machine.index
      positionOf[job] = position
    }
    classes[size + 1] = machine.endClass
    borders[batch + 1] = size
    this.borderCount = batch + 2
    if (this.keepsSlack) this.findSlackAfter(cut)
    return legal && finish <= machine.clock.capacity
  }

  /** Keeps `leastSlack` up to date from now on. That slows every edit, so it is done only for those who read it. */
  keepSlack(): void {
    this.keepsSlack = true
    this.findSlackAfter(0)
  }

  private findSlackAfter(cut: number): void {
    const { machine, jobs, finish, leastSlack, size } = this
    let least = Infinity
    leastSlack[size + 1] = least
    for (let position = size; position > 0; position--) {
      least = Math.min(least, machine.safeUntil[jobs[position]] - finish[position])
      if (position <= cut && leastSlack[position] === least) break
      leastSlack[position] = least
    }
  }
}
