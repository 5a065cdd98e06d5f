import type { SearchContext } from '../../context.ts'
import type { Incumbent } from '../../solution/incumbent.ts'
import { tightened, type Goal } from './goal.ts'
import { latenessPrice } from './lateness-price.ts'

const LEAST_OVERRUN_PRICE = 0.3
const PRICE_STEP = 1.05

/** Least set-up time, with the best schedule's makespan and lateness. */
export class SetupGoal implements Goal {
  readonly heat = 1
  private readonly context: SearchContext
  private readonly best: Incumbent
  private leastLatenessPrice = 0

  constructor(context: SearchContext, best: Incumbent) {
    this.context = context
    this.best = best
  }

  prepare(): void {
    const { solution, penalties } = this.context
    this.leastLatenessPrice = latenessPrice(this.context)
    solution.setSteepness(Infinity)
    penalties.waiting = null
    penalties.rates.fill(1)
    penalties.run = penalties.idle = 0
    penalties.overrun = 10 * LEAST_OVERRUN_PRICE
    penalties.tardiness = 100 * this.leastLatenessPrice
    this.onBest()
  }

  steer(): void {
    const { solution, penalties } = this.context
    const overruns = solution.sequences.some((sequence) => sequence.end > penalties.targetEnds[sequence.machine.index])
    const tooLate = solution.tardiness() > this.best.score.weightedTardiness
    penalties.overrun = tightened(penalties.overrun, overruns, PRICE_STEP, LEAST_OVERRUN_PRICE)
    penalties.tardiness = tightened(penalties.tardiness, tooLate, PRICE_STEP, this.leastLatenessPrice)
  }

  onBest(): void {
    this.context.penalties.setTargetMakespan(this.best.score.makespan)
  }

  isReached(): boolean {
    return this.best.score.setupTime === 0 && !this.context.solution.baseline
  }
}
