// What an order takes from more than one cell, or from more than its own row.
import type { Order } from '../../../domain/orders/plan.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import { fault } from '../../../messages/fault.ts'
import { plainText, textOf } from '../../../parsing/cell.ts'
import { meansHold, numberInPriority } from '../../../parsing/words.ts'
import { someOf, type SheetChoices } from '../reading.ts'
import type { ListSheet } from './list-sheet.ts'

export function completeOrders(table: ListSheet): void {
  const orders = table.reading.rows as Order[]
  if (table.has('lineItem')) joinLines(table, orders)
  if (table.has('remaining')) {
    orders.forEach((order, index) => takeRemaining(table, order, index))
    if (!table.has('done')) table.reading.notes.push(fault('remaining-taken', { header: table.header('remaining') }))
  }
  if (table.has('status')) takeHolds(table, orders)
}

function joinLines(table: ListSheet, orders: Order[]): void {
  const { orderKeys } = table.around
  const alike = Map.groupBy(orders, ({ id }) => nameKey(id))
  const joined = orders.flatMap((order, index) => {
    const [key, line] = [nameKey(order.id), textOf(table.cell(index, 'lineItem'))]
    const id = `${order.id}-${line}`
    // An order of one line that the plan has under its number alone must not come in a second time.
    const isKnownAlone = alike.get(key)!.length === 1 && orderKeys.has(key) && !orderKeys.has(nameKey(id))
    return key === '' || line === '' || isKnownAlone ? [] : (order.id = id)
  })
  if (joined.length > 0)
    table.reading.notes.push(fault('ids-joined', { id: joined[0], header: table.header('lineItem') }))
}

function takeRemaining(table: ListSheet, order: Order, index: number): void {
  const left = table.value(index, 'remaining', 'done')
  if (left === undefined || order.quantity === null || order.done !== null) return
  if (left < order.quantity) order.done = order.quantity - left
}

function takeHolds(table: ListSheet, orders: Order[]): void {
  const waiting: string[] = []
  orders.forEach((order, index) => {
    const status = table.cell(index, 'status')
    if (meansHold(status)) Object.assign(order, { onHold: true, holdStatus: textOf(status) })
    else if (/^(waiting|en espera)$/.test(plainText(status))) waiting.push(order.id)
  })
  if (waiting.length > 0)
    table.warn(null, table.column('status'), fault('waiting-is-open', { orders: someOf(waiting) }))
}

/** Bare numbers could be ranks or weights. Call it before the rows are read, since the words follow the answer. */
export function settlePriorities(table: ListSheet, choices: SheetChoices): void {
  const { reading, around } = table
  const column = table.column('priority')
  if (column < 0) return
  const cells = table.cellsIn(column).map(textOf)
  const number = cells.find((text) => numberInPriority(text) !== undefined)
  const byHeader = /rank|rango/.test(plainText(table.header('priority'))) ? 'rank' : undefined
  const means = choices.priorityMeans ?? around.priorityMeans ?? (number === undefined ? undefined : byHeader)
  reading.conventions.get(column)!.priorityMeans = means
  if (means && (number !== undefined || choices.priorityMeans)) reading.settings.priorityMeans = means
  if (means === byHeader && means && !choices.priorityMeans && !around.priorityMeans)
    reading.notes.push(fault('priorities-are-ranks'))
  if (!means && number !== undefined && new Set(cells).size > 1 && !around.isOwnWorkbook)
    table.warn(null, column, fault('priority-ambiguous', { text: number }))
}

/** A status may lift only the hold that a status has set: the planner's own outlasts the office's list. */
export function withHoldSettled(read: Order, taken: Order, old: Order, fields: readonly string[]): Order {
  const isPlanners = old.onHold && old.holdStatus === ''
  const isDecided = fields.includes('onHold') || (fields.includes('status') && !isPlanners)
  const { onHold, holdStatus } = isDecided ? read : old
  return { ...taken, onHold, holdStatus }
}
