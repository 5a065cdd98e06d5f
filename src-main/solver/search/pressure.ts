import type { Layout } from './layout.ts'
import type { Prices } from './prices.ts'
import { T } from './tuning.ts'

/** Steers the prices while the search runs, so that the rules that are only priced end up being kept. */
export class Pressure {
  private readonly layout: Layout
  private readonly prices: Prices
  private readonly machinesDiffer: boolean

  constructor(layout: Layout, prices: Prices) {
    this.layout = layout
    this.prices = prices
    const [first] = layout.lanes
    this.machinesDiffer = layout.lanes.some(({ machine }) => machine.kind !== first.machine.kind)
  }

  /** Overrunning gets dearer while the machines have room between them, since only balance is then missing. */
  towardBalance(least: number): void {
    const { prices } = this
    let past = 0
    for (const lane of this.layout.lanes) {
      past +=
        prices.rates[lane.machine.index] *
        (lane.finish[lane.size] - Math.max(lane.finish[0], prices.deadlines[lane.machine.index]))
    }
    const raised = prices.overrun * (past <= 0 && this.layout.waiting.length === 0 ? T.step : T.step ** -T.ratio)
    // At the top the search is frozen, so it starts again from the bottom.
    prices.overrun = raised > least * T.lamMax ? least : Math.max(least, raised)
    if (this.machinesDiffer && T.rate) this.shiftRates()
  }

  /** Overrunning gets dearer while there is any, and cheaper while there is none. */
  towardDeadline(least: number): void {
    const { prices } = this
    const overruns = this.layout.lanes.some((lane) => lane.end > prices.deadlines[lane.machine.index])
    prices.overrun = Math.max(least, Math.min(1000, prices.overrun * (overruns ? 1.05 : 0.95)))
  }

  /** Lateness gets dearer while there is more of it than `allowed`. */
  towardPunctuality(allowed: number, least: number): void {
    const { prices } = this
    prices.tardiness = Math.max(
      least,
      Math.min(1000 * least, prices.tardiness * (this.layout.tardiness() > allowed ? 1.03 : 0.97)),
    )
  }

  /** A job's fee rises while it waits, and all the fees follow the length of the queue, to keep it near `wanted`. */
  towardShortQueue(wanted: number, temperature: number): void {
    const fees = this.prices.waiting
    const { waiting } = this.layout
    const step = T.eta * temperature
    const common = (step * (T.common * Math.min(wanted, waiting.length - wanted) - waiting.length)) / fees.length
    for (let job = 0; job < fees.length; job++) fees[job] += common
    for (const job of waiting) fees[job] += step
  }

  /** The time of a machine that keeps overrunning is worth more than its speed alone says. */
  private shiftRates(): void {
    const { rates, speeds, deadlines } = this.prices
    let sum = 0
    for (const lane of this.layout.lanes) {
      const { index } = lane.machine
      if (lane.end > deadlines[index]) rates[index] *= 1 + T.rate
      sum += rates[index]
    }
    rates.forEach((rate, index) => {
      rates[index] = Math.max(speeds[index] / T.span, Math.min(speeds[index] * T.span, (rate * rates.length) / sum))
    })
  }
}
