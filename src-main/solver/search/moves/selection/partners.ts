import { meanRun } from '../../annealing/scales.ts'
import type { WorkingSolution } from '../../solution/working-solution.ts'
import { OddsTable } from './odds-table.ts'

/** Of a job's partners, from the nearest to the farthest. */
const ODDS = Array.from({ length: 32 }, (_, place) => 1 / Math.cbrt(place + 1))
/** Of a large problem, only this many jobs are compared with each: those whose dates are nearest. */
const CANDIDATES = 400
/** In scales of set-up time: what it counts for that two jobs are due one typical run apart. */
const DISTANCE_PER_RUN = 0.9

/** A row for each job: the jobs that it is likely to run beside, since the set-up is short and the dates are close. */
export function partnersOf(solution: WorkingSolution, scale: number): OddsTable {
  const { jobClass, jobCount } = solution.problem
  const dates = datesOf(solution)
  const byDate = Array.from(jobClass.keys()).sort((one, other) => dates[one] - dates[other])
  const perWork = (DISTANCE_PER_RUN * scale) / (meanRun(solution) || 1)
  const distance = new Float64Array(jobCount)
  const partners = new OddsTable(jobCount)
  byDate.forEach((job, rank) => {
    const { machine } = solution.sequencesFor[job][0] ?? solution.sequences[0]
    const first = Math.max(0, Math.min(jobCount - CANDIDATES, rank - CANDIDATES / 2))
    const others = byDate.slice(first, first + CANDIDATES).filter((other) => other !== job)
    for (const other of others) {
      const setup = Math.min(
        machine.setup(jobClass[job], jobClass[other]),
        machine.setup(jobClass[other], jobClass[job]),
      )
      distance[other] = setup + perWork * Math.abs(dates[job] - dates[other])
    }
    const nearest = others.sort((one, other) => distance[one] - distance[other]).slice(0, ODDS.length)
    if (nearest.length > 0) partners.setRow(job, nearest, ODDS.slice(0, nearest.length))
  })
  return partners
}

/**
 * [job]: the work that a typical machine has done by its due date, or by its release if due dates do not count. All
 * dates past the end of the work are alike.
 */
function datesOf({ sequences, problem }: WorkingSolution): Float64Array {
  const work = sequences.reduce((sum, { finish, size }) => sum + finish[size], 0)
  const dates = problem.objective === 'tardiness' && problem.due ? 'onTimeUntil' : 'earliestStart'
  return Float64Array.from(problem.jobClass, (_, job) => {
    const byDate = sequences.reduce((sum, { machine }) => sum + machine[dates][job], 0)
    return Math.min(work, byDate) / sequences.length
  })
}
