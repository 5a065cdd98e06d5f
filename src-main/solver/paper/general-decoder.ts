import { isPinned, NO_JOB, rulesOf, type MachineRules } from '../machine-rules.ts'
import type { Problem, Score, Sequences } from '../problem.ts'
import type { Decoder } from './decoder.ts'
import { resequence } from './general-mv.ts'
import { placeLeftovers } from './leftovers.ts'

/** A machine's time up to a pinned job, or after the last one. Jobs are appended to it as to a machine. */
interface Stretch {
  machine: number
  /** The pinned jobs on either side, or NO_JOB. */
  opener: number
  closer: number
  openedAt: number
  jobs: number[]
  last: number
  work: number
}

/** The decoder for any problem: each job goes to the eligible machine with the earliest real finish. */
export class GeneralDecoder implements Decoder {
  private readonly problem: Problem
  private readonly withMv: boolean
  private readonly rules: MachineRules[]
  /** By machine, then by time. */
  private readonly stretches: Stretch[] = []
  /** Pinned jobs that cannot follow the pin before them directly. A job in between may yet make room. */
  private readonly awkwardPins: number[] = []
  /** [job]: neither pinned nor without any machine. */
  private readonly isFree: boolean[]
  private readonly score: Score = { unplaced: 0, weightedTardiness: 0, makespan: 0, setupTime: 0 }

  constructor(problem: Problem, withMv: boolean) {
    this.problem = problem
    this.withMv = withMv
    this.rules = rulesOf(problem)
    const jobs = [...problem.jobClass.keys()]
    this.isFree = jobs.map((job) => !isPinned(problem, job) && this.rules.some((rules) => rules.canRun(job)))
    const pins = jobs.filter((job) => isPinned(problem, job))
    pins.sort((one, other) => problem.pinnedStart![one] - problem.pinnedStart![other])
    for (const machine of this.rules.keys()) this.divideAtPins(machine, pins)
  }

  value(list: Int32Array): Score {
    const { score, problem } = this
    score.unplaced = problem.jobCount
    score.weightedTardiness = 0
    score.makespan = problem.makespanFloor
    this.schedule(list).forEach((sequence, machine) => {
      const rules = this.rules[machine]
      let work = rules.ready
      let previous = NO_JOB
      for (const job of sequence) {
        work = rules.endAfter(previous, work, job)
        score.weightedTardiness += rules.tardiness(job, work)
        previous = job
      }
      score.unplaced -= sequence.length
      if (sequence.length > 0) score.makespan = Math.max(score.makespan, rules.clock.endOf(work))
    })
    return score
  }

  schedule(list: Int32Array): Sequences {
    for (const stretch of this.stretches) {
      stretch.jobs.length = 0
      stretch.last = stretch.opener
      stretch.work = stretch.openedAt
    }
    const leftovers = [...this.awkwardPins]
    for (const job of list) if (this.isFree[job] && !this.append(job)) leftovers.push(job)

    const sequences: Sequences = this.rules.map(() => [])
    for (const { machine, jobs, closer } of this.stretches) {
      for (const job of jobs) sequences[machine].push(job)
      if (closer !== NO_JOB) sequences[machine].push(closer)
    }
    if (leftovers.length > 0) placeLeftovers(this.problem, this.rules, sequences, leftovers)
    if (this.withMv) sequences.forEach((sequence, machine) => resequence(this.problem, this.rules[machine], sequence))
    return sequences
  }

  private divideAtPins(machine: number, pins: number[]): void {
    const rules = this.rules[machine]
    const open = (opener: number, openedAt: number): Stretch => {
      this.stretches.push({ machine, opener, closer: NO_JOB, openedAt, jobs: [], last: opener, work: openedAt })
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

  private append(job: number): boolean {
    let chosen: Stretch | null = null
    let chosenWork = 0
    let earliest = Infinity
    for (const stretch of this.stretches) {
      const rules = this.rules[stretch.machine]
      const work = rules.endAfter(stretch.last, stretch.work, job)
      if (work === Infinity) continue
      if (stretch.closer !== NO_JOB && rules.endAfter(job, work, stretch.closer) === Infinity) continue
      const finish = rules.clock.endOf(work)
      if (finish >= earliest) continue
      chosen = stretch
      chosenWork = work
      earliest = finish
    }
    if (!chosen) return false
    chosen.jobs.push(job)
    chosen.last = job
    chosen.work = chosenWork
    return true
  }
}
