import { rulesOf, type MachineRules } from '../../../scheduling/machine-rules.ts'
import { hasMatrices } from '../../../scheduling/matrices.ts'
import { isPinned } from '../../../scheduling/model.ts'
import { NO_JOB, type Problem, type Score, type Sequences, type Solution } from '../../../scheduling/problem.ts'
import { solutionOf } from '../../../scheduling/score.ts'
import type { Decoder } from '../decoder.ts'
import { GeneralMv } from './general-mv.ts'
import { placeLeftovers } from '../leftovers.ts'
import type { Mv } from './mv.ts'

const NEVER = 2 ** 52

/** A machine's time up to a pinned job, or after the last one. Jobs are appended to it as to a machine. */
export interface Stretch {
  machine: number
  rules: MachineRules
  /** The pinned jobs on either side, or NO_JOB. */
  opener: number
  closer: number
  openedAt: number
  count: number
  last: number
  work: number
}

/** The decoder for any problem: each job goes to the eligible machine with the earliest real finish. */
export class GeneralDecoder implements Decoder {
  protected readonly problem: Problem
  protected mv: Mv | null
  protected readonly rules: MachineRules[]
  /** By machine, then by time. */
  protected readonly stretches: Stretch[] = []
  /** Pinned jobs that cannot follow the pin before them directly. A job in between may yet make room. */
  private readonly awkwardPins: number[] = []
  /** [job]: those on the machines that may run it. None for a pinned job. */
  protected readonly stretchesFor: Stretch[][]
  /** Without matrices it pays to pass over the machines that would lose even with no set-up. */
  private readonly isSlowToLookUp: boolean
  private readonly works: Float64Array
  /** [job]: the job that it was appended to. */
  protected readonly before: Int32Array
  /** The sequences one after another, and [machine] where each begins. */
  protected readonly placed: Int32Array
  protected readonly firstOf: Int32Array
  protected readonly ends: Float64Array
  protected readonly tardiness: Float64Array
  private readonly score: Score = { unplaced: 0, weightedTardiness: 0, makespan: 0, setupTime: 0 }

  constructor(problem: Problem, withMv: boolean) {
    this.problem = problem
    this.rules = rulesOf(problem)
    this.isSlowToLookUp = !hasMatrices(problem)
    this.mv = withMv ? new GeneralMv(problem, this.rules) : null
    this.before = new Int32Array(problem.jobCount)
    this.placed = new Int32Array(problem.jobCount)
    this.firstOf = new Int32Array(problem.machineCount + 1)
    this.ends = new Float64Array(problem.machineCount)
    this.tardiness = new Float64Array(problem.machineCount)
    const jobs = [...problem.jobClass.keys()]
    const pins = jobs.filter((job) => isPinned(problem, job))
    pins.sort((one, other) => problem.pinnedStart![one] - problem.pinnedStart![other])
    for (const machine of this.rules.keys()) this.divideAtPins(machine, pins)
    this.stretchesFor = jobs.map((job) =>
      isPinned(problem, job) ? [] : this.stretches.filter(({ rules }) => rules.canRun(job)),
    )
    this.works = new Float64Array(this.stretches.length)
  }

  value(list: Int32Array): Score {
    const { score, problem, ends, tardiness, mv } = this
    this.assign(list)
    score.unplaced = problem.jobCount - this.firstOf[problem.machineCount]
    score.weightedTardiness = 0
    score.makespan = problem.makespanFloor
    for (let machine = 0; machine < ends.length; machine++) this.time(machine)

    // MV matters only on a machine that has late jobs, or that ends after all those already done.
    for (;;) {
      let next = -1
      for (let machine = 0; machine < ends.length; machine++)
        if ((tardiness[machine] > 0 || ends[machine] > score.makespan) && (next < 0 || ends[machine] > ends[next]))
          next = machine
      if (next < 0) return score
      if (mv) this.improve(mv, next, this.rules[next].clock.workBy(score.makespan))
      score.makespan = Math.max(score.makespan, ends[next])
      score.weightedTardiness += tardiness[next]
      tardiness[next] = 0
    }
  }

  schedule(list: Int32Array): Solution {
    this.assign(list)
    for (const machine of this.rules.keys())
      this.mv?.resequence(machine, this.placed, this.firstOf[machine], this.firstOf[machine + 1])
    return solutionOf(this.problem, this.sequences())
  }

