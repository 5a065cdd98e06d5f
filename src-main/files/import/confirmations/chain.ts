import type { Instant } from '../../../domain/calendar/time.ts'
import { lotCutter } from '../../../domain/orders/lots.ts'
import { isDone, shareLeft, type Order, type Plan } from '../../../domain/orders/plan.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import type { Shop } from '../../../domain/shop/shop.ts'

/** An order as the last plan that has it left it. It keeps its key from day to day. */
export interface ChainOrder extends Pick<Order, 'key' | 'id' | 'quantity'> {
  /** The positions of the first and last days that have it. */
  first: number
  last: number
  /** Some of it was made before its first day. */
  cameBegun: boolean
  isDone: boolean
}

/** The plans that follow one another, as far as confirmations need them. */
export interface Chain {
  days: { start: Instant; isOpen: boolean }[]
  orders: ChainOrder[]
}

/** `plans` has the earliest first. */
export function chainOf(shop: Shop, plans: readonly Plan[], openKey: string): Chain {
  const orders = new Map<string, ChainOrder>()
  const lotsOf = lotCutter(shop)
  plans.forEach((plan, day) => {
    const openings = new Map(plan.record.map(({ orderKey, opening }) => [orderKey, opening]))
    for (const order of plan.orders) {
      const { key, id, quantity } = order
      const { first, cameBegun } = orders.get(key) ?? {
        first: day,
        cameBegun: lotsOf(order).some((lot) => shareLeft({ ...lot, ...openings.get(lot.key) }) < 1),
      }
      orders.set(key, { key, id, quantity, first, last: day, cameBegun, isDone: isDone(order) })
    }
  })
  return { days: plans.map(({ key, start }) => ({ start, isOpen: key === openKey })), orders: [...orders.values()] }
}

/** The chain with the open plan's orders as the same import leaves them. */
export function withOpenOrders({ days, orders }: Chain, open: readonly Order[]): Chain {
  const day = days.findIndex(({ isOpen }) => isOpen)
  const known = new Map(
    orders.filter(({ first, last }) => first !== day || last !== day).map((order) => [order.key, order]),
  )
  const before = new Map(orders.map((order) => [order.key, order]))
  for (const { key, id, quantity } of open)
    known.set(key, { first: day, last: day, cameBegun: false, isDone: false, ...before.get(key), key, id, quantity })
  return { days, orders: [...known.values()] }
}

/** What came before the first day counts as of that day. */
export function dayAt({ days }: Chain, time: Instant): number {
  return Math.max(
    0,
    days.findLastIndex(({ start }) => start <= time),
  )
}

/** An ID that was used again means the order that had it on that day, else the open plan's, else the latest. */
export function orderFinder(chain: Chain): (id: string, time: Instant | null) => ChainOrder | undefined {
  const open = chain.days.findIndex(({ isOpen }) => isOpen)
  const latestFirst = chain.orders.filter(({ id }) => id !== '').sort((a, b) => b.last - a.last)
  const exact = Map.groupBy(latestFirst, ({ id }) => nameKey(id))
  // One export pads its numbers with zeros, and a spreadsheet writes them as 1,042 or 1042.0.
  const bare = (id: string): string =>
    nameKey(id)
      .replace(/^(\d+)[.,]0$/, '$1')
      .replace(/^[1-9]\d{0,2}([.,]\d{3})+$/, (grouped) => grouped.replace(/\D/g, ''))
      .replace(/^0+(?=\d+$)/, '')
  const loose = Map.groupBy(latestFirst, ({ id }) => bare(id))
  return (id, time) => {
    const alike = loose.get(bare(id)) ?? []
    const namesakes = exact.get(nameKey(id)) ?? (alike.every((one) => one.id === alike[0].id) ? alike : [])
    const on = (day: number): ChainOrder | undefined => namesakes.find(({ first, last }) => first <= day && day <= last)
    return (time === null ? undefined : on(dayAt(chain, time))) ?? on(open) ?? namesakes[0]
  }
}
