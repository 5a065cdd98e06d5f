import type { SearchContext } from '../../context.ts'

/** In hottest temperatures, on top of the job's own run. */
const FIRST_FEE = 3
/** How many jobs should wait when the search is hottest. It falls to one. */
const LONGEST_QUEUE = 9
const CROWDING_STEP = 0.1
/** From this progress on, a surcharge grows for as long as any job waits. */
const DRAIN_FROM = 0.85
const SURCHARGE = { first: 0.1, rise: 1e4 }

/** Keeps the fees for leaving jobs unplaced at a level where only a few wait, and none at the end of a cooling. */
export class WaitingFees {
  private readonly context: SearchContext
  private readonly fees: Float64Array
  /** The part of every fee that empties the queue at the end of a cooling, and is then taken off again. */
  private surcharge = 0
  /** How many jobs wait even in the best schedule. */
  private stuck = 0
  private coolings = 0

  constructor(context: SearchContext) {
    const { solution, penalties, strategy } = context
    this.context = context
    this.fees = Float64Array.from(solution.sequencesFor, ([quickest], job) => {
      if (!quickest) return 0
      return penalties.speeds[quickest.machine.index] * quickest.machine.processing[job] + FIRST_FEE * strategy.hot
    })
  }

  /** `fewestUnplaced` is the best schedule's. While some jobs have found no place, some coolings look only for that. */
  prepare(fewestUnplaced: number): void {
    const { solution, penalties, strategy } = this.context
    this.stuck = fewestUnplaced - solution.withoutMachine
    const placingComesFirst = this.stuck > 0 && this.coolings++ % 3 === 0
    penalties.waiting = strategy.attempts.eject > 0 && !placingComesFirst ? this.fees : null
    this.raiseAll(-this.surcharge)
    this.surcharge = 0
  }

  /** A job's fee rises while it waits, and all the fees follow the length of the queue. */
  steer(progress: number, temperature: number): void {
    const { solution, penalties, strategy } = this.context
    if (!penalties.waiting) return
    const { waiting } = solution
    const queue = Math.max(0, waiting.length - this.stuck)
    const step = strategy.feeStep * temperature
    for (const job of waiting) this.fees[job] += step
    if (progress < DRAIN_FROM) {
      const wanted = LONGEST_QUEUE ** (1 - progress / DRAIN_FROM)
      const crowding = Math.log((queue + 0.5) / (wanted + 0.5))
      this.raiseAll(step * (CROWDING_STEP * crowding - queue / this.fees.length))
    } else if (queue > 0) {
      const surcharge = SURCHARGE.first * strategy.hot * SURCHARGE.rise ** ((progress - DRAIN_FROM) / (1 - DRAIN_FROM))
      this.raiseAll(surcharge - this.surcharge)
      this.surcharge = surcharge
    }
  }

  private raiseAll(amount: number): void {
    for (let job = 0; job < this.fees.length; job++) this.fees[job] += amount
  }
}
