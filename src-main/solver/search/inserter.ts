import type { Random } from '../random.ts'
import { Draft } from './draft.ts'
import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import { FORBIDDEN } from './machine.ts'
import type { Prices } from './prices.ts'

/** Finds the cheapest legal place for an unplaced job, and leaves it in `lane`, `cut` and `cost`. */
export class Inserter {
  lane: Lane
  cut = 0
  cost = 0
  private readonly layout: Layout
  private readonly prices: Prices
  private readonly random: Random
  private readonly draft: Draft
  private readonly blinkRate: number

  constructor(layout: Layout, prices: Prices, random: Random, blinkRate: number) {
    this.blinkRate = blinkRate
    this.layout = layout
    this.prices = prices
    this.random = random
    this.draft = new Draft(layout, prices)
    this.lane = layout.lanes[0]
  }

  /** False if there is no place that costs less than `ceiling`. */
  find(job: number, ceiling = Infinity): boolean {
    this.cost = ceiling
    const lanes = this.layout.lanesFor[job]
    for (let rank = 0; rank < lanes.length; rank++) {
      if (lanes[rank].machine.timed) this.scanTimed(lanes[rank], job)
      else this.scan(lanes[rank], job)
    }
    return this.cost < ceiling
  }

  /** Now and then a better place is overlooked, so that the same jobs are not always put back in the same way. */
  private overlooks(): boolean {
    return this.cost < Infinity && this.random.fraction() < this.blinkRate
  }

  private scan(lane: Lane, job: number): void {
    const { prices } = this
    const { machine, classes, borders } = lane
    const { setups, stride } = machine
    const jobClass = this.layout.problem.jobClass[job]
    const run = machine.processing[job]

    let least = Infinity
    let leastCut = 0
    for (let border = 0; border < lane.borderCount; border++) {
      const cut = borders[border]
      const row = classes[cut] * stride
      const into = setups[row + jobClass]
      const outOf = setups[jobClass * stride + classes[cut + 1]]
      const added = into + outOf - setups[row + classes[cut + 1]]
      if (added < least && into !== FORBIDDEN && outOf !== FORBIDDEN && !this.overlooks()) {
        least = added
        leastCut = cut
      }
    }
    const end = lane.finish[lane.size] + run + least
    if (least === Infinity || end > machine.clock.capacity) return
    const cost = prices.ofChange(lane, least, run, end)
    if (cost < this.cost) this.choose(lane, leastCut, cost)
  }

  private scanTimed(lane: Lane, job: number): void {
    const { prices, draft } = this
    const { machine, classes, size, finish, lateWeightSum } = lane
    const jobClass = this.layout.problem.jobClass[job]
    const weight = this.layout.problem.weight[job]
    const run = machine.processing[job]
    const rate = prices.rates[machine.index]
    const before = prices.ofLane(lane)
    const past = finish[size] - prices.deadlines[machine.index]
    for (let cut = size; cut >= 0; cut--) {
      const into = machine.setup(classes[cut], jobClass)
      const outOf = machine.setup(jobClass, classes[cut + 1])
      const replaced = lane.setupAt(cut)
      let least = rate * (into + outOf - replaced + prices.run * run)
      const mostTardiness = lane.tardinessSum[size] + Math.max(0, this.cost - least) / prices.tardiness
      const end = Math.max(finish[cut] + into, machine.earliestStart[job]) + run
      const delay = end + outOf - finish[cut] - replaced
      if (delay >= 0) {
        // A lower bound in constant time, which rules out most places.
        const push = Math.max(0, delay - lane.idleBetween(cut, size))
        const lateness = Math.max(0, end - machine.onTimeUntil[job] - 1)
        least += prices.tardiness * (weight * lateness + push * (lateWeightSum[size] - lateWeightSum[cut]))
        least += rate * prices.overrun * (Math.max(0, past + push) - Math.max(0, past))
        if (least >= this.cost) continue
      }
      draft.begin(lane, cut, mostTardiness)
      draft.addJob(job)
      draft.addPiece(lane, cut, size, false)
      const cost = draft.cost() - before
      if (cost < this.cost && !this.overlooks()) this.choose(lane, cut, cost)
    }
  }

  private choose(lane: Lane, cut: number, cost: number): void {
    this.lane = lane
    this.cut = cut
    this.cost = cost
  }
}
