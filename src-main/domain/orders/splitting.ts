import { FaultError } from '../../messages/fault.ts'
import type { Shop } from '../shop/shop.ts'
import { amountOf, madeOf, rounded, sizeOf } from './amounts.ts'
import { hasBegun, lotCutter, withLots } from './lots.ts'
import { isDone, type Lot, type Order } from './plan.ts'

/**
 * Cuts an order, or the lot with that key, in two. It keeps `size`, in units or per cent of the whole order, and all
 * that it has made; the rest is the order's new last lot.
 */
export function split(shop: Shop, order: Order, lotKey: string, size: number): Order {
  const lots = lotCutter(shop)(order)
  const chosen = lots.find(({ key }) => key === lotKey)
  if (!chosen || isDone(chosen)) throw new FaultError('gone')
  requireChangeable(order, chosen)
  const [least, most] = [amountOf(chosen), chosen.lot?.size ?? sizeOf(order)]
  if (!(size > least && size < most)) throw new FaultError('split-out-of-range', { least, most })

  const whole = chosen.lot ? withLots(order, lots, chosen.lot.count) : order
  const pinnedMachine = order.status === 'started' ? order.pinnedMachine : ''
  const stored: Lot[] = chosen.lot
    ? whole.lots
    : [{ size: most, made: least, status: order.status, pinnedMachine, pinnedStart: null }]
  const index = (chosen.lot?.number ?? 1) - 1
  const rest: Lot = { size: rounded(most - size), made: 0, status: 'open', pinnedMachine: '', pinnedStart: null }
  return { ...whole, lots: [...stored.with(index, { ...stored[index], size }), rest] }
}

/** Takes back the splits and pins of the lots after the last that has begun. A lot size still applies. */
export function rejoined(shop: Shop, order: Order): Order {
  const lots = lotCutter(shop)(order)
  const whole = lots[0].lot ? withLots(order, lots) : order
  const begun = whole.lots.slice(0, whole.lots.findLastIndex(hasBegun) + 1)
  if (begun.length > 0) requireChangeable(order, order)
  return { ...whole, lots: begun.length === 1 && begun[0].status !== 'done' ? [] : begun }
}

/** The record counts such work in per cent, which another size would make another amount. */
function requireChangeable(order: Order, part: Order): void {
  if (!order.quantity && (madeOf(part) > 0 || part.status !== 'open'))
    throw new FaultError('split-needs-quantity', { order: order.id })
}

/** Lots count in per cent of an order that has no quantity, so they change their measure when it gains or loses one. */
export function withLotsOf(order: Order, old: Order): Order {
  if (Boolean(order.quantity) === Boolean(old.quantity)) return { ...order, lots: old.lots }
  const scaled = (amount: number): number => rounded((amount * sizeOf(order)) / sizeOf(old))
  return { ...order, lots: old.lots.map((lot) => ({ ...lot, size: scaled(lot.size), made: scaled(lot.made) })) }
}
