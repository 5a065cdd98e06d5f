import { shareLeft, type Order } from './plan.ts'

const DECIMALS = 1e6

export function rounded(amount: number): number {
  return Math.round(amount * DECIMALS) / DECIMALS
}

/** The whole order, in the measure of its progress: units, or per cent if it has no quantity. */
export function sizeOf({ quantity }: Order): number {
  return quantity || 100
}

export function amountField({ quantity }: Order): 'done' | 'percentDone' {
  return quantity ? 'done' : 'percentDone'
}

/** What the order's own fields say is made. */
export function amountOf(order: Order): number {
  return order.quantity && order.done !== null ? order.done : rounded((1 - shareLeft(order)) * sizeOf(order))
}

/** The same, where "Done" with no figure says that all of it is. */
export function madeOf(order: Order): number {
  return order.status === 'done' ? amountOf(order) || sizeOf(order) : amountOf(order)
}
