import { buildSchedule } from './builder.ts'
import { modelOf } from './model.ts'
import type { Problem, Score, Sequences, Solution } from './problem.ts'
import type { BuiltSchedule, Decisions, Model } from './terms.ts'

/** The true score of sequences, or null if they break a rule. Incremental arithmetic is checked against it. */
export function evaluate(problem: Problem, sequences: Sequences, turns?: readonly number[]): Score | null {
  const model = modelOf(problem)
  const built = buildSchedule(model, { sequences, turns })
  return built.violations.length > 0 ? null : scoreOf(problem, model, built)
}

/** Sequences that a method made, and that therefore must be valid, with their score. */
export function solutionOf(problem: Problem, sequences: Sequences, turns?: number[]): Solution {
  const score = evaluate(problem, sequences, turns)
  if (!score) throw new Error(`A method made a schedule that breaks a rule: ${JSON.stringify(sequences)}`)
  return turns ? { sequences, turns, score } : { sequences, score }
}

/** What is valid of decisions that name each job at most once: those that break a rule are left out. */
export function validPartOf(problem: Problem, decisions: Decisions): Solution {
  const model = modelOf(problem)
  const built = buildSchedule(model, decisions)
  const { operations, violations, turns } = built
  const sequences = operations.map((lane) => lane.flatMap(({ kind, job }) => (kind === 'run' ? job : [])))
  if (!turns) return solutionOf(problem, sequences)
  if (violations.length > 0 || !decisions.turns) return validPartOf(problem, { sequences, turns })
  return { sequences, turns: [...decisions.turns], score: scoreOf(problem, model, built)! }
}

/** Null if a job is in it twice. */
export function scoreOf(problem: Problem, model: Model, { operations }: BuiltSchedule): Score | null {
  const tally = new Tally(problem)
  const placed = new Uint8Array(problem.jobCount)
  for (const [machine, { clock }] of model.machines.entries()) {
    for (const { kind, job, end, workStart, work } of operations[machine]) {
      if (kind === 'setup') {
        tally.score.setupTime += work
        continue
      }
      if (placed[job]) return null
      placed[job] = 1
      // A run of no length does not wait out a pause.
      tally.add(job, work > 0 ? end : clock.endOf(workStart))
    }
  }
  return tally.score
}

/** A score that grows as jobs are complete. */
export class Tally {
  readonly score: Score
  private readonly problem: Problem
  /** [first job of an order], where orders are in lots. */
  private readonly lateBy: Float64Array | null

  constructor(problem: Problem) {
    this.problem = problem
    this.score = { unplaced: problem.jobCount, weightedTardiness: 0, makespan: problem.makespanFloor, setupTime: 0 }
    this.lateBy = problem.side?.orderOf ? new Float64Array(problem.jobCount) : null
  }

  clear(): void {
    const { score, problem } = this
    score.unplaced = problem.jobCount
    score.makespan = problem.makespanFloor
    score.weightedTardiness = score.setupTime = 0
    this.lateBy?.fill(0)
  }

  add(job: number, complete: number): void {
    const { score, lateBy } = this
    const { due, weight, side } = this.problem
    score.unplaced--
    score.makespan = Math.max(score.makespan, complete)
    if (!due) return
    const more = Math.max(0, complete - due[job] - (lateBy ? lateBy[side!.orderOf![job]] : 0))
    if (lateBy) lateBy[side!.orderOf![job]] += more
    score.weightedTardiness += weight[job] * more
  }
}
