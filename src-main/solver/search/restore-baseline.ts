import { SetupGoal } from './annealing/goals/setup-goal.ts'
import type { SearchContext } from './context.ts'
import { Restore } from './moves/restore.ts'
import type { Baseline } from './solution/baseline.ts'
import type { Incumbent } from './solution/incumbent.ts'

/** So that any change of the score outweighs any instability. */
const SCORE_PRICE = 1e3
const STABILITY_PENALTY = 1e-4

/** The last step of a replan: takes jobs back to where they were until none can go without making the score worse. */
export function restoreBaseline(context: SearchContext, best: Incumbent, baseline: Baseline): void {
  const { solution, penalties } = context
  const restore = new Restore(context, baseline)
  new SetupGoal(context, best).prepare()
  penalties.overrun = penalties.tardiness = SCORE_PRICE
  penalties.instability = STABILITY_PENALTY
  for (let moved = true; moved;) {
    moved = false
    for (let job = 0; job < solution.problem.jobCount; job++) {
      if (!restore.tryJob(job, -STABILITY_PENALTY / 2)) continue
      if (best.consider()) moved = true
      else solution.load(best.toSequences())
    }
  }
}
