import { rulesOf } from '../../scheduling/machine-rules.ts'
import type { Problem, Sequences, Solution } from '../../scheduling/problem.ts'
import type { Decisions } from '../../scheduling/terms.ts'
import { Random } from '../random.ts'
import { Budget } from '../search/annealing/budget.ts'
import { timeScale } from '../search/annealing/time-scale.ts'
import { shareOf } from '../search/annealing/share.ts'
import { optimize, type OptimizeOptions, type SearchControl } from '../search/optimize.ts'
import { optimizeWithSide } from '../search/side/optimize-side.ts'
import { gainEnergy, referenceEnergy } from './energies.ts'
import { Leaders, type ReplanFindings } from './leaders.ts'
import { MachineWalk } from './machine-walk.ts'
import { ReplanRanking } from './ranking.ts'
import type { Energy, ReplanWalk } from './replan-walk.ts'
import { SideWalk } from './side-walk.ts'

/** The share of the budget by which each stage ends. */
const UNTIL = { near: 0.25, search: 0.6, back: 0.8, end: 1 }
/** A stage's coolings double in length, between these numbers of iterations for each job. */
const COOLING = { shortest: 0.5, longest: 128 }
const COLDEST = 0.02
/** A cooling begins at a temperature from this up to 1, since how much may be undone differs from shop to shop. */
const LEAST_HEAT = 0.15

export interface ReplanOptions extends Omit<OptimizeOptions, 'initial' | 'baseline' | 'listed'> {
  /** With one sequence for each machine, and no unknown or repeated job. It may break rules. */
  previous: Sequences
  leastGain: number
  /** What was carried over of it. */
  first: Solution
}

type Steps = Generator<ReplanFindings | null, void>

/** One thread's replan. It yields every few milliseconds: its findings if they have changed, else null. */
export function replan(problem: Problem, options: ReplanOptions, control: SearchControl): Steps {
  return new Replan(problem, options, control).run()
}

class Replan {
  private readonly problem: Problem
  private readonly options: ReplanOptions
  private readonly control: SearchControl
  private readonly budget: Budget
  private readonly random: Random
  private readonly ranking: ReplanRanking
  private readonly walk: ReplanWalk
  private readonly leaders: Leaders
  /** The rise in time that a hot search should often accept. */
  private readonly scale: number

  constructor(problem: Problem, options: ReplanOptions, control: SearchControl) {
    const { previous, leastGain, first } = options
    const rules = rulesOf(problem)
    this.problem = problem
    this.options = options
    this.control = control
    this.budget = new Budget(options, () => control.elapsed())
    this.random = new Random(options.seed, options.threadIndex)
    this.ranking = new ReplanRanking(problem, rules, previous, leastGain, first)
    this.walk = problem.side
      ? new SideWalk(problem, previous, this.random)
      : new MachineWalk(problem, rules, previous, this.random)
    this.walk.load(first)
    this.leaders = new Leaders(this.ranking, this.walk)
    this.scale = Math.max(leastGain, timeScale(problem, first.score))
  }

  *run(): Steps {
    if (this.problem.jobCount > 0) {
      yield* this.anneal(UNTIL.near)
      const far = yield* this.search(UNTIL.search)
      if (far) yield* this.anneal(UNTIL.back, far)
      yield* this.anneal(UNTIL.end)
    }
    yield this.leaders.takeNews()
  }

  /** Cools towards a better reference and towards a better best in turn, from those or from the given schedule. */
  private *anneal(until: number, from?: Decisions): Steps {
    const { budget, ranking, leaders, walk, scale } = this
    const { jobCount } = this.problem
    for (let length = COOLING.shortest; length <= COOLING.longest && budget.used < until; length *= 2) {
      const shared = budget.mustRepeat ? null : this.control.sharedBest()
      if (shared) this.consider(shared)
      if (!this.isReferenceSettled()) {
        walk.load(from ?? leaders.reference.schedule())
        yield* this.cool(referenceEnergy(ranking, leaders, scale), length * jobCount, (budget.used + until) / 2)
      }
      walk.load(from ?? leaders.best.schedule())
      yield* this.cool(gainEnergy(ranking, leaders, scale), length * jobCount, until)
    }
  }

  /** Whether it is the previous schedule, whole and on time: no other can then be the reference. */
  private isReferenceSettled(): boolean {
    const { moved, weightedTardiness } = this.leaders.reference.score
    return moved === 0 && weightedTardiness === 0 && this.options.previous.flat().length === this.problem.jobCount
  }

  private *cool(energyOf: Energy, iterations: number, until: number): Steps {
    const { budget, random, walk, leaders } = this
    const { iterations: firstIteration, used: usedBefore } = budget
    const hottest = LEAST_HEAT ** random.fraction()
    for (let done = 0; done < 1 && budget.used < until;) {
      const temperature = hottest * (COLDEST / hottest) ** done
      walk.iterate(energyOf, temperature, (score) => leaders.consider(walk, score))
      budget.spend(1)
      done = Math.max(
        (budget.iterations - firstIteration) / iterations,
        (budget.used - usedBefore) / (until - usedBefore),
      )
      if (budget.takePause()) yield leaders.takeNews()
    }
  }

  /** Optimize's own search, which is far stronger where much must change but knows the price of a move only roughly. */
  private *search(until: number): Generator<ReplanFindings | null, Solution | null> {
    const { problem, options, control, budget, leaders } = this
    if (budget.used >= until) return null
    const share = shareOf(options, control, budget, until)
    const { best } = leaders.toFindings()
    const baseline = { sequences: options.previous, leastGain: options.leastGain }
    const search = (problem.side ? optimizeWithSide : optimize)(
      problem,
      { ...options, ...share.limits, listed: best, initial: best.sequences, baseline },
      share.control,
    )
    for (;;) {
      const { value, done } = search.next()
      if (value && (done || !budget.mustRepeat)) this.consider(value)
      yield leaders.takeNews()
      if (!done) continue
      budget.spend(share.limits.iterationLimit ?? 0)
      return value
    }
  }

  private consider(solution: Solution): void {
    this.walk.load(solution)
    this.leaders.consider(this.walk)
  }
}
