import type { Random } from '../random.ts'
import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import { FORBIDDEN } from './machine.ts'
import type { Prices } from './prices.ts'
import { Replacement } from './replacement.ts'

/** On a long lane, only about this many of the places inside batches are tried. */
const CUTS_INSIDE_BATCHES = 64
/** A place that can at best tie is not worth pricing. */
const TIE = 1e-6

/** Finds the cheapest legal place for an unplaced job, and leaves it in `lane`, `cut` and `cost`. */
export class Inserter {
  lane: Lane
  cut = 0
  cost = 0
  /** On a timed lane, how many places are tried, counted from its end. */
  reach = Infinity
  private readonly layout: Layout
  private readonly prices: Prices
  private readonly random: Random
  private readonly replacement: Replacement
  private readonly blinkRate: number

  constructor(layout: Layout, prices: Prices, random: Random, blinkRate: number) {
    this.blinkRate = blinkRate
    this.layout = layout
    this.prices = prices
    this.random = random
    this.replacement = new Replacement(layout, prices)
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

  /** Where only the load matters, the best place on a machine is the one that adds the least set-up time. */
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
    const { classes } = lane
    const stride = Math.ceil(lane.size / CUTS_INSIDE_BATCHES) || 1
    // From the end, where a job disturbs least, so that a low ceiling is found early.
    for (let cut = lane.size; cut >= 0 && cut > lane.size - this.reach; cut--) {
      if (classes[cut] === classes[cut + 1] && cut % stride !== 0) continue
      const cost = this.replacement.cost(lane, cut, 0, job, this.cost - TIE)
      if (cost < this.cost && !this.overlooks()) this.choose(lane, cut, cost)
    }
  }

  private choose(lane: Lane, cut: number, cost: number): void {
    this.lane = lane
    this.cut = cut
    this.cost = cost
  }
}
