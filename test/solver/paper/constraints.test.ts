import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compareScores, NOT_PINNED, type Problem } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { BARRED } from '../../../src-main/scheduling/setup-table.ts'
import { problemOfInstance } from '../../../src-main/solver/instance.ts'
import { createDecoder } from '../../../src-main/solver/paper/create-decoder.ts'
import { lpt, lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { anyShop, shopProblem } from '../random-problems.ts'

const X = BARRED
const even = (jobs: number, time: number) => Array.from({ length: jobs }, () => new Array(jobs).fill(time))

test('a job takes the machine with the earliest real finish', () => {
  // The fast machine stops from 5 to 100, so its 6 of work would end at 101.
  const problem = problemOfInstance({ machines: 2, processing: [[6, 20]], setup: [[0]] })
  expect(lpt({ ...problem, calendars: [Float64Array.of(0, 5, 100, 200), null] }).sequences).toEqual([[], [0]])
})

test('T11: others fill the time before a pin, as far as its set-up still ends in time', () => {
  // With 10 for each set-up, jobs 1 and 2 end at 90 and the pin's set-up at 100. Job 3 would push it past.
  const problem = problemOfInstance({ machines: 1, processing: [50, 40, 30, 5], setup: even(4, 10) })
  const pinnedStart = Float64Array.of(100, NOT_PINNED, NOT_PINNED, NOT_PINNED)
  expect(lpt({ ...problem, pinnedStart }).sequences).toEqual([[1, 2, 0, 3]])
})

test('a pin that cannot be first is reached through another job', () => {
  const problem = problemOfInstance({
    machines: 1,
    processing: [5, 5],
    setup: [
      [X, 1],
      [1, 1],
    ],
  })
  expect(lpt({ ...problem, pinnedStart: Float64Array.of(20, NOT_PINNED) }).sequences).toEqual([[1, 0]])
})

test('of two pins that clash the earlier stays', () => {
  const problem = problemOfInstance({ machines: 1, processing: [10, 10, 3], setup: even(3, 0) })
  expect(lpt({ ...problem, pinnedStart: Float64Array.of(8, 5, NOT_PINNED) }).sequences).toEqual([[2, 1]])
})

test('a job that may follow nothing is put first', () => {
  const setup = [
    [1, 1, X],
    [1, 1, X],
    [1, 1, 1],
  ]
  expect(lpt(problemOfInstance({ machines: 1, processing: [9, 8, 7], setup })).sequences).toEqual([[2, 0, 1]])
})

test('a job takes the place of one that can go elsewhere', () => {
  // The two may not share a machine, and the longer one has taken the only machine that the other may use.
  const instance = {
    machines: 2,
    processing: [
      [9, 9],
      [5, null],
    ],
    setup: [
      [0, X],
      [X, 0],
    ],
  }
  expect(lpt(problemOfInstance(instance)).sequences).toEqual([[1], [0]])
})

test('under due dates MV gives up set-up time for less lateness', () => {
  const problem = problemOfInstance({
    machines: 1,
    processing: [5, 5],
    setup: [
      [0, 1],
      [4, 0],
    ],
    due: [99, 5],
  })
  const afterMv = (objective: Problem['objective']) =>
    createDecoder({ ...problem, objective }, true).schedule(Int32Array.of(0, 1)).sequences
  expect(afterMv('makespan')).toEqual([[0, 1]])
  expect(afterMv('tardiness')).toEqual([[1, 0]])
})

test('on any shop a list gives a valid schedule of the stated value, which MV never worsens', () => {
  fc.assert(
    fc.property(anyShop(25, 4), (problem) => {
      const list = new Random(3).shuffle(Int32Array.from(problem.jobClass.keys()))
      const [assigned, afterMv] = [false, true].map((withMv) => {
        const decoder = createDecoder(problem, withMv)
        const score = evaluate(problem, decoder.schedule(list).sequences)!
        const value = { ...decoder.value(list) }
        const weightedTardiness = problem.objective === 'tardiness' ? score.weightedTardiness : 0
        expect(value).toEqual({ ...score, weightedTardiness, setupTime: 0 })
        return value
      })
      expect(compareScores(problem.objective, afterMv, assigned)).toBeLessThanOrEqual(0)
    }),
    { seed: 1, numRuns: 600 },
  )
})

test('a job is left out only if it fits nowhere', () => {
  fc.assert(
    fc.property(anyShop(15, 3, 0.6), (problem) => {
      const sequences = lptStar(problem).sequences
      const fits = (job: number) =>
        sequences.some((sequence, machine) =>
          [...sequence, job].some((_, place) =>
            evaluate(problem, sequences.with(machine, sequence.toSpliced(place, 0, job))),
          ),
        )
      expect(evaluate(problem, sequences)).not.toBeNull()
      expect([...problem.jobClass.keys()].filter(fits)).toEqual([])
    }),
    { seed: 1, numRuns: 400 },
  )
})

test('a large shop with room for few of its jobs gets those', () => {
  const problem = shopProblem(3000, 10, 1, 0)
  const calendars = problem.calendars.map(() => Float64Array.of(0, 3000))
  const score = evaluate({ ...problem, calendars }, lpt({ ...problem, calendars }).sequences)!
  expect(score.unplaced).toBeGreaterThan(1000)
  expect(score.makespan).toBe(3000)
})
