import { withStatesOf } from '../../domain/execution/machine-states.ts'
import type { Order, Plan, PlanHeader } from '../../domain/orders/plan.ts'
import type { WorkEntry } from '../../domain/orders/work-entry.ts'
import type { ScheduleHeader } from '../../domain/schedule/schedule.ts'
import type { Shop } from '../../domain/shop/shop.ts'
import { LazyList } from './lazy-list.ts'

export interface PlanRecord extends PlanHeader {
  orderCount: number
  orders: LazyList<Order>
  record: LazyList<WorkEntry>
}

export interface ScheduleRecord extends ScheduleHeader {
  /** Names its content in the archive. */
  contentKey: string
}

/** All that the planner has entered or worked out. Only the shop and the plans' headers are always in memory. */
export interface Records {
  shop: Shop
  plans: PlanRecord[]
  /** By plan, oldest first. Those of a plan whose making was undone stay, for the redo. */
  schedules: ReadonlyMap<string, LazyList<ScheduleRecord>>
}

export function recordOf(plan: Plan): PlanRecord {
  return {
    ...plan,
    orderCount: plan.orders.length,
    orders: new LazyList(plan.orders),
    record: new LazyList(plan.record),
  }
}

export function planOf({ orderCount, orders, record, ...header }: PlanRecord): Plan {
  return { ...header, orders: orders.get(), record: record.get() }
}

/** A shop with one plan and no schedules. */
export function newRecords(shop: Shop, plan: Plan): Records {
  return { shop, plans: [recordOf(withStatesOf(shop, plan))], schedules: new Map() }
}
