import { sameOnEveryMachine } from '../families.ts'
import type { MachineRules } from '../machine-rules.ts'
import type { Problem } from '../problem.ts'
import { Capacity } from './capacity.ts'

const FIRST_STEP = 0.5
const LAST_STEP = 0.002

export interface Weighing {
  capacity: Capacity
  bound: number
}

/**
 * Weights that make the bound on work strong where machines differ: a fast or sought-after machine's time counts for
 * more. They are the Lagrange multipliers of the machines' loads, found by letting every job take the machine where
 * it weighs least, and raising the weight of the overloaded ones. Yields the best so far after each round.
 */
export function* machineWeights(
  problem: Problem,
  rules: MachineRules[],
  durations: Float64Array[],
  known: number,
  rounds: number,
): Generator<Weighing, void> {
  const weigh = (weights: Float64Array): Weighing & { loads: Float64Array; fullness: number } => {
    const loads = new Float64Array(rules.length)
    let total = 0
    for (let job = 0; job < problem.jobCount; job++) {
      let chosen = 0
      let least = Infinity
      for (let machine = 0; machine < rules.length; machine++) {
        const cost = weights[machine] * durations[machine][job]
        if (cost >= least) continue
        chosen = machine
        least = cost
      }
      if (least === Infinity) continue
      loads[chosen] += least
      total += least
    }
    const capacity = new Capacity(rules, weights)
    const time = capacity.timeFor(total, 0)
    return { capacity, loads, bound: time, fullness: total / capacity.total(time) }
  }

  let best = weigh(new Float64Array(rules.length).fill(1))
  const told = (): Weighing => ({ capacity: best.capacity, bound: Math.max(known, best.bound) })
  yield told()
  if (sameOnEveryMachine(problem.processing)) return

  let weights = speeds(problem)
  for (let round = 0; round < rounds; round++) {
    const tried = weigh(weights)
    if ((tried.bound - best.bound || tried.fullness - best.fullness) > 0) best = tried
    yield told()
    const step = FIRST_STEP * (LAST_STEP / FIRST_STEP) ** (round / rounds)
    weights = weights.map((weight, machine) => {
      const overload = tried.loads[machine] / (tried.capacity.on(machine, tried.bound) || Number.MIN_VALUE) - 1
      return weight * Math.exp(step * Math.min(1, overload))
    })
  }
}

/** Each machine's pace on the jobs it may run, against the fastest for each. These are the right weights for speeds. */
function speeds({ processing, jobCount }: Problem): Float64Array {
  const fastest = new Float64Array(jobCount).fill(Infinity)
  for (const runs of processing) runs.forEach((run, job) => run > 0 && (fastest[job] = Math.min(fastest[job], run)))
  return Float64Array.from(processing, (runs) => {
    let own = 0
    let best = 0
    runs.forEach((run, job) => {
      if (run <= 0) return
      own += run
      best += fastest[job]
    })
    return own > 0 ? best / own : 1
  })
}
