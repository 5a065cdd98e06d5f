// An ERP's list often lags behind the floor, and still has what was finished yesterday.
import type { Draft } from '../../../domain/editing/draft.ts'
import { amountOf } from '../../../domain/orders/amounts.ts'
import { isDone, type Order } from '../../../domain/orders/plan.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import { fault } from '../../../messages/fault.ts'
import { columnOf } from '../lists/read-list.ts'
import { someOf, type Reading } from '../reading.ts'

export interface FinishedOrder {
  id: string
  /** What had been ordered by then. */
  quantity: number | null
  made: number
}

/** Leaves them out of a sheet of orders unless they are wanted. One whose quantity has grown is taken for the rest. */
export function setFinishedAside(reading: Reading, known: FinishedOrder[], draft: Draft, isWanted = false): void {
  if (reading.content !== 'orders' || columnOf(reading, 'id') < 0) return
  const finished = new Map(known.map((order) => [nameKey(order.id), order]))
  for (const { id } of draft.plan.orders) finished.delete(nameKey(id))

  const raised: string[] = []
  const rows = (reading.rows as Order[]).map((order) => {
    const then = finished.get(nameKey(order.id))
    if (!then || !isRaised(order, then)) return { order, isFinished: then !== undefined }
    raised.push(`${order.id} (${then.quantity} → ${order.quantity})`)
    return { order: { ...order, done: Math.max(then.made, amountOf(order)) }, isFinished: false }
  })
  if (raised.length > 0) reading.notes.push(fault('finished-raised', { orders: someOf(raised) }))
  reading.finished = rows.flatMap(({ order, isFinished }) => (isFinished ? order.id : []))

  const gone = new Set<number | null>(reading.dataRows.filter((_, index) => rows[index].isFinished && !isWanted))
  reading.rows = rows.flatMap(({ order, isFinished }) => (isFinished && !isWanted ? [] : order))
  reading.dataRows = reading.dataRows.filter((row) => !gone.has(row))
  reading.problems = reading.problems.filter(({ row }) => !gone.has(row))
}

function isRaised(order: Order, { quantity, made }: FinishedOrder): boolean {
  return !isDone(order) && quantity !== null && (order.quantity ?? 0) > Math.max(quantity, made)
}
