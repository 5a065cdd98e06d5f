import { releaseOf } from '../../../scheduling/model.ts'
import type { Problem } from '../../../scheduling/problem.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import { NO_TOOL } from '../../../scheduling/side-constraints.ts'

/** Each list's batches span half as many dates as the last one's. */
const MOST_LISTS = 5

/** [job]: jobs with one number share a tool or, lacking one, a class. */
export function batchNumbers({ jobClass, classCount, side }: Problem): Int32Array {
  const toolOf = side!.tools?.ofJob
  return jobClass.map((own, job) => (toolOf && toolOf[job] !== NO_TOOL ? classCount + toolOf[job] : own))
}

/**
 * Lists for the paper's assignment procedure that keep a tool's jobs together, and so spare the setters. In the first
 * a tool has one batch; in later ones, one for each stretch of dates. Batches go by date, and then longest first.
 */
export function* batchLists(problem: Problem): Generator<Int32Array, void> {
  const { jobClass, processing, objective, due } = problem
  const batchOf = batchNumbers(problem)
  const machineOf = Int32Array.from(jobClass, (_, job) =>
    Math.max(
      0,
      processing.findIndex((runs) => runs[job] !== BARRED),
    ),
  )
  const stated = Array.from(machineOf, (machine, job) =>
    objective === 'tardiness' && due ? due[job] : releaseOf(problem, machine, job),
  )
  const finite = stated.filter(Number.isFinite)
  const [earliest, latest] = [Math.min(0, ...finite), Math.max(0, ...finite)]
  const dates = stated.map((date) => Math.min(date, 2 * latest))
  const jobs = [...jobClass.keys()].sort((a, b) => batchOf[a] - batchOf[b] || dates[a] - dates[b])

  for (let halvings = 0; halvings < (earliest < latest ? MOST_LISTS : 1); halvings++) {
    const stretch = (latest - earliest) / 2 ** halvings
    const batches: { jobs: number[]; dates: number; work: number }[] = []
    for (const job of jobs) {
      const first = batches.at(-1)?.jobs[0]
      if (first === undefined || batchOf[first] !== batchOf[job] || dates[job] - dates[first] > stretch)
        batches.push({ jobs: [], dates: 0, work: 0 })
      const batch = batches.at(-1)!
      batch.jobs.push(job)
      batch.dates += dates[job]
      batch.work += processing[machineOf[job]][job]
    }
    batches.sort((a, b) => a.dates / a.jobs.length - b.dates / b.jobs.length || b.work - a.work)
    yield Int32Array.from(batches.flatMap((batch) => batch.jobs))
  }
}
