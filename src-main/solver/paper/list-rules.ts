import { BARRED, type Problem, type Sequences } from '../../scheduling/problem.ts'
import { mapShared } from '../../scheduling/shared-arrays.ts'
import { createDecoder } from './create-decoder.ts'

export function lpt(problem: Problem): Sequences {
  return createDecoder(problem, false).schedule(lptList(problem))
}

export function lptStar(problem: Problem): Sequences {
  return createDecoder(problem, false).schedule(lptStarList(problem))
}

/** Jobs by run time, longest first. Where machines differ, the run time is the mean over the eligible ones. */
export function lptList(problem: Problem): Int32Array {
  return longestFirst(problem, () => ({ sum: 0, count: 1 }))
}

/** Jobs by run time plus the mean of the allowed set-ups into them: from each other job, and as a first job. */
export function lptStarList(problem: Problem): Int32Array {
  const { classCount, jobClass } = problem
  const jobsIn = new Int32Array(classCount)
  for (const each of jobClass) jobsIn[each]++

  const columns = mapShared(problem.setup, (matrix) => {
    const sums = new Float64Array(classCount)
    const counts = new Int32Array(classCount)
    for (let from = 0; from < classCount; from++)
      for (let to = 0; to < classCount; to++) {
        const setup = matrix[from * classCount + to]
        if (setup === BARRED) continue
        const predecessors = from === to ? jobsIn[from] - 1 : jobsIn[from]
        sums[to] += setup * predecessors
        counts[to] += predecessors
      }
    return { sums, counts }
  })
  return longestFirst(problem, (machine, job) => {
    const first = problem.firstSetup[machine][jobClass[job]]
    const sum = columns[machine].sums[jobClass[job]]
    const count = columns[machine].counts[jobClass[job]]
    return first === BARRED ? { sum, count } : { sum: sum + first, count: count + 1 }
  })
}

type SetupsInto = (machine: number, job: number) => { sum: number; count: number }

function longestFirst(problem: Problem, setupsInto: SetupsInto): Int32Array {
  const lengths = Float64Array.from(problem.jobClass, (_, job) => {
    // Whole numbers and a single division, so that equal means are equal here too and keep their input order.
    let total = 0
    let terms = 0
    for (let machine = 0; machine < problem.machineCount; machine++) {
      const run = problem.processing[machine][job]
      if (run === BARRED) continue
      const { sum, count } = setupsInto(machine, job)
      total += run * count + sum
      terms += count
    }
    return terms > 0 ? total / terms : 0
  })
  return Int32Array.from(lengths.keys()).sort((one, other) => lengths[other] - lengths[one] || one - other)
}
