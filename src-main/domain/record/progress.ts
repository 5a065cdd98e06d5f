// How far the record says that an order has got. An order's own fields show it, for the grids and the exports.
import { patched, withRows, type Draft } from '../editing/draft.ts'
import { amountField, amountOf, rounded, sizeOf } from '../orders/amounts.ts'
import { changeLots } from '../orders/lots.ts'
import type { Order } from '../orders/plan.ts'
import type { OpeningProgress, WorkEntry } from '../orders/work-entry.ts'
import type { Shop } from '../shop/shop.ts'
import { entriesByOrder, underWayOn } from './stays.ts'

export function openingOf({ status, done, percentDone, pinnedMachine }: Order): OpeningProgress {
  return { status, done, percentDone, isPinned: status !== 'started' && pinnedMachine !== '' }
}

/** In the order's measure of today, which it may have changed since. */
export function madeIn({ made, outOf }: WorkEntry, order: Order): number {
  return outOf !== null && order.quantity ? made : (made / (outOf ?? 100)) * sizeOf(order)
}

export function totalMade(order: Order, { done, percentDone }: OpeningProgress, entries: readonly WorkEntry[]): number {
  return rounded(entries.reduce((sum, entry) => sum + madeIn(entry, order), amountOf({ ...order, done, percentDone })))
}

/** An order that was closed short stays so, unless more is ordered than was then. */
export function isFinished(order: Order, opening: OpeningProgress, entries: readonly WorkEntry[]): boolean {
  return (
    opening.status === 'done' ||
    entries.some(({ state, outOf }) => state === 'done' && (order.quantity ?? 0) <= (outOf ?? Infinity)) ||
    totalMade(order, opening, entries) >= sizeOf(order)
  )
}

/** The draft with that record, and with every order's progress following from it. */
export function withRecord(draft: Draft, record: WorkEntry[]): Draft {
  if (record.length + draft.plan.record.length === 0) return draft
  const [before, after] = [draft.plan.record, record].map(entriesByOrder)
  const running = underWayOn(record)
  const orders = changeLots(draft.shop, draft.plan.orders, (lots) =>
    patched(lots, (order) => {
      if (after.has(order.key)) return progressBy(draft.shop, order, after.get(order.key)!, running.get(order.key))
      return before.has(order.key) ? openingProgress(draft.shop, order, before.get(order.key)![0]) : {}
    }),
  )
  return withRows({ ...draft, plan: { ...draft.plan, record } }, 'orders', orders)
}

function progressBy(shop: Shop, order: Order, entries: WorkEntry[], machineKey: string | undefined): Partial<Order> {
  const [{ opening }] = entries
  const [field, made] = [amountField(order), totalMade(order, opening, entries)]
  const finished = isFinished(order, opening, entries)
  const isRunning = !finished && machineKey !== undefined
  // "Done" says it all, so a shop that only ticks orders off gets no column of quantities.
  const isImplied = finished && made === sizeOf(order) && order[field] === null
  const amount = field === 'percentDone' ? Math.min(100, made) : made
  return {
    status: finished ? 'done' : isRunning ? 'started' : 'open',
    [field]: isImplied ? null : made === 0 ? opening[field] : amount,
    pinnedMachine:
      (isRunning && nameOf(shop, machineKey)) || (isRunning ? order.pinnedMachine : ownPin(order, opening)),
  }
}

export function openingProgress(shop: Shop, order: Order, { opening, machineKey }: WorkEntry): Partial<Order> {
  const { status, done, percentDone } = opening
  const pinnedMachine = status === 'started' ? nameOf(shop, machineKey) || order.pinnedMachine : ownPin(order, opening)
  return { status, done, percentDone, pinnedMachine }
}

/** Starting ties an order to its machine. That ends with the start, unless the planner had pinned it too. */
function ownPin({ status, pinnedMachine }: Order, { isPinned }: OpeningProgress): string {
  return status === 'started' && !isPinned ? '' : pinnedMachine
}

function nameOf({ machines }: Shop, machineKey: string): string {
  return machines.find(({ key }) => key === machineKey)?.name ?? ''
}
