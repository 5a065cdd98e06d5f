import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import { dependentsOf } from '../../../src-main/domain/editing/dependents.ts'
import type { Draft } from '../../../src-main/domain/editing/draft.ts'
import { editRows } from '../../../src-main/domain/editing/row-edits.ts'
import { newOrder } from '../../../src-main/domain/orders/plan.ts'
import { kpisOf } from '../../../src-main/domain/schedule/kpis.ts'
import { newMachine, newMachineRates, newProduct, newShift } from '../../../src-main/domain/shop/shop.ts'
import { problemOf } from '../../../src-main/domain/workload/problem.ts'
import { whyNotOn } from '../../../src-main/domain/workload/task.ts'
import { brokenRules, randomShops, toDraft } from '../../support/naive-shop.ts'
import { at, draftOf, order, timelineOf, workloadOf } from '../../support/shops.ts'

const machines = [newMachine({ name: 'M1', rate: 10 }), newMachine({ name: 'M2', speed: 2 })]
const hundred = (fields = {}) => newOrder({ id: 'a', product: 'P', quantity: 100, ...fields })

/** The minutes that the first order takes on each machine. */
function minutesIn(draft: Draft) {
  const [task] = workloadOf(draft).tasks.values()
  return task.runSeconds.map((seconds) => seconds && seconds / MINUTE)
}

describe('the first that is given applies, and speed multiplies it', () => {
  const cycled = { family: 'F', cycleTime: 144, cavities: 2 }
  const [ofProduct, ofFamily] = [
    newMachineRates({ name: 'p', rates: { m1: 200, M2: 100 } }),
    newMachineRates({ name: 'F', rates: { M1: 400, M2: 300 } }),
  ]

  test.each([
    ['the order’s duration', { duration: HOUR, rate: 1000 }, { ...cycled, rate: 25 }, [ofProduct, ofFamily], [60, 30]],
    ['the order’s rate', { rate: 1000 }, { ...cycled, rate: 25 }, [ofProduct, ofFamily], [6, 3]],
    ['the product’s rate on the machine', {}, { ...cycled, rate: 25 }, [ofFamily, ofProduct], [30, 30]],
    ['its family’s', {}, { ...cycled, rate: 25 }, [ofFamily], [15, 10]],
    ['the product’s rate', {}, { ...cycled, rate: 25 }, [newMachineRates({ name: 'P' })], [240, 120]],
    // 3600 × 2 ÷ 144 is 50 an hour.
    ['its cycle and cavities', {}, cycled, [], [120, 60]],
    ['its cycle alone', {}, { cycleTime: 36 }, [], [60, 30]],
    ['the machine’s own rate', {}, {}, [], [600, null]],
  ])('%s', (_, own, product, rates, minutes) => {
    const products = [newProduct({ code: 'P', ...product })]
    expect(minutesIn(draftOf([hundred(own)], { machines, products, rates }))).toEqual(minutes)
  })
})

describe('where a product may run', () => {
  test.each([
    ['no-rate-there', { rates: [newMachineRates({ name: 'P', rates: { M2: 50 } })] }],
    ['no-rate-there', { rates: [newMachineRates({ name: 'P', rates: { M1: 0, M2: 50 } })] }],
    ['product-not-allowed', { products: [newProduct({ code: 'P', machines: ['m2'] })] }],
  ])('holds for an order with its own duration too: %s', (code, shop) => {
    const draft = draftOf([hundred({ duration: HOUR })], { machines, ...shop })
    expect(minutesIn(draft)).toEqual([null, 30])
    expect(whyNotOn([...workloadOf(draft).tasks.values()][0], machines[0]).code).toBe(code)
  })

  test('once its only machine is deleted, it runs nowhere and says why', () => {
    const products = [newProduct({ code: 'Q', rate: 5, machines: ['M2'] })]
    const rates = [newMachineRates({ name: 'P', rates: { M2: 50 } })]
    const draft = draftOf([hundred(), hundred({ id: 'b', product: 'Q' })], { machines, products, rates })
    expect(dependentsOf(draft, { list: 'machines', names: ['M2'] }).stranded).toBe(2)
    const { unplanned } = workloadOf(editRows(draft, 'machines', [], [machines[1].key]))
    expect(unplanned.map(({ reason }) => reason.code)).toEqual(['no-rated-machine', 'no-allowed-machine'])
  })
})

