import { mergeClasses } from '../../scheduling/families.ts'
import type { Problem, Sequences, Solution } from '../../scheduling/problem.ts'
import { solutionOf } from '../../scheduling/score.ts'
import { lptStar } from '../paper/list-rules.ts'
import { Random } from '../random.ts'
import { Budget, type Limits } from './budget.ts'
import { inCoarsestUnit } from './coarsest-unit.ts'
import { BySections } from './dated/by-sections.ts'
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
import { workbenchFor, type Workbench } from './workbench.ts'

/** The share of the budget by which each stage ends, unless it reaches its goal sooner. */
const UNTIL = { lateness: 0.93, makespan: 0.97 }
const LUKEWARM = 0.7
/** The polish of set-ups is short of itself, so that a run with a proven makespan ends early. */
const POLISH = { from: 0.85, coolings: 4, iterationsPerJob: 40 }
/** In hottest temperatures. Higher, a replan moves fewer jobs and gains less. */
const UPHEAVAL_PRICE = 0.2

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
  bench.prices.upheaval = UPHEAVAL_PRICE * bench.strategy.hot

  yield* buildStart(bench, initial, budget)
  best.consider()
  if (!home || layout.unplaced > best.score.unplaced) layout.load(best.sequences())
  yield best.takeNews()

  const { checking = false } = options
  const stagesOn = (workbench: Workbench): Stages =>
    new Stages(workbench, mixFor(workbench, best, checking), best, budget, () => control.sharedBest())
  const dated = { ...bench, strategy: bench.latenessStrategy }
  if (best.score.weightedTardiness > 0) {
    const stages = stagesOn(dated)
    yield* stages.pursue(new Punctuality(dated, best), UNTIL.lateness * (1 - dated.strategy.bySections))
    yield* new BySections(dated, best, budget, checking).lowerLateness(stages, UNTIL.lateness)
  }
  const late = best.score.weightedTardiness > 0
  const finishing = late ? dated : bench
  const stages = stagesOn(finishing)
  const earlyFinish = new EarlyFinish(finishing, best, () => control.lowerBound() / unit)
  // A fresh cooling would hardly find its way back to the least lateness, so the best schedule is only warmed.
  if (late) yield* stages.refine(earlyFinish, 2, { from: LUKEWARM, iterations: Infinity, until: UNTIL.makespan })
  else yield* stages.pursue(earlyFinish, UNTIL.makespan)
  const polish = { from: POLISH.from, iterations: POLISH.iterationsPerJob * problem.jobCount, until: 1 }
  yield* stages.refine(new LessSetup(finishing, best), POLISH.coolings, polish)
  if (home) settle(bench, best, home)
  return best.solution()
}
