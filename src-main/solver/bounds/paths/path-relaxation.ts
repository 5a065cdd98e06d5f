import type { MachineRules } from '../../../scheduling/machine-rules.ts'
import { machineGraph, MOST_TICKS, type MachineGraph } from './machine-graph.ts'
import { PathFinder, type BestPath } from './path-finder.ts'

/** The busiest machine has at most so many ticks before the known bound. A job loses half a tick to rounding. */
const TICKS = 300
/** Sums of fractions are not exact, so the prices are trusted only this far. */
const SAFELY_BELOW = 1 - 1e-10

/** What some prices show. */
export interface Pricing {
  /** The first time by which the machines can earn all the prices; one past the trial makespan if they cannot by then. */
  time: number
  /** The share of the prices that they can earn just before that. */
  share: number
  /** [machine], for the trial makespan. */
  paths: BestPath[]
}

/**
 * Every job has a price, and each machine on its own picks the path that earns most by a trial makespan. A schedule
 * earns every price once, so if the machines together earn less, no schedule ends by then.
 */
export class PathRelaxation {
  /** The latest makespan that can be tried. */
  readonly horizon: number
  private readonly rules: MachineRules[]
  private readonly tick: number
  private readonly finder = new PathFinder()

  /** All times are multiples of `unit`. */
  constructor(rules: MachineRules[], unit: number, known: number) {
    this.rules = rules
    const mostWork = Math.max(1, ...rules.map((_, machine) => this.workBy(machine, known)))
    this.tick = unit * Math.ceil(mostWork / unit / TICKS)
    this.horizon = Math.min(...rules.map(({ clock, ready }) => clock.endOf(ready + MOST_TICKS * this.tick)))
  }

  get operations(): number {
    return this.finder.operations
  }

  workBy(machine: number, time: number): number {
    const { clock, ready } = this.rules[machine]
    return Math.max(0, clock.workAt(time) - ready)
  }

  /** `jobs` has a list for each machine. */
  *graphsOf(jobs: Int32Array[]): Generator<void, MachineGraph[]> {
    const graphs: MachineGraph[] = []
    for (const [machine, rules] of this.rules.entries())
      graphs.push(yield* machineGraph(rules, jobs[machine], this.tick))
    return graphs
  }

  /** Its time is a bound if each graph has all the jobs that its machine can run. */
  *price(graphs: MachineGraph[], prices: Float64Array, trial: number): Generator<void, Pricing> {
    const ticksBy = (machine: number, time: number): number => Math.floor(this.workBy(machine, time) / this.tick)
    const paths: BestPath[] = []
    for (const [machine, graph] of graphs.entries())
      paths.push(yield* this.finder.find(graph, prices, ticksBy(machine, trial)))

    const total = prices.reduce((sum, price) => sum + price)
    const earnedBy = (time: number): number =>
      paths.reduce((sum, { earned }, machine) => sum + earned[ticksBy(machine, time)], 0)
    let [tooEarly, time] = [-1, trial + 1]
    while (time - tooEarly > 1) {
      const middle = Math.floor((tooEarly + time) / 2)
      if (earnedBy(middle) >= total * SAFELY_BELOW) time = middle
      else tooEarly = middle
    }
    return { time, share: earnedBy(Math.max(0, tooEarly)) / total, paths }
  }
}
