import fc from 'fast-check'
import { expect, test } from 'vitest'
import { enterDraft } from '../support/enter-draft.ts'
import { brokenRules, randomShops, TICK, toDraft } from '../support/naive-shop.ts'
import { QUICK_PAPER, testPlanner } from '../support/planner.ts'

const begunBy = ({ timeline }, now) =>
  timeline.lanes
    .flat()
    .filter(({ setupStart }) => setupStart < now)
    .map(({ order, lane, setupStart, start, end }) => [order.id, lane, setupStart, start, end])

/** The stops come as news. Each has an end and nothing is pinned, so all work that had begun can go on by the rules. */
const surprisedShops = randomShops({ minLength: 3, maxLength: 10 }, 3).map((spec) => ({
  ...spec,
  machines: spec.machines.map((machine) => ({
    ...machine,
    stop: machine.stop && { ...machine.stop, length: machine.stop.length ?? 30 },
  })),
  orders: spec.orders.map((job) => ({ ...job, pin: null })),
}))
const ticks = fc.integer({ min: 1, max: 24 })

test('replans keep every rule after a breakdown, and a second one leaves the past alone', async () => {
  const planner = await testPlanner()
  const replan = ({ schedule }, at) => planner.run({ from: schedule.key, replan: { at, assumeOnPlan: true } })
  await fc.assert(
    fc.asyncProperty(surprisedShops, ticks, ticks, async (spec, untilFirst, untilSecond) => {
      const { shop, plan } = toDraft(spec)
      await planner.call('shop/load-sample', { sample: 'empty' })
      await planner.call('settings/update', { run: { seed: 1, timeLimit: 0.1, paper: QUICK_PAPER } })
      await enterDraft(planner.call, { shop: { ...shop, downtime: [] }, plan })
      const morning = await planner.run({ methods: ['lpt'] })
      await planner.call('downtime/edit', { put: shop.downtime })

      const first = await replan(morning, plan.start + untilFirst * TICK)
      expect(brokenRules(spec, first.timeline)).toEqual([])
      const now = plan.start + (untilFirst + untilSecond) * TICK
      const second = await replan(first, now)
      expect(brokenRules(spec, second.timeline)).toEqual([])
      expect(begunBy(second, now)).toEqual(begunBy(first, now))
    }),
    { seed: 1, numRuns: 40 },
  )
})
