import type { Solution } from '../../../scheduling/problem.ts'
import type { SearchContext } from '../context.ts'
import type { Incumbent } from '../solution/incumbent.ts'
import { Annealer, type Cooling, type Steps } from './annealer.ts'
import type { Budget } from './budget.ts'
import type { Goal } from './goals/goal.ts'
import type { Mix } from './mix.ts'

/** Of a cooling, in iterations per job. Past the longest, starting again gains more than cooling more slowly. */
const LENGTH = { first: 2, growth: 12, longest: 450 }
/** The last part of a stage, which goes to warming the best schedule and cooling it again. */
const REFINEMENT = { share: 0.15, coolings: 3, from: 0.65 }
/** Where a cooling begins that should keep the outline of the schedule: the first, and all those of a replan. */
const WARM = 0.4

/** Divides a goal's share of the budget into coolings. */
export class Stages {
  private readonly context: SearchContext
  private readonly best: Incumbent
  private readonly budget: Budget
  private readonly sharedBest: () => Solution | null
  private readonly annealer: Annealer

  constructor(context: SearchContext, mix: Mix, best: Incumbent, budget: Budget, sharedBest: () => Solution | null) {
    this.context = context
    this.best = best
    this.budget = budget
    this.sharedBest = sharedBest
    this.annealer = new Annealer(context, mix, best, budget)
  }

  /** Explores on its own, then works on the best schedule of all threads, until that share of the budget is used. */
  *pursue(goal: Goal, until: number): Steps {
    const { share, coolings, from } = REFINEMENT
    yield* this.explore(goal, until - (until - this.budget.used) * share)
    yield* this.refine(goal, coolings, { from, iterations: Infinity, until })
  }

  /** Warms the best schedule and cools it again, several times. */
  *refine(goal: Goal, coolings: number, { from, iterations, until }: Cooling): Steps {
    const { budget } = this
    for (let left = coolings; left > 0 && budget.used < until; left--) {
      this.returnToBest()
      yield* this.annealer.cool(goal, { from, iterations, until: budget.used + (until - budget.used) / left })
    }
    this.returnToBest()
  }

  /** Each cooling is longer than the last, so that a run that is cancelled early has a good schedule to show. */
  *explore(goal: Goal, until: number): Steps {
    const { budget, best } = this
    const { solution } = this.context
    const longest = LENGTH.longest * solution.problem.jobCount
    let iterations = LENGTH.first * solution.problem.jobCount
    for (let from = WARM; budget.used < until && !goal.isReached(); from = solution.baseline ? WARM : 0) {
      const { used, iterations: spent } = budget
      yield* this.annealer.cool(goal, { from, iterations, until })
      const iterationsLeft = ((until - budget.used) * (budget.iterations - spent)) / (budget.used - used)
      iterations = Math.min(iterations * LENGTH.growth, longest)
      // One long cooling is worth more than a shorter one and a stub.
      if (iterationsLeft < (iterations < longest ? 4 : 1.5) * iterations) iterations = Infinity
      if (solution.baseline || solution.unplaced > best.score.unplaced) solution.load(best.toSequences())
    }
  }

  /** Puts the best schedule of all threads in the solution. */
  returnToBest(): void {
    const { solution } = this.context
    const shared = this.budget.mustRepeat ? null : this.sharedBest()
    if (shared) {
      solution.load(shared.sequences)
      this.best.consider()
    }
    solution.load(this.best.toSequences())
  }
}
