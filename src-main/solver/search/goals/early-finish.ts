import type { Incumbent } from '../incumbent.ts'
import type { Workbench } from '../workbench.ts'
import { tightened, type Goal } from './goal.ts'
import { latenessPrice } from './lateness-price.ts'
import { WaitingFees } from './waiting-fees.ts'

const ROUNDS_BETWEEN_AIMS = 16
/** How far the deadline goes from the best makespan towards an even one, and the progress by which it is back. */
const AMBITION = { share: 0.7, until: 0.9 }
/** Factors on prices: `rise` and `fall` in one round, `range` in all, and `variety` between coolings. */
const OVERRUN = { rise: 1.005, fall: 0.985, range: 30, variety: 1.5 }
const RATE = { rise: 1.0005, range: 2 }
const LATENESS_STEP = 1.02

/** Least makespan, with no more lateness than the best schedule has. */
export class EarlyFinish implements Goal {
  readonly heat: number
  private readonly bench: Workbench
  private readonly best: Incumbent
  private readonly lowerBound: () => number
  private readonly fees: WaitingFees
  private readonly machinesDiffer: boolean
  private leastOverrunPrice = 0
  private leastLatenessPrice = 0
  private ambition = Infinity
  private rounds = 0

  constructor(bench: Workbench, best: Incumbent, lowerBound: () => number) {
    this.bench = bench
    this.best = best
    this.heat = bench.strategy.heatAfterLateness
    this.lowerBound = lowerBound
    this.fees = new WaitingFees(bench)
    this.machinesDiffer = bench.layout.lanes.some(({ machine }) => machine.kind !== 0)
  }

  prepare(): void {
    const { layout, prices, strategy, random } = this.bench
    // No one price suits every problem, so each cooling tries its own.
    prices.overrun = this.leastOverrunPrice = strategy.overrun * OVERRUN.variety ** (2 * random.fraction() - 1)
    this.leastLatenessPrice = this.heat * latenessPrice(this.bench)
    prices.tardiness = 10 * this.leastLatenessPrice
    this.fees.prepare(this.best.score.unplaced)
    if (this.best.score.weightedTardiness > 0) {
      // The lateness must be matched exactly, which an eased one or a missing job would hide.
      layout.setSteepness(Infinity)
      prices.waiting = null
    }
    this.rounds = 0
  }

  steer(progress: number, temperature: number): void {
    const { layout, prices } = this.bench
    if (this.rounds++ % ROUNDS_BETWEEN_AIMS === 0) this.aim(progress)
    this.fees.steer(progress, temperature)
    this.priceOverrun()
    if (this.machinesDiffer) this.shiftRates()
    const tooLate = layout.tardiness() > this.best.score.weightedTardiness
    prices.tardiness = tightened(prices.tardiness, tooLate, LATENESS_STEP, this.leastLatenessPrice)
  }

  onBest(): void {
    this.bench.prices.setDeadline(Math.min(this.ambition, this.best.score.makespan - 1))
  }

  isReached(): boolean {
    const { layout } = this.bench
    const { unplaced, weightedTardiness, makespan } = this.best.score
    const bound = Math.max(layout.problem.makespanFloor, this.lowerBound())
    return unplaced === layout.withoutMachine && weightedTardiness === 0 && makespan <= bound
  }

  /** While the best schedule is lopsided, the deadline is set well below it, so that all the long machines shrink at once. */
  private aim(progress: number): void {
    const { layout, prices } = this.bench
    const { makespan } = this.best.score
    let work = 0
    for (const { machine, finish, size } of layout.lanes)
      work += prices.rates[machine.index] * (finish[size] - finish[0])
    const share = Math.max(0, AMBITION.share * (1 - progress / AMBITION.until))
    this.ambition = Math.ceil(makespan - share * (makespan - prices.evenFinish(work, makespan)))
    this.onBest()
  }

  /** Overrunning gets dearer while the machines have room between them, since only balance is then missing. */
  private priceOverrun(): void {
    const least = this.leastOverrunPrice
    const { layout, prices } = this.bench
    let room = 0
    for (const { machine, finish, size } of layout.lanes) {
      room += prices.rates[machine.index] * (Math.max(finish[0], prices.deadlines[machine.index]) - finish[size])
    }
    const complete = layout.unplaced <= this.best.score.unplaced
    const price = prices.overrun * (room >= 0 && complete ? OVERRUN.rise : OVERRUN.fall)
    // At the top the search is frozen, so it starts again from the bottom.
    prices.overrun = price > least * OVERRUN.range ? least : Math.max(least, price)
  }

  /** The time of a machine that keeps overrunning is worth more than its speed alone says. */
  private shiftRates(): void {
    const { rates, speeds, deadlines } = this.bench.prices
    let sum = 0
    for (const lane of this.bench.layout.lanes) {
      const { index } = lane.machine
      if (lane.end > deadlines[index]) rates[index] *= RATE.rise
      sum += rates[index]
    }
    rates.forEach((rate, index) => {
      rates[index] = Math.max(
        speeds[index] / RATE.range,
        Math.min(speeds[index] * RATE.range, (rate * rates.length) / sum),
      )
    })
  }
}
