import { T } from '../tuning.ts'
import type { Workbench } from '../workbench.ts'

/** Keeps the fees for leaving jobs unplaced at a level where only a few wait, and none at the end of a cooling. */
export class WaitingFees {
  private readonly bench: Workbench
  private readonly fees: Float64Array
  /** The part of every fee that empties the queue at the end of a cooling, and is then taken off again. */
  private surcharge = 0

  constructor(bench: Workbench) {
    const { layout, prices, strategy } = bench
    this.bench = bench
    this.fees = Float64Array.from(layout.lanesFor, ([quickest], job) => {
      if (!quickest || layout.isPinned(job)) return Infinity
      return prices.speeds[quickest.machine.index] * quickest.machine.processing[job] + T.u0 * strategy.hot
    })
  }

  /** Jobs may wait by choice only once all have had a place. Until then, placing them comes before any cost. */
  prepare(fewestUnplaced: number): void {
    const { layout, prices, strategy } = this.bench
    prices.waiting = strategy.attempts.eject > 0 && fewestUnplaced === layout.withoutMachine ? this.fees : null
    this.raiseAll(-this.surcharge)
    this.surcharge = 0
  }

  /** A job's fee rises while it waits, and all the fees follow the length of the queue. */
  steer(progress: number, temperature: number): void {
    const { layout, prices, strategy } = this.bench
    if (!prices.waiting) return
    const { waiting } = layout
    const step = strategy.feeStep * temperature
    for (const job of waiting) this.fees[job] += step
    if (progress < T.drain) {
      const wanted = T.f0 * (T.f1 / T.f0) ** (progress / T.drain)
      const crowding = Math.log((waiting.length + 0.5) / (wanted + 0.5))
      this.raiseAll(step * (T.common * crowding - waiting.length / this.fees.length))
    } else if (waiting.length > 0) {
      const surcharge = 0.1 * strategy.hot * 1e4 ** ((progress - T.drain) / (1 - T.drain))
      this.raiseAll(surcharge - this.surcharge)
      this.surcharge = surcharge
    }
  }

  private raiseAll(amount: number): void {
    for (let job = 0; job < this.fees.length; job++) this.fees[job] += amount
  }
}
