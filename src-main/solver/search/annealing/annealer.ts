import type { Solution } from '../../../scheduling/problem.ts'
import type { SearchContext } from '../context.ts'
import type { Incumbent } from '../solution/incumbent.ts'
import type { Budget } from './budget.ts'
import type { Goal } from './goals/goal.ts'
import type { Mix } from './mix.ts'
import { Thermostat } from './thermostat.ts'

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

const ITERATIONS_PER_ROUND = 3

export class Annealer {
  private readonly plain: boolean
  private readonly thermostat: Thermostat
  private readonly mix: Mix
  private readonly best: Incumbent
  private readonly budget: Budget

  constructor(context: SearchContext, mix: Mix, best: Incumbent, budget: Budget) {
    this.plain = context.plain
    this.thermostat = new Thermostat(context)
    this.mix = mix
    this.best = best
    this.budget = budget
  }

  *cool(goal: Goal, { from, iterations, until }: Cooling): Steps {
    const { budget } = this
    const { iterations: firstIteration, used: usedBefore } = budget
    goal.prepare()
    for (let done = 0, last = from; done < 1 && budget.used < until && !goal.isReached();) {
      const progress = from + (1 - from) * done
      this.round(goal, progress, progress - last)
      last = progress
      budget.spend(ITERATIONS_PER_ROUND)
      done = Math.max(
        (budget.iterations - firstIteration) / iterations,
        (budget.used - usedBefore) / (until - usedBefore),
      )
      if (budget.takePause()) yield this.best.takeNews()
    }
  }

  private round(goal: Goal, progress: number, advance: number): void {
    const temperature = goal.heat * this.thermostat.temperatureAt(progress)
    goal.steer({ progress, advance, temperature })
    const mobility = this.mix.run(ITERATIONS_PER_ROUND, temperature, goal)
    // A burst tells only its net change, which says nothing of how freely it moves.
    if (!this.plain) this.thermostat.observe(progress, mobility)
  }
}
