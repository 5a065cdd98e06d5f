import type { Random } from '../../random.ts'
import type { Affinities } from '../affinities.ts'
import type { Layout } from '../layout.ts'
import type { Prices } from '../prices.ts'
import type { Reconnection } from '../reconnection.ts'
import type { CutPicker } from './cut-picker.ts'

export interface Move {
  /** Tries one random change, and keeps it if it is legal and adds at most `allowance` to the cost. */
  attempt(allowance: number): boolean
  /** What the last change that was kept added to the cost. */
  readonly change: number
}

/** What the moves of one search share. */
export interface Workbench {
  layout: Layout
  prices: Prices
  random: Random
  affinities: Affinities
  /** The size of a typical choice between good set-ups. Temperatures and thresholds are multiples of it. */
  scale: number
  picker: CutPicker
  reconnection: Reconnection
}
