import type { Shop } from '../shop/shop.ts'
import type { Order } from './plan.ts'

/** The ranks that a plan's orders have, the least important first. Null in a shop whose priorities are weights. */
export type Ranks = number[] | null

export function ranksOf({ priorityMeans }: Shop, orders: readonly Order[]): Ranks {
  if (priorityMeans !== 'rank') return null
  return [...new Set(orders.flatMap(({ priority }) => priority ?? []))].sort((a, b) => b - a)
}

/** What an hour of its lateness counts for. Blank is 1; the last rank is 2, and each before it one more. */
export function weightOf({ priority }: Order, ranks: Ranks): number {
  if (priority === null) return 1
  return ranks ? ranks.indexOf(priority) + 2 : priority
}
