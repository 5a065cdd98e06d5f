import { rulesOf } from '../../../src-main/scheduling/machine-rules.ts'
import type { Problem, Sequences } from '../../../src-main/scheduling/problem.ts'
import { lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { carryOver } from '../../../src-main/solver/replan/carry-over.ts'
import { ReplanRanking } from '../../../src-main/solver/replan/ranking.ts'
import { replan, type ReplanOptions } from '../../../src-main/solver/replan/replan.ts'
import type { SearchControl } from '../../../src-main/solver/search/optimize.ts'
import { runnableFrom } from '../../../src-main/solver/search/side/runnable.ts'
import { tidy } from '../../../src-main/solver/search/solution/repair.ts'

/** Runs one thread's replan to its end. The clock ticks a millisecond each time that it is read. */
export function runReplan(
  problem: Problem,
  given: Sequences,
  { formerStarts, ...options }: Partial<ReplanOptions> & { formerStarts?: number[] } = {},
  control: Partial<SearchControl> = {},
) {
  const { leastGain = 0 } = options
  const [rules, previous] = [rulesOf(problem), tidy(problem, given)]
  const listed = lptStar(problem)
  const first = problem.side
    ? runnableFrom(problem, { sequences: previous, formerStarts }, listed)
    : carryOver(problem, rules, previous, listed)
  const ranking = new ReplanRanking(problem, rules, previous, leastGain, first)
  let ticks = 0
  const steps = replan(
    problem,
    { seed: 1, threadIndex: 0, timeLimit: null, iterationLimit: 800, previous, first, leastGain, ...options },
    { elapsed: () => ticks++ / 1000, lowerBound: () => 0, sharedBest: () => null, ...control },
  )
  const { best, reference } = [...steps].findLast((findings) => findings !== null)!
  return { ...best, moved: ranking.scoreOf(best).moved, reference, first, ranking }
}
