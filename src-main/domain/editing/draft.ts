import { FaultError } from '../../messages/fault.ts'
import { mostSetters } from '../calendar/crew.ts'
import { toInstant, toWall, type Instant } from '../calendar/time.ts'
import { tooManyLabels } from '../changeovers/changeover-table.ts'
import { LIMITS } from '../limits.ts'
import { countLots } from '../orders/lots.ts'
import type { MachineState, Order, Plan } from '../orders/plan.ts'
import type { WorkEntry } from '../orders/work-entry.ts'
import type { Downtime, Machine, MachineRates, Product, SetterShift, Shift, Shop, Tool } from '../shop/shop.ts'
import { sum } from '../sum.ts'

/** What the planner is editing: the shop and the open plan. An edit is a pure function from one to the next. */
export interface Draft {
  shop: Shop
  plan: Plan
  /** The shop's other plans, which a rename must reach. They are read only if an edit asks for them. */
  otherPlans?: () => Plan[]
}

export interface Lists {
  orders: Order
  machines: Machine
  products: Product
  rates: MachineRates
  shifts: Shift
  downtime: Downtime
  tools: Tool
  setters: SetterShift
}

export type ListName = keyof Lists

export function rowsOf<List extends ListName>(draft: Draft, list: List): Lists[List][] {
  return (list === 'orders' ? draft.plan.orders : draft.shop[list as Exclude<ListName, 'orders'>]) as Lists[List][]
}

export function withRows<List extends ListName>(draft: Draft, list: List, rows: Lists[List][]): Draft {
  if (list === 'orders') return { ...draft, plan: { ...draft.plan, orders: rows as Order[] } }
  return { ...draft, shop: { ...draft.shop, [list]: rows } }
}

export function checkLimits({ shop, plan }: Draft): void {
  const sizes = [
    ['too-many-orders', plan.orders.length, LIMITS.orders],
    ['too-many-machines', shop.machines.length, LIMITS.machines],
    ['too-many-setters', mostSetters(shop), LIMITS.setters],
  ] as const
  for (const [code, count, limit] of sizes) if (count > limit) throw new FaultError(code, { count, limit })
  const lots = countLots(shop, plan.orders)
  const [count, most] = [sum(lots, Number), Math.max(0, ...lots)]
  if (count > LIMITS.orders)
    throw new FaultError('too-many-lots', {
      count,
      limit: LIMITS.orders,
      most,
      order: plan.orders[lots.indexOf(most)].id,
    })
  for (const table of shop.changeovers)
    if (table.rows.length > LIMITS.families) throw FaultError.of(tooManyLabels(table, table.rows.length))
}

/** Moves the shop to another zone. Every date keeps its time on the wall clock, which is what was typed. */
export function inTimeZone(shop: Shop, plans: Plan[], timeZone: string): { shop: Shop; plans: Plan[] } {
  const moved = <Time extends Instant | null>(instant: Time): Time =>
    (instant === null ? null : toInstant(toWall(instant, shop.timeZone), timeZone)) as Time
  return {
    shop: {
      ...shop,
      timeZone,
      machines: shop.machines.map((machine) => ({ ...machine, availableFrom: moved(machine.availableFrom) })),
      downtime: shop.downtime.map((stop) => ({ ...stop, from: moved(stop.from), to: moved(stop.to) })),
    },
    plans: plans.map((plan) => ({
      ...plan,
      start: moved(plan.start),
      orders: plan.orders.map((order) => ({
        ...order,
        due: moved(order.due),
        release: moved(order.release),
        pinnedStart: moved(order.pinnedStart),
        lots: order.lots.map((lot) => ({ ...lot, pinnedStart: moved(lot.pinnedStart) })),
      })),
      washes: plan.washes.map((wash) => ({ ...wash, start: moved(wash.start), end: moved(wash.end) })),
      handover: Object.fromEntries(
        Object.entries(plan.handover).map(([key, { unwashedSince, washingUntil, ranUntil, ...others }]) => [
          key,
          {
            unwashedSince: moved(unwashedSince),
            washingUntil: moved(washingUntil),
            ranUntil: moved(ranUntil),
            ...others,
          },
        ]),
      ),
      record: plan.record.map((entry) => ({
        ...entry,
        due: moved(entry.due),
        setupStart: moved(entry.setupStart),
        start: moved(entry.start),
        end: moved(entry.end),
      })),
    })),
  }
}

/** Maps a list and keeps its identity if no item changed, which is how an edit's extent is told. */
export function mapChanged<Item>(items: Item[], change: (item: Item, index: number) => Item): Item[] {
  const changed = items.map(change)
  return changed.every((item, index) => item === items[index]) ? items : changed
}

/** Changes the named fields of the rows in which they differ, and leaves the other rows as they are. */
export function patched<Item extends object>(items: Item[], patchOf: (item: Item) => Partial<Item>): Item[] {
  return mapChanged(items, (item) => {
    const patch = patchOf(item)
    const isSame = Object.entries(patch).every(
      ([field, value]) => JSON.stringify(value) === JSON.stringify(item[field as keyof Item]),
    )
    return isSame ? item : { ...item, ...patch }
  })
}

/** The open plan first. */
export function allPlans({ plan, otherPlans }: Draft): Plan[] {
  return [plan, ...(otherPlans?.() ?? [])]
}

/** What a plan keeps of how a machine was set up: its starting state, or an entry of its record. */
export type PastSetting = MachineState & Partial<Pick<WorkEntry, 'product' | 'orderId'>>

/** Changes parts of the shop and, in every plan, the orders and the past settings. */
export function patchedEverywhere(
  draft: Draft,
  shop: Partial<Shop>,
  patchOf: (order: Order) => Partial<Order>,
  pastPatchOf: (setting: PastSetting) => Partial<PastSetting> = () => ({}),
): Draft {
  const [plan, ...others] = allPlans(draft).map((one) => {
    const states = Object.values(one.machineStates)
    const changed = patched(states, pastPatchOf)
    const keys = Object.keys(one.machineStates)
    return {
      ...one,
      orders: patched(one.orders, patchOf),
      record: patched<WorkEntry>(one.record, pastPatchOf),
      machineStates:
        changed === states ? one.machineStates : Object.fromEntries(keys.map((key, index) => [key, changed[index]])),
    }
  })
  return { shop: { ...draft.shop, ...shop }, plan, ...(draft.otherPlans && { otherPlans: () => others }) }
}
