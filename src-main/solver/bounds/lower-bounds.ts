import { mergeClasses } from '../../scheduling/families.ts'
import { rulesOf } from '../../scheduling/machine-rules.ts'
import { hasMatrices } from '../../scheduling/matrices.ts'
import type { Problem, MatrixProblem } from '../../scheduling/problem.ts'
import { sameOnEveryMachine } from '../../scheduling/shared-arrays.ts'
import { assignmentBound } from './network/assignment.ts'
import { Capacity } from './capacity.ts'
import { during } from './during.ts'
import { familyBounds } from './network/family-bound.ts'
import { crowdingBound, leastDurations, leastOverMachines, releaseBound, singleJobBound } from './job-bounds.ts'
import { priceMachines } from './machine-prices.ts'
import { buildNetwork } from './network/network.ts'
import { pathBounds } from './paths/path-bound.ts'
import { withOneFactor, withoutSetups, withoutSide } from './relaxation.ts'
import { resourceBounds } from './resources/resource-bounds.ts'

const MOST_PRICING_ROUNDS = 1000
/** The network forgets the machines. Where that loses this much against their prices, no more work on it will pay. */
const HOPELESS = 0.9
/** The linear programme takes about this many operations times the cube of the number of families to get anywhere. */
const EFFORT_PER_CUBE = 60

/**
 * Ever higher bounds on the makespan of any schedule that has all the jobs, each of which must have a machine that can
 * run it. The first comes at once and the steps are short. `effort` limits the elementary operations of each stage,
 * and `pathEffort` those of the last and slowest, which only machines that differ have.
 */
export function* lowerBounds(problem: Problem, effort: number, pathEffort = 0): Generator<number, void> {
  const ofMachines = machineBounds(withoutSide(problem), effort, pathEffort)
  if (!problem.side) return yield* ofMachines
  let best = ofMachines.next().value!
  yield best
  for (const bound of resourceBounds(problem, effort)) yield (best = Math.max(best, bound))
  for (const bound of ofMachines) yield (best = Math.max(best, bound))
}

function* machineBounds(problem: Problem, effort: number, pathEffort: number): Generator<number, void> {
  if (hasMatrices(problem)) return yield* roundedBounds(problem, effort, pathEffort)
  let best = 0
  for (best of roundedBounds(withoutSetups(problem), 0, 0)) yield best
  const relaxed = effort > 0 && (yield* during(withOneFactor(problem), best))
  if (relaxed) for (const bound of roundedBounds(relaxed, effort, pathEffort)) yield Math.max(best, bound)
}

function* roundedBounds(problem: MatrixProblem, effort: number, pathEffort: number): Generator<number, void> {
  const unit = timeUnit(problem)
  for (const bound of unroundedBounds(problem, effort, pathEffort))
    yield Math.max(problem.makespanFloor, Math.ceil(bound / unit) * unit)
}

function* unroundedBounds(problem: MatrixProblem, effort: number, pathEffort: number): Generator<number, void> {
  if (problem.jobCount === 0) return yield 0
  const rules = rulesOf(problem)
  const durations = leastDurations(problem, rules)
  let bound = Math.max(singleJobBound(rules, durations), crowdingBound(rules, durations))

  let capacity = new Capacity(rules, new Float64Array(rules.length).fill(1))
  const work = leastOverMachines(durations).reduce((sum, duration) => sum + duration)
  yield (bound = releaseBound(problem, capacity, capacity.timeFor(work, bound)))
  if (effort === 0) return

  const merged = mergeClasses(problem)
  let priced = 0
  const machinesDiffer = !sameOnEveryMachine(merged.processing) || !sameOnEveryMachine(merged.setup)
  if (machinesDiffer) {
    const effortPerRound = merged.machineCount * (merged.classCount ** 2 + 4 * merged.jobCount + 200)
    const rounds = Math.min(MOST_PRICING_ROUNDS, Math.ceil(effort / (2 * effortPerRound)))
    for (const weighing of priceMachines(merged, rules, rounds)) {
      capacity = weighing?.capacity ?? capacity
      priced = weighing?.time ?? priced
      yield (bound = Math.max(bound, priced))
    }
    yield (bound = releaseBound(problem, capacity, bound))
    // The network reads every machine's table once more, and adds little to the prices.
    if (effortPerRound > effort / 2) return
  }

  for (bound of networkBounds(merged, capacity, bound, priced, effort)) yield bound
  if (machinesDiffer && pathEffort > 0)
    yield* pathBounds({ rules, durations, capacity, unit: timeUnit(problem) }, bound, pathEffort)
}

function* networkBounds(
  problem: MatrixProblem,
  capacity: Capacity,
  known: number,
  priced: number,
  effort: number,
): Generator<number, void> {
  let bound = known
  const network = yield* during(buildNetwork(problem, capacity.weights), bound)
  const runs = network.runs.reduce((sum, each) => sum + each, 0)
  const assigned = capacity.timeFor(runs + (yield* during(assignmentBound(network, 4 * effort), bound)), 0)
  yield (bound = Math.max(bound, assigned))
  if (EFFORT_PER_CUBE * network.familyCount ** 3 > effort || assigned < HOPELESS * priced) return

  // The family bound reasons about makespans up to a horizon, so it can prove no more than that.
  const horizon = 4 * bound
  const shares = capacity.largestShares(problem, bound, horizon)
  const mostTotal = capacity.total(horizon)
  if (mostTotal === 0) return
  for (const total of familyBounds(network, shares, mostTotal, effort))
    yield (bound = capacity.timeFor(Math.min(total, mostTotal), bound))
}

/** The greatest common divisor of all the times. Every job ends on a multiple of it. */
export function timeUnit(problem: MatrixProblem): number {
  const { processing, setup, firstSetup, release, pinnedStart, ready, calendars } = problem
  let unit = 0
  for (const times of new Set([
    ...processing,
    ...firstSetup,
    ready,
    ...setup,
    ...(release ?? []),
    pinnedStart,
    ...calendars,
  ]))
    for (const time of times ?? []) {
      if (time <= 0 || time === Infinity) continue
      for (let other = time; other > 0;) [unit, other] = [other, unit % other]
      if (unit <= 1) return 1
    }
  return unit || 1
}
