import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { isPinned, modelOf } from '../../../src-main/scheduling/model.ts'
import { compareScores, NOT_PINNED, type Problem } from '../../../src-main/scheduling/problem.ts'
import { ShopState, type Placement } from '../../../src-main/scheduling/resources/shop-state.ts'
import { evaluate, validPartOf } from '../../../src-main/scheduling/score.ts'
import { NO_SIDE_CONSTRAINTS, type SideConstraints } from '../../../src-main/scheduling/side-constraints.ts'
import { problemOfInstance, type Instance } from '../../../src-main/solver/instance.ts'
import { createDecoder } from '../../../src-main/solver/paper/create-decoder.ts'
import { lpt, lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { anySideShop, shopProblem } from '../random-problems.ts'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1)
const FREE = NOT_PINNED
const inOrder = (problem: Problem) => Int32Array.from(problem.jobClass.keys())

function shop(machines: number, processing: Instance['processing'], setup: number, rest: Partial<Instance> = {}) {
  return problemOfInstance({ machines, processing, setup: processing.map(() => processing.map(() => setup)), ...rest })
}

const withSide = (problem: Problem, side: Partial<SideConstraints>): Problem => ({
  ...problem,
  side: { ...NO_SIDE_CONSTRAINTS, ...problem.side, ...side },
})

describe('the assignment procedure', () => {
  test('counts the wait for a tool', () => {
    // Job 1 would end at 6 on the idle machine, but its tool is in use until 10. Then the faster machine wins.
    const problem = shop(2, [10, [5, 6]], 0, { tool: [0, 0] })
    expect(lpt(problem)).toMatchObject({ sequences: [[0, 1], []], score: { makespan: 15 } })
  })

  test('counts the wait for a setter', () => {
    // On the idle machine job 1 is set up from 10 to 20 and ends at 25. After job 0 it ends at 12 + 10 + 1.
    const problem = shop(2, [2, [1, 5]], 10, { setters: 1 })
    expect(createDecoder(problem, false).schedule(inOrder(problem)).sequences).toEqual([[0, 1], []])
  })

  test('counts a wash, and the wait for a stretch without a stop', () => {
    const problem = shop(2, [[10, 12]], 0)
    const wash = { every: 5, takes: 3, unwashedSince: 0, setupsCount: false }
    expect(lpt(withSide(problem, { washes: [wash, null] })).sequences).toEqual([[], [0]])
    const paused = { ...problem, calendars: [Float64Array.of(0, 5, 6, 99), null] }
    expect(lpt(paused).sequences).toEqual([[0], []])
    expect(lpt(withSide(paused, { noPause: [Uint8Array.of(1), Uint8Array.of(1)] })).sequences).toEqual([[], [0]])
  })

  test('places a job whose tool was taken from its only machine', () => {
    const problem = shop(
      2,
      [
        [30, null],
        [null, 20],
        [10, null],
      ],
      0,
      { tool: [0, 0, 0] },
    )
    expect(lpt(problem).score).toMatchObject({ unplaced: 0, makespan: 60 })
  })

  test('fills the time before a pin, and leaves it its tool', () => {
    // Job 1 would hold the tool past the pin at 20. Job 2 has none, and job 3 is done with it by then.
    const problem = shop(
      2,
      [
        [10, null],
        [null, 25],
        [15, null],
        [null, 12],
      ],
      0,
      { tool: [0, 0, null, 0] },
    )
    const { sequences, score } = lpt({ ...problem, pinnedStart: Float64Array.of(20, FREE, FREE, FREE) })
    expect(sequences[0]).toEqual([2, 0])
    expect(score.unplaced).toBe(0)
  })

  test('of two pins on one tool keeps the earlier', () => {
    const problem = shop(2, [[10, null], [null, 10], 3], 0, { tool: [0, 0, null] })
    expect(lpt({ ...problem, pinnedStart: Float64Array.of(8, 5, FREE) }).sequences).toEqual([[2], [1]])
  })

  test('with no setter ever, finds the order that needs none', () => {
    const setup = [
      [9, 9, 9],
      [0, 9, 9],
      [9, 0, 0],
    ]
    const problem = withSide(problemOfInstance({ machines: 1, processing: [9, 8, 7], setup }), {
      crew: { duty: [], busy: [] },
    })
    expect(lpt(problem).sequences).toEqual([[2, 1, 0]])
  })

  test('is the same as trying every machine in full', () => {
    fc.assert(
      fc.property(anySideShop(30, 6, 0.25, 0.8), (any) => {
        const problem = {
          ...any,
          pinnedStart: null,
          processing: any.processing.map((runs) => runs.map((run) => run || 1)),
        }
        const state = new ShopState(modelOf(problem))
        const sequences = problem.processing.map((): number[] => [])
        for (const job of inOrder(problem)) {
          const placements = sequences.map((_, machine) => state.place(machine, job))
          const possible = placements.filter((each): each is Placement => typeof each !== 'string')
          const [first] = possible.sort((one, other) => one.end - other.end)
          fc.pre(first !== undefined)
          state.append(first)
          sequences[first.machine].push(job)
        }
        expect(createDecoder(problem, false).schedule(inOrder(problem)).sequences).toEqual(sequences)
      }),
      { seed: 1, numRuns: 300 * RUNS },
    )
  })
})

