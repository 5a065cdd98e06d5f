import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compareScores, type Problem, type Solution } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { EMPTY } from '../../../src-main/scheduling/setup-table.ts'
import { NO_SIDE_CONSTRAINTS, type SideConstraints } from '../../../src-main/scheduling/side-constraints.ts'
import { lowerBounds } from '../../../src-main/solver/bounds/lower-bounds.ts'
import { Proof } from '../../../src-main/solver/bounds/proof.ts'
import { leastArborescence } from '../../../src-main/solver/bounds/resources/arborescence.ts'
import { withOnly } from '../../../src-main/solver/bounds/restriction.ts'
import { problemOfInstance, type Instance } from '../../../src-main/solver/instance.ts'
import { lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { everySideSchedule } from '../brute-force.ts'
import { anySideShop, sideProblem } from '../random-problems.ts'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1)
const bound = (problem: Problem) => Math.max(...lowerBounds(problem, 2e7))
const jobsOf = ({ sequences }: Solution) => String(sequences.flat().sort())

function prove(problem: Problem) {
  const solution = lptStar(problem)
  const proof = new Proof(problem, solution, 1)
  while (proof.step(solution));
  if (proof.restrictTo(solution)) while (proof.step(solution));
  return { proof, solution }
}

/** Jobs of 10 on four machines. A change of letter takes 20, and so does a first set-up. */
function moulds(letters: string, rest: Partial<Instance>, side: (side: SideConstraints) => object = () => ({})) {
  const jobs = [...letters]
  const setup = jobs.map((from, row) => jobs.map((to, column) => (from === to && row !== column ? 0 : 20)))
  const problem = problemOfInstance({ machines: 4, processing: jobs.map(() => 10), setup, ...rest })
  return { ...problem, side: { ...problem.side!, ...side(problem.side!) } }
}

describe('a tool', () => {
  const tool = [0, 0, 0, 0, 0, 0]

  test('is mounted once and then runs all its jobs in turn', () => {
    expect(bound(moulds('AAAAAA', { tool }))).toBe(20 + 60)
  })

  test('shares that load between its copies', () => {
    expect(bound(moulds('AAAAAA', { tool, toolCopies: [2], processing: tool.map(() => 30) }))).toBe((20 + 180) / 2)
  })

  test('does nothing while it is away, or before its jobs are released', () => {
    expect(bound(moulds('AAAAAA', { tool }, ({ tools }) => ({ tools: { ...tools, away: [[30, 100]] } })))).toBe(150)
    expect(bound(moulds('AAAAAA', { tool, release: [0, 0, 0, 90, 90, 90] }))).toBe(120)
  })
})

describe('the setters', () => {
  test('enter every family once, and a run follows', () => {
    expect(bound(moulds('AABBCCDD', { setters: 1 }))).toBe(4 * 20 + 10)
  })

  test('work only on duty', () => {
    const crew = { duty: [Float64Array.of(0, 50, 100, 999)], busy: [[]] }
    expect(bound(moulds('AABBCCDD', { setters: 1 }, () => ({ crew })))).toBe(130 + 10)
  })

  test('are not charged for set-ups that need nobody', () => {
    const { classCount, jobClass, setup, firstSetup } = moulds('AAAABBBB', {})
    const attended = { classCount, jobClass, setup, firstSetup: firstSetup.map((times) => times.map(() => 0)) }
    expect(bound(moulds('AABBCCDD', { setters: 1 }, () => ({ attended })))).toBeLessThanOrEqual(40)
  })
})

