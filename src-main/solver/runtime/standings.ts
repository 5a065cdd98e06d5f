import type { TracePoint } from '../../domain/schedule/methods.ts'
import { compareScores, type Objective, type Solution } from '../../scheduling/problem.ts'
import type { Finding } from './threads/thread-messages.ts'

/** The best schedule of a run. A tie goes to the lowest source, so the order in which findings arrive is immaterial. */
export class Standings {
  best: Solution
  readonly trace: TracePoint[] = []
  private readonly objective: Objective
  private readonly latest = new Map<number, Solution>()

  /** `first` stands in until there is a finding. */
  constructor(objective: Objective, first: Solution, seconds: number) {
    this.objective = objective
    this.best = first
    this.mark(seconds)
  }

  /** Whether the best schedule has changed. */
  add(findings: Finding[], seconds: number): boolean {
    if (findings.length === 0) return false
    for (const { source, solution } of findings) this.latest.set(source, solution)
    const [, best] = [...this.latest].reduce((leader, entry) =>
      (compareScores(this.objective, entry[1].score, leader[1].score) || entry[0] - leader[0]) < 0 ? entry : leader,
    )
    if (best === this.best) return false
    this.best = best
    this.mark(seconds)
    return true
  }

  private mark(seconds: number): void {
    const { makespan, weightedTardiness } = this.best.score
    const last = this.trace.at(-1)
    if (last?.makespan !== makespan || last.weightedTardiness !== weightedTardiness)
      this.trace.push({ seconds, makespan, weightedTardiness })
  }
}
