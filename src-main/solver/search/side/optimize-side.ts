import { compareScores, type Problem, type Solution } from '../../../scheduling/problem.ts'
import { validPartOf } from '../../../scheduling/score.ts'
import { optimize, type OptimizeOptions, type SearchControl } from '../optimize.ts'

/** One thread's search of a problem with side constraints. */
export function* optimizeWithSide(
  problem: Problem,
  options: OptimizeOptions & { listed: Solution },
  control: SearchControl,
): Generator<Solution | null, Solution> {
  let best = options.listed
  yield best
  const relaxed = { ...problem, side: undefined }
  const search = optimize(relaxed, { ...options, listed: undefined }, { ...control, sharedBest: () => null })
  for (;;) {
    const { value, done } = search.next()
    const timed = value && validPartOf(problem, { sequences: value.sequences })
    const isBetter = timed && compareScores(problem.objective, timed.score, best.score) < 0
    if (isBetter) best = timed
    if (done) return best
    yield isBetter ? best : null
  }
}
