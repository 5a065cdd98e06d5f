import type { Workbench } from '../workbench.ts'
import type { Move } from './move.ts'

/** A move that only chooses cuts, and leaves pricing and making the change to the bench's `Reconnection`. */
export abstract class ReconnectingMove implements Move {
  protected readonly bench: Workbench

  constructor(bench: Workbench) {
    this.bench = bench
  }

  get change(): number {
    return this.bench.reconnection.change
  }

  abstract attempt(allowance: number): boolean
}
