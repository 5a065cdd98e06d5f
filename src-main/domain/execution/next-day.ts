import { calendarOf, workingIntervals } from '../calendar/calendar.ts'
import { DAY, toInstant, toWall, type Instant } from '../calendar/time.ts'
import type { Draft } from '../editing/draft.ts'
import { joinLots, lotsIn } from '../orders/lots.ts'
import { isDone, newPlan, type Order, type Plan } from '../orders/plan.ts'
import { hasRun, staysOf } from '../record/stays.ts'
import { handoverAt } from './handover.ts'
import { settingsAfter } from './machine-states.ts'

const DAYS_SEARCHED = 31

/** The plan's hour on the next day that any machine works, but not on one that is over by `now`. */
export function nextStart({ shop, plan }: Draft, now: Instant = -Infinity): Instant {
  const daysLater = (days: number): Instant => toInstant(toWall(plan.start, shop.timeZone) + days * DAY, shop.timeZone)
  const calendars = shop.machines.map((machine) => calendarOf(shop, machine.name))
  const first = Math.max(1, Math.round((now - plan.start) / DAY))
  for (let days = first; days < first + DAYS_SEARCHED; days++) {
    const [from, to] = [daysLater(days), daysLater(days) + DAY / 2]
    if (calendars.some((calendar) => workingIntervals(calendar, from, to).length > 0)) return from
  }
  return daysLater(first)
}

/** The plan that follows one whose record is up to date: its unfinished orders, and each machine as it was left. */
export function nextDay(today: Draft, start: Instant, name: string): Draft {
  const { shop, plan } = today
  const { orders, setupsBegun } = carriedOver({ ...plan, orders: lotsIn(shop, plan.orders) }, start)
  const carried = { orders: joinLots(shop, orders), setupsBegun, handover: handoverAt(today, start) }
  return {
    shop: settingsAfter(today),
    plan: newPlan(start, { name, objective: plan.objective, follows: plan.key, ...carried }),
  }
}

/** Of a plan whose orders are in their lots. */
export function carriedOver(plan: Plan, start: Instant): Pick<Plan, 'orders' | 'setupsBegun'> {
  const lastStays = new Map(staysOf(plan.record).map((stay) => [stay.orderKey, stay]))
  const setupsBegun: Plan['setupsBegun'] = {}
  const orders = plan.orders
    .filter((order) => !isDone(order))
    .map((order): Order => {
      const carried = isPinPast(order, start) ? { ...order, pinnedStart: null } : order
      if (order.status !== 'started') return carried
      const [stay, begun] = [lastStays.get(order.key), plan.setupsBegun[order.key]]
      // A started order would not wait for its release or its pin.
      if (
        stay?.runSeconds === 0 &&
        stay.made === 0 &&
        Math.max(order.release ?? start, order.pinnedStart ?? start) > start
      )
        return {
          ...carried,
          status: 'open',
          pinnedMachine: stay.entries[0].opening.isPinned ? order.pinnedMachine : '',
        }
      if (stay ? !hasRun(stay) : begun !== undefined) setupsBegun[order.key] = (begun ?? 0) + (stay?.setupSeconds ?? 0)
      return carried
    })
  return { orders, setupsBegun }
}

export function isPinPast({ pinnedStart }: Order, start: Instant): boolean {
  return pinnedStart !== null && pinnedStart < start
}
