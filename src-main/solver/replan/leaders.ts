import type { Solution } from '../../scheduling/problem.ts'
import { solutionOf } from '../../scheduling/score.ts'
import type { ReplanRanking, ReplanScore } from './ranking.ts'
import { jobsOf, type PricedSequence, type ReplanSolution } from './replan-solution.ts'

export interface Leader {
  sequences: PricedSequence[]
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

  constructor(ranking: ReplanRanking, first: ReplanSolution) {
    this.ranking = ranking
    this.reference = this.best = { sequences: [...first.sequences], score: first.score() }
  }

  consider(solution: ReplanSolution, score = solution.score()): void {
    const { ranking } = this
    if (ranking.compareAsReference(score, this.reference.score) < 0) {
      this.reference = { sequences: [...solution.sequences], score }
      if (!ranking.isAdmissible(this.best.score, score)) this.best = this.reference
      this.isNews = true
    }
    if (ranking.isAdmissible(score, this.reference.score) && ranking.compareAsBest(score, this.best.score) < 0) {
      this.best = { sequences: [...solution.sequences], score }
      this.isNews = true
    }
  }

  toFindings(): ReplanFindings {
    const solved = ({ sequences }: Leader): Solution => solutionOf(this.ranking.problem, jobsOf(sequences))
    return { reference: solved(this.reference), best: solved(this.best) }
  }

  /** The findings, if they have changed since the last call. */
  takeNews(): ReplanFindings | null {
    if (!this.isNews) return null
    this.isNews = false
    return this.toFindings()
  }
}
