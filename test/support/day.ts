import { numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { testPlanner } from './planner.ts'
import { at, clock, draftOf, order, table } from './shops.ts'

export const TUESDAY = '2026-12-22T06:00'

/** It makes a unit a minute. */
export const job = (id: string, family: string, quantity: number, fields = {}) =>
  order(id, family, 0, { duration: null, quantity, rate: 60, ...fields })

const COLOURS = table({
  'Blue>Black': 30,
  'Black>Blue': 90,
  'Blue>Red': 20,
  'Red>Blue': 60,
  'Red>Black': 10,
  'Black>Red': 70,
})

/** A released schedule with these orders on each machine, round the clock from Monday 06:00. */
export async function releasedDay(lanes: ReturnType<typeof job>[][], shop = {}) {
  const machines = numberedMachines(lanes.length)
  const planner = await testPlanner(draftOf(lanes.flat(), { machines, changeovers: [COLOURS], ...shop }))
  const { call, state } = planner
  let schedule = (await planner.run({ methods: ['lpt'] })).schedule.key
  for (const [lane, orders] of lanes.entries())
    for (const [position, { key }] of orders.entries())
      schedule = await call('schedule/move', { schedule, orderKey: key, lane, position })
  await call('schedule/release', { schedule })

  const orderOf = async (key: string) => (await state()).plan.orders.find((one) => one.key === key)!
  const instant = (time?: string) => (time ? at(time) : null)
  return {
    ...planner,
    schedule,
    machines,
    orderOf,
    type: async (key: string, fields: object) => call('orders/edit', { put: [{ ...(await orderOf(key)), ...fields }] }),
    assume: (time: string) => call('record/assume', { until: at(time) }),
    nextDay: (time = TUESDAY, assume = true) => call('plan/next-day', { name: '', start: at(time), assume }),
    /** With everything frozen, so that a test need not foresee what a method would move. */
    replan: (time: string, options = {}) =>
      planner.run({ methods: ['lpt'], replan: { at: at(time), assumeOnPlan: true, frozen: 864_000, ...options } }),
    /** In place of all that the record has of the order. */
    async report(
      orderKey: string,
      { start, end, ...said }: { start?: string; end?: string; [field: string]: unknown },
    ) {
      const replaces = (await state()).plan.record.filter((entry) => entry.orderKey === orderKey).map(({ key }) => key)
      const report = {
        orderKey,
        machineKey: '',
        setupStart: null,
        start: instant(start),
        end: instant(end),
        made: null,
        isFinal: false,
        ...said,
      }
      await call('record/report', { replaces, reports: [report] })
    },
    progress: async () =>
      (await state()).plan.orders.map(({ id, status, done }) => `${id} ${status} ${done ?? ''}`.trim()),
    record: async () =>
      (await state()).plan.record.map(
        ({ orderId, start, end, made, source }) =>
          `${orderId} ${start && clock(start)}-${end && clock(end)} ${made} ${source}`,
      ),
    families: async () => (await state()).shop.machines.map(({ lastFamily }) => lastFamily),
    isOutOfDate: async (key = schedule) => (await state()).schedules.find((one) => one.key === key)!.outOfDate,
  }
}

/** "b Blue>Black 30 07:30-09:00": an order, its set-up in minutes if it has one, and its run. */
export const lanesOf = ({ timeline }) =>
  timeline.lanes.map((lane) =>
    lane.map(({ order, changeFrom, changeTo, setupSeconds, start, end }) =>
      [
        order.id,
        ...(setupSeconds > 0 ? [`${changeFrom}>${changeTo}`, setupSeconds / 60] : []),
        `${clock(start)}-${clock(end)}`,
      ].join(' '),
    ),
  )
