import type { TracePoint } from '../../domain/schedule/methods.ts'
import type { Solution } from '../../scheduling/problem.ts'
import type { Start } from './first-schedule.ts'
import type { Finding } from './threads/thread-messages.ts'

/** The best schedule of a run. A tie goes to the lowest source, so the order in which findings arrive is immaterial. */
export class Standings {
  best: Solution
  readonly trace: TracePoint[] = []
  private readonly start: Start
  private readonly latest = new Map<number, Solution>()

  /** The first schedule stands in until there is a finding. */
  constructor(start: Start, seconds: number) {
    this.start = start
    this.best = start.first
    this.mark(seconds)
  }

  /** Whether the best schedule has changed. */
  add(findings: Finding[], seconds: number): boolean {
    if (findings.length === 0) return false
    for (const { source, solution } of findings) this.latest.set(source, solution)
    const best = this.start.choose([...this.latest].sort(([one], [other]) => one - other).map(([, each]) => each))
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
