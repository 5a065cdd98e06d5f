import { contextFor, type SearchContext } from '../context.ts'
import { NOWHERE } from '../solution/baseline.ts'
import { Incumbent } from '../solution/incumbent.ts'
import { WorkingSolution } from '../solution/working-solution.ts'
import { Annealer, type Steps } from './annealer.ts'
import type { Budget } from './budget.ts'
import { TardinessGoal } from './goals/tardiness-goal.ts'
import { Mix } from './mix.ts'
import type { Stages } from './stages.ts'
import { subproblemOf, type Subproblem } from './subproblem.ts'

const MACHINES = { least: 3, most: 5 }
const ITERATIONS_PER_JOB = 12
/** The progress at which a subproblem's cooling begins. */
const BEGINNING = { hottest: 0.05, coolest: 0.6 }
const MOST_DRAWS = 50

/**
 * Cools a few machines of the best schedule at a time, as a shop of their own. When the whole shop is cooled again,
 * what some machines gain by luck the others lose; here each gain is kept.
 */
export class Decomposition {
  private readonly context: SearchContext
  private readonly best: Incumbent
  private readonly budget: Budget
  private readonly checking: boolean

  constructor(context: SearchContext, best: Incumbent, budget: Budget, checking: boolean) {
    this.context = context
    this.best = best
    this.budget = budget
    this.checking = checking
  }

  /** Goes on until no job is late or that share of the budget is used. */
  *lowerLateness(stages: Stages, until: number): Steps {
    const { best, budget } = this
    const { solution } = this.context
    while (budget.used < until && best.score.weightedTardiness > 0) {
      yield* this.cool(subproblemOf(solution.problem, solution.toSequences(), this.pickMachines()), until)
      stages.returnToBest()
      yield best.takeNews()
    }
  }

  private *cool(subproblem: Subproblem, until: number): Steps {
    const { solution, random, scale, hot, cold } = this.context
    const part = new WorkingSolution(subproblem.problem)
    part.load(subproblem.sequences)
    const bestOfPart = new Incumbent(part, subproblem.problem)
    const context = { ...contextFor(part, random), scale, hot, cold }
    const annealer = new Annealer(context, new Mix(context, bestOfPart, this.checking), bestOfPart, this.budget)
    // So short a cooling would not get waiting jobs back in time.
    const cooling = annealer.cool(new TardinessGoal(context, bestOfPart, { jobsMayWait: false }), {
      from: BEGINNING.hottest + (BEGINNING.coolest - BEGINNING.hottest) * random.fraction(),
      iterations: ITERATIONS_PER_JOB * subproblem.problem.jobCount,
      until,
    })
    // Its news are schedules of the subproblem, not of the shop.
    while (!cooling.next().done) yield null
    solution.load(subproblem.rejoin(bestOfPart.toSequences()))
    this.best.consider()
  }

  /** One that has a late job, and others that run partners of the jobs under pressure on those already picked. */
  private pickMachines(): number[] {
    const { solution, random } = this.context
    const partners = this.context.partners()
    const late = solution.sequences.filter((sequence) => sequence.trueTardinessSum[sequence.size] > 0)
    const sequences = [late[random.below(late.length)]]
    const wanted = MACHINES.least + random.below(MACHINES.most - MACHINES.least + 1)
    for (let draws = 0; draws < MOST_DRAWS && sequences.length < wanted; draws++) {
      const { jobs, size, leastSlack } = sequences[random.below(sequences.length)]
      if (size === 0) continue
      const position = 1 + random.below(size)
      if (leastSlack[position] >= 0 && random.below(4) > 0) continue
      const machine = solution.machineOf[partners.draw(jobs[position], random)]
      if (machine !== NOWHERE && !sequences.includes(solution.sequences[machine]))
        sequences.push(solution.sequences[machine])
    }
    return sequences.map(({ machine }) => machine.index)
  }
}
