import type { MachineRules } from '../../../scheduling/machine-rules.ts'
import type { Capacity } from '../capacity.ts'
import { during } from '../during.ts'
import { leastOverMachines } from '../job-bounds.ts'
import { NODE_MASK, type MachineGraph } from './machine-graph.ts'
import type { BestPath } from './path-finder.ts'
import { PathRelaxation, type Pricing } from './path-relaxation.ts'

/** Longer paths go round in circles so freely that they show no more than the machine prices do. */
const MOST_JOBS_PER_MACHINE = 20
/** With less effort than this for each arc, the prices get nowhere. */
const LEAST_EFFORT_PER_ARC = 40
const STAGES = 6
const MOST_ROUNDS = 400
const FIRST_STEP = 0.15
const LAST_STEP = 0.005
/** Each round's direction keeps this much of the one before, which damps the zigzag. */
const MOMENTUM = 0.7
/** A path in circles has a job many times. Its price falls no faster than for this many too many. */
const MOST_SURPLUS = 3
/** A machine's shortlist has so many times its share of the jobs, and some more. */
const SHORTLIST_SHARES = 3
const SHORTLIST_EXTRA = 12
/** From one trial makespan to the next, the working time grows by no more than 1 / this. */
const LEAST_SHARE = 0.9
/** Prices that fall this far short of the known bound after two stages will not pass it. */
const HOPELESS = 0.99
/** A stage that is under way may overrun the effort by this factor. */
const OVERRUN = 1.5

export interface PathShop {
  rules: MachineRules[]
  /** As from `leastDurations`. */
  durations: Float64Array[]
  /** Its weights are a first guess at what each machine's time is worth. */
  capacity: Capacity
  /** All times are multiples of it. */
  unit: number
}

/** Bounds from `known` upwards, by subgradient steps on the prices of a `PathRelaxation`. None in a large shop. */
export function* pathBounds(shop: PathShop, known: number, effort: number): Generator<number, void> {
  const { rules, durations, unit } = shop
  const jobs = Int32Array.from(durations[0].keys())
  if (jobs.length > Math.min(MOST_JOBS_PER_MACHINE * rules.length, NODE_MASK)) return
  const eligible = rules.map((here) => jobs.filter((job) => here.canRun(job)))
  if (eligible.reduce((sum, { length }) => sum + length ** 2, 0) > effort / LEAST_EFFORT_PER_ARC) return

  const relaxation = new PathRelaxation(rules, unit, known)
  for (const bound of new PriceSearch(shop, relaxation, eligible, known, effort).bounds()) {
    yield bound
    if (relaxation.operations > OVERRUN * effort) return
  }
}

/**
 * In each stage the prices move for some rounds, in which a machine picks only from a shortlist. That is quick but
 * proves nothing, so the stage ends by trying its best prices with every job on every machine.
 */
class PriceSearch {
  private readonly shop: PathShop
  private readonly relaxation: PathRelaxation
  private readonly eligible: Int32Array[]
  private readonly effort: number
  /** [machine]: the jobs that it took when it had them all to pick from. They stay on its shortlist. */
  private readonly taken: Set<number>[]
  private readonly trend: Float64Array
  private prices: Float64Array
  /** [machine]: what it earns in a unit of working time. */
  private rates: Float64Array
  private bound: number
  private rounds = 0

  constructor(shop: PathShop, relaxation: PathRelaxation, eligible: Int32Array[], known: number, effort: number) {
    const { durations, capacity } = shop
    this.shop = shop
    this.relaxation = relaxation
    this.eligible = eligible
    this.effort = effort
    this.bound = known
    this.rates = capacity.weights
    this.prices = leastOverMachines(durations.map((times, machine) => times.map((time) => time * this.rates[machine])))
    this.trend = new Float64Array(this.prices.length)
    this.taken = eligible.map(() => new Set())
  }

  *bounds(): Generator<number, void> {
    const { relaxation } = this
    const { capacity } = this.shop
    if (meanOf(this.prices) === 0 || !Number.isFinite(meanOf(this.prices))) return
    let whole: MachineGraph[] | undefined
    for (let stage = 1; stage <= STAGES; stage++) {
      const { prices, time, share } = yield* during(this.improve(stage / STAGES), this.bound)
      if (stage >= 2 && capacity.total(time) / share < HOPELESS * capacity.total(this.bound)) return

      whole ??= yield* during(relaxation.graphsOf(this.eligible), this.bound)
      const trial = Math.min(relaxation.horizon, Math.max(time, this.bound))
      const proven = yield* during(relaxation.price(whole, prices, trial), this.bound)
      yield (this.bound = Math.max(this.bound, proven.time))
      proven.paths.forEach(({ jobs }, machine) => jobs.forEach((job) => this.taken[machine].add(job)))
      this.rates = Float64Array.from(
        proven.paths,
        ({ earned }, machine) => earned.at(-1)! / (relaxation.workBy(machine, trial) || 1),
      )
    }
  }

  /** Moves the prices until that share of the rounds or of the effort is spent, and returns the best it saw. */
  private *improve(until: number): Generator<void, Pricing & { prices: Float64Array }> {
    const { relaxation } = this
    const { capacity, unit } = this.shop
    const graphs = yield* relaxation.graphsOf(this.eligible.map((_, machine) => this.shortlist(machine)))
    let best: (Pricing & { prices: Float64Array }) | undefined
    let trial = this.bound
    do {
      trial = Math.min(trial, relaxation.horizon)
      const pricing = yield* relaxation.price(graphs, this.prices, trial)
      if (!best || (pricing.time - best.time || best.share - pricing.share) > 0)
        best = { ...pricing, prices: this.prices }
      // What the machines can earn grows about as their working time does.
      const needed = capacity.total(trial) / Math.max(LEAST_SHARE, pricing.share)
      trial = pricing.time > trial ? capacity.timeFor(needed, trial + unit) : best.time
      this.movePrices(pricing.paths)
      yield
    } while (this.progress() < until)
    return best
  }

  private shortlist(machine: number): Int32Array {
    const { prices, rates, shop } = this
    const gain = (job: number): number => prices[job] - rates[machine] * shop.durations[machine][job]
    const length = Math.ceil((SHORTLIST_SHARES * prices.length) / rates.length) + SHORTLIST_EXTRA
    const best = this.eligible[machine].toSorted((one, other) => gain(other) - gain(one)).subarray(0, length)
    return Int32Array.from(new Set([...best, ...this.taken[machine]]))
  }

  /** A job that no path has must pay more, and one that several have, less. Only the ratios matter. */
  private movePrices(paths: BestPath[]): void {
    const { trend } = this
    const lacking = new Float64Array(trend.length).fill(1)
    for (const { jobs } of paths) for (const job of jobs) lacking[job]--
    const mean = meanOf(this.prices)
    const step = FIRST_STEP * (LAST_STEP / FIRST_STEP) ** Math.min(1, this.progress())
    const moved = this.prices.map((price, job) => {
      trend[job] = MOMENTUM * trend[job] + (1 - MOMENTUM) * Math.max(-MOST_SURPLUS, lacking[job])
      return Math.max(0, price + (step * trend[job] * (price + mean)) / 2)
    })
    const scale = mean / meanOf(moved)
    this.prices = moved.map((price) => price * scale)
    this.rounds++
  }

  private progress(): number {
    return Math.max(this.rounds / MOST_ROUNDS, this.relaxation.operations / this.effort)
  }
}

function meanOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value) / values.length
}
