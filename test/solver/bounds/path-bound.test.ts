import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rulesOf } from '../../../src-main/scheduling/machine-rules.ts'
import type { Problem } from '../../../src-main/scheduling/problem.ts'
import { Capacity } from '../../../src-main/solver/bounds/capacity.ts'
import { leastDurations } from '../../../src-main/solver/bounds/job-bounds.ts'
import { lowerBounds } from '../../../src-main/solver/bounds/lower-bounds.ts'
import { pathBounds } from '../../../src-main/solver/bounds/paths/path-bound.ts'
import { PathRelaxation } from '../../../src-main/solver/bounds/paths/path-relaxation.ts'
import { Proof } from '../../../src-main/solver/bounds/proof.ts'
import { lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { bestScore } from '../brute-force.ts'
import { anyShop, paperProblem } from '../random-problems.ts'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1)
const byMakespan = (problem: Problem): Problem => ({ ...problem, objective: 'makespan', makespanFloor: 0 })

function finish<Result>(steps: Generator<unknown, Result>): Result {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value
}

function proofOf(problem: Problem, lastsUntilLimit = false) {
  const solution = lptStar(problem)
  const proof = new Proof(problem, solution, 1, lastsUntilLimit)
  while (proof.step(solution));
  return { bound: proof.boundFor(solution), optimum: proof.optimum }
}

/** With no help from the other bounds. */
function pathBound(problem) {
  const rules = rulesOf(problem)
  const capacity = new Capacity(rules, new Float64Array(rules.length).fill(1))
  return Math.max(0, ...pathBounds({ rules, durations: leastDurations(problem, rules), capacity, unit: 1 }, 0, 1e6))
}

/** Every run and set-up is drawn for each machine, in seconds if `scale` is 60. */
function unrelated(jobs: number, machines: number, seed: number, scale = 1): Problem {
  const random = new Random(seed)
  const draw = (length: number) =>
    Array.from({ length: machines }, () => Int32Array.from({ length }, () => 1 + random.below(50 * scale)))
  return {
    ...paperProblem(jobs, machines, seed),
    processing: draw(jobs),
    setup: draw(jobs ** 2),
    firstSetup: draw(jobs),
  }
}

test('no prices rule out the makespan that brute force finds, however coarse the ticks', () => {
  const anyPrices = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 5, maxLength: 5 })
  let exact = 0
  fc.assert(
    fc.property(anyShop(5, 3).map(byMakespan), anyPrices, fc.constantFrom(1, 3, 10, 60), (problem, drawn, tick) => {
      const { makespan, unplaced } = bestScore(problem)!
      fc.pre(unplaced === 0)
      const rules = rulesOf(problem)
      const prices = Float64Array.from(drawn.slice(0, problem.jobCount))
      const relaxation = new PathRelaxation(rules, tick, makespan)
      const eligible = rules.map((here) => Int32Array.from(prices.keys()).filter((job) => here.canRun(job)))
      const { time } = finish(relaxation.price(finish(relaxation.graphsOf(eligible)), prices, makespan))
      expect(time).toBeLessThanOrEqual(makespan)
      if (time === makespan) exact++
    }),
    { seed: 1, numRuns: 400 * RUNS },
  )
  expect(exact).toBeGreaterThan(20)
})

test.each([0, 0.4])('it is never above the exact optimum, and often meets it (constraints: %f)', (rate) => {
  let met = 0
  fc.assert(
    fc.property(anyShop(9, 4, rate).map(byMakespan), (problem) => {
      const { makespan, unplaced } = proofOf(problem).optimum!.score
      fc.pre(unplaced === 0)
      const bound = pathBound(problem)
      expect(bound).toBeLessThanOrEqual(makespan)
      if (bound === makespan) met++
    }),
    { seed: 2, numRuns: 50 * RUNS },
  )
  expect(met).toBeGreaterThan(15)
})

test.each([1, 60])('on unrelated machines it is within a twentieth of the optimum (time scale: %i)', (scale) => {
  const shares = [1, 2, 3, 4].map((seed) => {
    const problem = unrelated(10, 4, seed, scale)
    return Math.max(...lowerBounds(problem, 1e6, 1e7)) / proofOf(problem).optimum!.score.makespan
  })
  expect(Math.max(...shares)).toBeLessThanOrEqual(1)
  expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThan(0.95)
})

test('only a run that lasts until its limit waits for it', () => {
  const problem = unrelated(30, 10, 1)
  expect(proofOf(problem, true).bound).toBeGreaterThan(1.05 * proofOf(problem).bound)
})

test('identical machines and long sequences take no further step', () => {
  for (const problem of [paperProblem(20, 4, 1), unrelated(41, 2, 1)])
    expect([...lowerBounds(problem, 1e6, 1e8)]).toEqual([...lowerBounds(problem, 1e6)])
})
