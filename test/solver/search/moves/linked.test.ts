import fc from 'fast-check'
import { expect, it } from 'vitest'
import { evaluate } from '../../../../src-main/scheduling/score.ts'
import { BARRED } from '../../../../src-main/scheduling/setup-table.ts'
import { problemOfInstance, uniformInstance } from '../../../../src-main/solver/instance.ts'
import { Random } from '../../../../src-main/solver/random.ts'
import { isPlain } from '../../../../src-main/solver/search/solution/links.ts'
import { WorkingSolution } from '../../../../src-main/solver/search/solution/working-solution.ts'
import { bestScore } from '../../brute-force.ts'
import { paperProblem } from '../../random-problems.ts'
import { runSearch } from '../run-search.ts'

// Short ranges give times of zero, and so jobs that end at the same moment.
const anyPlain = (mostJobs: number) =>
  fc
    .tuple(fc.integer({ min: 2, max: mostJobs }), fc.integer({ min: 2, max: 4 }), fc.constantFrom(2, 100), fc.nat())
    .map(([jobs, machines, max, seed]) => {
      const shape = { jobs, machines, processing: { min: 0, max }, setup: { min: 0, max: Math.min(max, 30) } }
      return problemOfInstance(uniformInstance(shape, new Random(seed)))
    })

it('keeps every incremental score equal to a fresh one', () => {
  fc.assert(
    fc.property(anyPlain(25), (problem) => {
      const { sequences, score } = runSearch(problem, { checking: true, iterationLimit: 1600 })
      expect(score).toEqual(evaluate(problem, sequences))
    }),
    { seed: 1, numRuns: 30 },
  )
})

it('finds what brute force finds', () => {
  fc.assert(
    fc.property(anyPlain(6), (problem) => {
      expect(runSearch(problem, { iterationLimit: 1500 }).score).toEqual(bestScore(problem))
    }),
    { seed: 2, numRuns: 30 },
  )
})

it.each([
  ['a forbidden transition', (problem) => (problem.setup[0][1] = BARRED)],
  ['a job that no machine may run', (problem) => (problem.processing[0][1] = BARRED)],
  ['a slower machine', (problem) => (problem.processing[1] = problem.processing[0].map((run) => 2 * run))],
  ['a machine that opens later', (problem) => (problem.ready[1] = 5)],
  ['shifts', (problem) => (problem.calendars[1] = Float64Array.of(0, 100, 200, 9000))],
  ['releases', (problem) => (problem.release = [new Float64Array(8), new Float64Array(8)])],
  ['two jobs of one class', (problem) => Object.assign(problem, { classCount: 7 }).jobClass.fill(0, 7)],
])('leaves a problem with %s to the general moves', (_, change) => {
  const problem = paperProblem(8, 2, 1)
  expect(isPlain(new WorkingSolution(problem))).toBe(true)
  change(problem)
  expect(isPlain(new WorkingSolution(problem))).toBe(false)
})
