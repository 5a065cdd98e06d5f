/** A moment of a cooling. */
export interface Round {
  /** 0 at the hottest and 1 at the coldest. */
  progress: number
  /** The progress since the round before. */
  advance: number
  temperature: number
}

/** What one stage of the search is after. It gets there by setting the penalties. */
export interface Goal {
  /** A factor on the thermostat's temperatures. */
  readonly heat: number
  /** Before each cooling. */
  prepare(): void
  /** Before each round. */
  steer(round: Round): void
  /** After each new best schedule. */
  onBest(): void
  isReached(): boolean
}

/** Multiplies a price by `step` while its rule is broken, and divides it otherwise, within a wide range. */
export function tightened(price: number, broken: boolean, step: number, least: number): number {
  return Math.max(least, Math.min(3000 * least, broken ? price * step : price / step))
}
