export interface Move {
  /**
   * Tries one random change, and keeps it if it is legal and adds at most `allowance` to the cost. A move of many steps
   * draws an allowance for each from the temperature.
   */
  attempt(allowance: number, temperature: number): boolean
  /** What the last change that was kept added to the cost. */
  readonly change: number
}
