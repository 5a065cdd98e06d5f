import { BARRED, NOT_PINNED, type Problem, type Score, type Sequences, type Solution } from './problem.ts'
import { WorkClock } from './work-clock.ts'

const clocksByProblem = new WeakMap<Problem, WorkClock[]>()

export function clocksOf(problem: Problem): WorkClock[] {
  let clocks = clocksByProblem.get(problem)
  if (!clocks) {
    const shared = new Map([...new Set(problem.calendars)].map((calendar) => [calendar, new WorkClock(calendar)]))
    clocks = problem.calendars.map((calendar) => shared.get(calendar)!)
    clocksByProblem.set(problem, clocks)
  }
  return clocks
}

/** Scores sequences from scratch, or gives null if they break a rule. Incremental arithmetic is checked against it. */
export function evaluate(problem: Problem, sequences: Sequences): Score | null {
  const score = { unplaced: problem.jobCount, weightedTardiness: 0, makespan: problem.makespanFloor, setupTime: 0 }
  const placed = new Uint8Array(problem.jobCount)
  for (const [machine, clock] of clocksOf(problem).entries()) {
    let work = clock.workAt(problem.ready[machine])
    let lastClass = -1
    for (const job of sequences[machine]) {
      const jobClass = problem.jobClass[job]
      const processing = problem.processing[machine][job]
      const setup =
        lastClass < 0
          ? problem.firstSetup[machine][jobClass]
          : problem.setup[machine][lastClass * problem.classCount + jobClass]
      if (placed[job] || processing === BARRED || setup === BARRED) return null

      let start = Math.max(work + setup, problem.release ? clock.workAt(problem.release[machine][job]) : 0)
      if (problem.pinnedStart && problem.pinnedStart[job] !== NOT_PINNED) {
        const pinned = clock.workAt(problem.pinnedStart[job])
        if (start > pinned) return null
        start = pinned
      }
      work = start + processing
      const end = clock.endOf(work)
      if (end === Infinity) return null

      if (problem.due) score.weightedTardiness += problem.weight[job] * Math.max(0, end - problem.due[job])
      score.makespan = Math.max(score.makespan, end)
      score.setupTime += setup
      score.unplaced--
      placed[job] = 1
      lastClass = jobClass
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
