// Each cause against a recomputation that knows nothing of how the product finds it.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { wholeOrder } from '../../../../src-main/domain/orders/lots.ts'
import { isLateInAnySchedule } from '../../../../src-main/domain/questions/late/any-schedule/any-schedule.ts'
import { lateLinesOf } from '../../../../src-main/domain/questions/late/late-list.ts'
import { lateOrdersOf } from '../../../../src-main/domain/questions/late/late-orders.ts'
import { kpisOf, orderEnds } from '../../../../src-main/domain/schedule/kpis.ts'
import { buildTimeline } from '../../../../src-main/domain/schedule/timeline.ts'
import { anyFloorOf, randomDraws } from '../../../support/floor-shops.ts'
import { randomFloors, tickOf, toFloorDraft } from '../../../support/naive-floor.ts'
import { bruteForce, pinOf, randomShops, TICK, toDraft, works } from '../../../support/naive-shop.ts'
import { workloadOf, ZONE } from '../../../support/shops.ts'
import { allSequences, withDueDates } from './tiny-shops.ts'

function everOnTime(workload) {
  const ids = new Set<string>()
  const none = workload.lanes.map(() => [])
  for (const sequences of allSequences([...workload.tasks.keys()], none))
    for (const { order, lateness } of orderEnds(buildTimeline(workload, sequences)))
      if (lateness === 0) ids.add(order.id)
  return ids
}

test('no schedule of a tiny shop has an order on time that is said to be late in any, and few others are missed', () => {
  let [said, missed] = [0, 0]
  fc.assert(
    fc.property(withDueDates(randomFloors({ minLength: 1, maxLength: 3 }, 2), 40), (spec) => {
      const workload = workloadOf(toFloorDraft(spec))
      fc.pre(workload.tasks.size <= 4 && workload.unplanned.length === 0)
      const possible = everOnTime(workload)
      for (const order of workload.input.plan.orders) {
        const isSaid = isLateInAnySchedule(workload, order)
        expect(isSaid && possible.has(order.id), `order ${order.id}`).toBe(false)
        if (isSaid) said++
        else if (!possible.has(order.id)) missed++
      }
    }),
    { seed: 1, numRuns: 400 },
  )
  expect(said).toBeGreaterThan(300)
  expect(missed).toBeLessThan(said / 20)
})

test('an order with no others is late in any schedule just when a quarter-hour count says so', () => {
  const verdicts = new Set<boolean>()
  fc.assert(
    fc.property(withDueDates(randomShops({ minLength: 1, maxLength: 1 }, 3), 60), (spec) => {
      const [unplaced, lateness] = bruteForce(spec, [0])
      fc.pre(unplaced === 0)
      const workload = workloadOf(toDraft(spec))
      expect(isLateInAnySchedule(workload, workload.input.plan.orders[0])).toBe(lateness > 0)
      verdicts.add(lateness > 0)
    }),
    { seed: 2, numRuns: 300 },
  )
  expect(verdicts.size).toBe(2)
})

/** The ends of a machine's operations, a quarter of an hour at a time, with tools and setters always at hand. */
function endsWithoutWaits(spec, machine, operations) {
  let tick = 0
  const work = (length) => {
    for (let left = length; left > 0; tick++) if (works(spec, machine, tick)) left--
  }
  return operations.map(({ order, setupSeconds, runSeconds }) => {
    const [job, run] = [spec.orders[order.id], runSeconds / TICK]
    const pin = (order.lot?.number ?? 1) === 1 ? pinOf(job) : null
    work(setupSeconds / TICK)
    tick = Math.max(tick, job.release ?? 0, pin ?? 0)
    const isUnbroken = () => [...Array(run).keys()].every((step) => works(spec, machine, tick + step))
    while ((job.noPause || spec.machines[machine].noPause) && !isUnbroken()) tick++
    work(run)
    return { id: order.id, end: tick }
  })
}