test('an order on hold is listed and not planned, unless it is done', () => {
  const orders = [
    order('a', 'A', 10, { onHold: true }),
    order('b', 'A', 10, { onHold: true, status: 'done' }),
    order('c', 'A', 10),
  ]
  const { lanes, unplanned } = timelineOf(draftOf(orders))
  expect(lanes.flat().map(({ order }) => order.id)).toEqual(['c'])
  expect(unplanned).toMatchObject([{ order: { id: 'a' }, reason: { code: 'on-hold' } }])
})

test('ranks weigh by their turn, however far apart, and a blank weighs least', () => {
  const orders = [1, 99, null, 1, 2].map((priority, id) => order(String(id), 'A', 60, { priority, due: at('06:00') }))
  const draft = draftOf(orders, { priorityMeans: 'rank' })
  expect([...problemOf(workloadOf(draft)).weight]).toEqual([4, 2, 1, 4, 3])
  expect(kpisOf(timelineOf(draft)).weightedLateness).toBe((4 + 2 * 2 + 3 + 4 * 4 + 3 * 5) * HOUR)
})

/** The same shop as a plant would state it: rates by machine for durations and speeds, and a rota for each machine. */
function restated({ shop, plan }: Draft): Draft {
  const monday = Date.UTC(2026, 11, 21) / 1000
  const dates = Array.from({ length: 120 }, (_, day) => day - 1)
  const rota = (machine: string) =>
    shop.shifts.flatMap(({ key, days, ...hours }) =>
      dates.flatMap((day) =>
        days.includes(((day + 7) % 7) + 1) ? newShift({ ...hours, machine, date: monday + day * DAY }) : [],
      ),
    )
  const ratesOf = (family: string) =>
    shop.machines.flatMap(({ name, speed, families }) =>
      families.length === 0 || families.includes(family) ? [[name, 60 * speed]] : [[name, 0]],
    )
  return {
    shop: {
      ...shop,
      machines: shop.machines.map((one) => ({ ...one, speed: 1, families: [], rate: 7, ownShiftsOnly: true })),
      rates: ['A', 'B', 'C'].map((name) => newMachineRates({ name, rates: Object.fromEntries(ratesOf(name)) })),
      shifts: [newShift({ days: [3], from: HOUR, to: 2 * HOUR }), ...shop.machines.flatMap(({ name }) => rota(name))],
    },
    plan: { ...plan, orders: plan.orders.map((one) => ({ ...one, duration: null, quantity: one.duration! / MINUTE })) },
  }
}

test('a shop stated by rates and dated shifts keeps the rules of time, and has the times of its plain twin', () => {
  const dealt = (draft: Draft) => {
    const sequences = draft.shop.machines.map(() => [])
    ;[...workloadOf(draft).tasks].forEach(([key, { runSeconds }], turn) => {
      const lanes = runSeconds.flatMap((seconds, lane) => (seconds === null ? [] : lane))
      sequences[lanes[turn % lanes.length]].push(key)
    })
    return timelineOf(draft, sequences)
  }
  const timesOf = ({ lanes }) =>
    lanes.map((lane) => lane.map((one) => [one.order.id, one.setupStart, one.start, one.end]))
  fc.assert(
    fc.property(randomShops({ minLength: 1, maxLength: 8 }, 3), (spec) => {
      const plain = toDraft(spec)
      const timeline = dealt(restated(plain))
      expect(brokenRules(spec, timeline)).toEqual([])
      expect(timesOf(timeline)).toEqual(timesOf(dealt(plain)))
    }),
    { seed: 16, numRuns: 150 },
  )
})

test('a dated shift adds to the weekly ones, and with only those, what does not fit is listed', () => {
  const saturday = newShift({ date: Date.UTC(2026, 11, 26) / 1000, from: 6 * HOUR, to: 10 * HOUR })
  const monday = newShift({ days: [1], from: 6 * HOUR, to: 8 * HOUR })
  const endsWith = (shifts, minutes: number) => timelineOf(draftOf([order('a', 'A', minutes)], { shifts }))
  expect(endsWith([monday, saturday], 5 * 60).end).toBe(at('2026-12-26T09:00'))
  expect(endsWith([saturday], 5 * 60).unplanned).toMatchObject([{ reason: { code: 'no-working-time' } }])
})
