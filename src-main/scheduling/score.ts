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
  const { jobCount, due, weight } = problem
  const orderOf = problem.side?.orderOf
  const score = { unplaced: jobCount, weightedTardiness: 0, makespan: problem.makespanFloor, setupTime: 0 }
  const placed = new Uint8Array(jobCount)
  const lateBy = orderOf && new Float64Array(jobCount)
  for (const [machine, { clock }] of model.machines.entries()) {
    for (const { kind, job, end, workStart, work } of operations[machine]) {
      if (kind === 'setup') {
        score.setupTime += work
        continue
      }
      if (placed[job]) return null
      placed[job] = 1
      score.unplaced--
      // A run of no length does not wait out a pause.
      const complete = work > 0 ? end : clock.endOf(workStart)
      score.makespan = Math.max(score.makespan, complete)
      if (!due) continue
      const more = Math.max(0, complete - due[job] - (lateBy ? lateBy[orderOf[job]] : 0))
      if (lateBy) lateBy[orderOf[job]] += more
      score.weightedTardiness += weight[job] * more
    }
  }
  return score
}
