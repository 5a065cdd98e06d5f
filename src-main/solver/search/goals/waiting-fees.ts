import { T } from '../tuning.ts'
import type { Workbench } from '../workbench.ts'

/** Keeps the fees for leaving jobs unplaced at a level where only a few wait, and none at the end of a cooling. */
export class WaitingFees {
  private readonly bench: Workbench
  private readonly fees: Float64Array
  /** The part of every fee that empties the queue at the end of a cooling, and is then taken off again. */
  private surcharge = 0
  /** How many jobs wait even in the best schedule. */
  private stuck = 0
  private coolings = 0

  constructor(bench: Workbench) {
    const { layout, prices, strategy } = bench
    this.bench = bench
    this.fees = Float64Array.from(layout.lanesFor, ([quickest], job) => {
      if (!quickest) return 0
      return prices.speeds[quickest.machine.index] * quickest.machine.processing[job] + T.u0 * strategy.hot
    })
  }

  /** `fewestUnplaced` is the best schedule's. While some jobs have found no place, some coolings look only for that. */
  prepare(fewestUnplaced: number): void {
    const { layout, prices, strategy } = this.bench
    this.stuck = fewestUnplaced - layout.withoutMachine
    const placingComesFirst = this.stuck > 0 && this.coolings++ % 3 === 0
    prices.waiting = strategy.attempts.eject > 0 && !placingComesFirst ? this.fees : null
    this.raiseAll(-this.surcharge)
    this.surcharge = 0
  }

  /** A job's fee rises while it waits, and all the fees follow the length of the queue. */
  steer(progress: number, temperature: number): void {
    const { layout, prices, strategy } = this.bench
    if (!prices.waiting) return
    const { waiting } = layout
    const queue = Math.max(0, waiting.length - this.stuck)
    const step = strategy.feeStep * temperature
    for (const job of waiting) this.fees[job] += step
    if (progress < T.drain) {
      const wanted = T.f0 * (T.f1 / T.f0) ** (progress / T.drain)
      const crowding = Math.log((queue + 0.5) / (wanted + 0.5))
      this.raiseAll(step * (T.common * crowding - queue / this.fees.length))
    } else if (queue > 0) {
      const surcharge = 0.1 * strategy.hot * 1e4 ** ((progress - T.drain) / (1 - T.drain))
      this.raiseAll(surcharge - this.surcharge)
      this.surcharge = surcharge
    }
  }

  private raiseAll(amount: number): void {
    for (let job = 0; job < this.fees.length; job++) this.fees[job] += amount
  }
}
