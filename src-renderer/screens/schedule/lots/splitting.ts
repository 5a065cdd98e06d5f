import { amountOf, madeOf, rounded, sizeOf } from '@domain/orders/amounts.ts'
import { lotCutter, wholeOrder } from '@domain/orders/lots.ts'
import type { Order } from '@domain/orders/plan.ts'
import { rejoined } from '@domain/orders/splitting.ts'
import type { Shop } from '@domain/shop/shop.ts'
import { FaultError } from '@messages/fault.ts'

/** The first lot must be more than `least` and less than `most`: units, or per cent of an order with no quantity. */
export interface SplitRange {
  least: number
  most: number
}

/** A split changes both the schedule's order and the plan's, which may have made more since. */
export function splitRange(scheduled: Order, today: Order): SplitRange {
  const sizes = [scheduled, today].map((order) => order.lot?.size ?? sizeOf(order))
  return { least: Math.max(amountOf(scheduled), amountOf(today)), most: Math.min(...sizes) }
}

/** Half of what is left, as a round figure. */
export function usualSplit({ least, most }: SplitRange): number {
  const left = most - least
  const roundTo = 10 ** Math.floor(Math.log10(left / 20))
  const step = left >= 2 && Number.isInteger(most) ? Math.max(1, roundTo) : roundTo
  return rounded(Math.round((least + left / 2) / step) * step)
}

/** A share of pieces is a whole number of them. */
export function sizeAtPercent({ most }: SplitRange, percent: number, hasQuantity: boolean): number {
  const size = (most * percent) / 100
  return hasQuantity && Number.isInteger(most) && most >= 2 ? Math.round(size) : rounded(size)
}

/** Work that has begun and has no quantity is recorded in per cent, which another size would falsify. */
export function lacksQuantity(order: Order): boolean {
  return !order.quantity && (madeOf(order) > 0 || order.status !== 'open')
}

/** Whether it has splits by hand that can still be taken back. */
export function canRejoin(shop: Shop, lot: Order): boolean {
  const order = wholeOrder(lot)
  if (order.lots.length === 0) return false
  const sizesOf = (one: Order): string =>
    lotCutter(shop)(one)
      .map((each) => each.lot?.size)
      .join()
  try {
    return sizesOf(rejoined(shop, order)) !== sizesOf(order)
  } catch (error) {
    if (error instanceof FaultError) return false
    throw error
  }
}
