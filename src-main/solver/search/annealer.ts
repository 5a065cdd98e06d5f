import type { Solution } from '../problem.ts'
import type { Budget } from './budget.ts'
import type { Incumbent } from './incumbent.ts'
import type { Move, Workbench } from './moves/move.ts'
import { T } from './tuning.ts'

/** How often a move is tried in one iteration. It may be a fraction. */
export type Mix = [move: Move, attempts: number][]

/** One cooling, from the layout as it is. */
export interface Cooling {
  mix: Mix
  hot: number
  cold: number
  /** It ends after this many iterations or when this share of the budget is used, whichever comes first. */
  iterations: number
  until: number
  /** Sets the prices, before each round. `progress` goes from 0 to 1. */
  steer(progress: number, temperature: number): void
  /** Called after each new best schedule. */
  onBest(): void
  isDone(): boolean
}

/** Work that pauses now and then, with the best schedule if there is a new one. */
export type Steps = Generator<Solution | null, void>

const ITERATIONS_PER_ROUND = 8
/** Quantiles of the exponential distribution: accepting a rise of at most one of them is Metropolis's rule. */
const RISES = Float64Array.from({ length: 1024 }, (_, index) => -Math.log((index + 0.5) / 1024))

export class Annealer {
  private readonly bench: Workbench
  private readonly best: Incumbent
  private readonly budget: Budget
  kept = 0

  constructor(bench: Workbench, best: Incumbent, budget: Budget) {
    this.bench = bench
    this.best = best
    this.budget = budget
  }

  *cool(cooling: Cooling): Steps {
    const { budget } = this
    const { iterations: firstIteration, used: usedBefore } = budget
    let logged = 0
    for (let progress = 0; progress < 1 && budget.used < cooling.until && !cooling.isDone();) {
      const temperature = cooling.hot * (cooling.cold / cooling.hot) ** progress
      cooling.steer(progress, temperature)
      for (const [move, attempts] of cooling.mix)
        this.sweep(move, attempts * ITERATIONS_PER_ROUND, temperature, cooling)
      budget.spend(ITERATIONS_PER_ROUND)
      progress = Math.max(
        (budget.iterations - firstIteration) / cooling.iterations,
        (budget.used - usedBefore) / (cooling.until - usedBefore),
      )
      if (T.log && progress >= logged + 1 / T.log - 1e-9) {
        logged += 1 / T.log
        const { prices, layout } = this.bench
        console.log(
          budget.used.toFixed(3),
          budget.iterations,
          'T',
          temperature.toFixed(2),
          'lam',
          prices.overrun.toFixed(2),
          'mu',
          prices.tardiness.toFixed(2),
          Object.values(layout.score()).join(' '),
          '|',
          Object.values(this.best.score).join(' '),
          this.kept,
        )
        this.kept = 0
      }
      if (budget.takePause()) yield this.best.takeNews()
    }
  }

  private sweep(move: Move, attempts: number, temperature: number, cooling: Cooling): void {
    const { random } = this.bench
    for (let left = Math.floor(attempts + random.fraction()); left > 0; left--) {
      if (!move.attempt(temperature * RISES[random.uint32() & (RISES.length - 1)])) continue
      if (move.change > 1e-6) this.kept++
      if (this.best.consider()) cooling.onBest()
    }
  }
}
