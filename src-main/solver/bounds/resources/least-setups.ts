import { MOST_MATRIX_CELLS } from '../../../scheduling/matrices.ts'
import { setupAfter } from '../../../scheduling/model.ts'
import { NO_JOB, type Problem } from '../../../scheduling/problem.ts'
import { rowReader } from '../../../scheduling/setup-rows.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import type { PartialSetups } from '../../../scheduling/side-constraints.ts'
import { leastArborescence } from './arborescence.ts'

const ROWS_PER_STEP = 100

/** The least time of each set-up on any machine, between classes of jobs that no table tells apart. */
export interface LeastSetups {
  jobClass: Int32Array
  /** [class] */
  jobsIn: Int32Array
  /** [to][from], and last as a machine's first job. Infinity where it is forbidden. */
  into: Float64Array[]
}

/** With `attended`, set-ups that need no setter count as none. Null if it would read more than `effort` cells. */
export function* leastSetups(
  problem: Problem,
  attended: PartialSetups | null,
  effort: number,
): Generator<void, LeastSetups | null> {
  const { jobClass, examples } = jointClasses(problem, attended)
  const { setup } = problem
  const isUnlike = (machine: number): boolean =>
    !setup.some(
      (table, other) =>
        other < machine && table === setup[machine] && attended?.setup[other] === attended?.setup[machine],
    )
  const unlike = [...setup.keys()].filter(isUnlike)
  const count = examples.length
  if (count ** 2 > MOST_MATRIX_CELLS || unlike.length * count * Math.max(count, problem.classCount) > effort) return null

  const into = examples.map(() => new Float64Array(count + 1).fill(Infinity))
  const lower = (from: number, to: number, time: number, counts: boolean): void => {
    if (time !== BARRED) into[to][from] = Math.min(into[to][from], counts ? time : 0)
  }
  for (const machine of unlike) {
    const rowOf = rowReader(setup[machine], problem.classCount)
    const attendedRowOf = attended && rowReader(attended.setup[machine], attended.classCount)
    for (const [from, previous] of examples.entries()) {
      const row = rowOf(problem.jobClass[previous])
      const attendedRow = attendedRowOf?.(attended!.jobClass[previous])
      examples.forEach((job, to) =>
        lower(from, to, row[problem.jobClass[job]], !attendedRow || attendedRow[attended!.jobClass[job]] > 0),
      )
      if (from % ROWS_PER_STEP === 0) yield
    }
  }
  const jobsIn = new Int32Array(count)
  jobClass.forEach((to, job) => {
    jobsIn[to]++
    for (let machine = 0; machine < problem.machineCount; machine++) {
      if (problem.processing[machine][job] === BARRED) continue
      const counts = !attended || setupAfter(attended, machine, NO_JOB, job) > 0
      lower(count, to, setupAfter(problem, machine, NO_JOB, job), counts)
    }
  })
  return { jobClass, jobsIn, into }
}

/**
 * The least that the set-ups of these jobs take together. Reading a schedule machine by machine, the first job of
 * each class follows an earlier class, another job or nothing: a tree. The others pay at least their cheapest set-up.
 */
export function leastTotal({ jobClass, jobsIn, into }: LeastSetups, jobs: number[]): number {
  const others = jobsIn.slice()
  for (const job of jobs) others[jobClass[job]]--
  const classes = [...new Set(jobs.map((job) => jobClass[job]))]
  let repeats = 0
  const costs = classes.map((to) => {
    const times = into[to]
    let fromOutside = times[others.length]
    for (let from = 0; from < others.length; from++) if (others[from] > 0) fromOutside = Math.min(fromOutside, times[from])
    const own = new Float64Array(classes.length + 1).fill(fromOutside)
    classes.forEach((from, index) => (own[index] = times[from]))
    const cheapest = own.reduce((least, time) => Math.min(least, time))
    if (cheapest < Infinity) repeats += (jobsIn[to] - others[to] - 1) * cheapest
    return own
  })
  return repeats + leastArborescence(costs)
}

/** Each job's class, and a job of each class. */
function jointClasses(problem: Problem, attended: PartialSetups | null): { jobClass: Int32Array; examples: number[] } {
  const examples: number[] = []
  const known = new Map<number, number>()
  const jobClass = problem.jobClass.map((own, job) => {
    const key = own + problem.classCount * (attended?.jobClass[job] ?? 0)
    if (!known.has(key)) known.set(key, examples.push(job) - 1)
    return known.get(key)!
  })
  return { jobClass, examples }
}
