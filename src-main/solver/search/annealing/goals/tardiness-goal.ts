import type { SearchContext } from '../../context.ts'
import type { Incumbent } from '../../solution/incumbent.ts'
import type { Goal, Round } from './goal.ts'
import { GENTLEST_STEEPNESS, latenessPrice } from './lateness-price.ts'
import { WaitingFees } from './waiting-fees.ts'

/** Lateness takes more heat than makespan and set-ups do. */
const HEAT = 5
/** The factors on the price and the steepness of lateness over a cooling. A higher power puts off the second. */
const HARDENING = { price: 2.7, steepness: 8, power: 2.4 }
/** A factor, over a whole cooling. */
const MOST_PRICE_RISE = 100
/** In coldest temperatures: what the best schedule's lateness should cost at the end of a cooling. */
const LEAST_STAKE = 100
/** A change of steepness adds up every sequence again, so it is made in steps. */
const PROGRESS_BETWEEN_CHANGES = 0.01

/** Least weighted lateness. While it is hot, set-up time leads, since it makes room; lateness takes over as it cools. */
export class TardinessGoal implements Goal {
  readonly heat = HEAT
  private readonly context: SearchContext
  private readonly best: Incumbent
  private readonly fees: WaitingFees
  private firstPrice = 0
  private steeredAt = -1

  constructor(context: SearchContext, best: Incumbent, { jobsMayWait }: { jobsMayWait: boolean }) {
    this.context = context
    this.best = best
    this.fees = new WaitingFees(context, this.heat, jobsMayWait)
  }

  prepare(): void {
    const { penalties } = this.context
    penalties.setTargetMakespan(Infinity)
    penalties.overrun = 0
    this.firstPrice = this.heat * latenessPrice(this.context)
    this.steeredAt = -1
    this.fees.prepare(this.best.score.unplaced)
  }

  steer(round: Round): void {
    this.fees.steer(round)
    const { progress } = round
    if (progress < this.steeredAt + PROGRESS_BETWEEN_CHANGES) return
    this.steeredAt = progress
    this.context.penalties.tardiness = this.firstPrice * this.priceRise() ** progress
    const { steepness, power } = HARDENING
    this.context.solution.setSteepness(GENTLEST_STEEPNESS * steepness ** (progress ** power))
  }

  onBest(): void {}

  isReached(): boolean {
    return this.best.score.weightedTardiness === 0
  }

  /** The last few minutes of lateness would cost too little to be worth a set-up, so their price rises further. */
  private priceRise(): number {
    const stake = this.firstPrice * this.best.score.weightedTardiness
    const wanted = (LEAST_STAKE * this.heat * this.context.cold) / stake
    return Math.max(HARDENING.price, Math.min(MOST_PRICE_RISE, wanted))
  }
}
