import type { OrderSequences } from '../../domain/schedule/schedule.ts'
import { problemOf, toJobSequences } from '../../domain/workload/problem.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import { withMatricesIfSmall } from '../../scheduling/matrices.ts'
import { validPartOf } from '../../scheduling/score.ts'
import { Proof } from '../../solver/bounds/proof.ts'

/** The planner is waiting, so the bound gets only this long, and the effort that a quarter-second run would give it. */
const MILLISECONDS_ALLOWED = 40
const LIKE_A_RUN_OF_SECONDS = 0.25

/** A quick bound on the makespan of any schedule of the orders in `sequences`. */
export function boundOf(workload: Workload, sequences: OrderSequences): number {
  const problem = withMatricesIfSmall(problemOf(workload))
  const jobs = toJobSequences(workload, sequences)
  const solution = validPartOf(problem, { sequences: jobs })
  if (solution.sequences.flat().length < jobs.flat().length) return problem.makespanFloor

  const proof = new Proof(problem, solution, LIKE_A_RUN_OF_SECONDS)
  const deadline = performance.now() + MILLISECONDS_ALLOWED
  proof.restrictTo(solution)
  while (proof.step(solution) && performance.now() < deadline);
  return proof.boundFor(solution)
}
