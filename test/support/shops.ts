import { fromLocalIso, HOUR, MINUTE, toLocalIso } from '../../src-main/domain/calendar/time.ts'
import {
  newChangeoverTable,
  withCells,
  type ChangeoverTable,
} from '../../src-main/domain/changeovers/changeover-table.ts'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { newOrder, newPlan, type Order } from '../../src-main/domain/orders/plan.ts'
import { buildTimeline } from '../../src-main/domain/schedule/timeline.ts'
import { newShift, newShop, numberedMachines, type Shift, type Shop } from '../../src-main/domain/shop/shop.ts'
import { resolveWorkload } from '../../src-main/domain/workload/resolve.ts'

export const ZONE = 'Europe/Madrid'
export const WEEKDAYS = [1, 2, 3, 4, 5]

/** `06:00` is on Monday 21 December 2026; a whole date is taken as it is. */
export const at = (time: string) => fromLocalIso(time.length === 5 ? `2026-12-21T${time}` : time, ZONE)
export const clock = (instant: number) => toLocalIso(instant, ZONE).slice(0, 16).replace('2026-12-21T', '')

/** Its key is its ID, so that sequences can be written by hand. */
export const order = (id: string, family: string, minutes: number, fields: Partial<Order> = {}) =>
  newOrder({ key: id, id, family, duration: minutes * MINUTE, ...fields })

export const shift = (days: number[], from: number, to: number, fields: Partial<Shift> = {}) =>
  newShift({ days, from: from * HOUR, to: to * HOUR, ...fields })

/** Minutes by `from>to`; `>to` is the start-up row. */
export function table(minutes: Record<string, number | string>, fields: Partial<ChangeoverTable> = {}) {
  const edits = Object.entries(minutes).map(([pair, value]) => {
    const [from, to] = pair.split('>')
    return { from: from || null, to, value: typeof value === 'number' ? value * MINUTE : value }
  })
  return withCells(newChangeoverTable(fields), edits)
}

export function draftOf(orders: Order[], shop: Partial<Shop> = {}, start = '06:00'): Draft {
  return { shop: newShop(ZONE, { machines: numberedMachines(1), ...shop }), plan: newPlan(at(start), { orders }) }
}

export const workloadOf = (draft: Draft) => resolveWorkload({ ...draft, resume: null })

/** By default every order runs on the first machine, in the plan's order. */
export function timelineOf(draft: Draft, sequences = [draft.plan.orders.map(({ key }) => key)]) {
  return buildTimeline(workloadOf(draft), sequences)
}
