export interface Limits {
  /** Seconds. At least one of the two limits must be set. */
  timeLimit: number | null
  iterationLimit: number | null
}

const SECONDS_BETWEEN_PAUSES = 0.01

/** Counts the work done against the limits. With an iteration limit, the clock never steers the search: it only ends it. */
export class Budget {
  iterations = 0
  /** The share used, from 0 to 1, as of the last `spend`. */
  used = 0
  private pausedAt = 0
  private seconds = 0
  private readonly limits: Limits
  private readonly elapsed: () => number

  constructor(limits: Limits, elapsed: () => number) {
    this.limits = limits
    this.elapsed = elapsed
    this.spend(0)
  }

  get mustRepeat(): boolean {
    return this.limits.iterationLimit !== null
  }

  spend(iterations: number): void {
    const { timeLimit, iterationLimit } = this.limits
    this.iterations += iterations
    this.seconds = this.elapsed()
    if (timeLimit !== null && this.seconds >= timeLimit) this.used = 1
    else if (iterationLimit === null) this.used = this.seconds / timeLimit!
    else this.used = this.iterations >= iterationLimit ? 1 : this.iterations / iterationLimit
  }

  /** True every few milliseconds, when the thread should look at its messages. */
  takePause(): boolean {
    if (this.seconds < this.pausedAt + SECONDS_BETWEEN_PAUSES) return false
    this.pausedAt = this.seconds
    return true
  }
}
