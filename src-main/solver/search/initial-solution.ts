import { rulesOf } from '../../scheduling/machine-rules.ts'
import type { Sequences } from '../../scheduling/problem.ts'
import type { Budget } from './annealing/budget.ts'
import { latenessPrice } from './annealing/goals/lateness-price.ts'
import type { SearchContext } from './context.ts'
import { Inserter } from './evaluation/inserter.ts'
import { hopedWork, inBuildingOrder } from './solution/construction.ts'
import { validPart } from './solution/repair.ts'

/** Past this share, it goes on only if its pace will see it through. If not, the search begins from LPT* instead. */
const MOST_OF_BUDGET = 0.6

/** Jobs come by date, so on a large problem it is enough to try the last few places of each machine. */
const PLACES_TRIED = 1e6
const LEAST_REACH = 6
/** Dearer than in the search, since nothing will move again here. */
const OVERRUN_PRICE = 3
const LATENESS_FACTOR = 50

/** Replaces the solution with what is valid of `initial`, and puts every other job where it costs least. */
export function* buildStart(context: SearchContext, initial: Sequences, budget: Budget): Generator<null, void> {
  const { solution, penalties, random, tour } = context
  let targetMakespan = penalties.evenFinish(hopedWork(solution, penalties, tour), solution.score().makespan)
  penalties.setTargetMakespan(targetMakespan)
  penalties.overrun = OVERRUN_PRICE
  penalties.tardiness = LATENESS_FACTOR * latenessPrice(context)
  solution.setSteepness(Infinity)
  solution.load(validPart(solution.problem, rulesOf(solution.problem), initial, solution.toSequences()))

  const inserter = new Inserter(solution, penalties, random, 0)
  inserter.reach = Math.max(LEAST_REACH, PLACES_TRIED / (solution.waiting.length * solution.sequences.length))
  const jobs = inBuildingOrder(solution, tour)
  budget.spend(0)
  const usedBefore = budget.used
  for (const [rank, job] of jobs.entries()) {
    if (inserter.find(job)) {
      const { sequence, cut } = inserter
      if (sequence.end > penalties.targetEnds[sequence.machine.index]) {
        // Overrunning costs the same wherever it is, so it would pile up on one machine if the target stood still.
        targetMakespan += Math.ceil(sequence.machine.processing[job] / 2)
        penalties.setTargetMakespan(targetMakespan)
      }
      sequence.replace(cut, 0, job)
    }
    budget.spend(0)
    const usedAtEnd = usedBefore + ((budget.used - usedBefore) * jobs.length) / (rank + 1)
    if (budget.used >= 1 || (budget.used >= Math.max(MOST_OF_BUDGET, (1 + usedBefore) / 2) && usedAtEnd > 1)) break
    if (budget.takePause()) yield null
  }
  solution.findWaiting()
}
