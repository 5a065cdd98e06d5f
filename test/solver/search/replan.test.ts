import fc from 'fast-check'
import { expect, it } from 'vitest'
import { compareScores, NOT_PINNED } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { BARRED } from '../../../src-main/scheduling/setup-table.ts'
import { anyShop } from '../random-problems.ts'
import { familyProblem, runSearch } from './run-search.ts'

const FAMILIES = 'AAAABBBBCCCC'
const plan = () => [
  [6, 4, 7, 5],
  [11, 8, 10, 9],
  [2, 0, 3, 1],
]
const replan = { keepInitial: true, initial: plan(), iterationLimit: 800 }

it('changes nothing unless the score gets better', () => {
  fc.assert(
    fc.property(anyShop(14, 4), (problem) => {
      const initial = runSearch(problem, { seed: 7, iterationLimit: 300 }).sequences
      const { sequences, score } = runSearch(problem, { initial, keepInitial: true, iterationLimit: 200 })
      const comparison = compareScores(problem.objective, score, evaluate(problem, initial)!)
      expect(comparison).toBeLessThanOrEqual(0)
      if (comparison === 0) expect(sequences).toEqual(initial)
    }),
    { seed: 1, numRuns: 50 },
  )
})

it('does not drop a job for one that had no place, where that gains nothing', () => {
  const problem = familyProblem(1, 'ABC', [10, 10, 10], 5)
  problem.setup = [Int32Array.of(0, 5, 5, BARRED, 0, BARRED, BARRED, BARRED, 0)]
  for (const initial of [[[0, 1]], [[0, 2]]]) {
    expect(runSearch(problem, { ...replan, initial }).sequences).toEqual(initial)
  }
})

it('slips a rush order into its family and leaves the rest in place', () => {
  const problem = familyProblem(3, `${FAMILIES}B`, Array(13).fill(10), 30)
  const { sequences } = runSearch(problem, replan)
  expect(sequences[0]).toContain(12)
  expect(sequences.map((jobs) => jobs.filter((job) => job !== 12))).toEqual(plan())
})

it('moves only what a breakdown displaces', () => {
  // The third machine's four jobs go to the others, two each: 40 + 5 + 20.
  const problem = familyProblem(3, FAMILIES, Array(12).fill(10), 5)
  problem.processing[2] = new Int32Array(12).fill(BARRED)
  const { sequences, score } = runSearch(problem, replan)
  expect(score.makespan).toBe(65)
  expect(sequences.map((jobs) => jobs.filter((job) => job > 3))).toEqual([...plan().slice(0, 2), []])
})

it('moves one job, and no other, where that gains', () => {
  const problem = familyProblem(3, 'AAAAAAAAAAAA', Array(12).fill(10), 0)
  const initial = [
    [6, 4, 7, 5, 9],
    [11, 8, 10],
    [2, 0, 3, 1],
  ]
  const { sequences, score } = runSearch(problem, { ...replan, initial })
  expect(score.makespan).toBe(40)
  const stayed = sequences.map((jobs, machine) => jobs.filter((job) => initial[machine].includes(job)))
  expect(stayed).toEqual(initial.map((jobs, machine) => jobs.filter((job) => sequences[machine].includes(job))))
  expect(stayed.flat()).toHaveLength(11)
})

it('makes the old order give way to a new pin', () => {
  const problem = familyProblem(3, FAMILIES, Array(12).fill(10), 30)
  problem.pinnedStart = new Float64Array(12).fill(NOT_PINNED)
  problem.pinnedStart[5] = 10
  problem.processing = problem.processing.map((runs, machine) => runs.with(5, machine === 0 ? 10 : BARRED))
  expect(runSearch(problem, replan).sequences).toEqual(plan().with(0, [6, 5, 4, 7]))
})
