import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isLateInAnySchedule } from '../../../../src-main/domain/questions/late/any-schedule/any-schedule.ts'
import { lateInAnySchedule } from '../../../../src-main/domain/questions/late/any-schedule/least-late.ts'
import { kpisOf } from '../../../../src-main/domain/schedule/kpis.ts'
import { buildTimeline } from '../../../../src-main/domain/schedule/timeline.ts'
import { numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { randomFloors, toFloorDraft } from '../../../support/naive-floor.ts'
import { randomShops, toDraft } from '../../../support/naive-shop.ts'
import { at, draftOf, order, workloadOf } from '../../../support/shops.ts'
import { allSequences, withDueDates } from './tiny-shops.ts'

const machines = numberedMachines(3)

/** From 06:00 on three machines. Each order is its hours, its due time and perhaps its only machine. */
function countFor(orders: [number, string, number?][], objective = 'tardiness') {
  const rows = orders.map(([hours, due, only], index) =>
    order(`O${index}`, 'A', 60 * hours, { due: at(due), machines: only === undefined ? [] : [machines[only].name] }),
  )
  const { shop, plan } = draftOf(rows, { machines })
  const workload = workloadOf({ shop, plan: { ...plan, objective } })
  const sequences = machines.map((_, lane) =>
    rows.filter((_, row) => (orders[row][2] ?? 0) === lane).map(({ key }) => key),
  )
  return lateInAnySchedule({ workload, timeline: buildTimeline(workload, sequences) })
}

test('an order that is too long counts, and so does one of four that only three machines can make in time', () => {
  const orders = [[5, '08:00'], ...Array(4).fill([2, '08:00'])]
  expect(countFor(orders)).toBe(2)
  expect(countFor(orders, 'makespan')).toBe(0)
})

test('one long order gives way to several short ones', () => {
  expect(countFor([[3, '09:00', 0], ...Array(3).fill([1, '09:00', 0])])).toBe(1)
})

test('two crowded machines add up, though the shop as a whole has room', () => {
  expect(countFor([0, 0, 1, 1].map((only) => [2, '09:00', only]))).toBe(2)
})

test.each([
  ['independent machines', randomShops({ minLength: 2, maxLength: 4 }, 2), toDraft],
  ['tools, setters and lots', randomFloors({ minLength: 2, maxLength: 4 }, 2), toFloorDraft],
])('no schedule of the same orders has fewer late: %s', (_, shops, draft) => {
  let crowded = 0
  fc.assert(
    fc.property(withDueDates(shops, 24), (spec) => {
      const workload = workloadOf(draft(spec))
      fc.pre(workload.tasks.size <= 4)
      const none = workload.lanes.map(() => [])
      const timelines = [...allSequences([...workload.tasks.keys()], none)].map((each) => buildTimeline(workload, each))
      const byOrders = Map.groupBy(timelines, ({ unplanned }) => String(unplanned.map(({ order }) => order.key).sort()))
      const hopeless = workload.input.plan.orders.filter((one) => isLateInAnySchedule(workload, one)).length
      for (const alike of byOrders.values()) {
        const said = Math.max(...alike.map((timeline) => lateInAnySchedule({ workload, timeline })))
        expect(said).toBeLessThanOrEqual(Math.min(...alike.map((timeline) => kpisOf(timeline).lateOrders)))
        if (said > hopeless) crowded++
      }
    }),
    { seed: 1, numRuns: 300 },
  )
  expect(crowded).toBeGreaterThan(0)
})
