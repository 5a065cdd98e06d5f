import {
  compareScores,
  type Problem,
  type Score,
  type Sequences,
  type Solution,
} from '../../src-main/scheduling/problem.ts'
import { evaluate } from '../../src-main/scheduling/score.ts'
import { BARRED } from '../../src-main/scheduling/setup-table.ts'

/** Visits every valid schedule, those that leave jobs out included. */
export function everySchedule(problem: Problem, visit: (sequences: Sequences, score: Score) => void) {
  const sequences: Sequences = problem.processing.map(() => [])
  const left = new Set(problem.jobClass.keys())
  const grow = (firstOpenMachine: number) => {
    const score = evaluate(problem, sequences)
    if (!score) return
    visit(sequences, score)
    for (let machine = firstOpenMachine; machine < problem.machineCount; machine++)
      for (const job of [...left]) {
        left.delete(job)
        sequences[machine].push(job)
        grow(machine)
        sequences[machine].pop()
        left.add(job)
      }
  }
  grow(0)
}

/** The best score of the schedules that `admits` lets in, or null if there is none. */
export function bestScore(problem: Problem, admits = (_sequences: Sequences) => true) {
  let best = null as Score | null
  everySchedule(problem, (sequences, score) => {
    if ((!best || compareScores(problem.objective, score, best) < 0) && admits(sequences)) best = score
  })
  return best
}

/** Visits every valid schedule of a problem with side constraints: all sequences, with all the turns they allow. */
export function everySideSchedule(problem: Problem, visit: (solution: Solution) => void) {
  const grow = (sequences: Sequences, turns: number[]) => {
    // A later job may mend a broken rule, by changing who keeps a tool, so nothing is cut off.
    const score = evaluate(problem, sequences, turns)
    if (score) visit({ sequences, turns, score })
    for (const job of problem.jobClass.keys())
      for (const [machine, jobs] of sequences.entries())
        if (!turns.includes(job) && problem.processing[machine][job] !== BARRED)
          grow(sequences.with(machine, [...jobs, job]), [...turns, job])
  }
  grow(
    problem.processing.map(() => []),
    [],
  )
}
