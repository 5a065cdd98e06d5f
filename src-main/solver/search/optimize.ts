import { solutionOf } from '../evaluate.ts'
import { mergeClasses } from '../families.ts'
import { lptStar } from '../paper/list-rules.ts'
import type { Problem, Sequences, Solution } from '../problem.ts'
import { Budget, type Limits } from './budget.ts'
import { Search } from './search.ts'

export interface OptimizeOptions extends Limits {
  seed: number
  /** Each thread draws its own stream of random numbers from the seed. */
  threadIndex: number
  /** It may lack jobs or break rules; what is still valid of it is used. */
  initial: Sequences | null
  /** For a replan: a job leaves its place in `initial` only where that gains something. */
  keepInitial: boolean
  /** Compares every incremental score with a fresh one, and throws if they differ. */
  checking?: boolean
}

export interface SearchControl {
  /** Seconds since the run began. */
  elapsed(): number
  /** The best bound on the makespan so far, or 0. */
  lowerBound(): number
  /** The best schedule of all threads so far, if known. */
  sharedBest(): Solution | null
}

/** One thread's search. It yields every few milliseconds: its best schedule if that has improved, else null. */
export function* optimize(
  problem: Problem,
  options: OptimizeOptions,
  control: SearchControl,
): Generator<Solution | null, Solution> {
  const start = solutionOf(problem, lptStar(problem))
  // A replan keeps quiet until it has the schedule that it was given, which may be as good.
  yield options.keepInitial ? null : start
  if (problem.jobCount === 0) return start
  const budget = new Budget(options, () => control.elapsed())
  const search = new Search(mergeClasses(problem), start.sequences, options, control, budget)
  yield* search.run()
  return search.best.solution()
}
