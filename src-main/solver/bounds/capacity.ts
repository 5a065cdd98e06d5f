import type { MachineRules } from '../../scheduling/machine-rules.ts'
import type { Problem } from '../../scheduling/problem.ts'

/** Sums of fractions are not exact, so a load is trusted only this far. */
const SAFELY_BELOW = 1 - 1e-10
const LATEST = 2 ** 52

/** When a machine works; or a copy of a tool, or a setter. */
export type Hours = Pick<MachineRules, 'clock' | 'ready'>

/**
 * The working time that the machines have, each counted at its own weight. Whatever the weights, a schedule's
 * weighted work fits in the weighted time before its makespan: that is what every bound on work rests on.
 */
export class Capacity {
  readonly weights: Float64Array
  private readonly rules: Hours[]

  constructor(rules: Hours[], weights: Float64Array) {
    this.rules = rules
    this.weights = weights
  }

  on(machine: number, until: number, from = 0): number {
    const { clock, ready } = this.rules[machine]
    return this.weights[machine] * Math.max(0, clock.workAt(until) - Math.max(ready, clock.workAt(from)))
  }

  total(until: number, from = 0): number {
    return this.rules.reduce((sum, _, machine) => sum + this.on(machine, until, from), 0)
  }

  /** The first time, not before `known`, by which the load fits. It gives `known` if the load never does. */
  timeFor(load: number, known: number, from = 0): number {
    const fits = (time: number): boolean => this.total(time, from) >= load * SAFELY_BELOW
    if (fits(known) || !fits(LATEST)) return known
    let tooEarly = known
    let enough = known + 1
    while (!fits(enough)) enough += enough - known
    while (enough - tooEarly > 1) {
      const middle = Math.floor((tooEarly + enough) / 2)
      if (fits(middle)) enough = middle
      else tooEarly = middle
    }
    return enough
  }

  /** [count]: the largest share of the total that so many machines hold, at any makespan from `from` to `to`. */
  largestShares(problem: Problem, from: number, to: number): Float64Array {
    // Between these times each machine's capacity is linear, so a share is largest at one of them.
    const times = new Set([from, to, ...problem.ready])
    for (const calendar of new Set(problem.calendars)) calendar?.forEach((time) => times.add(time))
    const shares = new Float64Array(this.rules.length + 1)
    for (const time of times) {
      const total = time >= from && time <= to ? this.total(time) : 0
      if (total === 0) continue
      const largestFirst = this.weights.map((_, machine) => this.on(machine, time)).sort((one, other) => other - one)
      let sum = 0
      largestFirst.forEach((part, index) => (shares[index + 1] = Math.max(shares[index + 1], (sum += part) / total)))
    }
    return shares
  }
}
