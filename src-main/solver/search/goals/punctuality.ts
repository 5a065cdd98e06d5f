import type { Incumbent } from '../incumbent.ts'
import { T } from '../tuning.ts'
import type { Workbench } from '../workbench.ts'
import type { Goal } from './goal.ts'
import { latenessPrice } from './lateness-price.ts'
import { WaitingFees } from './waiting-fees.ts'

/** Least weighted lateness. While it is hot, set-up time leads, since it makes room; lateness takes over as it cools. */
export class Punctuality implements Goal {
  private readonly bench: Workbench
  private readonly best: Incumbent
  private readonly fees: WaitingFees
  private firstPrice = 0
  private steeredAt = -1

  constructor(bench: Workbench, best: Incumbent) {
    this.bench = bench
    this.best = best
    this.fees = new WaitingFees(bench)
  }

  prepare(): void {
    const { prices } = this.bench
    prices.setDeadline(Infinity)
    prices.overrun = 0
    this.firstPrice = latenessPrice(this.bench)
    this.steeredAt = -1
    this.fees.prepare(this.best.score.unplaced)
  }

  steer(progress: number, temperature: number): void {
    this.fees.steer(progress, temperature)
    if (progress < this.steeredAt + 0.01) return
    this.steeredAt = progress
    const hardening = progress ** T.bend
    this.bench.prices.tardiness = this.firstPrice * T.muRise ** hardening
    this.bench.layout.setSteepness(T.k0 * (T.k1 / T.k0) ** hardening)
  }

  onBest(): void {}

  isReached(): boolean {
    return this.best.score.weightedTardiness === 0
  }
}
