import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { buildSchedule } from '../../src-main/scheduling/builder.ts'
import { rulesOf } from '../../src-main/scheduling/machine-rules.ts'
import { modelOf } from '../../src-main/scheduling/model.ts'
import { NO_JOB, NOT_PINNED } from '../../src-main/scheduling/problem.ts'
import { BARRED } from '../../src-main/scheduling/setup-table.ts'
import type { JobTerms } from '../../src-main/scheduling/terms.ts'
import { WorkClock } from '../../src-main/scheduling/work-clock.ts'
import { Random } from '../../src-main/solver/random.ts'
import { anyShop } from '../solver/random-problems.ts'

/** The jobs in turn on one machine, each as `kind start-end` and what it waited for. */
function built(jobs: Partial<JobTerms>[], intervals: number[] | null = null, ready = 0) {
  const usual = { setup: 0, run: 10, earliestSetup: 0, release: 0, pinnedStart: NOT_PINNED }
  const { operations, violations } = buildSchedule(
    { machines: [{ clock: new WorkClock(intervals), ready }], termsOf: (_, job) => ({ ...usual, ...jobs[job] }) },
    { sequences: [[...jobs.keys()]] },
  )
  return [
    ...operations[0].map(({ kind, start, end, waitedFor }) => `${kind} ${start}-${end} ${waitedFor ?? ''}`.trim()),
    ...violations.map(({ job, previous, rule }) => `${job} after ${previous}: ${rule}`),
  ]
}

describe('the builder', () => {
  it('puts each set-up and run after the last, from when the machine is ready', () => {
    expect(built([{ setup: 3 }, {}], null, 5)).toEqual(['setup 5-8', 'run 8-18', 'run 18-28'])
  })

  it('pauses both outside working time', () => {
    // 4 of the set-up's 6 fit before the first pause; 8 of the run's 10 before the second.
    expect(built([{ setup: 6 }], [0, 4, 10, 20, 30, 99])).toEqual(['setup 0-12', 'run 12-32'])
  })

  it('ends a set-up before a pause and starts the run after it', () => {
    expect(built([{ setup: 4 }], [0, 4, 10, 99])).toEqual(['setup 0-4', 'run 10-20'])
  })

  it('waits before the set-up, and says what for', () => {
    const jobs = [{ setup: 5, release: 20 }, { pinnedStart: 50 }, { setup: 5, release: 62 }]
    expect(built(jobs)).toEqual(['setup 15-20 release', 'run 20-30', 'run 50-60 pin', 'setup 60-65', 'run 65-75'])
  })

  it('holds a set-up to its earliest time, so that a stop delays it and never moves it back', () => {
    expect(built([{ setup: 5, earliestSetup: 10, release: 15 }], [0, 12, 40, 99])).toEqual(['setup 10-43', 'run 43-53'])
  })

  it.each([
    ['machine', { run: BARRED }],
    ['changeover', { setup: BARRED }],
    ['pin', { setup: 5, pinnedStart: 14 }],
    ['working-time', { run: 21 }],
  ])('leaves out a job that breaks the rule "%s", and goes on', (rule, terms) => {
    expect(built([{}, terms, {}], [0, 30])).toEqual(['run 0-10', 'run 10-20', `1 after 0: ${rule}`])
  })

  it('shows a run of no length after a pause, or at the end of all working time', () => {
    expect(built([{}, { run: 0 }, {}, { run: 0 }], [0, 10, 20, 30]).slice(1)).toEqual([
      'run 20-20',
      'run 20-30',
      'run 30-30',
    ])
  })
})

it('agrees with the fast path for independent machines on every job of any sequence', () => {
  const seen = { placed: 0, refused: 0 }
  fc.assert(
    fc.property(anyShop(14, 3, 0.6), fc.nat(), (problem, seed) => {
      const random = new Random(seed)
      const sequences = problem.processing.map(() => random.shuffle([...problem.jobClass.keys()]))
      const { operations } = buildSchedule(modelOf(problem), { sequences })
      rulesOf(problem).forEach((rules, machine) => {
        const ends = []
        let [previous, work] = [NO_JOB, rules.ready]
        for (const job of sequences[machine]) {
          const end = rules.endAfter(previous, work, job)
          seen[end < Infinity ? 'placed' : 'refused']++
          if (end < Infinity) ends.push([(previous = job), (work = end)])
        }
        const runs = operations[machine].filter(({ kind }) => kind === 'run')
        expect(runs.map(({ job, workStart, work }) => [job, workStart + work])).toEqual(ends)
      })
    }),
    { seed: 1, numRuns: 300 },
  )
  expect(Math.min(seen.placed, seen.refused)).toBeGreaterThan(500)
})
