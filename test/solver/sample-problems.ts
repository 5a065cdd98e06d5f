import { resolveWorkload } from '../../src-main/domain/workload/resolve.ts'
import { problemOf } from '../../src-main/domain/workload/problem.ts'
import type { paintPlant } from '../../src-main/planner/samples/paint-plant.ts'
import type { Objective, Problem } from '../../src-main/scheduling/problem.ts'
import { at, ZONE } from '../support/shops.ts'

/** One of the application's samples, as the solver gets it. */
export function sampleProblem(sample: typeof paintPlant, objective: Objective): Problem {
  return { ...problemOf(resolveWorkload({ ...sample(ZONE, at('06:00'), 'en'), resume: null })), objective }
}
