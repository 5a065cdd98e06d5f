// The office's list lags behind the floor, so what it says of an order's progress may add to it but not take it back.
import { ORDER_STATUSES, shareLeft, type Order } from '../../../domain/orders/plan.ts'
import { sameName } from '../../../domain/shop/names.ts'

type Amount = Pick<Order, 'done' | 'percentDone'>

/** Below this, two amounts differ only by the rounding of a percentage. */
const TOLERANCE = 1e-6

export function hasProgress({ status, done, percentDone }: Order): boolean {
  return status !== 'open' || done !== null || percentDone !== null
}

/** The order as the file has it, with the progress that the file has no column for. */
export function withProgressCarried(read: Order, old: Order, filled: readonly string[]): Order {
  const lacks = (field: keyof Order): boolean => !filled.includes(field)
  const statesDone = !lacks('done') && read.done !== null
  const statesPercent = !lacks('percentDone') && read.percentDone !== null
  const order = { ...read }
  if (lacks('status')) order.status = old.status
  if (lacks('percentDone')) order.percentDone = old.percentDone
  // A quantity done would hide the file's percentage.
  if (lacks('done') && statesPercent) order.done = null
  else if (lacks('done') && (lacks('percentDone') || old.done !== null)) Object.assign(order, amountOf(old, read))
  if (lacks('status') && isRaised(read, old)) {
    order.status = 'open'
    if (!statesDone && !statesPercent) Object.assign(order, amountOf(old, read))
  }
  if (order.status !== 'open') {
    if (lacks('pinnedMachine')) order.pinnedMachine = old.pinnedMachine
    if (lacks('pinnedStart') && sameName(order.pinnedMachine, old.pinnedMachine)) order.pinnedStart = old.pinnedStart
  }
  return order
}

/** Puts back the progress that `taken` has less of. Where there is none, it is `taken` itself. */
export function withProgressKept(taken: Order, old: Order): Order {
  const kept: Partial<Order> = {}
  const isEarlier = ORDER_STATUSES.indexOf(taken.status) < ORDER_STATUSES.indexOf(old.status)
  const reopens = isEarlier && isRaised(taken, old)
  if (isEarlier && !reopens) kept.status = old.status
  if (hasMadeLess(taken, reopens ? { ...old, ...amountOf(old, taken) } : old)) Object.assign(kept, amountOf(old, taken))
  if (old.status === 'started' || kept.status) {
    if (taken.pinnedMachine === '' && old.pinnedMachine !== '') kept.pinnedMachine = old.pinnedMachine
    const isInPlace = sameName(kept.pinnedMachine ?? taken.pinnedMachine, old.pinnedMachine)
    if (isInPlace && taken.pinnedStart === null && old.pinnedStart !== null) kept.pinnedStart = old.pinnedStart
  }
  if (Object.keys(kept).length === 0) return taken
  const typed = Object.fromEntries(Object.entries(taken.typed).filter(([field]) => !(field in kept)))
  return { ...taken, ...kept, typed }
}

/** More is now ordered than when it was finished, and the rest has yet to be made. */
function isRaised({ quantity }: Order, old: Order): boolean {
  return (
    old.status === 'done' &&
    quantity !== null &&
    old.quantity !== null &&
    quantity > Math.max(old.quantity, old.done ?? 0)
  )
}

function unitsMade({ quantity, done, percentDone }: Order): number {
  return done ?? ((quantity ?? 0) * (percentDone ?? 0)) / 100
}

function hasMadeLess(taken: Order, old: Order): boolean {
  if (taken.quantity !== null && old.quantity !== null) return unitsMade(taken) < unitsMade(old) - TOLERANCE
  return shareLeft(taken) > shareLeft(old) + TOLERANCE
}

/** What was made of `old`, in terms that mean the same beside the quantity of `next`. */
function amountOf(old: Order, next: Order): Amount {
  const { done, percentDone } = old
  if (old.quantity === null || next.quantity === old.quantity) return { done, percentDone }
  if (next.quantity === null)
    return { done: null, percentDone: done === null ? percentDone : 100 - 100 * shareLeft(old) }
  if (done !== null) return { done, percentDone }
  if (isRaised(next, old)) return { done: old.quantity, percentDone: null }
  return { done: percentDone === null ? null : unitsMade(old), percentDone: null }
}
