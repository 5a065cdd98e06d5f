import type { Problem, Solution } from '../../../scheduling/problem.ts'
import { solutionOf } from '../../../scheduling/score.ts'
import { createOneOffDecoder } from '../../paper/create-decoder.ts'
import { lptStar } from '../../paper/list-rules.ts'
import { Random } from '../../random.ts'
import type { Steps } from '../annealing/annealer.ts'
import { Budget } from '../annealing/budget.ts'
import { shareOf } from '../annealing/share.ts'
import { optimize, type OptimizeOptions, type SearchControl } from '../optimize.ts'
import { batchLists } from './batch-lists.ts'
import { Coolings } from './coolings.ts'
import { latenessGoal, makespanGoal, setupGoal } from './goals.ts'
import { Incumbent } from './incumbent.ts'
import { runnableFrom } from './runnable.ts'
import { ScheduleEditor } from './solution/schedule-editor.ts'

/** The share of the budget by which each stage ends, unless it reaches its goal sooner. */
const UNTIL = { lists: 0.2, relaxed: 0.08, relaxedIfApart: 0.4, lateness: 0.96, makespan: 0.98 }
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

  /** The search of independent machines is far quicker, and what it finds has the outline of a good schedule. */
  function* searchRelaxed(until: number): Steps {
    const relaxed = { ...problem, side: undefined }
    const share = shareOf(options, control, budget, until)
    const listed = solutionOf(relaxed, first.sequences)
    const search = optimize(relaxed, { ...options, ...share.limits, listed }, share.control)
    for (let latest: Solution | null = null; ;) {
      const { value, done } = search.next()
      latest = value === listed ? null : (value ?? latest)
      if (latest && (done || (!budget.mustRepeat && isTimeToReport()))) {
        const { sequences, score } = latest
        if (score.unplaced === 0 && editor.loadAsItIs({ sequences })) best.consider()
        else best.offer(runnableFrom(problem, { sequences }, first))
        latest = null
      }
      yield best.takeNews()
      if (done) return budget.spend(share.limits.iterationLimit ?? 0)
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
  const relaxedUntil = editor.solution.sharesResources ? UNTIL.relaxed : UNTIL.relaxedIfApart
  if (budget.used < 1) yield* searchRelaxed(budget.used + (1 - budget.used) * relaxedUntil)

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
