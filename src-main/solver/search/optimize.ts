import { mergeClasses } from '../../scheduling/families.ts'
import { hasMatrices } from '../../scheduling/matrices.ts'
import type { Problem, Sequences, Solution } from '../../scheduling/problem.ts'
import { lptStar } from '../paper/list-rules.ts'
import { Random } from '../random.ts'
import { Budget, type Limits } from './annealing/budget.ts'
import { Decomposition } from './annealing/decomposition.ts'
import { MakespanGoal } from './annealing/goals/makespan-goal.ts'
import { SetupGoal } from './annealing/goals/setup-goal.ts'
import { TardinessGoal } from './annealing/goals/tardiness-goal.ts'
import { Mix } from './annealing/mix.ts'
import { Stages } from './annealing/stages.ts'
import { inCoarsestUnit } from './coarsest-unit.ts'
import { contextFor } from './context.ts'
import { buildStart } from './initial-solution.ts'
import { Baseline } from './solution/baseline.ts'
import { Incumbent } from './solution/incumbent.ts'
import { tidy } from './solution/repair.ts'
import { WorkingSolution } from './solution/working-solution.ts'

/** The share of the budget by which each stage ends, unless it reaches its goal sooner. */
const UNTIL = { wholeShop: 0.65, lateness: 0.93, makespan: 0.96 }
const LUKEWARM = 0.7
/** The polish of set-ups is short of itself, so that a run with a proven makespan ends early. */
const POLISH = { from: 0.8, coolings: 3, iterationsPerJob: 40 }
/** For each change from the baseline, the larger of these: in hottest temperatures, and in least gains. */
const STABILITY_PENALTY = { hot: 0.2, leastGain: 0.3 }

export interface OptimizeOptions extends Limits {
  seed: number
  /** Each thread draws its own stream of random numbers from the seed. */
  threadIndex: number
  /** It may lack jobs or break rules; what is still valid of it is used. */
  initial: Sequences | null
  /** In a replan: the schedule that the search is steered towards, and what a move from it should save. */
  baseline?: { sequences: Sequences; leastGain: number }
  /** LPT*'s schedule, if the caller has it already. */
  listed?: Solution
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
  const start = options.listed ?? lptStar(problem)
  yield start
  if (problem.jobCount === 0) return start
  const budget = new Budget(options, () => control.elapsed())
  const initial = tidy(problem, options.initial ?? [])
  const baseline = options.baseline ? new Baseline(problem.jobCount, options.baseline.sequences) : null
  const { problem: simplest, unit } = hasMatrices(problem)
    ? inCoarsestUnit(mergeClasses(problem))
    : { problem, unit: 1 }
  const solution = new WorkingSolution(simplest, baseline)
  solution.load(start.sequences)
  const best = new Incumbent(solution, problem)
  const context = contextFor(solution, new Random(options.seed, options.threadIndex))
  const priceChanges = (heat: number): void => {
    const leastGain = (options.baseline?.leastGain ?? 0) / unit
    context.penalties.instability = Math.max(
      STABILITY_PENALTY.hot * heat * context.hot,
      STABILITY_PENALTY.leastGain * leastGain,
    )
  }
  priceChanges(1)

  yield* buildStart(context, initial, budget)
  best.consider()
  if (!baseline || solution.unplaced > best.score.unplaced) solution.load(best.toSequences())
  yield best.takeNews()

  const { checking = false } = options
  const stages = new Stages(context, new Mix(context, best, checking), best, budget, () => control.sharedBest())
  if (best.score.weightedTardiness > 0) {
    const goal = new TardinessGoal(context, best, { jobsMayWait: true })
    priceChanges(goal.heat)
    // A subproblem knows nothing of the schedule that a replan began with.
    if (baseline || problem.machineCount === 1) yield* stages.pursue(goal, UNTIL.lateness)
    else {
      yield* stages.explore(goal, UNTIL.wholeShop)
      stages.returnToBest()
      yield* new Decomposition(context, best, budget, checking).lowerLateness(stages, UNTIL.lateness)
    }
  }
  const late = best.score.weightedTardiness > 0
  const makespanGoal = new MakespanGoal(context, best, () => control.lowerBound() / unit)
  // A fresh cooling would hardly find its way back to the least lateness, so the best schedule is only warmed.
  if (late) yield* stages.refine(makespanGoal, 2, { from: LUKEWARM, iterations: Infinity, until: UNTIL.makespan })
  else yield* stages.pursue(makespanGoal, UNTIL.makespan)
  const polish = { from: POLISH.from, iterations: POLISH.iterationsPerJob * problem.jobCount, until: 1 }
  yield* stages.refine(new SetupGoal(context, best), POLISH.coolings, polish)
  return best.toSolution()
}
