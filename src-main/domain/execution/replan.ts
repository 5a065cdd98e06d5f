import { calendarOf, intervalsToHold } from '../calendar/calendar.ts'
import type { Instant } from '../calendar/time.ts'
import type { Draft } from '../editing/draft.ts'
import { isDone, shareLeft, type Order } from '../orders/plan.ts'
import type { OrderSequences, Resume } from '../schedule/schedule.ts'
import { sameName } from '../shop/names.ts'
import type { Shop } from '../shop/shop.ts'
import { progressAt, withShareLeft, type Followed } from './progress.ts'

/**
 * What stays when the plan is redone at `now`: the orders marked done and, if the floor is taken to have kept to the
 * schedule, all whose set-up had begun. An order marked started says better than the schedule what its machine is on.
 */
export function resumeAt({ shop, plan }: Draft, followed: Followed, now: Instant, assumeOnPlan: boolean): Resume {
  const orders = new Map(plan.orders.map((order) => [order.key, order]))
  const byOrder = progressAt(shop, followed, now)
  // A mark is no news if the schedule was made from it, or has the order under way there anyway.
  const isNews = (order: Order): boolean => {
    const progress = byOrder.get(order.key)
    if (!progress?.machine || !sameName(progress.machine.name, order.pinnedMachine)) return true
    const { order: before, setupStart } = progress.operation
    if (shareLeft(before) !== shareLeft(order)) return true
    return before.status !== 'started' && (setupStart >= now || progress.stage === 'over')
  }
  const running = plan.orders.filter(
    (order) => order.status === 'started' && order.pinnedMachine && !isDone(order) && (!assumeOnPlan || isNews(order)),
  )

  const kept = followed.timeline.lanes.flatMap((operations, lane) => {
    const machine = shop.machines.find(({ key }) => key === followed.input.shop.machines[lane].key)
    if (!machine) return []
    const isRunning = running.some((order) => sameName(order.pinnedMachine, machine.name))
    const reached = operations.findIndex(({ order }) => running.some(({ key }) => key === order.key))
    return operations
      .filter((operation, position) => {
        const order = orders.get(operation.order.key)
        if (!order || operation.setupStart >= now || running.includes(order)) return false
        if (isDone(order)) return true
        return assumeOnPlan && (!isRunning || (operation.end <= now && (reached < 0 || position < reached)))
      })
      .map(({ order, setupStart, start, setupSeconds, runSeconds }) => ({
        orderKey: order.key,
        machineKey: machine.key,
        setupStart,
        start,
        setupSeconds,
        runSeconds,
      }))
  })
  return { from: Math.max(now, plan.start), kept }
}

/**
 * The kept orders that a stop with no end keeps from finishing, with what the schedule had made of them by then.
 * They go back to be planned, and would otherwise be made again whole. A figure that the planner gave stands.
 */
export function cutShort({ shop, plan }: Draft, followed: Followed, { from, kept }: Resume): Order[] {
  const byOrder = progressAt(shop, followed, from)
  const keptKeys = new Set(kept.map(({ orderKey }) => orderKey))
  return plan.orders.flatMap((order) => {
    const progress = byOrder.get(order.key)
    if (!keptKeys.has(order.key) || isDone(order) || !progress?.machine || progress.stage !== 'running') return []
    if (shareLeft(order) !== shareLeft(progress.operation.order)) return []
    const intervals = intervalsToHold(calendarOf(shop, progress.machine.name), from, from, progress.runLeft)
    if (intervals.reduce((sum, [start, end]) => sum + end - start, 0) >= progress.runLeft) return []
    const advanced = withShareLeft(order, progress.shareLeft)
    return shareLeft(advanced) < shareLeft(order) ? [advanced] : []
  })
}

/** The followed schedule's running order, on the machines that the shop has now. */
export function sequencesOn(shop: Shop, followed: Followed): OrderSequences {
  return shop.machines.map((machine) => {
    const lane = followed.input.shop.machines.findIndex(({ key }) => key === machine.key)
    return (followed.timeline.lanes[lane] ?? []).map(({ order }) => order.key)
  })
}
