import { compareScores, type Problem, type Score, type Sequences } from '../../src-main/scheduling/problem.ts'
import { evaluate } from '../../src-main/scheduling/score.ts'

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
