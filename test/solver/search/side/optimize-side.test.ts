import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { problemOf } from '../../../../src-main/domain/workload/problem.ts'
import { isPinned } from '../../../../src-main/scheduling/model.ts'
import { compareScores, type Problem, type Score, type Solution } from '../../../../src-main/scheduling/problem.ts'
import { evaluate, validPartOf } from '../../../../src-main/scheduling/score.ts'
import { lptStar } from '../../../../src-main/solver/paper/list-rules.ts'
import { mouldingPlant } from '../../../bench/moulding-plant.ts'
import { workloadOf } from '../../../support/shops.ts'
import { everySideSchedule } from '../../brute-force.ts'
import { anySideShop, sideProblem } from '../../random-problems.ts'
import { runSearch, twoPresses } from '../run-search.ts'

const pinsOf = (problem: Problem, { sequences }: Solution) => sequences.flat().filter((job) => isPinned(problem, job))

describe('Optimize with side constraints', () => {
  it('reports only valid schedules, each better than the last, with the pins that LPT* places', () => {
    fc.assert(
      fc.property(anySideShop(14, 4, 0.35, 0.7), (problem) => {
        const { reported, ...result } = runSearch(problem, { iterationLimit: 30 })
        const listed = lptStar(problem)
        let last = listed
        for (const solution of [...reported, result]) {
          expect(evaluate(problem, solution.sequences, solution.turns)).toEqual(solution.score)
          expect(compareScores(problem.objective, solution.score, last.score)).toBeLessThanOrEqual(0)
          expect(solution.sequences.flat()).toEqual(expect.arrayContaining(pinsOf(problem, listed)))
          last = solution
        }
      }),
      { seed: 15, numRuns: 60 },
    )
  })

  it('finds the best of all sequences and turns in tiny shops', () => {
    const missed: number[] = []
    for (let seed = 0; seed < 30; seed++) {
      const problem = sideProblem(4 + (seed % 2), 2, seed, 0.25, 0.7)
      const pins = pinsOf(problem, lptStar(problem))
      let best: Score | null = null
      everySideSchedule(problem, ({ turns, score }) => {
        const isBetter = !best || compareScores(problem.objective, score, best) < 0
        if (isBetter && pins.every((pin) => turns!.includes(pin))) best = score
      })
      const { score } = runSearch(problem, { iterationLimit: 400 })
      if (compareScores(problem.objective, score, best!) !== 0) missed.push(seed)
    }
    expect(missed).toEqual([])
  })

  it('gives the setter to the machine that was ready last, where that is best', () => {
    // Job 1 first: it ends at 20 + 100, and job 0 at 20 + 5 + 10. Job 0 first would put job 1 off until 125.
    const problem = twoPresses
    const { sequences, turns, score } = runSearch(problem, { iterationLimit: 50 })
    expect([turns, score.makespan]).toEqual([[1, 0], 120])
    expect(validPartOf(problem, { sequences }).score.makespan).toBe(125)
  })

  it('repeats exactly under an iteration limit, whatever the clock says', () => {
    const problem = sideProblem(40, 4, 3, 0.25, 1)
    const runWith = (secondsPerTick: number, seed = 1) => {
      let ticks = 0
      const { sequences, turns } = runSearch(
        problem,
        { seed, iterationLimit: 150 },
        { elapsed: () => ticks++ * secondsPerTick },
      )
      return { sequences, turns }
    }
    expect(runWith(0.1)).toEqual(runWith(0))
    expect(runWith(0, 2)).not.toEqual(runWith(0))
  })

  it('gathers the jobs of a mould at once in a large plant, where the setters are the bottleneck', () => {
    const problem = problemOf(workloadOf(mouldingPlant(400, 24, 'tardiness')))
    const { score } = runSearch(problem, { iterationLimit: 20 })
    expect(score.weightedTardiness).toBeLessThan(lptStar(problem).score.weightedTardiness / 5)
  })

  it('ends at its time limit', () => {
    const { ticks } = runSearch(sideProblem(40, 4, 3, 0.25, 1), { iterationLimit: null, timeLimit: 0.3 })
    expect(ticks).toBeGreaterThanOrEqual(290)
    expect(ticks).toBeLessThan(320)
  })
})
