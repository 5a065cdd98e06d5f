import type { Problem } from '../../../scheduling/problem.ts'
import type { PenaltyWeights } from '../evaluation/penalty-weights.ts'
import type { WorkingSolution } from './working-solution.ts'

/** The classes in the order of a nearest-neighbour tour, and the set-up time of that tour. */
export interface Tour {
  /** [class] */
  rankOf: Int32Array
  setupTime: number
}

export function tourOfClasses({ sequences: [{ machine }], problem, jobsOfClass }: WorkingSolution): Tour {
  const rankOf = new Int32Array(problem.classCount).fill(-1)
  let setupTime = 0
  let last = machine.startClass
  const rowOf = machine.setups.rows()
  for (let rank = 0; rank < rankOf.length; rank++) {
    const row = rowOf(last)
    let next = rankOf.indexOf(-1)
    for (let other = next + 1; other < rankOf.length; other++) {
      if (rankOf[other] < 0 && row[other] < row[next]) next = other
    }
    setupTime += machine.allowedSetup(last, next) + (jobsOfClass[next].length - 1) * machine.allowedSetup(next, next)
    rankOf[next] = rank
    last = next
  }
  return { rankOf, setupTime }
}

/** The order in which a schedule is built: by date where dates matter, else family by family, longest first. */
export function inBuildingOrder({ waiting, problem, sequencesFor }: WorkingSolution, { rankOf }: Tour): number[] {
  const runOf = (job: number): number => sequencesFor[job][0].machine.processing[job]
  const dates = Float64Array.from(problem.jobClass, (_, job) => dateOf(problem, job))
  return waiting.toSorted(
    (one, other) =>
      dates[one] - dates[other] ||
      rankOf[problem.jobClass[one]] - rankOf[problem.jobClass[other]] ||
      runOf(other) - runOf(one),
  )
}

function dateOf({ objective, due, release }: Problem, job: number): number {
  return (objective === 'tardiness' ? due?.[job] : undefined) ?? release?.[0][job] ?? 0
}

/** The least work that a schedule can hope for, with each machine's time at its rate. */
export function hopedWork({ sequencesFor }: WorkingSolution, { rates }: PenaltyWeights, tour: Tour): number {
  return sequencesFor.reduce(
    (work, [quickest], job) => work + (quickest ? rates[quickest.machine.index] * quickest.machine.processing[job] : 0),
    tour.setupTime,
  )
}
