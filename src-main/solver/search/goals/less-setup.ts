import type { Incumbent } from '../incumbent.ts'
import type { Workbench } from '../workbench.ts'
import { tightened, type Goal } from './goal.ts'
import { latenessPrice } from './lateness-price.ts'

const LEAST_OVERRUN_PRICE = 0.3
const PRICE_STEP = 1.05

/** Least set-up time, with the best schedule's makespan and lateness. */
export class LessSetup implements Goal {
  readonly heat: number
  private readonly bench: Workbench
  private readonly best: Incumbent
  private leastLatenessPrice = 0

  constructor(bench: Workbench, best: Incumbent) {
    this.bench = bench
    this.best = best
    this.heat = bench.strategy.heatAfterLateness
  }

  prepare(): void {
    const { layout, prices } = this.bench
    this.leastLatenessPrice = this.heat * latenessPrice(this.bench)
    layout.setSteepness(Infinity)
    prices.waiting = null
    prices.rates.fill(1)
    prices.run = 0
    prices.overrun = 10 * LEAST_OVERRUN_PRICE
    prices.tardiness = 100 * this.leastLatenessPrice
    this.onBest()
  }

  steer(): void {
    const { layout, prices } = this.bench
    const overruns = layout.lanes.some((lane) => lane.end > prices.deadlines[lane.machine.index])
    const tooLate = layout.tardiness() > this.best.score.weightedTardiness
    prices.overrun = tightened(prices.overrun, overruns, PRICE_STEP, LEAST_OVERRUN_PRICE)
    prices.tardiness = tightened(prices.tardiness, tooLate, PRICE_STEP, this.leastLatenessPrice)
  }

  onBest(): void {
    this.bench.prices.setDeadline(this.best.score.makespan)
  }

  isReached(): boolean {
    return this.best.score.setupTime === 0 && !this.bench.layout.home
  }
}
