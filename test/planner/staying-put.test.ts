import fc from 'fast-check'
import { afterAll, describe, expect, it } from 'vitest'
import { HOUR } from '../../src-main/domain/calendar/time.ts'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { frozenSequences } from '../../src-main/domain/execution/staying-put.ts'
import { kpisOf } from '../../src-main/domain/schedule/kpis.ts'
import { METHODS } from '../../src-main/domain/schedule/methods.ts'
import { timelineOf as storedTimeline } from '../../src-main/domain/schedule/stored-timeline.ts'
import { newDowntime, numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { startScheduling, type SchedulingOptions } from '../../src-main/planner/runs/scheduling.ts'
import { OBJECTIVES } from '../../src-main/scheduling/problem.ts'
import { createThreadSolver } from '../../src-main/solver/runtime/thread-solver.ts'
import { movesSince, seededShop, stayingPutOn } from '../bench/second-day.ts'
import { brokenRules, randomShops, TICK, toDraft } from '../support/naive-shop.ts'
import { QUICK_PAPER } from '../support/planner.ts'
import { at, draftOf, order, timelineOf, workloadOf } from '../support/shops.ts'

const solver = createThreadSolver()
afterAll(() => solver.close())

async function schedule(draft: Draft, options: Partial<SchedulingOptions> = {}, { cancels = false } = {}) {
  const workload = workloadOf(draft)
  const shown: string[][][] = []
  const effort = { seed: 1, threads: 2, timeLimit: null, iterationLimit: 3000, paper: QUICK_PAPER }
  const request = { ...effort, method: 'optimize' as const, initial: null, keepInitial: false, ...options }
  const run = startScheduling(solver, workload, request, (_, best) => best && shown.push(best.sequences))
  if (cancels) run.cancel()
  const solved = await run.result
  const timeline = storedTimeline(solved, workload.input)
  return { ...solved, workload, timeline, kpis: kpisOf(timeline), shown }
}

describe.each(OBJECTIVES)('80 orders on 5 machines (%s)', (objective) => {
  it.each([1, 2])('stay on their machines, with nothing new and with four new ones (shop %i)', async (seed) => {
    const before = await schedule(seededShop(seed, objective), { iterationLimit: 8000 })
    const stayingPut = stayingPutOn(before.timeline)
    const same = await schedule(seededShop(seed, objective), { stayingPut })
    expect(movesSince(stayingPut, same.timeline).machine).toBeLessThanOrEqual(4)
    const more = await schedule(seededShop(seed, objective, 84), { stayingPut })
    expect(more.kpis.orders).toBe(84)
    expect(movesSince(stayingPut, more.timeline).machine).toBeLessThanOrEqual(12)
  })
})

describe('from a poor schedule', () => {
  const poor = () => schedule(seededShop(1, 'makespan'), { method: 'lpt-star' })

  it.each(METHODS)('%s keeps the frozen hours, and shows whole schedules as it goes', async (method) => {
    const stayingPut = stayingPutOn((await poor()).timeline, 8)
    const { workload, sequences, timeline, shown } = await schedule(seededShop(1, 'makespan', 84), {
      method,
      stayingPut,
    })
    const frozen = frozenSequences(workload, stayingPut)
    expect(frozen.flat().length).toBeGreaterThan(5)
    for (const each of [...shown, sequences]) {
      expect(each.flat()).toHaveLength(84)
      expect(each.map((keys, lane) => keys.slice(0, frozen[lane].length))).toEqual(frozen)
    }
    expect(movesSince(stayingPut, timeline).frozen).toBe(0)
    expect(timeline.lanes.flat().filter(({ fixed }) => fixed)).toEqual([])
  })

  it('the moves pay for themselves, and a seed repeats them', async () => {
    const before = await poor()
    const stayingPut = stayingPutOn(before.timeline)
    const after = await schedule(seededShop(1, 'makespan'), { stayingPut })
    const moved = movesSince(stayingPut, after.timeline).all
    expect(moved).toBeGreaterThan(20)
    expect(before.kpis.setupSeconds - after.kpis.setupSeconds).toBeGreaterThanOrEqual(moved * stayingPut.leastGain)
    expect((await schedule(seededShop(1, 'makespan'), { stayingPut })).sequences).toEqual(after.sequences)
  })

  it('a run that is cancelled at once gives it with the new orders inserted', async () => {
    const stayingPut = stayingPutOn((await schedule(seededShop(1, 'makespan'), { method: 'smc' })).timeline)
    const { kpis, timeline } = await schedule(seededShop(1, 'makespan', 84), { stayingPut }, { cancels: true })
    expect([kpis.orders, movesSince(stayingPut, timeline).all]).toEqual([84, 0])
  })
})

describe('a small shop', () => {
  const orders = [order('a', '', 120), order('b', '', 10), order('c', '', 60)]
  const draft = draftOf(orders, { machines: numberedMachines(2) })
  const previous = timelineOf(draft, [['a', 'b'], ['c']])

  it('is not moved to its optimum for ten minutes, nor called optimal', async () => {
    expect(await schedule(draft, { stayingPut: stayingPutOn(previous) })).toMatchObject({
      sequences: [['a', 'b'], ['c']],
      provenOptimal: false,
      lowerBound: 2 * HOUR,
    })
    const { kpis, provenOptimal } = await schedule(draft, { stayingPut: stayingPutOn(previous, 0, 600) })
    expect([kpis.makespan, provenOptimal]).toEqual([2 * HOUR, true])
  })

  it.each([2.5, 24])('proves nothing from what %d frozen hours forbid', async (hours) => {
    const { kpis, lowerBound, provenOptimal } = await schedule(draft, { stayingPut: stayingPutOn(previous, hours, 0) })
    expect([kpis.makespan, provenOptimal]).toEqual([130 * 60, false])
    expect(lowerBound).toBeLessThanOrEqual(2 * HOUR)
  })

  it('leaves a machine that is down for a day, frozen hours or not', async () => {
    const downtime = [newDowntime({ machine: 'M1', from: at('06:00'), to: at('2026-12-22T06:00') })]
    const stopped = { ...draft, shop: { ...draft.shop, downtime } }
    const { sequences } = await schedule(stopped, { stayingPut: stayingPutOn(previous, 8) })
    expect(sequences.map((keys) => [keys[0], keys.length])).toEqual([
      [undefined, 0],
      ['c', 3],
    ])
  })
})

describe('on random shops', () => {
  const shops = randomShops({ minLength: 3, maxLength: 10 }, 3)
  const listed = { method: 'lpt' } as const

  it('the frozen hours lose no order while nothing has changed', async () => {
    await fc.assert(
      fc.asyncProperty(shops, fc.integer({ min: 1, max: 60 }), async (spec, ticks) => {
        const { workload, timeline } = await schedule(toDraft(spec), listed)
        // They do give way to a pin that the list rule had left out.
        fc.pre(timeline.unplanned.every(({ order }) => order.pinnedStart === null))
        const stayingPut = { ...stayingPutOn(timeline), frozenUntil: timeline.start + ticks * TICK }
        const early = timeline.lanes.map((lane) =>
          lane.flatMap(({ order, fixed, setupStart }) =>
            !fixed && setupStart < stayingPut.frozenUntil ? order.key : [],
          ),
        )
        expect(frozenSequences(workload, stayingPut)).toEqual(early)
      }),
      { seed: 1, numRuns: 150 },
    )
  })

  it('new stops, pins and releases break no rule, and the frozen orders cost no pin its place', async () => {
    await fc.assert(
      fc.asyncProperty(shops, fc.integer({ min: 1, max: 60 }), async (spec, ticks) => {
        const { shop, plan } = toDraft(spec)
        const orders = plan.orders.map((each) => ({ ...each, release: null, pinnedMachine: '', pinnedStart: null }))
        const before = await schedule({ shop: { ...shop, downtime: [] }, plan: { ...plan, orders } }, listed)
        const stayingPut = { ...stayingPutOn(before.timeline), frozenUntil: plan.start + ticks * TICK }
        const { timeline } = await schedule({ shop, plan }, { stayingPut, iterationLimit: 60, threads: 1 })
        expect(brokenRules(spec, timeline)).toEqual([])
        const pins = ({ lanes }) => lanes.flat().filter(({ order }) => order.pinnedStart !== null).length
        expect(pins(timeline)).toBeGreaterThanOrEqual(pins((await schedule({ shop, plan }, listed)).timeline))
      }),
      { seed: 2, numRuns: 60 },
    )
  })
})
