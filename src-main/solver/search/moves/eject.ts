import { NOWHERE } from '../home.ts'
import type { Lane } from '../lane.ts'
import { FORBIDDEN } from '../machine.ts'
import { T } from '../tuning.ts'
import type { Move, Workbench } from './move.ts'

const MOST_EJECTED = 3

/**
 * Puts a job on one of its quicker machines, if need be in the place of a few others, which then wait, at a price.
 * Where machines differ, a gain often takes several such steps in a row; letting jobs wait lets them come one by one.
 * It prices by loads alone, so it is not for timed problems.
 */
export class Eject implements Move {
  change = 0
  private readonly bench: Workbench
  private readonly arc = T.arc
  private readonly cutoff = T.cutoff
  private readonly pp = T.pp
  private readonly pr = T.pr
  private cut = 0
  private ejected = 0

  constructor(bench: Workbench) {
    this.bench = bench
  }

  attempt(allowance: number): boolean {
    const { layout, random, prices, picker, scale } = this.bench
    const { waiting } = layout
    const draw = random.fraction()
    const job =
      draw < this.pp && waiting.length > 0
        ? waiting[random.below(waiting.length)]
        : random.below(layout.machineOf.length)
    const placed = layout.machineOf[job] !== NOWHERE
    const source = layout.lanes[placed ? layout.machineOf[job] : 0]
    const before = layout.positionOf[job] - 1
    if (placed && draw > 1 - this.pr) return this.trySetAside(source, before, allowance)

    const target = picker.laneFor(job)
    if (!target.machine.mayRun(job)) return false
    if (placed && target === source) return false
    const leaving = placed ? this.removalCost(source, before, 1) : -prices.waiting[job]
    if (leaving + prices.waiting[job] > allowance + this.cutoff * scale) return false
    const change = leaving + this.cheapestEntry(target, job, allowance - leaving)
    if (change > allowance) return false

    if (placed) source.remove(before, 1)
    else waiting.splice(waiting.indexOf(job), 1)
    for (let step = 1; step <= this.ejected; step++) waiting.push(target.jobs[this.cut + step])
    target.replace(this.cut, this.ejected, job)
    this.change = change
    return true
  }

  private trySetAside(lane: Lane, cut: number, allowance: number): boolean {
    const { layout, prices } = this.bench
    let fees = 0
    for (let count = 1; count <= MOST_EJECTED + 1 && cut + count <= lane.size; count++) {
      fees += prices.waiting[lane.jobs[cut + count]]
      this.change = fees + this.removalCost(lane, cut, count)
      if (this.change > allowance) continue
      for (let step = 1; step <= count; step++) layout.waiting.push(lane.jobs[cut + step])
      lane.remove(cut, count)
      return true
    }
    return false
  }

  private removalCost(lane: Lane, cut: number, count: number): number {
    const bridge = lane.machine.setup(lane.classes[cut], lane.classes[cut + count + 1])
    return bridge === FORBIDDEN ? Infinity : this.replacementCost(lane, cut, count, bridge, 0, count === lane.size)
  }

  /** Leaves the best place in `cut` and `ejected`. Infinity if none costs at most `ceiling`. */
  private cheapestEntry(lane: Lane, job: number, ceiling: number): number {
    const { layout, prices, scale } = this.bench
    const { machine, classes, size } = lane
    const jobClass = layout.problem.jobClass[job]
    const longest = lane.setupSum[size] / (size || 1) + this.arc * scale
    let least = Infinity
    for (let cut = 0; cut <= size; cut++) {
      const into = machine.setup(classes[cut], jobClass)
      if (into > longest) continue
      let fees = 0
      for (let count = 0; count <= MOST_EJECTED && cut + count <= size; count++) {
        if (count > 0) fees += prices.waiting[lane.jobs[cut + count]]
        const outOf = machine.setup(jobClass, classes[cut + count + 1])
        if (outOf > longest) continue
        const cost = fees + this.replacementCost(lane, cut, count, into + outOf, machine.processing[job], false)
        if (cost > ceiling || into === FORBIDDEN || outOf === FORBIDDEN) continue
        least = ceiling = cost
        this.cut = cut
        this.ejected = count
      }
    }
    return least
  }

  /** The cost of putting these times in the place of some jobs and the set-ups around them. */
  private replacementCost(
    lane: Lane,
    cut: number,
    count: number,
    setup: number,
    run: number,
    empties: boolean,
  ): number {
    const { prices } = this.bench
    const { machine, size } = lane
    const addedSetup = setup - lane.setupSum[Math.min(size, cut + count + 1)] + lane.setupSum[cut]
    const addedRun = run - lane.runSum[cut + count] + lane.runSum[cut]
    const end = lane.finish[size] + addedSetup + addedRun
    if (end > machine.clock.capacity) return Infinity
    return prices.ofChange(lane, addedSetup, addedRun, empties ? -1 : end)
  }
}
