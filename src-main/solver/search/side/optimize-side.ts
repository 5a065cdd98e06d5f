import type { Problem, Solution } from '../../../scheduling/problem.ts'
import { validPartOf } from '../../../scheduling/score.ts'
import { createOneOffDecoder } from '../../paper/create-decoder.ts'
import { lptStar } from '../../paper/list-rules.ts'
import { Random } from '../../random.ts'
import { Budget } from '../annealing/budget.ts'
import { shareOf } from '../annealing/share.ts'
import { optimize, type OptimizeOptions, type SearchControl } from '../optimize.ts'
import { batchLists } from './batch-lists.ts'
import { Coolings } from './coolings.ts'
import { latenessGoal, makespanGoal, setupGoal } from './goals.ts'
import { Incumbent } from './incumbent.ts'
import { relaxedOf } from './relaxed.ts'
import { runnableFrom } from './runnable.ts'
import { ScheduleEditor } from './solution/schedule-editor.ts'

/** The share of the budget by which each stage ends, unless it reaches its goal sooner. */
const UNTIL = { lists: 0.2, lateness: 0.96, makespan: 0.98 }
/** The parts of the budget for the shop without its side constraints: a trial, and more if its schedule holds. */
const RELAXED = { trial: 0.08, perJob: 1 / 700, most: 0.6, ifApart: 0.4 }
/** A schedule holds if the side constraints make it no worse than by this factor. */
const HOLDS = 1.08
const POLISH_ATTEMPTS_PER_JOB = 2000
/** The builder confirms what is reported, which in a large shop must not take much of the time. */
const SECONDS_BETWEEN_REPORTS_PER_JOB = 1e-4

/** One thread's search of a problem with side constraints. It yields as `optimize` does. */
export function* optimizeWithSide(
  problem: Problem,
  options: OptimizeOptions,
  control: SearchControl,
): Generator<Solution | null, Solution> {
  const first = options.listed ?? lptStar(problem)
  yield first
  if (problem.jobCount === 0) return first
  const budget = new Budget(options, () => control.elapsed())
  const editor = new ScheduleEditor(problem)
  const best = new Incumbent(editor.solution, first)
  let reportAt = 0
  const isTimeToReport = (): boolean => {
    if (control.elapsed() < reportAt) return false
    reportAt = control.elapsed() + SECONDS_BETWEEN_REPORTS_PER_JOB * problem.jobCount
    return true
  }

  /** The search of independent machines is far quicker. False if its schedule did not hold. */
  function* searchRelaxed(part: number): Generator<Solution | null, boolean> {
    if (budget.used >= 1) return false
    const relaxed = relaxedOf(problem, best.decisions.sequences)
    const share = shareOf(options, control, budget, budget.used + (1 - budget.used) * part)
    const listed = validPartOf(relaxed, { sequences: first.sequences })
    const search = optimize(relaxed, { ...options, ...share.limits, listed }, share.control)
    let holds = true
    for (let latest: Solution | null = null; ;) {
      const { value, done } = search.next()
      latest = value === listed ? null : (value ?? latest)
      if (latest && (done || (!budget.mustRepeat && isTimeToReport()))) {
        const { sequences, score } = latest
        const runs = score.unplaced === 0 && editor.loadAsItIs({ sequences })
        if (runs) best.consider()
        else best.offer(runnableFrom(problem, { sequences }, first))
        const { makespan, weightedTardiness } = editor.solution.figures
        holds = runs && makespan <= HOLDS * score.makespan && weightedTardiness <= HOLDS * score.weightedTardiness
        latest = null
      }
      yield best.takeNews()
      if (!done) continue
      budget.spend(share.limits.iterationLimit ?? 0)
      return holds
    }
  }
  if (editor.solution.sharesResources) {
    const decoder = createOneOffDecoder(problem)
    const until = budget.used + (1 - budget.used) * UNTIL.lists
    for (const list of batchLists(problem)) {
      best.offer(decoder.schedule(list))
      yield best.takeNews()
      budget.spend(0)
      if (budget.used > until) break
    }
  }
  // The larger the shop, the less the search with side constraints can do in the time.
  const bySize = Math.min(RELAXED.most, problem.jobCount * RELAXED.perJob)
  if (!editor.solution.sharesResources) yield* searchRelaxed(Math.max(RELAXED.ifApart, bySize))
  else if ((yield* searchRelaxed(RELAXED.trial)) && bySize > 2 * RELAXED.trial) yield* searchRelaxed(bySize)

  const pause = (): Solution | null => (!budget.mustRepeat && isTimeToReport() ? best.takeNews() : null)
  const random = new Random(options.seed, options.threadIndex)
  const coolings = new Coolings(editor, best, budget, random, pause, () => control.sharedBest())
  const makespan = makespanGoal(problem, () => control.lowerBound())
  yield* coolings.pursue(latenessGoal(problem), UNTIL.lateness)
  // A fresh cooling would hardly find its way back to the least lateness, so the best schedule is only warmed.
  if (best.score.weightedTardiness > 0) yield* coolings.refine(makespan, Infinity, UNTIL.makespan)
  else yield* coolings.pursue(makespan, UNTIL.makespan)
  yield* coolings.refine(setupGoal(problem), POLISH_ATTEMPTS_PER_JOB * problem.jobCount, 1)
  return best.toSolution()
}