test('lots of one order are not charged the set-up of their family after itself', () => {
  const layer = {
    positionOf: Int32Array.of(0),
    rowStarts: Int32Array.of(0, 1),
    cells: Int32Array.of(50),
    fallback: EMPTY,
  }
  const factors = [{ layers: [layer], otherwise: 0, first: Int32Array.of(0) }]
  const problem = moulds('AAA', { machines: 1 })
  const lots = { ...problem, classCount: 1, jobClass: new Int32Array(3), firstSetup: [Int32Array.of(0)] }
  const table = { factors, valuesOf: [Int32Array.of(0)], isSum: true }
  const side = NO_SIDE_CONSTRAINTS
  expect(bound({ ...lots, side, setup: [table] })).toBe(130)
  expect(bound({ ...lots, side, setup: [{ ...table, isOneOrder: Uint8Array.of(1) }] })).toBe(30)
})

test('the least arborescence is the cheapest choice of parents without a cycle', () => {
  const graphs = fc.integer({ min: 1, max: 5 }).chain((size) =>
    fc.array(fc.array(fc.nat(20), { minLength: size + 1, maxLength: size + 1 }), {
      minLength: size,
      maxLength: size,
    }),
  )
  fc.assert(
    fc.property(graphs, (into) => {
      const cheapest = (reached: number[]): number => {
        const left = [...into.keys()].filter((node) => !reached.includes(node))
        const costs = left.map((to) => Math.min(...reached.map((from) => into[to][from])) + cheapest([...reached, to]))
        return left.length > 0 ? Math.min(...costs) : 0
      }
      expect(leastArborescence(into.map((row) => Float64Array.from(row)))).toBe(cheapest([into.length]))
    }),
    { seed: 1, numRuns: 300 },
  )
})

test.each([0.1, 0.4])('no schedule beats the bound or a proof (other constraints: %f)', (rate) => {
  let proofs = 0
  fc.assert(
    fc.property(anySideShop(4, 3, rate, 0.8), (problem) => {
      const { proof, solution } = prove(problem)
      const all: Solution[] = []
      everySideSchedule(problem, (each) => all.push(each))
      const least = (some: Solution[]) => Math.min(...some.map(({ score }) => score.makespan))
      expect(proof.boundFor(solution)).toBeLessThanOrEqual(
        least(all.filter((each) => jobsOf(each) === jobsOf(solution))),
      )
      const complete = all.filter(({ score }) => score.unplaced === 0)
      if (complete.length > 0) expect(bound(problem)).toBeLessThanOrEqual(least(complete))

      const compare = (one: Solution, other: Solution) =>
        compareScores(problem.objective, { ...one.score, setupTime: 0 }, { ...other.score, setupTime: 0 })
      const [best] = all.sort(compare)
      const proven = all.filter((each) => proof.proves(each))
      expect(proven.filter((each) => compare(each, best) > 0)).toEqual([])
      proofs += +(proven.length > 0)
      const { optimum } = proof
      if (optimum) expect(evaluate(problem, optimum.sequences, optimum.turns)).toEqual(optimum.score)
      if (optimum && !problem.pinnedStart) expect(compare(optimum, best)).toBe(0)
    }),
    { seed: 1, numRuns: 150 * RUNS },
  )
  expect(proofs).toBeGreaterThan(30)
})

test('the bound stays at or below the schedules of larger shops', () => {
  for (let seed = 0; seed < 40 * RUNS; seed++) {
    const { proof, solution } = prove(sideProblem(13 + (seed % 20), 1 + (seed % 8), seed, 0.2, 0.8))
    expect(proof.boundFor(solution)).toBeLessThanOrEqual(solution.score.makespan)
  }
})

test('restricting a problem to the jobs of a schedule keeps its score', () => {
  fc.assert(
    fc.property(anySideShop(12, 3, 0.4, 0.9), (problem) => {
      const { sequences, turns, score } = lptStar(problem)
      const jobs = sequences.flat().sort((one, other) => one - other)
      const renumbered = (some: number[]) => some.map((job) => jobs.indexOf(job))
      const restricted = evaluate(withOnly(problem, jobs), sequences.map(renumbered), renumbered(turns!))
      expect(restricted).toEqual({ ...score, unplaced: 0 })
    }),
    { seed: 1, numRuns: 300 },
  )
})
