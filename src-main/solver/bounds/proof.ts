import { rulesOf } from '../../scheduling/machine-rules.ts'
import { compareScores, type Problem, type Score, type Solution } from '../../scheduling/problem.ts'
import { solutionOf, validPartOf } from '../../scheduling/score.ts'
import { EXACT_JOB_LIMIT, solveExactly } from './exact.ts'
import { lowerBounds } from './lower-bounds.ts'
import { withoutSide } from './relaxation.ts'
import { withOnly } from './restriction.ts'

/** Elementary operations that the bound may spend in each stage, for each second of a run. */
const EFFORT_PER_SECOND = 2e7
const MOST_EFFORT = 2e8
/** The path bound's operations are slower. This share of the effort takes about a sixth of one core. */
const PATH_SHARE = 0.7

/** What can be proved about a problem, worked out in short steps while a method looks for schedules. */
export class Proof {
  /** For a small problem, the best schedule that keeps every pin of the schedules shown to `step`, if it was found. */
  optimum: Solution | null = null
  private readonly problem: Problem
  private readonly effort: number
  private readonly pathEffort: number
  private best: Solution
  private work: Generator<void, void>
  /** The bound is for schedules of this many jobs. */
  private jobCount = Infinity
  private lowerBound = 0
  private runnableCount = Infinity
  /** A score that no schedule beats. */
  private unbeatable: Score | null = null

  /** The path bound takes seconds, so only a run that lasts until its time limit anyway has it. */
  constructor(problem: Problem, first: Solution, timeLimit: number | null, lastsUntilLimit = false) {
    this.problem = problem
    this.best = first
    this.effort = Math.min(MOST_EFFORT, EFFORT_PER_SECOND * (timeLimit ?? Infinity))
    this.pathEffort = lastsUntilLimit ? PATH_SHARE * this.effort : 0
    this.work = this.examineAll()
  }

  /** False when nothing is left to do. The best schedule so far lets it leave hopeless cases out. */
  step(best: Solution): boolean {
    this.best = best
    return !this.work.next().done
  }

  /**
   * A bound on all the jobs says nothing of a schedule that lacks some. If this one does, begins again on the jobs it
   * has, and returns true.
   */
  restrictTo(solution: Solution): boolean {
    const jobs = solution.sequences.flat().sort((one, other) => one - other)
    if (jobs.length === this.jobCount) return false
    this.work = this.examine(jobs, false)
    return true
  }

  boundFor({ score }: Solution): number {
    return Math.max(this.problem.makespanFloor, this.placedBy(score) === this.jobCount ? this.lowerBound : 0)
  }

  proves(solution: Solution): boolean {
    const { objective } = this.problem
    const { score } = solution
    const { unbeatable } = this
    if (unbeatable && compareScores(objective, { ...score, setupTime: 0 }, { ...unbeatable, setupTime: 0 }) <= 0)
      return true
    const onTime = objective === 'makespan' || score.weightedTardiness === 0
    return onTime && this.placedBy(score) === this.runnableCount && score.makespan <= this.boundFor(solution)
  }

  private placedBy(score: Score): number {
    return this.problem.jobCount - score.unplaced
  }

  private *examineAll(): Generator<void, void> {
    const rules = rulesOf(this.problem)
    const runnable = [...this.problem.jobClass.keys()].filter((job) => rules.some((each) => each.canRun(job)))
    this.runnableCount = runnable.length
    yield* this.examine(runnable, true)
  }

  private *examine(jobs: number[], isFirst: boolean): Generator<void, void> {
    const part = withOnly(this.problem, jobs)
    const small = jobs.length <= EXACT_JOB_LIMIT
    this.jobCount = jobs.length
    this.lowerBound = 0
    for (const bound of lowerBounds(part, small ? 0 : this.effort, isFirst ? this.pathEffort : 0)) {
      this.lowerBound = bound
      yield
      if (!small && bound >= this.best.score.makespan && this.placedBy(this.best.score) === jobs.length) return
    }
    if (!small) return

    const known = (): Solution => ({
      sequences: this.best.sequences.map((sequence) => sequence.map((job) => jobs.indexOf(job))),
      score: { ...this.best.score, unplaced: jobs.length - this.placedBy(this.best.score) },
    })
    // The exact solver knows only independent machines, so under side constraints its optimum is only a bound.
    const relaxed = withoutSide(part)
    let shortest = null
    if (isFirst) {
      const { sequences, unbeatable } = yield* solveExactly(relaxed, known)
      const renumbered = sequences.map((sequence) => sequence.map((job) => jobs[job]))
      const { score } = solutionOf(relaxed, sequences)
      const ideal = { ...score, unplaced: score.unplaced + this.problem.jobCount - jobs.length }
      const built = validPartOf(this.problem, { sequences: renumbered })
      if (!part.side || compareScores(part.objective, built.score, ideal) <= 0) this.optimum = built
      if (unbeatable) this.unbeatable = ideal
      if (unbeatable && part.objective === 'makespan') shortest = sequences
    }
    shortest ??= (yield* solveExactly({ ...relaxed, objective: 'makespan' }, known)).sequences
    const { score } = solutionOf(relaxed, shortest)
    if (score.unplaced === 0) this.lowerBound = Math.max(this.lowerBound, score.makespan)
  }
}
