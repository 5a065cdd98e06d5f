import type { SearchContext } from '../../context.ts'
import { meanRun } from '../scales.ts'

/** How far lateness is eased while the search is hot: see `Machine.easedLateness`. */
export const GENTLEST_STEEPNESS = 3
/** How much lateness weighs against set-up time at the start of a cooling. */
const LEAD = 1.1

/**
 * A price of lateness that is in proportion to set-up time, so that one temperature suits both. It is set by how much
 * lateness a delay of one typical job would add on a typical machine. It leaves the solution at the gentlest steepness.
 */
export function latenessPrice({ solution }: SearchContext): number {
  const { weight, jobCount } = solution.problem
  const delay = meanRun(solution) || 1
  solution.setSteepness(GENTLEST_STEEPNESS)
  let added = 0
  for (const { machine, jobs, finish, size } of solution.sequences) {
    if (!machine.timed) continue
    for (let position = 1; position <= size; position++) {
      const job = jobs[position]
      const delayed = Math.min(finish[position] + delay, machine.clock.capacity)
      if (delayed <= machine.onTimeUntil[job]) continue
      const now = finish[position] > machine.onTimeUntil[job] ? machine.easedLateness(job, finish[position]) : 0
      added += weight[job] * (machine.easedLateness(job, delayed) - now)
    }
  }
  const meanWeight = weight.reduce((sum, each) => sum + each) / jobCount || 1
  return LEAD / Math.max(added / delay / solution.sequences.length, meanWeight)
}
