import type { Solution } from '../../scheduling/problem.ts'
import { solutionOf, validPartOf } from '../../scheduling/score.ts'
import type { ReplanRanking, ReplanScore } from './ranking.ts'
import type { ReplanWalk, Snapshot } from './replan-walk.ts'

export interface Leader {
  schedule: Snapshot
  score: ReplanScore
}

/** What a thread reports of a replan. The run needs both, since another thread may have a better reference. */
export interface ReplanFindings {
  reference: Solution
  best: Solution
}

/** The reference and the best among the schedules that one thread has seen. */
export class Leaders {
  reference: Leader
  best: Leader
  private isNews = true
  private readonly ranking: ReplanRanking

  constructor(ranking: ReplanRanking, first: ReplanWalk) {
    this.ranking = ranking
    this.reference = this.best = { schedule: first.snapshot(), score: first.score() }
  }

  consider(walk: ReplanWalk, figures = walk.score()): void {
    const { ranking } = this
    const score = ranking.withShifts(figures)
    if (ranking.compareAsReference(score, this.reference.score) < 0) {
      this.reference = { schedule: walk.snapshot(), score }
      if (!ranking.isAdmissible(this.best.score, score)) this.best = this.reference
      this.isNews = true
    }
    if (ranking.isAdmissible(score, this.reference.score) && ranking.compareAsBest(score, this.best.score) < 0) {
      this.best = { schedule: walk.snapshot(), score }
      this.isNews = true
    }
  }

  toFindings(): ReplanFindings {
    const { problem } = this.ranking
    const solved = ({ schedule }: Leader): Solution =>
      problem.side ? validPartOf(problem, schedule()) : solutionOf(problem, schedule().sequences)
    const reference = solved(this.reference)
    return { reference, best: this.best === this.reference ? reference : solved(this.best) }
  }

  /** The findings, if they have changed since the last call. */
  takeNews(): ReplanFindings | null {
    if (!this.isNews) return null
    this.isNews = false
    return this.toFindings()
  }
}
