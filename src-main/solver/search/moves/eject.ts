import { NO_JOB } from '../../machine-rules.ts'
import { NOWHERE } from '../home.ts'
import type { Lane } from '../lane.ts'
import { Replacement } from '../replacement.ts'
import { T } from '../tuning.ts'
import type { Workbench } from '../workbench.ts'
import type { Move } from './move.ts'

const MOST_EJECTED = 3

/**
 * Puts a job on another machine, if need be in the place of a few others, which then wait, at a fee. In a tight
 * schedule a gain often takes several such steps in a row; letting jobs wait lets the steps come one by one.
 */
export class Eject implements Move {
  change = 0
  private readonly bench: Workbench
  private readonly replacement: Replacement
  private readonly arc = T.arc
  private readonly cutoff = T.cutoff
  private readonly pp = T.pp
  private readonly pr = T.pr
  private cut = 0
  private ejected = 0

  constructor(bench: Workbench) {
    this.bench = bench
    this.replacement = new Replacement(bench.layout, bench.prices)
  }

  attempt(allowance: number): boolean {
    const { layout, random, prices, picker, strategy } = this.bench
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
    if (!target.machine.mayRun(job) || (placed && target === source)) return false
    const fee = prices.waiting![job]
    if (fee === Infinity) return false
    const mostLeaving = allowance - fee + this.cutoff * strategy.hot
    const leaving = placed ? this.replacement.cost(source, before, 1, NO_JOB, mostLeaving) : -fee
    if (leaving > mostLeaving) return false
    this.change = leaving + this.cheapestEntry(target, job, allowance - leaving)
    if (this.change > allowance) return false

    if (placed) source.remove(before, 1)
    else waiting.splice(waiting.indexOf(job), 1)
    for (let step = 1; step <= this.ejected; step++) waiting.push(target.jobs[this.cut + step])
    target.replace(this.cut, this.ejected, job)
    return true
  }

  private trySetAside(lane: Lane, cut: number, allowance: number): boolean {
    const { layout, prices } = this.bench
    let fees = 0
    for (let count = 1; count <= MOST_EJECTED + 1 && cut + count <= lane.size; count++) {
      fees += prices.waiting![lane.jobs[cut + count]]
      this.change = fees + this.replacement.cost(lane, cut, count, NO_JOB, allowance - fees)
      if (this.change > allowance) continue
      for (let step = 1; step <= count; step++) layout.waiting.push(lane.jobs[cut + step])
      lane.remove(cut, count)
      return true
    }
    return false
  }

  /** Leaves the best place in `cut` and `ejected`. Infinity if none costs at most `ceiling`. */
  private cheapestEntry(lane: Lane, job: number, ceiling: number): number {
    const { layout, prices, strategy } = this.bench
    const { machine, classes, size, setupSum } = lane
    const jobClass = layout.problem.jobClass[job]
    const margin = this.arc * strategy.hot
    let least = Infinity
    for (let cut = 0; cut <= size; cut++) {
      const into = machine.setup(classes[cut], jobClass)
      const longest = margin + (cut < size ? setupSum[cut + 1] - setupSum[cut] : 0)
      if (into > longest) continue
      let fees = 0
      for (let count = 0; count <= MOST_EJECTED && cut + count <= size; count++) {
        if (count > 0) fees += prices.waiting![lane.jobs[cut + count]]
        const replaced = setupSum[Math.min(size, cut + count + 1)] - setupSum[cut]
        if (into + machine.setup(jobClass, classes[cut + count + 1]) > replaced + margin) continue
        const cost = fees + this.replacement.cost(lane, cut, count, job, ceiling - fees)
        if (cost > ceiling) continue
        least = ceiling = cost
        this.cut = cut
        this.ejected = count
      }
    }
    return least
  }
}
