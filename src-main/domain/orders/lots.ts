// An order in lots is scheduled and recorded as if each lot were an order. `lotsIn` gives those stand-ins, and
// `joinLots` writes what became of them back to their orders. The first lot has its order's key.
import { LIMITS } from '../limits.ts'
import { indexByName, nameKey, sameName } from '../shop/names.ts'
import type { Shop } from '../shop/shop.ts'
import { sum } from '../sum.ts'
import { amountField, amountOf, madeOf, rounded, sizeOf } from './amounts.ts'
import { isDone, type Lot, type Order, type OrderStatus } from './plan.ts'

type Catalogue = Pick<Shop, 'products'>

const UNTOUCHED = { made: 0, status: 'open', pinnedMachine: '', pinnedStart: null } as const

const cuts = new WeakMap<Order, { lotSize: number | null; lots: Order[] }>()
const lists = new WeakMap<Order[], { products: Shop['products']; lots: Order[] }>()

/** The key of the order that a lot's key belongs to. An order's own key is unchanged. */
export function orderKeyOf(key: string): string {
  return key.replace(/#lot\d+$/, '')
}

export function wholeOrder(order: Order): Order {
  return order.lot?.order ?? order
}

/** The orders, with each that is in lots replaced by them. If none is, it is the same list. */
export function lotsIn(shop: Catalogue, orders: Order[]): Order[] {
  if (lists.get(orders)?.products !== shop.products) {
    const lotsOf = lotCutter(shop)
    const lots = orders.flatMap(lotsOf)
    const isSame = lots.length === orders.length && lots.every((lot, index) => lot === orders[index])
    lists.set(orders, { products: shop.products, lots: isSame ? orders : lots })
  }
  return lists.get(orders)!.lots
}

/** Gives an order's lots, or the order alone. */
export function lotCutter(shop: Catalogue): (order: Order) => Order[] {
  const lotSizeOf = lotSizeFinder(shop)
  return (order) => {
    const lotSize = lotSizeOf(order)
    if (order.lot || (lotSize === null && order.lots.length === 0)) return [order]
    if (cuts.get(order)?.lotSize !== lotSize) cuts.set(order, { lotSize, lots: standIns(order, lotSize) })
    return cuts.get(order)!.lots
  }
}

/** For each order. It does not cut them, since a lot size that is a slip may ask for millions. */
export function countLots(shop: Catalogue, orders: Order[]): number[] {
  const lotSizeOf = lotSizeFinder(shop)
  return orders.map((order) => {
    const lotSize = lotSizeOf(order)
    if (lotSize === null) return Math.max(1, order.lots.length)
    const first = firstLots(order, lotSize)
    return first.length + Math.ceil(rounded(restOf(order, first) / lotSize))
  })
}

/** Applies a change of the lots to their orders. */
export function changeLots(shop: Catalogue, orders: Order[], change: (lots: Order[]) => Order[]): Order[] {
  const lots = lotsIn(shop, orders)
  const changed = change(lots)
  if (changed === lots) return orders
  return lots === orders ? changed : joinLots(shop, changed)
}

/** The orders of these lots, with their progress and pins. A lot that is not among them stays as it was. */
export function joinLots(shop: Catalogue, lots: Order[]): Order[] {
  if (!lots.some(({ lot }) => lot)) return lots
  const lotsOf = lotCutter(shop)
  return [...Map.groupBy(lots, (lot) => wholeOrder(lot).key).values()].map((own) => {
    const order = wholeOrder(own[0])
    if (!own[0].lot) return order
    const changed = new Map(own.map((lot) => [lot.key, lot]))
    const before = lotsOf(order)
    const after = before.map((lot) => changed.get(lot.key) ?? lot)
    return after.every((lot, index) => lot === before[index]) ? order : withLots(order, after)
  })
}

/** The order with the state of its lots, of which it stores at least `least`. */
export function withLots(order: Order, lots: readonly Order[], least = 0): Order {
  const open = lots.filter((lot) => !isDone(lot))
  const started = open.find(({ status }) => status === 'started')
  const isCommon = !started && open.every(({ pinnedMachine }) => sameName(pinnedMachine, open[0].pinnedMachine))
  const stored = [...order.lots]
  for (const lot of lots) {
    const { number, size } = lot.lot!
    stored[number - 1] = {
      size,
      made: order.quantity ? madeOf(lot) : rounded((madeOf(lot) * size) / 100),
      status: isDone(lot) ? 'done' : lot.status,
      pinnedMachine: isCommon || isDone(lot) ? '' : lot.pinnedMachine,
      pinnedStart: number === 1 ? null : lot.pinnedStart,
    }
  }
  const isTouched = (lot: Lot): boolean => hasBegun(lot) || lot.pinnedMachine !== '' || lot.pinnedStart !== null
  const joined: Order = {
    ...order,
    status: statusOf(stored),
    [amountField(order)]: Math.min(order.quantity ? Infinity : 100, rounded(sum(stored, ({ made }) => made))) || null,
    ...(order.quantity && { percentDone: null }),
    pinnedMachine: started?.pinnedMachine ?? (isCommon ? (open[0]?.pinnedMachine ?? '') : ''),
    pinnedStart: lots[0].lot!.number === 1 ? lots[0].pinnedStart : order.pinnedStart,
    lots: stored.slice(0, Math.max(least, order.lots.length, stored.findLastIndex(isTouched) + 1)),
  }
  return JSON.stringify(joined) === JSON.stringify(order) ? order : joined
}

export function hasBegun({ made, status }: Lot): boolean {
  return made > 0 || status !== 'open'
}

export function lotSizeFinder({ products }: Catalogue): (order: Order) => number | null {
  const sized = products.some(({ lotSize }) => lotSize) ? indexByName(products, ({ code }) => code) : null
  return ({ quantity, lotSize, product }) =>
    quantity ? (lotSize ?? sized?.get(nameKey(product))?.lotSize) || null : null
}

/** What was made before the order had lots is the first one's, since the record has it under that key. */
function firstLots(order: Order, lotSize: number | null): Lot[] {
  if (order.lots.length > 0 || lotSize === null) return order.lots
  const size = (Math.floor(rounded(madeOf(order) / lotSize)) + 1) * lotSize
  return [{ ...UNTOUCHED, size: Math.min(sizeOf(order), rounded(size)) }]
}

function restOf(order: Order, lots: readonly Lot[]): number {
  return Math.max(0, rounded(sizeOf(order) - sum(lots, ({ size }) => size)))
}

function standIns(order: Order, lotSize: number | null): Order[] {
  const lots = cutUp(order, lotSize)
  const count = lots.findLastIndex(({ size }) => size > 0) + 1
  if (count <= 1) return [order]
  takeAmount(lots, order)
  takeStatus(lots, order)
  const ownPin = order.status === 'started' ? '' : order.pinnedMachine
  return lots.flatMap(({ size, made, status, pinnedMachine, pinnedStart }, index): Order | [] =>
    size === 0
      ? []
      : {
          ...order,
          key: index === 0 ? order.key : `${order.key}#lot${index + 1}`,
          duration: order.duration === null ? null : (order.duration * size) / sizeOf(order),
          quantity: order.quantity ? size : null,
          done: order.quantity ? made || null : null,
          percentDone: order.quantity ? null : Math.min(100, rounded((100 * made) / size)) || null,
          status,
          pinnedMachine: pinnedMachine || ownPin,
          pinnedStart: index === 0 ? order.pinnedStart : pinnedStart,
          lots: [],
          lot: { number: index + 1, count, size, order },
        },
  )
}

/** The sizes add up to the order's. If that has shrunk, the last lots that have not begun give way first. */
function cutUp(order: Order, lotSize: number | null): Lot[] {
  const lots = firstLots(order, lotSize).map((lot) => ({ ...lot }))
  let excess = rounded(sum(lots, ({ size }) => size) - sizeOf(order))
  for (const lot of lots.toReversed().sort((a, b) => Number(hasBegun(a)) - Number(hasBegun(b)))) {
    const less = Math.max(0, Math.min(excess, lot.status === 'done' ? 0 : lot.size - lot.made))
    lot.size = rounded(lot.size - less)
    excess = rounded(excess - less)
  }
  const rest = restOf(order, lots)
  const last = lots.at(-1)!
  if (rest === 0) return lots
  if (lotSize === null && last.status !== 'done') return lots.with(-1, { ...last, size: rounded(last.size + rest) })
  // More than a plan can hold is refused where it is entered.
  const size = lotSize === null || rest / lotSize > LIMITS.orders ? rest : lotSize
  const more = Array.from({ length: Math.ceil(rounded(rest / size)) }, (_, index) => ({
    ...UNTOUCHED,
    size: rounded(Math.min(size, rest - index * size)),
  }))
  return [...lots, ...more]
}

/**
 * A figure that was typed or imported for the whole order is shared among the running lots. What they cannot take
 * fills the others in turn, or empties the last first.
 */
function takeAmount(lots: Lot[], order: Order): void {
  if (order.status === 'done' && amountOf(order) === 0) return
  let more = rounded(amountOf(order) - sum(lots, ({ made }) => made))
  const roomIn = (lot: Lot): number =>
    more < 0 ? lot.made : lot.status === 'done' ? 0 : Math.max(0, lot.size - lot.made)
  const give = (lot: Lot, most: number): void => {
    const change = Math.sign(more) * Math.min(Math.abs(more), roomIn(lot), most)
    if (change === 0) return
    lot.made = rounded(lot.made + change)
    lot.status = lot.made >= lot.size ? 'done' : lot.status === 'done' ? 'open' : lot.status
    more = rounded(more - change)
  }
  const running = lots.filter(({ status }) => status === 'started').sort((a, b) => roomIn(a) - roomIn(b))
  running.forEach((lot, index) => give(lot, Math.ceil(Math.abs(more) / (running.length - index))))
  for (const lot of more < 0 ? lots.toReversed() : lots) give(lot, Infinity)
  lots.findLast(({ size }) => size > 0)!.made += more
}

/** Likewise a status: "Started" is said of one lot, on the order's machine. */
function takeStatus(lots: Lot[], { status, pinnedMachine, lots: stored }: Order): void {
  const real = lots.filter(({ size }) => size > 0)
  const isReopened = status !== 'done' && stored.length === lots.length && statusOf(stored) === 'done'
  for (const lot of real) {
    if (status === 'done') lot.status = 'done'
    else if (isReopened) lot.status = 'open'
    else if (status === 'open' && lot.status === 'started') Object.assign(lot, { status, pinnedMachine: '' })
  }
  const running = real.filter((lot) => lot.status === 'started')
  // The order names the machine of its first running lot, which that figure may have finished.
  const isKnown = stored.some((lot) => lot.status === 'started' && sameName(lot.pinnedMachine, pinnedMachine))
  if (status !== 'started' || (isKnown && running.length > 0)) return
  const lot = running[0] ?? real.find(({ status, made, size }) => status === 'open' && made < size)
  if (lot) Object.assign(lot, { status, pinnedMachine })
}

function statusOf(lots: readonly Lot[]): OrderStatus {
  if (lots.some(({ status }) => status === 'started')) return 'started'
  return lots.every(({ status, size }) => status === 'done' || size === 0) ? 'done' : 'open'
}
