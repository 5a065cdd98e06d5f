import type { Solution } from '../../../scheduling/problem.ts'
import type { SearchContext } from '../context.ts'
import type { Mix, Move } from '../moves/move.ts'
import type { Incumbent } from '../solution/incumbent.ts'
import type { Budget } from './budget.ts'
import type { Goal } from './goals/goal.ts'
import { RISES } from './rises.ts'

/** One fall of the temperature. */
export interface Cooling {
  /** Where it begins: 0 is hot enough to forget the solution, and 1 is frozen. */
  from: number
  /** It ends after this many iterations or when this share of the budget is used, whichever comes first. */
  iterations: number
  until: number
}

/** Work that pauses now and then, with the best schedule if there is a new one. */
export type Steps = Generator<Solution | null, void>

const ITERATIONS_PER_ROUND = 8
/** From here on the temperature drops below the strategy's coldest, to settle into the nearest minimum. */
const QUENCH_FROM = 0.92
const QUENCH_FACTOR = 0.2

export class Annealer {
  private readonly context: SearchContext
  private readonly mix: Mix
  private readonly best: Incumbent
  private readonly budget: Budget

  constructor(context: SearchContext, mix: Mix, best: Incumbent, budget: Budget) {
    this.context = context
    this.mix = mix
    this.best = best
    this.budget = budget
  }

  *cool(goal: Goal, { from, iterations, until }: Cooling): Steps {
    const { budget } = this
    const { iterations: firstIteration, used: usedBefore } = budget
    goal.prepare()
    for (let done = 0; done < 1 && budget.used < until && !goal.isReached();) {
      this.round(goal, from + (1 - from) * done)
      budget.spend(ITERATIONS_PER_ROUND)
      done = Math.max(
        (budget.iterations - firstIteration) / iterations,
        (budget.used - usedBefore) / (until - usedBefore),
      )
      if (budget.takePause()) yield this.best.takeNews()
    }
  }

  private temperatureAt(progress: number): number {
    const { hot, cold } = this.context.strategy
    if (progress < QUENCH_FROM) return hot * (cold / hot) ** (progress / QUENCH_FROM)
    return cold * QUENCH_FACTOR ** ((progress - QUENCH_FROM) / (1 - QUENCH_FROM))
  }

  private round(goal: Goal, progress: number): void {
    const temperature = goal.heat * this.temperatureAt(progress)
    goal.steer(progress, temperature)
    for (const { move, attempts, setsJobsAside } of this.mix) {
      if (!setsJobsAside || this.context.penalties.waiting)
        this.sweep(move, attempts * ITERATIONS_PER_ROUND, temperature, goal)
    }
  }

  private sweep(move: Move, attempts: number, temperature: number, goal: Goal): void {
    const { random } = this.context
    for (let left = Math.floor(attempts + random.fraction()); left > 0; left--) {
      const allowance = temperature * RISES[random.uint32() & (RISES.length - 1)]
      if (move.attempt(allowance, temperature) && this.best.consider()) goal.onBest()
    }
  }
}