test('MV is kept only where the waits do not undo its gain', () => {
  // Alone, machine 0 is better off with job 1 first. But then one of the machines waits for the tool of jobs 1 and 2.
  const setup = [
    [5, 5, 9],
    [0, 0, 9],
    [9, 9, 0],
  ]
  const instance = {
    machines: 2,
    processing: [
      [10, null],
      [10, null],
      [null, 20],
    ],
    setup,
    due: [99, 99, 20],
  }
  const afterMv = (tool: Instance['tool']) =>
    createDecoder(problemOfInstance({ ...instance, tool }), true).schedule(Int32Array.of(2, 0, 1))
  expect(afterMv([null, 0, 1])).toMatchObject({ sequences: [[1, 0], [2]], score: { makespan: 20 } })
  const late = problemOfInstance({ ...instance, tool: [null, 0, 0], objective: 'tardiness' })
  expect(createDecoder(late, true).schedule(Int32Array.of(2, 0, 1)).sequences).toEqual([[0, 1], [2]])
})

test('on any shop a list gives a valid schedule of at least the stated value, which MV never worsens', () => {
  fc.assert(
    fc.property(anySideShop(25, 4, 0.35, 0.7), (problem) => {
      const list = new Random(3).shuffle(Int32Array.from(problem.jobClass.keys()))
      const [assigned, afterMv] = [false, true].map((withMv) => {
        const decoder = createDecoder(problem, withMv)
        const { sequences, turns, score } = decoder.schedule(list)
        expect(evaluate(problem, sequences, turns)).toEqual(score)
        const value = { ...decoder.value(list) }
        const weightedTardiness = problem.objective === 'tardiness' ? score.weightedTardiness : 0
        if (score.unplaced >= value.unplaced) expect(value).toEqual({ ...score, weightedTardiness, setupTime: 0 })
        return value
      })
      expect(compareScores(problem.objective, afterMv, assigned)).toBeLessThanOrEqual(0)
    }),
    { seed: 1, numRuns: 300 * RUNS },
  )
})

test('a job is left out only if it fits nowhere, and never costs a pin its place', () => {
  fc.assert(
    fc.property(anySideShop(12, 3, 0.5, 0.7), (problem) => {
      const { sequences, turns = [] } = lptStar(problem)
      const fitsAt = (job: number, machine: number, place: number) =>
        evaluate(
          problem,
          sequences.with(machine, sequences[machine].toSpliced(place, 0, job)),
          turns.toSpliced(turns.indexOf(sequences[machine][place - 1]) + 1, 0, job),
        )
      const fits = (job: number) =>
        sequences.some((jobs, machine) => [...jobs, job].some((_, place) => fitsAt(job, machine, place)))
      expect([...inOrder(problem)].filter((job) => !turns.includes(job) && fits(job))).toEqual([])

      const pins = [...inOrder(problem)].filter((job) => isPinned(problem, job))
      pins.sort((one, other) => problem.pinnedStart![one] - problem.pinnedStart![other])
      const onMachines = problem.processing.map((runs) => pins.filter((job) => runs[job] >= 0))
      const alone = validPartOf(problem, { sequences: onMachines, turns: pins })
      expect(turns).toEqual(expect.arrayContaining(alone.sequences.flat()))
    }),
    { seed: 1, numRuns: 300 * RUNS },
  )
})

test('a large shop whose setter soon goes home gets what fits before that', () => {
  const problem = withSide(shopProblem(2000, 10, 1, 0), { crew: { duty: [Float64Array.of(0, 300)], busy: [[]] } })
  const { sequences, turns, score } = lpt(problem)
  expect(evaluate(problem, sequences, turns)).toEqual(score)
  expect(score.unplaced).toBeGreaterThan(500)
  expect(score.unplaced).toBeLessThan(1980)
})
