import type { Draft } from '../editing/draft.ts'
import { isDone, type Order } from '../orders/plan.ts'
import { leastDuration, recipeFinder } from '../orders/recipe.ts'
import type { Followed } from '../record/followed.ts'
import type { Origin } from '../schedule/schedule.ts'
import { distinctNames, sameName } from '../shop/names.ts'
import type { Shop } from '../shop/shop.ts'

const IDS_KEPT = 3

export type News = Pick<Origin, 'stopped' | 'restarted' | 'toolsAway' | 'addedIds' | 'added' | 'changed'>

/** What a schedule did not know of: stops within its time, stops that ended sooner, new orders and changed ones. */
export function newsSince({ input, timeline }: Followed, { shop, plan }: Draft): News {
  const stops = new Map(input.shop.downtime.map((stop) => [stop.key, stop]))
  const fresh = shop.downtime.filter(({ key, from, to }) => {
    const old = stops.get(key)
    const isLonger = !old || from! < (old.from ?? Infinity) || (to ?? Infinity) > (old.to ?? Infinity)
    return from !== null && from < timeline.end && (to ?? Infinity) > timeline.start && isLonger
  })
  const ended = shop.downtime.filter(({ key, to }) => {
    const oldEnd = stops.has(key) ? (stops.get(key)!.to ?? Infinity) : -Infinity
    return to !== null && to < oldEnd && oldEnd > timeline.start
  })
  const machinesOf = (list: Shop['downtime']): string[] =>
    shop.machines.flatMap(({ name }) => (list.some(({ machine }) => sameName(machine, name)) ? name : []))
  const toolsAway = distinctNames(fresh.map(({ tool }) => tool))
  const known = new Map(input.plan.orders.map((order) => [order.key, order]))
  const [termsThen, termsNow] = [input.shop, shop].map(termsReader)
  const open = plan.orders.filter((order) => !isDone(order))
  const added = open.filter(({ key }) => !known.has(key))
  return {
    stopped: machinesOf(fresh),
    restarted: machinesOf(ended),
    ...(toolsAway.length > 0 && { toolsAway }),
    addedIds: added.slice(0, IDS_KEPT).map(({ id }) => id),
    added: added.length,
    changed: open.filter((order) => known.has(order.key) && termsThen(known.get(order.key)!) !== termsNow(order))
      .length,
  }
}

function termsReader(shop: Shop): (order: Order) => string {
  const recipeOf = recipeFinder(shop)
  return (order) =>
    [
      leastDuration(recipeOf(order), shop.machines),
      order.onHold,
      order.quantity,
      order.due,
      order.release,
      order.priority,
      order.machines.length,
    ].join()
}
