import type { Incumbent } from '../incumbent.ts'
import { T } from '../tuning.ts'
import type { Workbench } from '../workbench.ts'
import { tightened, type Goal } from './goal.ts'
import { latenessPrice } from './lateness-price.ts'
import { WaitingFees } from './waiting-fees.ts'

const ROUNDS_BETWEEN_AIMS = 16

/** Least makespan, with no more lateness than the best schedule has. */
export class EarlyFinish implements Goal {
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
    this.lowerBound = lowerBound
    this.fees = new WaitingFees(bench)
    this.machinesDiffer = bench.layout.lanes.some(({ machine }) => machine.kind !== 0)
  }

  prepare(): void {
    const { layout, prices, strategy, random } = this.bench
    // No one price suits every problem, so each cooling tries its own.
    prices.overrun = this.leastOverrunPrice = strategy.overrun * T.vary ** (2 * random.fraction() - 1)
    this.leastLatenessPrice = latenessPrice(this.bench)
    prices.tardiness = 10 * this.leastLatenessPrice
    layout.setSteepness(this.best.score.weightedTardiness > 0 ? Infinity : T.k0)
    this.fees.prepare(this.best.score.unplaced)
    if (this.best.score.weightedTardiness > 0) prices.waiting = null
    this.rounds = 0
  }

  steer(progress: number, temperature: number): void {
    const { layout, prices } = this.bench
    if (this.rounds++ % ROUNDS_BETWEEN_AIMS === 0) this.aim(progress)
    this.fees.steer(progress, temperature)
    this.priceOverrun(this.leastOverrunPrice * T.lam2 ** progress)
    if (this.machinesDiffer) this.shiftRates()
    const tooLate = layout.tardiness() > this.best.score.weightedTardiness
    prices.tardiness = tightened(prices.tardiness, tooLate, T.muStep, this.leastLatenessPrice)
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
    const share = Math.max(0, T.stretch * (1 - progress / 0.9))
    this.ambition = Math.ceil(makespan - share * (makespan - prices.evenFinish(work, makespan)))
    this.onBest()
  }

  /** Overrunning gets dearer while the machines have room between them, since only balance is then missing. */
  private priceOverrun(least: number): void {
    const { layout, prices } = this.bench
    let room = 0
    for (const { machine, finish, size } of layout.lanes) {
      room += prices.rates[machine.index] * (Math.max(finish[0], prices.deadlines[machine.index]) - finish[size])
    }
    const price =
      prices.overrun *
      (room >= 0 && !(prices.waiting && layout.unplaced > this.best.score.unplaced) ? T.step : T.step ** -T.ratio)
    // At the top the search is frozen, so it starts again from the bottom.
    prices.overrun = price > least * T.lamMax ? least : Math.max(least, price)
  }

  /** The time of a machine that keeps overrunning is worth more than its speed alone says. */
  private shiftRates(): void {
    const { rates, speeds, deadlines } = this.bench.prices
    let sum = 0
    for (const lane of this.bench.layout.lanes) {
      const { index } = lane.machine
      if (lane.end > deadlines[index]) rates[index] *= 1 + T.rate
      sum += rates[index]
    }
    rates.forEach((rate, index) => {
      rates[index] = Math.max(speeds[index] / T.span, Math.min(speeds[index] * T.span, (rate * rates.length) / sum))
    })
  }
}
