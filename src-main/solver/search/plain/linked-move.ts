import type { Dice } from './dice.ts'
import type { Links } from './links.ts'

/** A move on `Links`. The machines are alike, so its cost is set-up time plus the price of overrunning the deadline. */
export abstract class LinkedMove {
  /** What the changes that were kept have added to the cost since `begin`. */
  change = 0
  protected deadline = 0
  protected overrunPrice = 0
  protected readonly links: Links
  protected readonly dice: Dice

  constructor(links: Links, dice: Dice) {
    this.links = links
    this.dice = dice
  }

  begin(deadline: number, overrunPrice: number): void {
    this.deadline = deadline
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
