import type { SearchContext } from '../../context.ts'
import { meanRun } from '../scales.ts'
import type { Round } from './goal.ts'

/** In hottest temperatures, on top of the job's own run. */
const FIRST_FEE = 3
/** How many jobs should wait when the search is hottest. It falls to one. */
const LONGEST_QUEUE = { least: 9, perJob: 0.06 }
/** What a waiting job's fee rises by, in typical runs or in temperatures if those are larger. A short cooling hurries. */
const FEE_STEP = { least: 0.02, inACooling: 40, most: 0.5 }
const CROWDING_STEP = 0.1
/** From this progress on, a surcharge grows until no job waits. None may then, so that every schedule can be a best. */
const DRAIN_FROM = 0.78
const SURCHARGE = { first: 0.1, rise: 1e4 }

/** Keeps the fees for leaving jobs unplaced at a level where only a few wait, and none at the end of a cooling. */
export class WaitingFees {
  private readonly context: SearchContext
  private readonly fees: Float64Array
  private readonly hot: number
  private readonly run: number
  private readonly mayWait: boolean
  /** The part of every fee that empties the queue at the end of a cooling, and is then taken off again. */
  private surcharge = 0
  /** How many jobs wait even in the best schedule. */
  private stuck = 0
  private coolings = 0

  constructor(context: SearchContext, heat: number, mayWait: boolean) {
    const { solution, picker } = context
    this.context = context
    this.run = meanRun(solution)
    this.hot = heat * context.hot
    this.mayWait = mayWait && solution.sequences.length > 1
    this.fees = picker.runCosts.map((cost) => cost + FIRST_FEE * this.hot)
  }

  /** `fewestUnplaced` is the best schedule's. While some jobs have found no place, some coolings look only for that. */
  prepare(fewestUnplaced: number): void {
    const { solution, penalties } = this.context
    this.stuck = fewestUnplaced - solution.withoutMachine
    const placingComesFirst = this.stuck > 0 && this.coolings++ % 3 === 0
    penalties.waiting = this.mayWait && !placingComesFirst ? this.fees : null
    this.raiseAll(-this.surcharge)
    this.surcharge = 0
  }

  /** A job's fee rises while it waits, and all the fees follow the length of the queue. */
  steer({ progress, advance, temperature }: Round): void {
    const { solution, penalties } = this.context
    if (!penalties.waiting) return
    const { waiting } = solution
    const queue = Math.max(0, waiting.length - this.stuck)
    const pace = Math.min(FEE_STEP.most, FEE_STEP.inACooling * advance)
    const step = Math.max(FEE_STEP.least, pace) * Math.max(temperature, this.run)
    for (const job of waiting) this.fees[job] += step
    if (progress < DRAIN_FROM) {
      const longest = Math.max(LONGEST_QUEUE.least, LONGEST_QUEUE.perJob * this.fees.length)
      const wanted = longest ** (1 - progress / DRAIN_FROM)
      const crowding = Math.log((queue + 0.5) / (wanted + 0.5))
      this.raiseAll(step * (CROWDING_STEP * crowding - queue / this.fees.length))
    } else if (queue > 0) {
      const surcharge = SURCHARGE.first * this.hot * SURCHARGE.rise ** ((progress - DRAIN_FROM) / (1 - DRAIN_FROM))
      this.raiseAll(surcharge - this.surcharge)
      this.surcharge = surcharge
    } else penalties.waiting = null
  }

  raise(job: number, amount: number): void {
    this.fees[job] += amount
  }

  private raiseAll(amount: number): void {
    for (let job = 0; job < this.fees.length; job++) this.fees[job] += amount
  }
}
