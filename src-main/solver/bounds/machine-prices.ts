import type { MachineRules } from '../../scheduling/machine-rules.ts'
import type { MatrixProblem } from '../../scheduling/problem.ts'
import { BARRED } from '../../scheduling/setup-table.ts'
import { Capacity } from './capacity.ts'

const FIRST_STEP = 1
const LAST_STEP = 0.01
/** Each round's direction keeps this much of the one before, which damps the zigzag. */
const MOMENTUM = 0.7
/** A weight bears on every job of its machine, so it moves more gently than a price. */
const WEIGHT_PACE = 0.2
const CLASSES_FOR_PAUSES = 300

/** Weighted machine time that every schedule needs, under the weights of `capacity`. */
export interface Weighing {
  capacity: Capacity
  load: number
  /** When that load fits. */
  time: number
}

/** One machine's side of a round. Its sources are the classes and, after them, its own start. */
interface Market {
  rules: MachineRules
  /** [source]: what a job pays to follow it here, and what a job of that class earns by running here. */
  prices: Float64Array
  /** [class]: its cheapest source, and what that costs with the set-up. */
  source: Int32Array
  entry: Float64Array
  /** [source]: followers beyond those it has room for. */
  excess: Float64Array
  priceTrend: Float64Array
  load: number
  weightTrend: number
}

/**
 * A Lagrangian bound for machines that differ. Every job takes the machine and predecessor that cost it least. Then
 * an overloaded machine's time is given more weight, and a predecessor that is wanted on a machine where it does not
 * run is given a higher price there. Any weights and prices give a bound; each round yields the best so far,
 * and a long one yields null now and then.
 */
export function* priceMachines(
  problem: MatrixProblem,
  rules: MachineRules[],
  rounds: number,
): Generator<Weighing | null, void> {
  const { classCount, jobClass } = problem
  const jobsIn = new Int32Array(classCount)
  for (const each of jobClass) jobsIn[each]++
  const markets = rules.map((here): Market => {
    const [prices, excess, priceTrend] = [0, 0, 0].map(() => new Float64Array(classCount + 1))
    const [source, entry] = [new Int32Array(classCount), new Float64Array(classCount)]
    return { rules: here, prices, source, entry, excess, priceTrend, load: 0, weightTrend: 0 }
  })

  let weights = speeds(problem)
  let best: Weighing | null = null
  let bestLevel = -Infinity
  for (let round = 0; round < rounds; round++) {
    for (let machine = 0; machine < markets.length; machine++) {
      chooseSources(problem, machine, markets[machine], weights[machine], jobsIn)
      if (classCount >= CLASSES_FOR_PAUSES) yield null
    }
    const load = chooseMachines(problem, markets, weights)
    const capacity = new Capacity(rules, weights)
    const time = capacity.timeFor(load, 0)
    const level = time + load / (capacity.total(time) || 1)
    if (!best || level > bestLevel) [best, bestLevel] = [{ capacity, load, time }, level]
    yield best

    const step = FIRST_STEP * (LAST_STEP / FIRST_STEP) ** (round / rounds)
    const carried = markets.reduce((sum, market) => sum + market.load, 0)
    const evenEnd = capacity.timeFor(carried, 0)
    weights = weights.map((weight, machine) => {
      const market = markets[machine]
      const { prices, excess, priceTrend } = market
      for (let source = 0; source <= classCount; source++) {
        const jobs = source < classCount ? jobsIn[source] || 1 : 1
        priceTrend[source] = MOMENTUM * priceTrend[source] + (1 - MOMENTUM) * Math.min(2, excess[source] / jobs)
        prices[source] = Math.max(0, prices[source] + (step * priceTrend[source] * carried) / problem.jobCount)
      }
      const overload = market.load / (capacity.on(machine, evenEnd) || Number.MIN_VALUE) - 1
      market.weightTrend = MOMENTUM * market.weightTrend + (1 - MOMENTUM) * Math.min(1, overload)
      return weight * Math.exp(WEIGHT_PACE * step * market.weightTrend)
    })
    weights = averagingOne(weights)
  }
}

function chooseSources(
  problem: MatrixProblem,
  machine: number,
  market: Market,
  weight: number,
  jobsIn: Int32Array,
): void {
  const { classCount } = problem
  const { prices, source, entry } = market
  const setup = problem.setup[machine]
  source.fill(classCount)
  problem.firstSetup[machine].forEach((first, to) => {
    entry[to] = first === BARRED ? Infinity : weight * first + prices[classCount]
  })
  for (let from = 0; from < classCount; from++) {
    if (jobsIn[from] === 0) continue
    const price = prices[from]
    const barred = jobsIn[from] > 1 ? -1 : from
    for (let to = 0; to < classCount; to++) {
      const time = setup[from * classCount + to]
      if (weight * time + price >= entry[to] || time === BARRED || to === barred) continue
      entry[to] = weight * time + price
      source[to] = from
    }
  }
}

/** Returns the bound on the weighted load, and notes each machine's load and excess. */
function chooseMachines(
  { jobCount, jobClass, classCount }: MatrixProblem,
  markets: Market[],
  weights: Float64Array,
): number {
  let total = 0
  for (const market of markets) {
    market.excess.fill(0).fill(-1, classCount)
    market.load = 0
    total -= market.prices[classCount]
  }
  for (let job = 0; job < jobCount; job++) {
    const own = jobClass[job]
    let chosen: Market | null = null
    let least = Infinity
    for (let machine = 0; machine < markets.length; machine++) {
      const market = markets[machine]
      const cost = weights[machine] * market.rules.processing[job] + market.entry[own] - market.prices[own]
      if (cost >= least || !market.rules.canRun(job)) continue
      chosen = market
      least = cost
    }
    if (!chosen) continue
    total += least
    chosen.load += least + chosen.prices[own] - chosen.prices[chosen.source[own]]
    chosen.excess[chosen.source[own]]++
    chosen.excess[own]--
  }
  return total
}

/** Each machine's pace on the jobs it may run, against the fastest for each. These are the right weights for speeds. */
function speeds({ processing, jobCount }: MatrixProblem): Float64Array {
  const fastest = new Float64Array(jobCount).fill(Infinity)
  for (const runs of processing) runs.forEach((run, job) => run > 0 && (fastest[job] = Math.min(fastest[job], run)))
  const paces = Float64Array.from(processing, (runs) => {
    let own = 0
    let best = 0
    runs.forEach((run, job) => {
      if (run <= 0) return
      own += run
      best += fastest[job]
    })
    return own > 0 ? best / own : 1
  })
  return averagingOne(paces)
}

/** Only the ratios of the weights matter, but the prices assume that their scale holds still. */
function averagingOne(weights: Float64Array): Float64Array {
  const mean = weights.reduce((sum, weight) => sum + weight) / weights.length
  return weights.map((weight) => weight / mean)
}
