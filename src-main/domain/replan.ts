import type { Draft } from './draft.ts'
import { sameName } from './names.ts'
import { isDone, shareLeft, type Order } from './plan.ts'
import type { OrderSequences, Resume } from './schedule.ts'
import type { Shop } from './shop.ts'
import type { Instant } from './time.ts'
import type { Timeline } from './timeline.ts'

/** A schedule in force: its times, and the shop as it was when it was made. */
export interface Followed {
  shop: Shop
  timeline: Timeline
}

/**
 * What stays when the plan is redone at `now`: the orders marked done and, if the floor is taken to have kept to the
 * schedule, all whose set-up had begun. An order marked started says better than the schedule what its machine is on.
 */
export function resumeAt({ shop, plan }: Draft, followed: Followed, now: Instant, assumeOnPlan: boolean): Resume {
  const orders = new Map(plan.orders.map((order) => [order.key, order]))
  const scheduled = new Map(followed.timeline.lanes.flat().map(({ order }) => [order.key, order]))
  // A mark that the schedule was made from is no news: that order has gone on as scheduled since.
  const isNews = (order: Order): boolean => {
    const before = scheduled.get(order.key)
    return (
      before?.status !== 'started' ||
      before.pinnedMachine !== order.pinnedMachine ||
      shareLeft(before) !== shareLeft(order)
    )
  }
  const running = plan.orders.filter(
    (order) => order.status === 'started' && order.pinnedMachine && !isDone(order) && (!assumeOnPlan || isNews(order)),
  )

  const kept = followed.timeline.lanes.flatMap((operations, lane) => {
    const machine = shop.machines.find(({ key }) => key === followed.shop.machines[lane].key)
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
      .map(({ order, start, setupSeconds, runSeconds }) => ({
        orderKey: order.key,
        machineKey: machine.key,
        start,
        setupSeconds,
        runSeconds,
      }))
  })
  return { from: Math.max(now, plan.start), kept }
}

/** The followed schedule's running order, on the machines that the shop has now. */
export function sequencesOn(shop: Shop, followed: Followed): OrderSequences {
  return shop.machines.map((machine) => {
    const lane = followed.shop.machines.findIndex(({ key }) => key === machine.key)
    return (followed.timeline.lanes[lane] ?? []).map(({ order }) => order.key)
  })
}
