import type { Solution } from '../../../scheduling/problem.ts'
import type { Random } from '../../random.ts'
import type { Steps } from '../annealing/annealer.ts'
import type { Budget } from '../annealing/budget.ts'
import type { Goal } from './goals.ts'
import type { Incumbent } from './incumbent.ts'
import type { ScheduleEditor } from './solution/schedule-editor.ts'
import { Walk } from './walk.ts'

/** In attempts for each job: the first cooling, and one that is long enough to begin hot. */
const LENGTH = { first: 30, hot: 3000, growth: 6 }
/** A cooling has at most this many attempts for the cube of the jobs: a small shop gains more from many short ones. */
const LONGEST_PER_CUBE = 1.2
const FEWEST_JOBS = 10
const MANY_COOLINGS = 30
/** The last part of a stage, which all threads spend on the best schedule of any. */
const REFINEMENT = { share: 0.35, coolings: 5, from: 0.4 }
/** From here on a cooling falls to a part of the cold temperature, and works on the turns too. */
const QUENCH = { from: 0.75, factor: 0.2 }
/** A cooling that begins past this moves so little that it keeps the turns, and works on them throughout. */
const COOL = 0.7
const ITERATIONS_PER_ROUND = 2

interface Cooling {
  /** 0 is hot and 1 is cold. */
  from: number
  /** It ends after this many attempts or when this share of the budget is used, whichever comes first. */
  attempts: number
  until: number
  refinesTurns: boolean
}

/** Divides a goal's share of the budget into coolings, each of which begins at the best schedule. */
export class Coolings {
  private readonly editor: ScheduleEditor
  private readonly best: Incumbent
  private readonly budget: Budget
  private readonly random: Random
  private readonly walk: Walk
  private readonly pause: () => Solution | null
  private readonly sharedBest: () => Solution | null
  /** Of the last cooling. */
  private pace = { attempts: 0, used: 0 }

  /** `pause` gives what is to be reported at one. */
  constructor(
    editor: ScheduleEditor,
    best: Incumbent,
    budget: Budget,
    random: Random,
    pause: () => Solution | null,
    sharedBest: () => Solution | null,
  ) {
    this.editor = editor
    this.best = best
    this.budget = budget
    this.random = random
    this.walk = new Walk(editor, random)
    this.pause = pause
    this.sharedBest = sharedBest
  }

  /** Explores on its own, then works on the best schedule of all threads, until that share of the budget is used. */
  *pursue(goal: Goal, until: number): Steps {
    yield* this.explore(goal, until - (until - this.budget.used) * REFINEMENT.share)
    yield* this.refine(goal, Infinity, until)
  }

  /** Warms the best schedule and cools it again, several times, for at most that many attempts in all. */
  *refine(goal: Goal, attempts: number, until: number): Steps {
    const { budget } = this
    for (let left = REFINEMENT.coolings; left > 0 && budget.used < until; left--) {
      const shared = budget.mustRepeat ? null : this.sharedBest()
      if (shared) this.best.offer(shared)
      const end = budget.used + (until - budget.used) / left
      const from = Math.max(this.affordableHeat(this.attemptsUntil(end)), left > 1 ? REFINEMENT.from : 1)
      yield* this.cool(goal, { from, attempts: attempts / REFINEMENT.coolings, until: end, refinesTurns: left === 1 })
    }
  }

  private *explore(goal: Goal, until: number): Steps {
    const { budget, random } = this
    const { jobCount } = this.editor.solution.problem
    const longest = LONGEST_PER_CUBE * Math.max(FEWEST_JOBS, jobCount) ** 3
    let attempts = Math.min(longest, LENGTH.first * jobCount)
    for (let count = 0; budget.used < until && !goal.isReached(this.best.score); count++) {
      const left = count === 0 ? Infinity : this.attemptsUntil(until)
      // One long cooling is worth more than a shorter one and a stub.
      const isLast = left < (attempts < longest ? 2 * LENGTH.growth : 1.5) * attempts && left < 1.5 * longest
      // Where there is time for many, they differ: some are hotter, and some search the turns throughout.
      const varies = attempts === longest && left > MANY_COOLINGS * longest
      const from = varies ? -random.fraction() : this.affordableHeat(isLast ? left : attempts)
      yield* this.cool(goal, {
        from,
        attempts: isLast ? Infinity : attempts,
        until,
        refinesTurns: varies && count % 2 === 0,
      })
      attempts = Math.min(longest, attempts * LENGTH.growth)
    }
  }

  /** A short cooling must begin cool, since it could not rebuild what it melts. */
  private affordableHeat(attempts: number): number {
    const perJob = attempts / this.editor.solution.problem.jobCount
    return Math.max(0, Math.min(1, Math.log(LENGTH.hot / perJob) / Math.log(LENGTH.hot / LENGTH.first)))
  }

  private attemptsUntil(until: number): number {
    const { attempts, used } = this.pace
    return used > 0 ? ((until - this.budget.used) * attempts) / used : 0
  }

  private *cool(goal: Goal, { from, attempts, until, refinesTurns }: Cooling): Steps {
    const { budget, best, walk } = this
    if (goal.isReached(best.score)) return
    this.editor.load(best.decisions)
    const { hot, cold } = goal.temperatures(best.score)
    const warm = hot * (cold / hot) ** from
    const [firstAttempt, usedBefore] = [walk.attempts, budget.used]
    walk.worth = goal.worth ?? null
    const onMove = (): void => best.consider()
    for (let done = 0; done < 1 && budget.used < until && !goal.isReached(best.score);) {
      const quench = (done - QUENCH.from) / (1 - QUENCH.from)
      const temperature = quench < 0 ? warm * (cold / warm) ** (done / QUENCH.from) : cold * QUENCH.factor ** quench
      for (let left = ITERATIONS_PER_ROUND; left > 0; left--)
        walk.iterate(
          goal.costAt(temperature, best.score, this.editor.solution.figures),
          temperature,
          refinesTurns || from > COOL || quench >= 0,
          onMove,
        )
      budget.spend(ITERATIONS_PER_ROUND)
      done = Math.max((walk.attempts - firstAttempt) / attempts, (budget.used - usedBefore) / (until - usedBefore))
      if (budget.takePause()) yield this.pause()
    }
    yield best.takeNews()
    this.pace = { attempts: walk.attempts - firstAttempt, used: budget.used - usedBefore }
  }
}
