import { buildSchedule } from './builder.ts'
import { modelOf } from './model.ts'
import type { Problem, Score, Sequences, Solution } from './problem.ts'

/** The true score of sequences, or null if they break a rule. Incremental arithmetic is checked against it. */
export function evaluate(problem: Problem, sequences: Sequences): Score | null {
  const model = modelOf(problem)
  const { operations, violations } = buildSchedule(model, { sequences })
  if (violations.length > 0) return null

  const score = { unplaced: problem.jobCount, weightedTardiness: 0, makespan: problem.makespanFloor, setupTime: 0 }
  const placed = new Uint8Array(problem.jobCount)
  for (const [machine, { clock }] of model.machines.entries()) {
    for (const { kind, job, workStart, work } of operations[machine]) {
      if (kind === 'setup') {
        score.setupTime += work
        continue
      }
      if (placed[job]) return null
      placed[job] = 1
      score.unplaced--
      // This is the run's end, except that one of no length does not wait out a pause.
      const complete = clock.endOf(workStart + work)
      if (problem.due) score.weightedTardiness += problem.weight[job] * Math.max(0, complete - problem.due[job])
      score.makespan = Math.max(score.makespan, complete)
    }
  }
  return score
}

/** Sequences that a method made, and that therefore must be valid, with their score. */
export function solutionOf(problem: Problem, sequences: Sequences): Solution {
  const score = evaluate(problem, sequences)
  if (!score) throw new Error(`A method made a schedule that breaks a rule: ${JSON.stringify(sequences)}`)
  return { sequences, score }
}
