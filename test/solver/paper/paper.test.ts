import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PAPER_DEFAULTS } from '../../../src-main/domain/schedule/methods.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { problemOfInstance, type Instance } from '../../../src-main/solver/instance.ts'
import { createDecoder } from '../../../src-main/solver/paper/create-decoder.ts'
import { GeneralDecoder } from '../../../src-main/solver/paper/general/general-decoder.ts'
import { lpt, lptList, lptStar, lptStarList } from '../../../src-main/solver/paper/list-rules.ts'
import { isPlain, PlainDecoder } from '../../../src-main/solver/paper/plain/plain-decoder.ts'
import { Pmx } from '../../../src-main/solver/paper/pmx.ts'
import { Replica } from '../../../src-main/solver/paper/replica.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { paperInstance } from '../random-problems.ts'
import { referenceListRule, referenceReplica, type PlainInstance } from './reference.ts'
import { WORKED_EXAMPLE } from './worked-example.ts'

/** The paper counts jobs from 1. */
const fromOne = (jobs: Iterable<number>) => [...jobs].map((job) => job + 1)
const fromZero = (jobs: number[]) => Int32Array.from(jobs, (job) => job - 1)

describe("the paper's worked example", () => {
  const problem = problemOfInstance(WORKED_EXAMPLE)
  const ends = (sequences: number[][]) => sequences.map((sequence) => evaluate(problem, [sequence, []])!.makespan)

  test('LPT lists 4-2-5-1-6-3 and ends at 48', () => {
    expect(fromOne(lptList(problem))).toEqual([4, 2, 5, 1, 6, 3])
    expect(lpt(problem).sequences.map(fromOne)).toEqual([
      [4, 1, 3],
      [2, 5, 6],
    ])
    expect(ends(lpt(problem).sequences)).toEqual([48, 41])
  })

  test.each([PlainDecoder, GeneralDecoder])('MV brings that down to 44 (%o)', (Decoder) => {
    const decoder = new Decoder(problem, true)
    const sequences = decoder.schedule(lptList(problem)).sequences
    expect(sequences.map(fromOne)).toEqual([
      [3, 1, 4],
      [6, 5, 2],
    ])
    expect(ends(sequences)).toEqual([44, 39])
    expect(decoder.value(lptList(problem)).makespan).toBe(44)
  })
})

describe('the list rules', () => {
  test('LPT* adds the mean of the set-ups into a job, the diagonal included', () => {
    // Columns average 1, 4 and 7, so the lengths are 11, 12 and 13. Rows average 4 each and would keep LPT's order.
    const setup = [
      [1, 4, 7],
      [1, 4, 7],
      [1, 4, 7],
    ]
    expect(fromOne(lptStarList(problemOfInstance({ machines: 1, processing: [10, 8, 6], setup })))).toEqual([3, 2, 1])
    // Only the diagonal sets job 2 apart: 5 + 4 / 2 against 6.
    const diagonal = [
      [0, 0],
      [0, 4],
    ]
    expect(fromOne(lptStarList(problemOfInstance({ machines: 1, processing: [6, 5], setup: diagonal })))).toEqual([
      2, 1,
    ])
  })

  test('equal jobs keep their order and take the lowest machine', () => {
    const setup = [
      [1, 1, 1],
      [1, 1, 1],
      [1, 1, 1],
    ]
    expect(lpt(problemOfInstance({ machines: 2, processing: [5, 5, 5], setup })).sequences).toEqual([[0, 2], [1]])
  })

  test('a job goes where it finishes first, not to the machine that is free first', () => {
    // Machine 2 is free at 8 but needs 5 to change over: 14. Machine 1 is free at 10 and needs none: 11.
    const setup = [
      [0, 0, 0],
      [0, 0, 5],
      [0, 0, 0],
    ]
    expect(lpt(problemOfInstance({ machines: 2, processing: [10, 8, 1], setup })).sequences).toEqual([[0, 2], [1]])
  })
})

describe('PMX', () => {
  const cross = (donor: number[], other: number[], first: number, last: number) => {
    const child = new Int32Array(donor.length)
    new Pmx(donor.length).cross(fromZero(donor), fromZero(other), first - 1, last - 1, child)
    return fromOne(child)
  }

  test('keeps the segment and maps the jobs that it repeats', () => {
    // Places 3 to 5 pair 5↔6, 1↔2 and 6↔4, so the 5 outside the first child's segment goes by way of 6 to 4.
    const [mother, father] = [
      [4, 2, 5, 1, 6, 3],
      [1, 3, 6, 2, 4, 5],
    ]
    expect(cross(mother, father, 3, 5)).toEqual([2, 3, 5, 1, 6, 4])
    expect(cross(father, mother, 3, 5)).toEqual([5, 1, 6, 2, 4, 3])
  })

  test('a whole segment copies the donor, and a single place swaps two jobs of the other', () => {
    expect(cross([3, 1, 2], [1, 2, 3], 1, 3)).toEqual([3, 1, 2])
    expect(cross([3, 1, 2], [1, 2, 3], 1, 1)).toEqual([3, 2, 1])
  })
})