const floors = withDueDates(randomFloors({ minLength: 3, maxLength: 12 }, 4), 110)
const unwashed = floors.map((spec) => ({ ...spec, machines: spec.machines.map((one) => ({ ...one, wash: null })) }))

test('a tool or a setter is blamed just when the order would be on time without those waits on its machines', () => {
  const counts = { tool: 0, setter: 0, capacity: 0, impossible: 0 }
  fc.assert(
    fc.property(unwashed, randomDraws, (spec, draws) => {
      const floor = anyFloorOf(toFloorDraft(spec), draws)
      const ends = floor.timeline.lanes.flatMap((operations, machine) => endsWithoutWaits(spec, machine, operations))
      for (const { order, cause } of lateOrdersOf(floor)) {
        counts[cause]++
        if (cause === 'impossible') continue
        const wouldBeOnTime = ends.every(({ id, end }) => id !== order.id || end <= tickOf(order.due))
        expect(cause !== 'capacity', `order ${order.id}`).toBe(wouldBeOnTime)
        if (cause !== 'capacity') expect(cause === 'tool' ? spec.tools : spec.setters).not.toBeNull()
      }
    }),
    { seed: 3, numRuns: 400 },
  )
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(15)
})

const minutesIn = (text) => 60 * Number(/(\d+) h/.exec(text)?.[1] ?? 0) + Number(/(\d+) min/.exec(text)?.[1] ?? 0)

test('each late order is listed once, with a whole sentence whose figures hold', () => {
  const [english, spanish] = ['en-GB', 'es-ES'].map((locale) => createFormat(locale, ZONE))
  let [shortfalls, queues] = [0, 0]
  fc.assert(
    fc.property(floors, randomDraws, (spec, draws) => {
      const floor = anyFloorOf(toFloorDraft(spec), draws)
      const { lateOrders, unplanned } = kpisOf(floor.timeline)
      const lines = lateLinesOf(floor, english)
      expect(new Set(lines.map(({ order }) => order.id)).size).toBe(lateOrders + unplanned)
      expect(lines).toHaveLength(lateOrders + unplanned)
      for (const { sentence } of [...lines, ...lateLinesOf(floor, spanish)]) {
        expect(sentence).toMatch(/^\p{Lu}.*\.$/u)
        expect(sentence).not.toMatch(/undefined|NaN|Infinity|[{}−]| {2}/)
      }

      for (const { order, operation, sentence } of lines) {
        const [, name, need, left, since] =
          /n M(\d).* needs (.*), and only (.*) left (before|between)/.exec(sentence) ?? []
        if (name) {
          shortfalls++
          const job = spec.orders[order.id]
          const working = (from) => [...Array(job.due).keys()].filter((tick) => tick >= from && works(spec, name, tick))
          const from = since === 'before' ? 0 : /pinned/.test(sentence) ? pinOf(job) : job.release
          expect(minutesIn(left), sentence).toBe(15 * working(from).length)
          expect(minutesIn(need), sentence).toBeGreaterThan(minutesIn(left))
        }
        const [, count, time] = /behind (\d+) orders, which take (.*) and end/.exec(sentence) ?? []
        if (count) {
          queues++
          const lane = floor.timeline.lanes[operation.lane]
          const before = lane.slice(0, lane.indexOf(operation)).filter((one) => wholeOrder(one.order) !== order)
          const washTakes = (spec.machines[operation.lane].wash?.takes ?? 0) * TICK
          const seconds = before.map((one) => one.setupSeconds + one.runSeconds + one.washes.length * washTakes)
          expect(Number(count)).toBe(new Set(before.map((one) => one.order.id)).size)
          expect(60 * minutesIn(time)).toBe(seconds.reduce((total, one) => total + one))
        }
      }
    }),
    { seed: 4, numRuns: 250 },
  )
  expect(Math.min(shortfalls, queues)).toBeGreaterThan(50)
})
