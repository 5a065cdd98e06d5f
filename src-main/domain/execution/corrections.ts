import { patched, withRows, type Draft } from '../editing/draft.ts'
import { amountField, amountOf, madeOf, rounded, sizeOf } from '../orders/amounts.ts'
import { joinLots, lotsIn } from '../orders/lots.ts'
import { isDone, type Order } from '../orders/plan.ts'
import { madeIn, openingOf } from '../record/progress.ts'
import { RecordEditor } from '../record/record-editor.ts'
import { sameName } from '../shop/names.ts'
import { handoverAt } from './handover.ts'
import { settingsAfter } from './machine-states.ts'
import { carriedOver } from './next-day.ts'

/**
 * The plan that followed a day whose record has been corrected: it starts from what is now known to have been left.
 * If `isPassedOn`, the correction came from a still earlier day, so an order new to this one was reopened there.
 */
export function withDayCorrected(before: Draft, after: Draft, next: Draft, isPassedOn: boolean): Draft {
  const [was, is, cut] = [before, after, next].map((day) => withRows(day, 'orders', lotsIn(day.shop, day.plan.orders)))
  const { shop, plan } = withLotsCorrected(was, is, cut, isPassedOn)
  const orders = plan.orders === cut.plan.orders ? next.plan.orders : joinLots(shop, plan.orders)
  const handover = handoverAt(after, next.plan.start)
  const isHandoverSame = JSON.stringify(handover) === JSON.stringify(plan.handover)
  return { shop, plan: { ...plan, orders, handover: isHandoverSame ? plan.handover : handover } }
}

function withLotsCorrected(before: Draft, after: Draft, next: Draft, isPassedOn: boolean): Draft {
  const [was, is] = [before, after].map(({ plan }) => carriedOver(plan, next.plan.start))
  const [old, wasCarried, carried] = [before.plan.orders, was.orders, is.orders].map(
    (orders) => new Map(orders.map((order) => [order.key, order])),
  )
  const corrected = after.plan.orders.filter((order) =>
    old.has(order.key) ? progressOf(old.get(order.key)!) !== progressOf(order) : isPassedOn,
  )
  const editor = new RecordEditor(next)
  const orders = new Map(editor.orders)
  for (const order of corrected) {
    const [today, fresh] = [orders.get(order.key), carried.get(order.key)]
    // The planner may have entered it again by then.
    const isMissing = !today && !next.plan.orders.some(({ id }) => sameName(id, order.id))
    if (isMissing && fresh && !wasCarried.has(order.key)) orders.set(order.key, fresh)
    if (!today || !old.has(order.key)) continue
    const { done, percentDone, status } = editor.opening(today)
    const more =
      (madeOf(order) - madeOf(old.get(order.key)!)) *
      (order.quantity && today.quantity ? 1 : sizeOf(today) / sizeOf(order))
    const opening = amountOf({ ...today, done, percentDone }) || (status === 'done' ? madeOf(old.get(order.key)!) : 0)
    const isOver = !fresh && sizeOf(today) <= sizeOf(order)
    const amount = Math.max(0, Math.min(today.quantity ? Infinity : 100, rounded(opening + more)))
    const opened: Order = {
      ...today,
      ...{ done, percentDone, [amountField(today)]: amount || null },
      status: isOver ? 'done' : (fresh?.status ?? 'open'),
      pinnedMachine:
        fresh?.status === 'started' || status === 'started' ? (fresh?.pinnedMachine ?? '') : today.pinnedMachine,
    }
    const wasRecorded = editor.of(order.key).length > 0
    // Today's guesses were made for what was thought to be left.
    for (const entry of editor.of(order.key)) if (entry.source === 'assumed' && isOver) editor.remove(entry)
    editor.setOpening(order.key, {
      ...openingOf(opened),
      ...(wasRecorded && { isPinned: editor.opening(today).isPinned }),
    })
    fitAssumed(editor, today)
    if (editor.of(order.key).length === 0) orders.set(order.key, opened)
  }

  const [left, leftNow] = [before, after].map(
    (day) => new Map(settingsAfter(day).machines.map((one) => [one.key, one])),
  )
  const machines = patched(next.shop.machines, ({ key }) => {
    const [then, now] = [left, leftNow].map((states) => {
      const { lastFamily, lastAttributes } = states.get(key)!
      return { lastFamily, lastAttributes }
    })
    return JSON.stringify(then) === JSON.stringify(now) ? {} : now
  })
  const isSetupSame = JSON.stringify(was.setupsBegun) === JSON.stringify(is.setupsBegun)
  const recorded = corrected.length > 0 ? editor.result() : next
  const projected = new Map(recorded.plan.orders.map((order) => [order.key, order]))
  const merged = [...orders.values()].map((order) =>
    editor.orders.get(order.key) === order ? projected.get(order.key)! : order,
  )
  const plan = { ...recorded.plan, setupsBegun: isSetupSame ? next.plan.setupsBegun : is.setupsBegun }
  const draft = { shop: { ...next.shop, machines }, plan }
  return corrected.length > 0 ? withRows(draft, 'orders', merged) : draft
}

/** Only the floor can close an order short or make too much of it. What was assumed gives way. */
function fitAssumed(editor: RecordEditor, order: Order): void {
  for (const entry of editor.of(order.key).toReversed()) {
    if (entry.source !== 'assumed') return
    const [made, excess] = [madeIn(entry, order), rounded(editor.made(order) - sizeOf(order))]
    if (excess > 0 && excess >= made) editor.remove(entry)
    else if (excess >= 0) {
      editor.change(entry, { made: rounded(made - excess), outOf: order.quantity || null, state: 'done' })
      return
    } else if (entry.state === 'done') editor.change(entry, { state: 'stopped' })
  }
}

function progressOf(order: Order): string {
  return [
    isDone(order) ? 'done' : order.status,
    madeOf(order),
    order.status === 'started' && order.pinnedMachine,
  ].join()
}
