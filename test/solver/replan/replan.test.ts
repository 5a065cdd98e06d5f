import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { rulesOf } from '../../../src-main/scheduling/machine-rules.ts'
import { compareScores, NOT_PINNED, type Solution } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { BARRED } from '../../../src-main/scheduling/setup-table.ts'
import { lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { ReplanSolution } from '../../../src-main/solver/replan/replan-solution.ts'
import { everySchedule } from '../brute-force.ts'
import { anyShop, shopProblem } from '../random-problems.ts'
import { familyProblem, runSearch } from '../search/run-search.ts'
import { runReplan } from './run-replan.ts'

const FAMILIES = 'AAAABBBBCCCC'
const plan = () => [
  [6, 4, 7, 5],
  [11, 8, 10, 9],
  [2, 0, 3, 1],
]

it('changes nothing unless the score gets better', () => {
  fc.assert(
    fc.property(anyShop(14, 4), (problem) => {
      const initial = runSearch(problem, { seed: 7, iterationLimit: 300 }).sequences
      const { sequences, score } = runReplan(problem, initial, { iterationLimit: 200 })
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
    expect(runReplan(problem, initial).sequences).toEqual(initial)
  }
})

it('slips a rush order into its family and leaves the rest in place', () => {
  const problem = familyProblem(3, `${FAMILIES}B`, Array(13).fill(10), 30)
  const { sequences } = runReplan(problem, plan())
  expect(sequences[0]).toContain(12)
  expect(sequences.map((jobs) => jobs.filter((job) => job !== 12))).toEqual(plan())
})

it('moves only what a breakdown displaces', () => {
  // The third machine's four jobs go to the others, two each: 40 + 5 + 20.
  const problem = familyProblem(3, FAMILIES, Array(12).fill(10), 5)
  problem.processing[2] = new Int32Array(12).fill(BARRED)
  const { sequences, score } = runReplan(problem, plan())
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
  const { sequences, score } = runReplan(problem, initial)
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
  expect(runReplan(problem, plan()).sequences).toEqual(plan().with(0, [6, 5, 4, 7]))
})

describe('the price of a move', () => {
  it.each([
    [14, 0],
    [15, 1],
    [60, 1],
  ])('is 15: a move that ends %i sooner is made %i times', (gain, moves) => {
    const problem = familyProblem(2, 'AAA', [100, gain, 10], 0)
    expect(runReplan(problem, [[0, 1], [2]], { leastGain: 15 }).moved).toBe(moves)
  })

  it.each([
    [14, 0],
    [15, 1],
  ])('is not met by counting one saving of %i as both finish and set-up', (changeover, moves) => {
    const problem = familyProblem(1, 'ABA', [10, 10, 10], changeover)
    expect(runReplan(problem, [[0, 1, 2]], { leastGain: 15 }).moved).toBe(moves)
  })

  it('is paid by each move: a large gain does not carry a small one', () => {
    // The longest machine saves 100 by one move, and the other could save 5.
    const problem = familyProblem(2, 'ABACDC', [50, 50, 50, 1, 1, 1], 100)
    problem.setup = [problem.setup[0], problem.setup[0].map((time) => time / 20)]
    problem.processing = problem.processing.map((runs, machine) =>
      runs.map((run, job) => (Math.floor(job / 3) === machine ? run : BARRED)),
    )
    const { sequences, moved } = runReplan(
      problem,
      [
        [0, 1, 2],
        [3, 4, 5],
      ],
      { leastGain: 15 },
    )
    expect([moved, sequences[1]]).toEqual([1, [3, 4, 5]])
  })

  const dated = (due: number[], processing: number[], families = 'AAA') => ({
    ...familyProblem(1, families, processing, 3600),
    objective: 'tardiness' as const,
    due: Float64Array.from(due),
  })

  it('does not stand in the way of being on time', () => {
    const problem = dated([Infinity, 1199, Infinity], [600, 600, 600])
    expect(runReplan(problem, [[0, 1, 2]], { leastGain: 900 })).toMatchObject({
      moved: 1,
      score: { weightedTardiness: 0 },
    })
  })

  it('is not met by a sliver of a large lateness', () => {
    expect(runReplan(dated([0, 0, 0], [3610, 3600, 3620]), [[0, 1, 2]], { leastGain: 900 }).moved).toBe(0)
  })

  it('is met as usual beside an order that is a month overdue', () => {
    const month = 30 * 86_400
    const rush = runReplan(dated([-month, Infinity, 1200], [600, 600, 600]), [[0, 1, 2]], { leastGain: 900 })
    expect(rush.sequences).toEqual([[0, 2, 1]])
    const hour = runReplan(dated([-month, Infinity, Infinity], [600, 600, 600], 'ABA'), [[0, 1, 2]], { leastGain: 900 })
    expect(hour.sequences).toEqual([[0, 2, 1]])
  })
})

describe('on any shop', () => {
  const anything = fc.array(fc.array(fc.integer({ min: -2, max: 14 })), { maxLength: 5 })

  it('accepts any list of numbers as the previous schedule, and places no fewer jobs than LPT*', () => {
    fc.assert(
      fc.property(anyShop(12, 3), anything, fc.nat(20), (problem, previous, leastGain) => {
        const { sequences, score } = runReplan(problem, previous, { leastGain, checking: true, iterationLimit: 48 })
        expect(score).toEqual(evaluate(problem, sequences))
        expect(score.unplaced).toBeLessThanOrEqual(lptStar(problem).score.unplaced)
      }),
      { seed: 4, numRuns: 80 },
    )
  })

  it('prices a schedule as the builder and `movedIn` do', () => {
    fc.assert(
      fc.property(anyShop(14, 3), anything, (problem, previous) => {
        const { ranking } = runReplan(problem, previous, { iterationLimit: 1 })
        const listed = lptStar(problem)
        const solution = new ReplanSolution(problem, rulesOf(problem), ranking.previous)
        solution.load(listed.sequences)
        expect(solution.score()).toEqual(ranking.scoreOf(listed))
      }),
      { seed: 5, numRuns: 150 },
    )
  })

  it('finds what trying every schedule finds', () => {
    fc.assert(
      fc.property(anyShop(5, 3), anything, (shop, previous) => {
        const problem = { ...shop, pinnedStart: null }
        const { ranking, sequences, score } = runReplan(problem, previous, { leastGain: 6, iterationLimit: 400 })
        const all: Solution[] = []
        everySchedule(problem, (each, score) => all.push({ sequences: structuredClone(each), score }))
        expect(ranking.scoreOf({ sequences, score })).toEqual(ranking.scoreOf(ranking.choose(all)))
      }),
      { seed: 6, numRuns: 60 },
    )
  })

  it('repeats under an iteration limit, whatever the clock and the other threads do', () => {
    const problem = shopProblem(30, 3, 5, 1)
    const previous = lptStar(problem).sequences.map((jobs) => jobs.slice(2))
    const rival = runReplan(problem, previous, { seed: 9, leastGain: 5, iterationLimit: 2000 })
    let seconds = 0
    const control = { elapsed: () => (seconds += Math.random()), sharedBest: () => rival }
    const [disturbed, alone] = [control, {}].map((each) => runReplan(problem, previous, { leastGain: 5 }, each))
    expect(disturbed.sequences).toEqual(alone.sequences)
  })
})
