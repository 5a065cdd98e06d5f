import { calendarOf, workingIntervals } from '../calendar/calendar.ts'
import { DAY, toInstant, toWall, type Instant } from '../calendar/time.ts'
import { mapChanged, type Draft } from '../editing/draft.ts'
import { isDone, newPlan, shareLeft, type Order } from '../orders/plan.ts'
import { recipeFinder } from '../orders/recipe.ts'
import { machineNow } from '../schedule/operation.ts'
import type { Timeline } from '../schedule/timeline.ts'
import { sameName } from '../shop/names.ts'

const DAYS_SEARCHED = 31

/** The plan's hour on the next day that any machine works. */
export function nextStart({ shop, plan }: Draft): Instant {
  const daysLater = (days: number): Instant => toInstant(toWall(plan.start, shop.timeZone) + days * DAY, shop.timeZone)
  const calendars = shop.machines.map((machine) => calendarOf(shop, machine.name))
  for (let days = 1; days <= DAYS_SEARCHED; days++) {
    const [from, to] = [daysLater(days), daysLater(days) + DAY / 2]
    if (calendars.some((calendar) => workingIntervals(calendar, from, to).length > 0)) return from
  }
  return daysLater(1)
}

/**
 * The plan that follows this one: its unfinished orders, and each machine left as its last order left it.
 * `followed` is the schedule that the floor worked from, which tells where and in what order things ran.
 */
export function nextDay({ shop, plan }: Draft, followed: Timeline | null, start: Instant, name: string): Draft {
  const recipeOf = recipeFinder(shop.products)
  const operations = followed?.lanes.flat() ?? []
  const scheduled = new Map(operations.map((operation) => [operation.order.key, operation]))
  const machineOf = (order: Order): string => order.pinnedMachine || machineNow(shop, scheduled.get(order.key))

  // An order that is still running is its machine's last, whatever the schedule foresaw.
  const rank = (order: Order): number =>
    order.status === 'started' && !isDone(order) ? Number.MAX_SAFE_INTEGER : (scheduled.get(order.key)?.start ?? 0)
  // What was made before the schedule was, on another day or another machine, says nothing of today's.
  const hasAdvanced = (order: Order): boolean => {
    const before = scheduled.get(order.key)
    return shareLeft(order) < (before && !before.fixed ? shareLeft(before.order) : 1)
  }
  const worked = plan.orders
    .filter((order) => order.status !== 'open' || hasAdvanced(order))
    .sort((a, b) => rank(a) - rank(b))
  const machines = mapChanged(shop.machines, (machine) => {
    const last = worked.findLast((order) => sameName(machineOf(order), machine.name))
    if (!last) return machine
    const { family, attributes } = recipeOf(last)
    return { ...machine, lastFamily: family, lastAttributes: attributes }
  })

  const orders = plan.orders
    .filter((order) => !isDone(order))
    .map((order) => ({
      ...order,
      pinnedMachine: order.status === 'started' ? machineOf(order) : order.pinnedMachine,
      pinnedStart: isPinPast(order, start) ? null : order.pinnedStart,
    }))
  return {
    shop: { ...shop, machines },
    plan: newPlan(start, { name, objective: plan.objective, follows: plan.key, orders }),
  }
}

export function isPinPast({ pinnedStart }: Order, start: Instant): boolean {
  return pinnedStart !== null && pinnedStart < start
}
