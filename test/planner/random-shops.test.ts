import fc from 'fast-check'
import { expect, test } from 'vitest'
import { METHODS } from '../../src-main/domain/schedule/methods.ts'
import { problemOf, toJobSequences } from '../../src-main/domain/workload/problem.ts'
import { evaluate } from '../../src-main/scheduling/score.ts'
import { brokenRules, bruteForce, randomShops, TICK, toDraft } from '../support/naive-shop.ts'
import { useScheduling } from '../support/scheduling.ts'

const schedule = useScheduling()

test.each(METHODS)('%s keeps every rule, and the solver’s score is the timeline’s', async (method) => {
  await fc.assert(
    fc.asyncProperty(randomShops({ minLength: 1, maxLength: 22 }, 4), async (spec) => {
      const { schedule: result, workload, timeline, kpis } = await schedule(toDraft(spec), method)
      expect(timeline.violations).toEqual([])
      expect(brokenRules(spec, timeline)).toEqual([])
      expect(result.lowerBound).toBeLessThanOrEqual(kpis.makespan)
      expect(evaluate(problemOf(workload), toJobSequences(workload, result.sequences))).toEqual({
        unplaced: kpis.unplanned - workload.unplanned.length,
        weightedTardiness: kpis.weightedLateness,
        makespan: kpis.makespan,
        setupTime: kpis.setupSeconds,
      })
    }),
    { seed: 5, numRuns: 60 },
  )
})

test('Optimize equals brute force on tiny shops, and says so', async () => {
  await fc.assert(
    fc.asyncProperty(randomShops({ minLength: 1, maxLength: 5 }, 2), async (spec) => {
      const { schedule: result, workload, kpis } = await schedule(toDraft(spec), 'optimize')
      // Of two clashing pins the earlier stays by rule, not by merit.
      const clashing = workload.unplanned
        .filter(({ reason }) => reason.code === 'pins-clash')
        .map(({ order }) => order.id)
      const jobs = [...spec.orders.keys()].filter((job) => !clashing.includes(String(job)))
      const lateness = spec.objective === 'tardiness' ? kpis.weightedLateness : 0
      expect([kpis.unplanned - clashing.length, lateness, kpis.makespan]).toEqual(bruteForce(spec, jobs))
      expect(result.provenOptimal).toBe(true)
    }),
    { seed: 6, numRuns: 120 },
  )
})

test('the checker notices a run that is moved', async () => {
  const [spec] = fc.sample(randomShops({ minLength: 8, maxLength: 8 }, 2), { seed: 3, numRuns: 1 })
  const { timeline } = await schedule(toDraft(spec), 'lpt')
  const lanes = timeline.lanes.map((lane) => lane.map((operation) => ({ ...operation, end: operation.end - TICK })))
  expect(brokenRules(spec, { ...timeline, lanes }).join()).toContain('run of the wrong length')
})
