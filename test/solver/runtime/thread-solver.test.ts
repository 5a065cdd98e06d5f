import { once } from 'node:events'
import type { Worker } from 'node:worker_threads'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { METHODS } from '../../../src-main/domain/schedule/methods.ts'
import { compareScores } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { BARRED } from '../../../src-main/scheduling/setup-table.ts'
import { problemOfInstance } from '../../../src-main/solver/instance.ts'
import { lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { createThreadSolver } from '../../../src-main/solver/runtime/thread-solver.ts'
import { referenceReplica, type PlainInstance } from '../paper/reference.ts'
import { paperInstance, paperProblem, shopProblem, sideProblem } from '../random-problems.ts'
import { BRIEF, ENDLESS, request, startEndlessRun } from './requests.ts'

const solver = createThreadSolver()
afterAll(() => solver.close())
const solve = (changes: Parameters<typeof request>[0]) => solver.solve(request(changes)).result

function ownSolver(script?: string) {
  const own = createThreadSolver(script)
  onTestFinished(() => own.close())
  return own
}

describe.each(METHODS)('%s', (method) => {
  test('gives a valid schedule, its true score and a bound on shops of every kind', async () => {
    for (let seed = 0; seed < 12; seed++) {
      const problem = shopProblem(3 + 2 * seed, 1 + (seed % 4), seed)
      const result = await solve({ problem, method, iterationLimit: 300 })
      expect(result.score).toEqual(evaluate(problem, result.sequences))
      expect(result.lowerBound).toBeLessThanOrEqual(result.score.makespan)
      expect(result.trace.at(-1)).toMatchObject({ makespan: result.score.makespan })
    }
  })

  test('gives the turns with which its score holds under side constraints', async () => {
    for (let seed = 0; seed < 6; seed++) {
      const problem = sideProblem(8 + 3 * seed, 2 + (seed % 3), seed, 0.25, 0.8)
      const given = seed % 3 > 0 ? { initial: [[2, 0], [1]], keepInitial: seed % 3 === 1 } : {}
      const result = await solve({ problem, method, iterationLimit: 100, ...given })
      expect(result.score).toEqual(evaluate(problem, result.sequences, result.turns))
    }
  })

  test('solves a problem with no jobs', async () => {
    const problem = { ...problemOfInstance({ machines: 2, processing: [], setup: [] }), makespanFloor: 7 }
    expect(await solve({ problem, method })).toMatchObject({ sequences: [[], []], lowerBound: 7, provenOptimal: true })
  })
})

describe('the same seed', () => {
  test.each(['smc', 'ag', 'ag-mv'] as const)(
    'gives the best replica of %s on any number of threads',
    async (method) => {
      const [one, ...others] = await Promise.all([1, 2, 3].map((threads) => solve({ method, threads })))
      for (const other of others) expect(other.sequences).toEqual(one.sequences)
      const instance = paperInstance(30, 4, 1) as PlainInstance
      const replicas = [0, 1, 2, 3, 4].map((replica) => referenceReplica(instance, method, BRIEF, 1, replica))
      expect(one.score.makespan).toBe(Math.min(...replicas.map(({ makespan }) => makespan)))
      expect((await solve({ method, seed: 2 })).sequences).not.toEqual(one.sequences)
    },
  )

  test('repeats Optimize under an iteration limit', async () => {
    const [first, second] = await Promise.all([1, 2].map(() => solve({ method: 'optimize', iterationLimit: 3000 })))
    expect(second).toMatchObject({ sequences: first.sequences, lowerBound: first.lowerBound })
  })
})

describe('a run', () => {
  test.each(['ag-mv', 'optimize'] as const)(
    'of %s reports a schedule at once, and Cancel keeps the best',
    async (method) => {
      const { reports, cancel, result } = await startEndlessRun(solver, { method })
      const { problem } = request()
      expect(evaluate(problem, reports[0].best!.sequences)).toMatchObject({ unplaced: 0 })
      cancel()
      const { score, cancelled, sequences } = await result
      expect(cancelled).toBe(true)
      expect(evaluate(problem, sequences)).toEqual(score)
      for (const { best } of reports)
        if (best) expect(compareScores('makespan', score, best.score)).toBeLessThanOrEqual(0)
    },
  )

  test('tells how long it will take', async () => {
    const { reports, cancel, result } = await startEndlessRun(solver, { timeLimit: null })
    await expect.poll(() => reports.at(-1)!.secondsLeft, { timeout: 20_000 }).toBeGreaterThan(100)
    cancel()
    await result
  })

  test('ends at its time limit', async () => {
    expect(await solve({ paper: ENDLESS, timeLimit: 0.2 })).toMatchObject({ cancelled: false, score: { unplaced: 0 } })
  })

  test('that is waiting its turn can be cancelled', async () => {
    const ahead = await startEndlessRun(solver)
    const waiting = solver.solve(request({ method: 'optimize' }))
    waiting.cancel()
    expect(await waiting.result).toMatchObject({ cancelled: true, score: { unplaced: 0 } })
    ahead.cancel()
    await ahead.result
  })

  test('can be cancelled in the middle of one enormous MV', async () => {
    const run = solver.solve(request({ problem: paperProblem(2500, 1, 1), skipBound: true, threads: 1 }))
    setTimeout(run.cancel, 500)
    expect(await run.result).toMatchObject({ cancelled: true, score: { unplaced: 0 } })
    expect((await solve({})).cancelled).toBe(false)
  })
})

describe('a proof', () => {
  const forHours = { method: 'optimize', timeLimit: 36_000 } as const

  test.each(['makespan', 'tardiness'] as const)('by the exact solver ends Optimize (%s)', async (objective) => {
    const problem = { ...paperProblem(12, 3, 2), objective, due: new Float64Array(12).fill(120) }
    expect(await solve({ ...forHours, problem })).toMatchObject({ provenOptimal: true, cancelled: false })
  })

  test('by the bound ends Optimize', async () => {
    const processing = new Array(20).fill(5)
    const problem = problemOfInstance({ machines: 4, processing, setup: processing.map(() => processing) })
    expect(await solve({ ...forHours, problem })).toMatchObject({ provenOptimal: true, lowerBound: 50 })
  })

  test('leaves a replan as it is when nothing can be gained', async () => {
    const problem = paperProblem(8, 2, 3)
    const initial = (await solve({ ...forHours, problem })).sequences.toReversed()
    expect((await solve({ ...forHours, problem, initial, keepInitial: true })).sequences).toEqual(initial)
  })

  test('is not claimed for a schedule that is not the best, which shows the optimum as its bound', async () => {
    const problem = paperProblem(10, 2, 1)
    const [listed, best] = [await solve({ problem, method: 'lpt-star' }), await solve({ ...forHours, problem })]
    expect(listed).toMatchObject({
      sequences: lptStar(problem).sequences,
      provenOptimal: false,
      lowerBound: best.score.makespan,
    })
  })

  test('is not spoilt by a job that no machine can run', async () => {
    const problem = paperProblem(6, 2, 1)
    problem.processing[0][3] = BARRED
    expect(await solve({ ...forHours, problem })).toMatchObject({ provenOptimal: true, score: { unplaced: 1 } })
  })
})

describe('threads', () => {
  test('live from run to run', async () => {
    const started: Worker[] = []
    const note = (worker: Worker) => started.push(worker)
    process.on('worker', note)
    const own = ownSolver()
    for (const seed of [1, 2, 3]) await own.solve(request({ seed })).result
    process.off('worker', note)
    expect(started).toHaveLength(2)
  })

  test('that die fail the run, and the next run works', async () => {
    const own = ownSolver()
    const started = once(process, 'worker')
    const { result } = await startEndlessRun(own)
    const [worker] = (await started) as [Worker]
    void worker.terminate()
    await expect(result).rejects.toMatchObject({ fault: { code: 'solver-stopped' } })
    expect((await own.solve(request()).result).sequences).toEqual((await solve({})).sequences)
  })

  test('that will not start leave the work to the calling thread, which can still be cancelled', async () => {
    const own = ownSolver('./no-such-worker.js')
    expect((await own.solve(request()).result).sequences).toEqual((await solve({})).sequences)
    const run = await startEndlessRun(own, { method: 'optimize' })
    run.cancel()
    expect((await run.result).cancelled).toBe(true)
  })
})
