import { NO_JOB } from '../machine-rules.ts'
import { Draft } from './draft.ts'
import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import { FORBIDDEN } from './machine.ts'
import type { Prices } from './prices.ts'
import { T } from './tuning.ts'

/** Prices putting one job, or NO_JOB, in the place of the `count` jobs after a cut. */
export class Replacement {
  private readonly prices: Prices
  private readonly draft: Draft
  private readonly jobClass: Int32Array
  private readonly weight: Float64Array
  private readonly relief = T.relief

  constructor(layout: Layout, prices: Prices) {
    this.prices = prices
    this.draft = new Draft(layout, prices)
    this.jobClass = layout.problem.jobClass
    this.weight = layout.problem.weight
  }

  /** The change in cost. It may be Infinity if it is above `ceiling`, and it is if a rule would be broken. */
  cost(lane: Lane, cut: number, count: number, job: number, ceiling: number): number {
    const { machine, classes, size } = lane
    const last = cut + count
    const into = job === NO_JOB ? 0 : machine.setup(classes[cut], this.jobClass[job])
    const outOf = machine.setup(job === NO_JOB ? classes[cut] : this.jobClass[job], classes[last + 1])
    if (into === FORBIDDEN || outOf === FORBIDDEN) return Infinity
    const run = job === NO_JOB ? 0 : machine.processing[job]
    const addedSetup = into + outOf - lane.setupSum[last < size ? last + 1 : size] + lane.setupSum[cut]
    const addedRun = run - lane.runSum[last] + lane.runSum[cut]
    if (machine.timed) {
      const hoped = this.hopedCost(lane, cut, last, job, into, addedSetup, addedRun)
      return hoped > ceiling ? Infinity : this.timedCost(lane, cut, last, job, ceiling)
    }
    const end = lane.finish[size] + addedSetup + addedRun
    if (end > machine.clock.capacity) return Infinity
    return this.prices.ofChange(lane, addedSetup, addedRun, job === NO_JOB && count === size ? -1 : end)
  }

  /** An optimistic guess, in constant time. */
  private hopedCost(
    lane: Lane,
    cut: number,
    last: number,
    job: number,
    into: number,
    setup: number,
    run: number,
  ): number {
    const { machine, size, tardinessSum, lateWeightSum } = lane
    const shift = setup + run - lane.idleBetween(cut, setup + run > 0 ? size : last)
    const endShift = setup + run > 0 ? Math.max(0, shift) : shift
    const slope = endShift < 0 && !machine.roundTheClock ? this.relief : 1
    const knockOn = slope * endShift * (lateWeightSum[size] - lateWeightSum[last])
    let tardiness = tardinessSum[cut] - tardinessSum[last] + Math.max(knockOn, tardinessSum[last] - tardinessSum[size])
    if (job !== NO_JOB) {
      const finish = Math.max(lane.finish[cut] + into, machine.earliestStart[job]) + machine.processing[job]
      if (finish > machine.onTimeUntil[job]) tardiness += this.weight[job] * machine.easedLateness(job, finish)
    }
    return this.prices.ofChange(lane, setup, run, lane.finish[size] + endShift) + this.prices.tardiness * tardiness
  }

  private timedCost(lane: Lane, cut: number, last: number, job: number, ceiling: number): number {
    const { draft, prices } = this
    draft.begin(lane, cut, Infinity)
    if (job !== NO_JOB) draft.addJob(job)
    draft.addPiece(lane, last, lane.size, false)
    return draft.cost() - prices.ofLane(lane)
  }
}
