import { NO_JOB } from '../../scheduling/machine-rules.ts'
import { Draft } from './draft.ts'
import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import { FORBIDDEN } from './machine.ts'
import type { Prices } from './prices.ts'

/** With a calendar, how much lateness an earlier finish is hoped to save for each unit of working time. */
const CLOCK_TIME_PER_WORK = 3

/** Prices putting one job, or NO_JOB, in the place of the `count` jobs after a cut. */
export class Replacement {
  private readonly prices: Prices
  private readonly draft: Draft
  private readonly jobClass: Int32Array
  private readonly weight: Float64Array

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
      const endShift = shiftOfEnd(lane, cut, last, addedSetup + addedRun)
      const timeCost = this.prices.ofChange(lane, addedSetup, addedRun, lane.finish[size] + endShift)
      if (timeCost + this.prices.tardiness * this.hopedTardiness(lane, cut, last, job, into, endShift) > ceiling) {
        return Infinity
      }
      return this.timedCost(lane, cut, last, job, (ceiling - timeCost) / this.prices.tardiness)
    }
    const end = lane.finish[size] + addedSetup + addedRun
    if (end > machine.clock.capacity) return Infinity
    return this.prices.ofChange(lane, addedSetup, addedRun, job === NO_JOB && count === size ? -1 : end)
  }

  /** An optimistic guess at the change in tardiness, in constant time. */
  private hopedTardiness(lane: Lane, cut: number, last: number, job: number, into: number, endShift: number): number {
    const { machine, size, tardinessSum, lateWeightSum } = lane
    const slope = endShift < 0 && !machine.roundTheClock ? CLOCK_TIME_PER_WORK : 1
    const knockOn = slope * endShift * (lateWeightSum[size] - lateWeightSum[last])
    const others = tardinessSum[cut] - tardinessSum[last] + Math.max(knockOn, tardinessSum[last] - tardinessSum[size])
    if (job === NO_JOB) return others
    const finish = Math.max(lane.finish[cut] + into, machine.earliestStart[job]) + machine.processing[job]
    return finish > machine.onTimeUntil[job] ? others + this.weight[job] * machine.easedLateness(job, finish) : others
  }

  private timedCost(lane: Lane, cut: number, last: number, job: number, mostAddedTardiness: number): number {
    const { draft } = this
    draft.begin(lane, cut, lane.tardinessSum[lane.size] + mostAddedTardiness)
    if (job !== NO_JOB) draft.addJob(job)
    draft.addPiece(lane, last, lane.size, false)
    return draft.cost() - this.prices.ofLane(lane)
  }
}

/** A lower bound on how much later the lane ends when work is added, or taken away. Idle time absorbs a delay. */
function shiftOfEnd(lane: Lane, cut: number, last: number, addedWork: number): number {
  const shift = addedWork - lane.idleBetween(cut, last)
  return shift > 0 ? Math.max(0, shift - lane.idleBetween(last, lane.size)) : shift
}
