import { DAY, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import { evidenceOf } from '../../../src-main/domain/history/corrections/evidence.ts'
import { correctionsFor } from '../../../src-main/domain/history/corrections/offers.ts'
import { turnsOf } from '../../../src-main/domain/history/machine-turns.ts'
import { newPlan, type Order, type Plan } from '../../../src-main/domain/orders/plan.ts'
import { recipeFinder } from '../../../src-main/domain/orders/recipe.ts'
import type { WorkEntry } from '../../../src-main/domain/orders/work-entry.ts'
import type { Shop } from '../../../src-main/domain/shop/shop.ts'
import { newKey } from '../../../src-main/domain/shop/row.ts'
import { at } from '../../support/shops.ts'

/** A whole order, reported on the first machine with no pause inside. */
export function entry(
  shop: Shop,
  order: Order,
  start: number,
  end: number,
  fields: Partial<WorkEntry> = {},
): WorkEntry {
  const { family, attributes } = recipeFinder(shop)(order)
  return {
    ...{ key: newKey(), orderKey: order.key, machineKey: shop.machines[0].key, orderId: order.id },
    ...{ product: order.product, family, attributes, due: order.due },
    ...{ setupStart: null, start, end, setupSeconds: 0, runSeconds: end - start },
    ...{ made: order.quantity ?? 100, outOf: order.quantity, state: 'done', source: 'reported' },
    opening: { status: 'open', done: null, percentDone: null, isPinned: false },
    ...fields,
  }
}

export interface Step {
  order: Order
  /** Minutes since the machine's last end, and of the run. */
  gap?: number
  minutes?: number
  machine?: number
  fields?: Partial<WorkEntry>
}

/** A plan for each list of steps, on consecutive days from 06:00. */
export function plansOf(shop: Shop, days: Step[][]): Plan[] {
  return days.map((steps, day) => {
    const start = at('06:00') + day * DAY
    const free = shop.machines.map(() => start)
    const record = steps.map(({ order, gap = 0, minutes = 60, machine = 0, fields }) => {
      const begin = free[machine] + gap * MINUTE
      free[machine] = begin + minutes * MINUTE
      return entry(shop, order, begin, free[machine], { machineKey: shop.machines[machine].key, ...fields })
    })
    return newPlan(start, { orders: steps.map(({ order }) => ({ ...order, status: 'done' })), record })
  })
}

export function offersOf(shop: Shop, plans: Plan[]) {
  return correctionsFor(
    shop,
    plans.map((plan) => evidenceOf({ plan, shop }, turnsOf({ plan, end: null, baseline: null, shop }))),
  )
}