  private sequences(): Sequences {
    return this.rules.map((_, machine) => [...this.placed.subarray(this.firstOf[machine], this.firstOf[machine + 1])])
  }

  private assign(list: Int32Array): void {
    const { placed, firstOf, before } = this
    const leftovers = this.awkwardPins.slice()
    this.appendAll(list, leftovers)

    let filled = 0
    for (const { machine, count, last, closer } of this.stretches) {
      for (let place = filled + count - 1, job = last; place >= filled; place--, job = before[job]) placed[place] = job
      filled += count
      if (closer !== NO_JOB) placed[filled++] = closer
      firstOf[machine + 1] = filled
    }
    if (leftovers.length === 0) return

    const sequences = this.sequences()
    placeLeftovers(this.problem, this.rules, sequences, leftovers)
    sequences.forEach((sequence, machine) => {
      placed.set(sequence, firstOf[machine])
      firstOf[machine + 1] = firstOf[machine] + sequence.length
    })
  }

  /** Applies MV to a machine that has been timed, and times it again. */
  protected improve(mv: Mv, machine: number, goodEnough: number): void {
    mv.resequence(machine, this.placed, this.firstOf[machine], this.firstOf[machine + 1], goodEnough)
    this.time(machine)
  }

  /** Sets its `ends` and `tardiness`. */
  protected time(machine: number): void {
    const rules = this.rules[machine]
    let work = rules.ready
    let previous = NO_JOB
    let tardiness = 0
    for (let place = this.firstOf[machine]; place < this.firstOf[machine + 1]; place++) {
      const job = this.placed[place]
      work = rules.endAfter(previous, work, job)
      tardiness += rules.tardiness(job, work)
      previous = job
    }
    this.ends[machine] = previous === NO_JOB ? 0 : rules.clock.endOf(work)
    this.tardiness[machine] = tardiness
  }

  private divideAtPins(machine: number, pins: number[]): void {
    const rules = this.rules[machine]
    const open = (opener: number, openedAt: number): Stretch => {
      this.stretches.push({ machine, rules, opener, closer: NO_JOB, openedAt, count: 0, last: opener, work: openedAt })
      return this.stretches.at(-1)!
    }
    let stretch = open(NO_JOB, rules.ready)
    for (const pin of pins.filter((job) => rules.canRun(job))) {
      const end = rules.endAfter(stretch.opener, stretch.openedAt, pin)
      if (end === Infinity) {
        this.awkwardPins.push(pin)
        continue
      }
      stretch.closer = pin
      stretch = open(pin, end)
    }
  }

  /** Sets each stretch's `count` and `last`, and `before`. Jobs that can be appended nowhere go to `leftovers`. */
  protected appendAll(list: Int32Array, leftovers: number[]): void {
    for (const stretch of this.stretches) {
      stretch.count = 0
      stretch.last = stretch.opener
      stretch.work = stretch.openedAt
    }
    for (let place = 0; place < list.length; place++)
      if (this.stretchesFor[list[place]].length > 0 && !this.append(list[place])) leftovers.push(list[place])
  }

  private append(job: number): boolean {
    const { works, isSlowToLookUp } = this
    const stretches = this.stretchesFor[job]
    let chosen = -1
    let earliest = NEVER
    for (let index = 0; index < stretches.length; index++) {
      const { rules, last, work, closer } = stretches[index]
      if (isSlowToLookUp && rules.clock.endOf(work + rules.processing[job]) >= earliest) continue
      const end = (works[index] = rules.endAfter(last, work, job))
      if (end === Infinity || (closer !== NO_JOB && rules.endAfter(job, end, closer) === Infinity)) continue
      const finish = rules.clock.endOf(end)
      // Arithmetic in place of a branch, since which machine wins cannot be predicted.
      const sooner = +(finish < earliest)
      chosen += sooner * (index - chosen)
      earliest += sooner * (finish - earliest)
    }
    if (chosen < 0) return false
    const stretch = stretches[chosen]
    this.before[job] = stretch.last
    stretch.count++
    stretch.last = job
    stretch.work = works[chosen]
    return true
  }
}
