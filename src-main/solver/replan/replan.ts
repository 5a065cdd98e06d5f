import { rulesOf } from '../../scheduling/machine-rules.ts'
import type { Problem, Sequences, Solution } from '../../scheduling/problem.ts'
import { Random } from '../random.ts'
import { Budget } from '../search/annealing/budget.ts'
import { RISES } from '../search/annealing/rises.ts'
import { optimize, type OptimizeOptions, type SearchControl } from '../search/optimize.ts'
import { gainEnergy, referenceEnergy, type Energy } from './energies.ts'
import { Leaders, type ReplanFindings } from './leaders.ts'
import { Neighbours } from './neighbours.ts'
import { ReplanRanking } from './ranking.ts'
import { jobsOf, ReplanSolution } from './replan-solution.ts'

/** The share of the budget by which each stage ends. */
const UNTIL = { near: 0.25, search: 0.6, back: 0.8, end: 1 }
const ATTEMPTS_PER_ITERATION = 64
/** A stage's coolings double in length, between these numbers of iterations for each job. */
const COOLING = { shortest: 0.5, longest: 128 }
const COLDEST = 0.02
/** A cooling begins at a temperature from this up to 1, since how much may be undone differs from shop to shop. */
const LEAST_HEAT = 0.15

export interface ReplanOptions extends Omit<OptimizeOptions, 'initial' | 'baseline' | 'listed'> {
  /** With one sequence for each machine, and no unknown or repeated job. It may break rules. */
  previous: Sequences
  leastGain: number
  /** What `carryOver` made of it. */
  first: Solution
}

type Steps = Generator<ReplanFindings | null, void>

/** One thread's replan. It yields every few milliseconds: its findings if they have changed, else null. */
export function replan(problem: Problem, options: ReplanOptions, control: SearchControl): Steps {
  return new Replan(problem, options, control).run()
}

class Replan {
  private readonly options: ReplanOptions
  private readonly control: SearchControl
  private readonly budget: Budget
  private readonly random: Random
  private readonly ranking: ReplanRanking
  private readonly solution: ReplanSolution
  private readonly neighbours: Neighbours
  private readonly leaders: Leaders
  /** The rise in time that a hot search should often accept. */
  private readonly scale: number

  constructor(problem: Problem, options: ReplanOptions, control: SearchControl) {
    const { previous, leastGain, first } = options
    const rules = rulesOf(problem)
    this.options = options
    this.control = control
    this.budget = new Budget(options, () => control.elapsed())
    this.random = new Random(options.seed, options.threadIndex)
    this.ranking = new ReplanRanking(problem, rules, previous, leastGain)
    this.solution = new ReplanSolution(problem, rules, previous)
    this.solution.load(first.sequences)
    this.neighbours = new Neighbours(this.solution, this.random)
    this.leaders = new Leaders(this.ranking, this.solution)
    this.scale = scaleOf(first, problem, leastGain)
  }

  *run(): Steps {
    if (this.solution.problem.jobCount > 0) {
      yield* this.anneal(UNTIL.near)
      const far = yield* this.search(UNTIL.search)
      if (far) yield* this.anneal(UNTIL.back, far)
      yield* this.anneal(UNTIL.end)
    }
    yield this.leaders.takeNews()
  }

  /** Cools towards a better reference and towards a better best in turn, from those or from the given schedule. */
  private *anneal(until: number, from?: Sequences): Steps {
    const { budget, ranking, leaders, solution, scale } = this
    const { jobCount } = solution.problem
    for (let length = COOLING.shortest; length <= COOLING.longest && budget.used < until; length *= 2) {
      const shared = budget.mustRepeat ? null : this.control.sharedBest()
      if (shared) this.consider(shared.sequences)
      if (!this.isReferenceSettled()) {
        solution.load(from ?? jobsOf(leaders.reference.sequences))
        yield* this.cool(referenceEnergy(ranking, leaders, scale), length * jobCount, (budget.used + until) / 2)
      }
      solution.load(from ?? jobsOf(leaders.best.sequences))
      yield* this.cool(gainEnergy(ranking, leaders, scale), length * jobCount, until)
    }
  }

  /** Whether it is the previous schedule, whole and on time: no other can then be the reference. */
  private isReferenceSettled(): boolean {
    const { moved, weightedTardiness } = this.leaders.reference.score
    return (
      moved === 0 && weightedTardiness === 0 && this.options.previous.flat().length === this.solution.machineOf.length
    )
  }

  private *cool(energyOf: Energy, iterations: number, until: number): Steps {
    const { budget, random, solution, neighbours, leaders } = this
    const { iterations: firstIteration, used: usedBefore } = budget
    const hottest = LEAST_HEAT ** random.fraction()
    for (let done = 0; done < 1 && budget.used < until;) {
      const temperature = hottest * (COLDEST / hottest) ** done
      let energy = energyOf(solution.score())
      for (let left = ATTEMPTS_PER_ITERATION; left > 0; left--) {
        const neighbour = neighbours.draw()
        if (!neighbour) continue
        const [one, other] = neighbour
        const score = solution.score(one, other)
        const next = energyOf(score)
        if (next - energy > temperature * RISES[random.below(RISES.length)]) continue
        solution.put(one)
        if (other) solution.put(other)
        leaders.consider(solution, score)
        energy = next
      }
      budget.spend(1)
      done = Math.max(
        (budget.iterations - firstIteration) / iterations,
        (budget.used - usedBefore) / (until - usedBefore),
      )
      if (budget.takePause()) yield leaders.takeNews()
    }
  }

  /** Optimize's own search, which is far stronger where much must change but knows the price of a move only roughly. */
  private *search(until: number): Generator<ReplanFindings | null, Sequences | null> {
    const { options, control, budget, leaders } = this
    if (budget.used >= until) return null
    const startedAt = control.elapsed()
    const iterationLimit = options.iterationLimit && Math.ceil(until * options.iterationLimit - budget.iterations)
    const timeLimit = options.timeLimit && (budget.mustRepeat ? 1 : until) * options.timeLimit - startedAt
    const { best } = leaders.toFindings()
    const baseline = { sequences: options.previous, leastGain: options.leastGain }
    const search = optimize(
      this.solution.problem,
      { ...options, iterationLimit, timeLimit, listed: best, initial: best.sequences, baseline },
      { elapsed: () => control.elapsed() - startedAt, lowerBound: () => control.lowerBound(), sharedBest: () => null },
    )
    for (;;) {
      const { value, done } = search.next()
      if (value && (done || !budget.mustRepeat)) this.consider(value.sequences)
      yield leaders.takeNews()
      if (!done) continue
      budget.spend(iterationLimit ?? 0)
      return value.sequences
    }
  }

  private consider(sequences: Sequences): void {
    this.solution.load(sequences)
    this.leaders.consider(this.solution)
  }
}

/** The price of a move, or a part of the time that a job takes if that is more. */
function scaleOf({ score }: Solution, { jobCount, machineCount }: Problem, leastGain: number): number {
  return Math.max(1, leastGain, score.setupTime / jobCount, (score.makespan * machineCount) / jobCount / 16)
}
