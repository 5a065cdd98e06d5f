import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { isPinned } from '../../../src-main/scheduling/model.ts'
import { compareScores } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { BARRED } from '../../../src-main/scheduling/setup-table.ts'
import { mapShared } from '../../../src-main/scheduling/shared-arrays.ts'
import { problemOfInstance } from '../../../src-main/solver/instance.ts'
import { lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { tidy } from '../../../src-main/solver/search/solution/repair.ts'
import { bestScore } from '../brute-force.ts'
import { anyShop, paperInstance, paperProblem, shopProblem, unrelatedProblem } from '../random-problems.ts'
import { familyProblem, runSearch } from './run-search.ts'

describe('on random shops with every kind of constraint', () => {
  it('keeps every incremental score equal to a fresh one', () => {
    fc.assert(
      fc.property(anyShop(16, 4), (problem) => {
        const { sequences, score } = runSearch(problem, { checking: true, iterationLimit: 64 })
        expect(score).toEqual(evaluate(problem, sequences))
      }),
      { seed: 1, numRuns: 60 },
    )
  })

  it('does so too while jobs are set aside on unrelated machines, some of them barred', () => {
    const problem = unrelatedProblem(20, 4, 1)
    problem.processing[0].fill(BARRED, 0, 8)
    for (let cell = 0; cell < 400; cell += 7) problem.setup[1][cell] = BARRED
    expect(runSearch(problem, { checking: true, iterationLimit: 300 }).score.unplaced).toBe(0)
  })

  it('reports valid schedules that never get worse, starting with LPT*', () => {
    fc.assert(
      fc.property(anyShop(40, 5), (problem) => {
        const { reported, score } = runSearch(problem, { iterationLimit: 200 })
        expect(reported[0].sequences).toEqual(lptStar(problem).sequences)
        for (const [index, solution] of reported.entries()) {
          expect(solution.score).toEqual(evaluate(problem, solution.sequences))
          const next = reported[index + 1]?.score ?? score
          expect(compareScores(problem.objective, next, solution.score)).toBeLessThanOrEqual(0)
        }
      }),
      { seed: 2, numRuns: 40 },
    )
  })

  it('finds what brute force finds, without giving up a pinned job for it', () => {
    fc.assert(
      fc.property(anyShop(6, 3, 0.45), (problem) => {
        const pinned = lptStar(problem)
          .sequences.flat()
          .filter((job) => isPinned(problem, job))
        const keepsPins = (sequences: number[][]) => pinned.every((job) => sequences.some((jobs) => jobs.includes(job)))
        const { sequences, score } = runSearch(problem, { iterationLimit: 1500 })
        expect(keepsPins(sequences)).toBe(true)
        expect(compareScores(problem.objective, score, bestScore(problem, keepsPins)!)).toBe(0)
      }),
      { seed: 3, numRuns: 80 },
    )
  })

  it('gives a machine that never works not even a run of no length', () => {
    const problem = { ...familyProblem(2, 'AA', [0, 5], 0), calendars: [new Float64Array(), null] }
    expect(runSearch(problem, { initial: [[0], [1]] }).sequences[0]).toEqual([])
  })

  it('accepts any list of numbers as the schedule to start from', () => {
    const anything = fc.array(fc.array(fc.integer({ min: -2, max: 14 })), { maxLength: 5 })
    fc.assert(
      fc.property(anyShop(12, 3), anything, fc.boolean(), (problem, initial, replans) => {
        const baseline = replans ? { sequences: tidy(problem, initial), leastGain: 5 } : undefined
        const { sequences, score } = runSearch(problem, { initial, baseline, checking: true, iterationLimit: 32 })
        expect(score).toEqual(evaluate(problem, sequences))
        expect(compareScores(problem.objective, score, lptStar(problem).score)).toBeLessThanOrEqual(0)
      }),
      { seed: 4, numRuns: 60 },
    )
  })
})

describe('under an iteration limit', () => {
  const problems = [paperProblem(30, 4, 1), unrelatedProblem(30, 4, 1), shopProblem(30, 3, 5, 1)]

  it.each(problems)('repeats for a seed, whatever the clock and the other threads do (%#)', (problem) => {
    const rival = runSearch(problem, { seed: 9, iterationLimit: 2000 })
    let seconds = 0
    const disturbed = runSearch(problem, {}, { elapsed: () => (seconds += Math.random()), sharedBest: () => rival })
    expect(disturbed.sequences).toEqual(runSearch(problem).sequences)
  })

  it('searches differently for another seed or thread', () => {
    const found = [{}, { seed: 2 }, { threadIndex: 1 }].map((options) => runSearch(problems[0], options).sequences)
    expect(new Set(found.map(String)).size).toBe(3)
  })

  it.each([problems[0], problems[1]])('finds the same schedule when all times are × 60 (%#)', (problem) => {
    const scaled = (lists: Int32Array[]) => mapShared(lists, (times) => times.map((time) => 60 * time))
    const { processing, setup, firstSetup } = problem
    const inSeconds = {
      ...problem,
      processing: scaled(processing),
      setup: scaled(setup),
      firstSetup: scaled(firstSetup),
    }
    const [minutes, seconds] = [runSearch(problem), runSearch(inSeconds)]
    expect(seconds.sequences).toEqual(minutes.sequences)
    expect(seconds.score.makespan).toBe(60 * minutes.score.makespan)
  })
})

describe('stopping', () => {
  const problem = paperProblem(20, 3, 1)
  const byClock = { timeLimit: 1, iterationLimit: null }

  it('ends at the time limit', () => {
    const { ticks } = runSearch(problem, byClock)
    expect(ticks).toBeGreaterThan(950)
    expect(ticks).toBeLessThan(1010)
  })

  it('ends early once the makespan has reached the lower bound', () => {
    const reachable = runSearch(problem).score.makespan + 5
    const { ticks, score } = runSearch(problem, { ...byClock, timeLimit: 1000 }, { lowerBound: () => reachable })
    expect(score.makespan).toBeLessThanOrEqual(reachable)
    expect(ticks).toBeLessThan(2000)
  })

  it('gives a valid schedule with no time at all', () => {
    const { sequences, score } = runSearch(problem, { ...byClock, timeLimit: 0 })
    expect(evaluate(problem, sequences)).toEqual({ ...score, unplaced: 0 })
  })
})

describe('better schedules from elsewhere', () => {
  const problem = paperProblem(40, 4, 2)
  const good = runSearch(problem, { iterationLimit: 3000 })

  it('is never worse than the schedule that it starts from', () => {
    expect(runSearch(problem, { iterationLimit: 8 }).score.makespan).toBeGreaterThan(good.score.makespan)
    const { score } = runSearch(problem, { iterationLimit: 8, initial: good.sequences })
    expect(score.makespan).toBeLessThanOrEqual(good.score.makespan)
  })

  it("takes up another thread's best", () => {
    const { score } = runSearch(problem, { timeLimit: 0.05, iterationLimit: null }, { sharedBest: () => good })
    expect(score.makespan).toBeLessThanOrEqual(good.score.makespan)
  })
})

describe('small cases', () => {
  it('runs families in batches and splits only one to level the machines', () => {
    // 300 of runs. A whole on one machine and B on the other is 200; splitting A costs one changeover: (300 + 20) / 2.
    const problem = familyProblem(2, 'AAAAAAAAAABBBBB', Array(15).fill(20), 20)
    expect(runSearch(problem).score).toMatchObject({ makespan: 160, setupTime: 20 })
  })

  it('gives a tie on makespan to less set-up time', () => {
    // The long job fixes the makespan. The others need no changeover if each family has a machine to itself.
    const problem = familyProblem(4, 'ZABCABCABC', [1000, 9, 8, 7, 6, 5, 4, 3, 2, 1], 15)
    expect(runSearch(problem).score).toMatchObject({ makespan: 1000, setupTime: 0 })
  })

  it('finds the only order that forbidden transitions allow', () => {
    const order = [3, 0, 6, 2, 7, 5, 1, 4]
    const problem = problemOfInstance(paperInstance(8, 1, 1))
    problem.setup[0].fill(BARRED)
    order.slice(1).forEach((job, place) => (problem.setup[0][order[place] * 8 + job] = 5))
    expect(runSearch(problem, { iterationLimit: 2000 }).sequences).toEqual([order])
  })

  it.each([
    ['no jobs', 0, 2],
    ['one job', 1, 1],
    ['more machines than jobs', 2, 9],
  ])('copes with %s', (_, jobs, machines) => {
    const problem = paperProblem(jobs, machines, 1)
    expect(runSearch(problem, { checking: true, iterationLimit: 50 }).score).toEqual(bestScore(problem))
  })

  it('copes with times that are all zero', () => {
    expect(runSearch(familyProblem(2, 'ABC', [0, 0, 0], 0)).score).toMatchObject({ unplaced: 0, makespan: 0 })
  })
})
