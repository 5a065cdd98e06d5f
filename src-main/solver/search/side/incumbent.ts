import { compareScores, type Score, type Solution } from '../../../scheduling/problem.ts'
import { validPartOf } from '../../../scheduling/score.ts'
import type { Decisions } from '../../../scheduling/terms.ts'
import { roundLateness } from '../../replan/ranking.ts'
import { pinsLacking } from './runnable.ts'
import type { TimedSolution } from './solution/timed-solution.ts'

/** The best schedule so far. The search's own figures choose it, but only the builder's word is reported. */
export class Incumbent {
  score: Score
  decisions: Decisions
  private confirmed: Solution
  private isConfirmed = true
  private isNews = false
  private readonly solution: TimedSolution

  constructor(solution: TimedSolution, first: Solution) {
    this.solution = solution
    this.decisions = this.confirmed = first
    this.score = this.inOwnTerms(first.score)
  }

  /** Takes the search's solution as it is now, if that is better. */
  consider(): void {
    const { solution } = this
    const { figures } = solution
    if (figures.weightedTardiness > this.score.weightedTardiness + 1 && figures.unplaced >= this.score.unplaced) return
    const score = this.inOwnTerms(figures)
    if (!this.isBetter(score, this.score)) return
    this.score = score
    this.decisions = solution.toDecisions()
    this.isConfirmed = false
  }

  /** Takes a schedule that the builder has scored, if that is better. */
  offer(other: Solution): void {
    if (!this.confirm(other) || !this.isBetter(this.inOwnTerms(other.score), this.score)) return
    this.score = this.inOwnTerms(other.score)
    this.decisions = other
    this.isConfirmed = true
  }

  toSolution(): Solution {
    if (this.isConfirmed) return this.confirmed
    this.confirm(validPartOf(this.solution.problem, this.decisions))
    // The builder may put off a job for a pin's sake where the search did not. A score that it denies is forgotten.
    this.decisions = this.confirmed
    this.score = this.inOwnTerms(this.confirmed.score)
    this.isConfirmed = true
    return this.confirmed
  }

  /** The best schedule, if it has changed since the last call. */
  takeNews(): Solution | null {
    const best = this.toSolution()
    if (!this.isNews) return null
    this.isNews = false
    return best
  }

  private confirm(other: Solution): boolean {
    const { confirmed, solution } = this
    if (!this.isBetter(other.score, confirmed.score) || pinsLacking(solution.problem, other, confirmed).length > 0)
      return false
    this.confirmed = other
    return (this.isNews = true)
  }

  private isBetter(score: Score, than: Score): boolean {
    return compareScores(this.solution.problem.objective, score, than) < 0
  }

  private inOwnTerms({ unplaced, weightedTardiness, makespan, setupTime }: Score): Score {
    const counts = this.solution.problem.objective === 'tardiness'
    return { unplaced, weightedTardiness: counts ? roundLateness(weightedTardiness) : 0, makespan, setupTime }
  }
}
