import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { mergeClasses } from '../../../src-main/scheduling/families.ts'
import { isPinned } from '../../../src-main/scheduling/model.ts'
import { compareScores, type Problem } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { lowerBounds } from '../../../src-main/solver/bounds/lower-bounds.ts'
import { Proof } from '../../../src-main/solver/bounds/proof.ts'
import { problemOfInstance } from '../../../src-main/solver/instance.ts'
import { lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { bestScore } from '../brute-force.ts'
import { anyShop, paperProblem, shopProblem } from '../random-problems.ts'

/** Set it to 20 for a thorough search after a change to a bound. */
const RUNS = Number(process.env.PROPERTY_RUNS ?? 1)
const bound = (problem: Problem) => Math.max(...lowerBounds(problem, 2e7))
const byMakespan = (problem: Problem): Problem => ({ ...problem, objective: 'makespan' })

/** Takes a proof to its end, as a run of LPT* does. */
function prove(problem: Problem) {
  const solution = lptStar(problem)
  const proof = new Proof(problem, solution, 1)
  while (proof.step(solution));
  const { optimum } = proof
  if (proof.restrictTo(solution)) while (proof.step(solution));
  return { proof, solution, optimum }
}

/** Jobs of 10 each, by family, in a job-by-job matrix. */
function familyProblem(machines: number, families: string, change: (from: string, to: string) => number) {
  const jobs = [...families]
  const setup = jobs.map((from, row) =>
    jobs.map((to, column) => (row === column || from === to ? 0 : change(from, to))),
  )
  return problemOfInstance({ machines, processing: jobs.map(() => 10), setup })
}

describe('the bound', () => {
  test('is never above the makespan that brute force finds', () => {
    fc.assert(
      fc.property(anyShop(5, 3), (problem) => {
        const best = bestScore(byMakespan(problem))!
        fc.pre(best.unplaced === 0)
        expect(bound(problem)).toBeLessThanOrEqual(best.makespan)
      }),
      { seed: 1, numRuns: 250 * RUNS },
    )
  })

  test.each([0, 0.15, 0.4])('is never above the exact optimum of larger shops (constraints: %f)', (rate) => {
    fc.assert(
      fc.property(anyShop(10, 4, rate), (problem) => {
        const { score } = prove(byMakespan(problem)).optimum!
        fc.pre(score.unplaced === 0)
        expect(bound(problem)).toBeLessThanOrEqual(score.makespan)
      }),
      { seed: 2, numRuns: 100 * RUNS },
    )
  })

  test('holds for the jobs placed when others are left out', () => {
    fc.assert(
      fc.property(anyShop(5, 2, 0.7), (problem) => {
        const { proof, solution } = prove(problem)
        const placed = (sequences: number[][]) => String(sequences.flat().sort())
        const best = bestScore(byMakespan(problem), (sequences) => placed(sequences) === placed(solution.sequences))!
        expect(proof.boundFor(solution)).toBe(best.makespan)
      }),
      { seed: 3, numRuns: 200 * RUNS },
    )
  })

  test('stays at or below the schedules of shops too large to solve', () => {
    for (let seed = 0; seed < 25 * RUNS; seed++) {
      const { proof, solution } = prove(shopProblem(20 + (seed % 25), 1 + (seed % 5), seed))
      expect(proof.boundFor(solution)).toBeLessThanOrEqual(solution.score.makespan)
      expect(proof.boundFor(solution)).toBeGreaterThanOrEqual(solution.score.makespan / 4)
    }
  })

  test('knows that a group of families cannot feed itself', () => {
    // A and B swap for 1, as do C and D, but one machine must cross between the pairs once: 80 + 1 + 50 + 1.
    const change = (from: string, to: string) => (from < 'C' === to < 'C' ? 1 : 50)
    expect(bound(familyProblem(1, 'AABBCCDD', change))).toBe(132)
  })

  test('knows that a large family must be entered on several machines', () => {
    // A alone on one machine ends at 100. Sharing it costs a change of 20: (120 + 20) / 2, against 60 if it were free.
    expect(bound(familyProblem(2, 'AAAAAAAAAABB', () => 20))).toBe(70)
  })

  test('counts a fast machine for more', () => {
    // One machine does a job in 2 and the other in 6: by 24 they have done 12 and 4.
    const problem = familyProblem(2, 'A'.repeat(16), () => 0)
    expect(bound({ ...problem, processing: [new Int32Array(16).fill(2), new Int32Array(16).fill(6)] })).toBe(24)
  })

  test('counts breaks and releases', () => {
    // 40 of work, released at 30, with a break from 50 to 100.
    const problem = { ...familyProblem(1, 'AAAA', () => 0), calendars: [Float64Array.of(0, 50, 100, 999)] }
    expect(bound({ ...problem, release: [new Float64Array(4).fill(30)] })).toBe(120)
  })

  test('does not depend on the time unit', () => {
    const problem = paperProblem(20, 3, 1)
    const times60 = (arrays: Int32Array[]) => arrays.map((times) => times.map((time) => time * 60))
    const { processing, setup, firstSetup } = problem
    const inSeconds = {
      ...problem,
      processing: times60(processing),
      setup: times60(setup),
      firstSetup: times60(firstSetup),
    }
    expect(bound(inSeconds)).toBe(60 * bound(problem))
  })
})

describe('the exact solver', () => {
  test('finds the best score that keeps the pins, and claims a proof only for the best of all', () => {
    fc.assert(
      fc.property(anyShop(5, 3, 0.5), (problem) => {
        const { proof, solution, optimum } = prove(problem)
        const pins = solution.sequences.flat().filter((job) => isPinned(problem, job))
        const keepingPins = bestScore(problem, (sequences) => pins.every((pin) => sequences.flat().includes(pin)))!
        expect(compareScores(problem.objective, optimum!.score, keepingPins)).toBe(0)

        const best = { ...bestScore(problem)!, setupTime: 0 }
        for (const each of [optimum!, solution])
          expect(proof.proves(each)).toBe(compareScores(problem.objective, { ...each.score, setupTime: 0 }, best) === 0)
      }),
      { seed: 4, numRuns: 300 * RUNS },
    )
  })

  test('proves 12 jobs, and does not try 13', () => {
    const { proof, optimum } = prove(paperProblem(12, 3, 1))
    expect(proof.proves(optimum!)).toBe(true)
    expect(proof.boundFor(optimum!)).toBe(optimum!.score.makespan)
    expect(prove(paperProblem(13, 3, 1)).optimum).toBeNull()
  })
})

describe('merging classes', () => {
  test('finds the families in a job-by-job matrix', () => {
    const merged = mergeClasses(familyProblem(2, 'ABACBA', (from, to) => from.charCodeAt(0) + 2 * to.charCodeAt(0)))
    expect([...merged.jobClass]).toEqual([0, 1, 0, 2, 1, 0])
  })

  test('changes no score', () => {
    fc.assert(
      fc.property(anyShop(12, 3), fc.constantFrom(1, 8, 30), (shop, grain) => {
        // Coarse times make classes look alike.
        const coarse = (arrays: Int32Array[]) => arrays.map((times) => times.map((time) => time - (time % grain)))
        const problem = { ...shop, setup: coarse(shop.setup), firstSetup: coarse(shop.firstSetup) }
        const sequences = lptStar(problem).sequences
        expect(evaluate(mergeClasses(problem), sequences)).toEqual(evaluate(problem, sequences))
      }),
      { seed: 5, numRuns: 300 },
    )
  })
})
