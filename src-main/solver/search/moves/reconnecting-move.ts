import type { SearchContext } from '../context.ts'
import type { Move } from './move.ts'

/** A move that only chooses cuts, and leaves pricing and making the change to the context's `Reconnection`. */
export abstract class ReconnectingMove implements Move {
  protected readonly context: SearchContext

  constructor(context: SearchContext) {
    this.context = context
  }

  get change(): number {
    return this.context.reconnection.change
  }

  abstract attempt(allowance: number): boolean
}