describe.each([PlainDecoder, GeneralDecoder])('MV (%o)', (Decoder) => {
  const afterMv = (setup: number[][], list: number[]) => {
    const problem = problemOfInstance({ machines: 1, processing: setup.map(() => 1), setup })
    return fromOne(new Decoder(problem, true).schedule(fromZero(list)).sequences[0])
  }

  test('tries every start, paying its first-job set-up', () => {
    // From 1: 9 + 1 + 1 = 11. From 2: 5 + 1 + 3 = 9. From 3: 2 + 3 + 1 = 6.
    expect(
      afterMv(
        [
          [9, 1, 8],
          [7, 5, 1],
          [3, 6, 2],
        ],
        [1, 3, 2],
      ),
    ).toEqual([3, 1, 2])
  })

  test('keeps the assigned sequence when no start beats it', () => {
    // 1-3-2 costs 0 + 2 + 2. The nearest neighbour of 1 is 2, which leads to 0 + 1 + 9; other starts cost 9 at once.
    expect(
      afterMv(
        [
          [0, 1, 2],
          [9, 9, 9],
          [9, 2, 9],
        ],
        [1, 3, 2],
      ),
    ).toEqual([1, 3, 2])
  })

  test('of two equally near jobs takes the lower', () => {
    expect(
      afterMv(
        [
          [0, 1, 1],
          [5, 9, 2],
          [5, 2, 9],
        ],
        [3, 2, 1],
      ),
    ).toEqual([1, 2, 3])
  })
})

describe('against the plain reference', () => {
  const instances = fc
    .tuple(fc.integer({ min: 1, max: 18 }), fc.integer({ min: 1, max: 6 }), fc.nat(), fc.constantFrom(2, 30))
    .map(([jobs, machines, seed, longestSetup]) => paperInstance(jobs, machines, seed, longestSetup))
  // One job, one machine, and more machines than jobs.
  const corners = [paperInstance(1, 3, 1), paperInstance(9, 1, 2), paperInstance(3, 7, 3), paperInstance(1, 1, 4)]
  const holds = (check: (instance: Instance) => void) =>
    fc.assert(fc.property(instances, check), { seed: 1, numRuns: 80, examples: corners.map((corner) => [corner]) })

  const expectSame = (
    instance: Instance,
    sequences: number[][],
    expected: { makespan: number; sequences: number[][] },
  ) => {
    expect(sequences).toEqual(expected.sequences)
    expect(evaluate(problemOfInstance(instance), sequences)).toMatchObject({ unplaced: 0, makespan: expected.makespan })
  }

  test.each([
    ['lpt', lpt],
    ['lpt-star', lptStar],
  ] as const)('%s gives the same schedule', (method, rule) =>
    holds((instance) =>
      expectSame(
        instance,
        rule(problemOfInstance(instance)).sequences,
        referenceListRule(instance as PlainInstance, method),
      ),
    ),
  )

  test.each(['smc', 'ag', 'ag-mv'] as const)('%s gives the same schedule', (method) =>
    holds((instance) => {
      const problem = problemOfInstance(instance)
      const paper = { ...PAPER_DEFAULTS, samples: 100, population: 10 + (problem.jobCount % 2), generations: 15 }
      const replica = new Replica(problem, createDecoder(problem, method === 'ag-mv'), { method, paper, seed: 7 }, 3)
      replica.advance(Infinity)
      expectSame(
        instance,
        replica.bestSchedule().sequences,
        referenceReplica(instance as PlainInstance, method, paper, 7, 3),
      )
    }),
  )

  test.each([false, true])('the general decoder agrees with the plain one (MV: %s)', (withMv) =>
    holds((instance) => {
      const problem = problemOfInstance(instance)
      const list = new Random(1).shuffle(Int32Array.from(problem.jobClass))
      const [plain, general] = [new PlainDecoder(problem, withMv), new GeneralDecoder(problem, withMv)]
      expect(isPlain(problem)).toBe(true)
      expect(general.schedule(list).sequences).toEqual(plain.schedule(list).sequences)
      expect(general.value(list)).toEqual(plain.value(list))
    }),
  )

  test('times too large for 32 bits take the general path', () => {
    const huge = 2 ** 31 - 1
    const problem = problemOfInstance({
      machines: 1,
      processing: [huge, huge],
      setup: [
        [huge, 1],
        [2, huge],
      ],
    })
    expect(createDecoder(problem, true).value(Int32Array.of(1, 0)).makespan).toBe(3 * huge + 1)
  })
})
