import type { Problem } from '../../scheduling/problem.ts'
import { mapShared } from '../../scheduling/shared-arrays.ts'
import type { PartialSetups, SideConstraints } from '../../scheduling/side-constraints.ts'

/** The problem with only these jobs, numbered in their order. */
export function withOnly(problem: Problem, jobs: number[]): Problem {
  if (jobs.length === problem.jobCount) return problem
  const whole = (values: Int32Array): Int32Array => Int32Array.from(jobs, (job) => values[job])
  const real = (values: Float64Array): Float64Array => Float64Array.from(jobs, (job) => values[job])
  const partial = (setups: PartialSetups | null): PartialSetups | null =>
    setups && { ...setups, jobClass: whole(setups.jobClass) }
  const sideOf = ({ tools, attended, cleaning, noPause, orderOf, ...rest }: SideConstraints): SideConstraints => ({
    ...rest,
    tools: tools && { ...tools, ofJob: whole(tools.ofJob) },
    attended: partial(attended),
    cleaning: partial(cleaning),
    noPause: noPause && mapShared(noPause, (marks) => Uint8Array.from(jobs, (job) => marks[job])),
    orderOf: orderOf && whole(orderOf).map((order, _, orders) => orders.indexOf(order)),
  })
  return {
    ...problem,
    jobCount: jobs.length,
    jobClass: whole(problem.jobClass),
    processing: mapShared(problem.processing, whole),
    release: problem.release && mapShared(problem.release, real),
    due: problem.due && real(problem.due),
    weight: real(problem.weight),
    pinnedStart: problem.pinnedStart && real(problem.pinnedStart),
    side: problem.side && sideOf(problem.side),
  }
}
