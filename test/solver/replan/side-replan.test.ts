import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { buildSchedule } from '../../../src-main/scheduling/builder.ts'
import { isPinned, modelOf } from '../../../src-main/scheduling/model.ts'
import type { Problem, Solution } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { problemOfInstance } from '../../../src-main/solver/instance.ts'
import { lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { anySideShop, sideProblem } from '../random-problems.ts'
import { twoPresses } from '../search/run-search.ts'
import { runReplan } from './run-replan.ts'

function setupStartsOf(problem: Problem, solution: Solution) {
  const starts = new Array<number>(problem.jobCount).fill(0)
  for (const { job, start } of buildSchedule(modelOf(problem), solution).operations.flat().reverse())
    starts[job] = start
  return starts
}

describe('a replan with side constraints', () => {
  it('is valid from any previous schedule, and places as many jobs as LPT* and all of its pins', () => {
    fc.assert(
      fc.property(anySideShop(14, 3, 0.35, 0.7), fc.nat(), (problem, seed) => {
        const random = new Random(seed)
        const previous = problem.processing.map((): number[] => [])
        for (const job of random.shuffle([...problem.jobClass.keys()]))
          if (random.fraction() < 0.8) previous[random.below(previous.length)].push(job)
        const listed = lptStar(problem)
        const pins = listed.sequences.flat().filter((job) => isPinned(problem, job))
        const result = runReplan(problem, previous, { iterationLimit: 30, leastGain: 5 })
        for (const { sequences, turns, score } of [result.first, result]) {
          expect(evaluate(problem, sequences, turns)).toEqual(score)
          expect(score.unplaced).toBeLessThanOrEqual(listed.score.unplaced)
          expect(sequences.flat()).toEqual(expect.arrayContaining(pins))
        }
      }),
      { seed: 15, numRuns: 60 },
    )
  })

  it('moves and shifts nothing when there is no news and no move pays', () => {
    for (let seed = 0; seed < 40; seed++) {
      const problem: Problem = { ...sideProblem(15, 3, seed, 0.2, 0.7), objective: 'makespan' }
      const inForce = lptStar(problem)
      if (inForce.score.unplaced > 0) continue
      const formerStarts = setupStartsOf(problem, inForce)
      const result = runReplan(problem, inForce.sequences, { formerStarts, leastGain: 1e6, iterationLimit: 40 })
      expect([result.sequences, setupStartsOf(problem, result)], `seed ${seed}`).toEqual([
        inForce.sequences,
        formerStarts,
      ])
    }
  })

  it("changes the setter's turns only for the least gain", () => {
    // Job 1 first ends at 120 instead of 125.
    const makespanFor = (leastGain: number) =>
      runReplan(twoPresses, [[0], [1]], { formerStarts: [0, 5], leastGain, iterationLimit: 100 }).score.makespan
    expect([makespanFor(4), makespanFor(6)]).toEqual([120, 125])
  })

  it('puts a new job beside its mould without moving another', () => {
    const tool = [0, 1, 2, 3, 0]
    const setup = tool.map((from, row) => tool.map((to, column) => (from === to && row !== column ? 0 : 30)))
    const problem = problemOfInstance({ machines: 2, processing: [50, 50, 50, 90, 40], setup, tool, setters: 1 })
    const previous = [
      [0, 1],
      [2, 3],
    ]
    const { first, sequences, moved } = runReplan(problem, previous, { leastGain: 1000, iterationLimit: 100 })
    for (const [own, other] of [first.sequences, sequences])
      expect([own.slice(0, 2).sort(), other]).toEqual([
        [0, 4],
        [2, 3],
      ])
    expect(moved).toBe(0)
  })

  it('moves the job whose mould a new pin needs', () => {
    const setup = [0, 1, 2].map(() => [0, 0, 0])
    const processing = [
      [50, null],
      [50, null],
      [null, 20],
    ]
    const problem = problemOfInstance({ machines: 2, processing, setup, tool: [0, 1, 0] })
    problem.pinnedStart = Float64Array.of(-1, -1, 10)
    problem.objective = 'tardiness'
    problem.due = Float64Array.of(100, 100, 100)
    // Job 0 could only wait for the mould until 30, which makes job 1 late.
    const { sequences, score } = runReplan(problem, [[0, 1], []], { leastGain: 1000, iterationLimit: 200 })
    expect([sequences, score.weightedTardiness]).toEqual([[[1, 0], [2]], 0])
  })
})
