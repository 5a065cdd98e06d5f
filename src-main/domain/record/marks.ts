// Progress that is typed or imported into an order's own fields is a report without times, and goes to the record.
import { mapChanged, withRows, type Draft } from '../editing/draft.ts'
import { amountField, amountOf, rounded, sizeOf } from '../orders/amounts.ts'
import { joinLots, lotCutter, lotsIn, withLots } from '../orders/lots.ts'
import { isDone, type Order } from '../orders/plan.ts'
import { beginOf, isTimed, isUnderWay, type WorkEntry, type WorkState } from '../orders/work-entry.ts'
import { sameName } from '../shop/names.ts'
import type { Shop } from '../shop/shop.ts'
import { madeIn, openingOf } from './progress.ts'
import { RecordEditor } from './record-editor.ts'

/**
 * `earlier` is how each order was. While `isScheduled` is false there is no day under way, and the progress of an order
 * that the record does not have is from before the plan.
 */
export function takeMarks(draft: Draft, earlier: Order[], isScheduled: boolean): Draft {
  if (!isScheduled && draft.plan.record.length === 0) return draft
  const { shop, plan } = draft
  const before = lotsIn(shop, earlier)
  const orders = before === earlier ? plan.orders : withLotsKept(shop, plan.orders, earlier)
  const lots = lotsIn(shop, orders)
  if (lots === plan.orders) return takeLotMarks(draft, before, isScheduled)
  const marked = takeLotMarks(withRows(draft, 'orders', lots), before, isScheduled)
  const [old, lotsOf] = [new Map(earlier.map((order) => [order.key, order])), lotCutter(shop)]
  // What was typed for the whole order is now its lots' own.
  const joined = joinLots(shop, marked.plan.orders).map((order) =>
    differs(old.get(order.key) ?? order, order) && lotsOf(order)[0].lot ? withLots(order, lotsOf(order)) : order,
  )
  return withRows(
    marked,
    'orders',
    mapChanged(plan.orders, (_, index) => joined[index]),
  )
}

/** Progress must not change how an order is cut, or the schedule's lots would be gone. */
function withLotsKept(shop: Shop, orders: Order[], earlier: readonly Order[]): Order[] {
  const [before, lotsOf] = [new Map(earlier.map((order) => [order.key, order])), lotCutter(shop)]
  return mapChanged(orders, (order) => {
    const old = before.get(order.key)
    if (!old || order.lots.length > 0 || order.lotSize !== old.lotSize || !differs(old, order)) return order
    return lotsOf(old).length > 1 ? { ...order, lots: withLots(old, lotsOf(old), 1).lots } : order
  })
}

function takeLotMarks(draft: Draft, earlier: readonly Order[], isScheduled: boolean): Draft {
  const before = new Map(earlier.map((order) => [order.key, order]))
  const marked = draft.plan.orders.filter((order) => before.has(order.key) && differs(before.get(order.key)!, order))
  if (marked.length + draft.plan.record.length === 0) return draft

  const editor = new RecordEditor(draft)
  const bare = new Map<string, Order>()
  for (const order of marked) {
    const old = before.get(order.key)!
    if (editor.of(order.key).length === 0) {
      if (!isScheduled || !isNews(old, order)) continue
      editor.setOpening(order.key, openingOf(old))
    }
    mark(editor, old, order)
    if (editor.of(order.key).length === 0) bare.set(order.key, withoutEntries(editor, old, order))
  }
  const result = editor.result()
  if (bare.size === 0) return result
  return withRows(
    result,
    'orders',
    result.plan.orders.map((order) => bare.get(order.key) ?? order),
  )
}

function differs(old: Order, order: Order): boolean {
  return old.status !== order.status || isAmountTyped(old, order) || isRepinned(old, order)
}

function isAmountTyped(old: Order, order: Order): boolean {
  return old.done !== order.done || old.percentDone !== order.percentDone
}

function isRepinned(old: Order, order: Order): boolean {
  return old.status === 'started' && order.status === 'started' && !sameName(old.pinnedMachine, order.pinnedMachine)
}

/** Anything else corrects what was known before the plan. */
function isNews(old: Order, order: Order): boolean {
  if (isDone(old)) return false
  return old.status !== order.status || amountOf(order) > amountOf({ ...order, ...amountsOf(old) })
}

function amountsOf({ done, percentDone }: Pick<Order, 'done' | 'percentDone'>): Pick<Order, 'done' | 'percentDone'> {
  return { done, percentDone }
}

function withoutEntries(editor: RecordEditor, old: Order, order: Order): Order {
  const opening = editor.opening(order)
  const isUntied = old.status === 'started' && order.status === 'open' && !opening.isPinned
  return { ...order, ...amountsOf(opening), pinnedMachine: isUntied ? '' : order.pinnedMachine }
}

