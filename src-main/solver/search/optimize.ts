import { solutionOf } from '../evaluate.ts'
import { mergeClasses } from '../families.ts'
import { lptStar } from '../paper/list-rules.ts'
import type { Problem, Sequences, Solution } from '../problem.ts'
import { Random } from '../random.ts'
import { Budget, type Limits } from './budget.ts'
import { inCoarsestUnit } from './coarsest-unit.ts'
import { EarlyFinish } from './goals/early-finish.ts'
import { LessSetup } from './goals/less-setup.ts'
import { Punctuality } from './goals/punctuality.ts'
import { Home } from './home.ts'
import { Incumbent } from './incumbent.ts'
import { Layout } from './layout.ts'
import { mixFor } from './moves/mix.ts'
import { tidy } from './repair.ts'
import { settle } from './settle.ts'
import { Stages } from './stages.ts'
import { buildStart } from './start.ts'
import { T } from './tuning.ts'
import { workbenchFor } from './workbench.ts'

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
  const initial = tidy(problem, options.initial ?? [])
  const home = options.keepInitial && options.initial ? new Home(problem.jobCount, initial) : null
  const { problem: simplest, unit } = inCoarsestUnit(mergeClasses(problem))
  const layout = new Layout(simplest, home)
  layout.load(start.sequences)
  const best = new Incumbent(layout, problem)
  const bench = workbenchFor(layout, new Random(options.seed, options.threadIndex))
  bench.prices.upheaval = T.fee * bench.strategy.hot

  yield* buildStart(bench, initial, budget)
  best.consider()
  if (!home || layout.unplaced > best.score.unplaced) layout.load(best.sequences())
  yield best.takeNews()

  const stages = new Stages(bench, mixFor(bench, options.checking ?? false), best, budget, () => control.sharedBest())
  const dueDatesFirst = problem.objective === 'tardiness'
  if (dueDatesFirst) yield* stages.pursue(new Punctuality(bench, best), 0.93)
  const earlyFinish = new EarlyFinish(bench, best, () => control.lowerBound() / unit)
  if (best.score.weightedTardiness > 0) yield* stages.refine(earlyFinish, 0.97, T.warm, 2, Infinity)
  else yield* stages.pursue(earlyFinish, 0.97)
  yield* stages.refine(new LessSetup(bench, best), 1, T.polishFrom, 4, 40 * problem.jobCount)
  if (home) settle(bench, best, home)
  return best.solution()
}
