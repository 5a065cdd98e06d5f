import type { Links } from '../../solution/links.ts'
import type { QuickRandom } from './quick-random.ts'

/** A move on `Links`. The machines are alike, so its cost is set-up time plus the price of overrunning the target. */
export abstract class LinkedMove {
  /** What the changes that were kept have added to the cost since `begin`. */
  change = 0
  protected targetMakespan = 0
  protected overrunPrice = 0
  protected readonly links: Links
  protected readonly random: QuickRandom

  constructor(links: Links, random: QuickRandom) {
    this.links = links
    this.random = random
  }

  begin(targetMakespan: number, overrunPrice: number): void {
    this.targetMakespan = targetMakespan
    this.overrunPrice = overrunPrice
    this.change = 0
  }

  /** Tries one change that starts at the cut, and keeps it if it adds at most `allowance` to the cost. */
  abstract attempt(cut: number, allowance: number): boolean
}

/** Quicker than `Math.max`, which must look for NaN and −0. */
export function positive(value: number): number {
  return value > 0 ? value : 0
}