function mark(editor: RecordEditor, old: Order, order: Order): void {
  const isTyped = isAmountTyped(old, order)
  const isTakenBack = old.status !== order.status && (order.status === 'open' || old.status === 'done')
  const state = stateOf(editor, old, order)
  const { machines } = editor.draft.shop
  const pinnedKey = machines.find(({ name }) => sameName(name, order.pinnedMachine))?.key
  const lastKey = editor.of(order.key).at(-1)?.machineKey
  const machineKey = (state === 'running' ? pinnedKey || lastKey : lastKey || pinnedKey) ?? ''

  if (isTakenBack && (!isTyped || amountOf(order) === 0)) takeBack(editor, order, state === 'stopped' && machineKey)
  if (isTakenBack && editor.opening(order).status === 'done')
    editor.setOpening(order.key, { ...editor.opening(order), status: 'open' })
  // What the planner has put a figure to is no longer assumed.
  for (const entry of editor.of(order.key)) {
    const isReopened = entry.state === 'done' && state !== 'done'
    editor.change(entry, {
      source: entry.source === 'assumed' ? 'marked' : entry.source,
      state: isReopened ? 'stopped' : entry.state,
    })
  }

  const total = isTyped
    ? typedAmount(old, order)
    : state === 'done'
      ? Math.max(sizeOf(order), editor.made(order))
      : null
  const more = total === null ? 0 : rounded(total - editor.made(order))
  if (more < 0) subtract(editor, order, -more)
  add(editor, order, { machineKey, state, made: Math.max(0, more) })
}

/** A figure short of the order, on one that was only assumed to be done, says that it is not. */
function stateOf(editor: RecordEditor, old: Order, order: Order): WorkState {
  if (order.status === 'started') return isRepinned(old, order) && order.pinnedMachine === '' ? 'stopped' : 'running'
  const isSaidDone =
    old.status !== 'done' || editor.of(order.key).some((one) => one.state === 'done' && one.source !== 'assumed')
  return order.status === 'done' && isSaidDone ? 'done' : 'stopped'
}

/** A per cent counts even where there is a quantity, if that is what was typed. */
function typedAmount(old: Order, order: Order): number {
  const isPercent = old.done === order.done
  const amount = amountOf(isPercent ? { ...order, done: null } : order)
  return amount === 0 && order.status === 'done' ? sizeOf(order) : amount
}

/** Drops what was filled in for the order. If it has not begun, neither has what was assumed to come after it. */
function takeBack(editor: RecordEditor, order: Order, notStartedOn: string | false): void {
  const filledIn = editor
    .of(order.key)
    .filter((one) => one.source === 'assumed' || one.state === 'done' || one.made === 0)
  for (const entry of filledIn) editor.remove(entry)
  if (notStartedOn === false || editor.of(order.key).length > 0) return
  const timed = filledIn.filter(isTimed)
  if (timed.length > 0 || editor.opening(order).status === 'started') denyStart(editor, order, notStartedOn, timed)
}

/** Keeps the schedule from being assumed for this order and those behind it. `replaced` is what it had before. */
export function denyStart(
  editor: RecordEditor,
  order: Order,
  machineKey: string,
  replaced: readonly WorkEntry[],
): void {
  const since = Math.min(...replaced.filter(isTimed).map(beginOf))
  for (const entry of editor.on(machineKey)) {
    if (beginOf(entry) < since) continue
    if (entry.source !== 'assumed') break
    editor.remove(entry)
  }
  editor.add(order, { machineKey, state: 'not-started', source: 'marked' })
}

/** From the latest entry backwards, and then from what was made before the plan. */
function subtract(editor: RecordEditor, order: Order, amount: number): void {
  let rest = amount
  for (const entry of editor.of(order.key).toReversed()) {
    const made = madeIn(entry, order)
    if (rest > 0) editor.change(entry, { made: rounded(Math.max(0, made - rest)), outOf: order.quantity || null })
    rest = Math.max(0, rest - made)
  }
  if (rest === 0) return
  const left = rounded(editor.made(order) - rest)
  editor.setOpening(order.key, { ...editor.opening(order), [amountField(order)]: left || null })
}

function add(editor: RecordEditor, order: Order, said: Pick<WorkEntry, 'machineKey' | 'state' | 'made'>): void {
  const isEmpty = said.state === 'stopped' && said.made === 0
  for (const entry of editor.of(order.key)) if (entry.state === 'not-started' && !isEmpty) editor.remove(entry)
  const last = editor.of(order.key).at(-1)
  if (isEmpty && (!last || last.state === 'not-started')) return
  // Work that is over is corrected. Work that was under way gets another entry, for the time since.
  if (!last || (isTimed(last) && !isEmpty && (isUnderWay(last) || said.state === 'running')))
    return void editor.add(order, { ...said, source: 'marked' })
  const made = rounded(madeIn(last, order) + said.made)
  if (isEmpty && made === 0 && !isTimed(last)) {
    editor.remove(last)
    return add(editor, order, said)
  }
  const machineKey = isTimed(last) ? last.machineKey : said.machineKey
  editor.change(last, { machineKey, state: said.state, made, outOf: order.quantity || null })
}
