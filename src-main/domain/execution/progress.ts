import { WorkClock } from '../../scheduling/work-clock.ts'
import { calendarOf, workingIntervals } from '../calendar/calendar.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import { isDone, progressField, shareLeft, type Order } from '../orders/plan.ts'
import { recipeFinder } from '../orders/recipe.ts'
import type { Operation } from '../schedule/operation.ts'
import type { ScheduleView } from '../schedule/schedule-view.ts'
import type { Machine, Shop } from '../shop/shop.ts'
import { buildSettled } from './settled-work.ts'

/** A schedule that the floor works from: its times, and the shop as it was when it was made. */
export type Followed = Pick<ScheduleView, 'input' | 'timeline'>

/** How far an operation has got. `ready` is a finished set-up whose run has not begun. */
export interface OperationProgress {
  operation: Operation
  /** As the shop has it now, if it still does. */
  machine: Machine | undefined
  stage: 'waiting' | 'ready' | 'running' | 'over'
  runLeft: Seconds
  /** Of the whole order. */
  shareLeft: number
}

/** By order key. It goes by the shop's calendar of today, so a stop entered since holds up all that came after it. */
export function progressAt(shop: Shop, { input, timeline }: Followed, at: Instant): Map<string, OperationProgress> {
  const recipeOf = recipeFinder(input.shop.products)
  const all = timeline.lanes.flatMap((operations, lane) => {
    const scheduledOn = input.shop.machines[lane]
    const machine = shop.machines.find(({ key }) => key === scheduledOn.key)
    const calendar = machine ? calendarOf(shop, machine.name) : calendarOf(input.shop, scheduledOn.name)
    // Only the time up to `at` counts. Past the schedule's end the clock runs on, so that all the work is built.
    const horizon = Math.max(at, timeline.end)
    const clock = new WorkClock([...workingIntervals(calendar, timeline.start, horizon).flat(), horizon, Infinity])
    const runs = buildSettled({ clock, origin: 0 }, timeline.start, operations).filter(({ kind }) => kind === 'run')
    return operations.map((operation, position): OperationProgress => {
      const { order, setupStart, setupSeconds, runSeconds } = operation
      const run = setupStart < at ? clock.workAt(at) - runs[position].workStart : -1
      const runLeft = runSeconds - Math.max(0, Math.min(runSeconds, run))
      // A kept run is as long as it was at first, whatever has been reported of it since.
      const share = operation.fixed
        ? (runSeconds * scheduledOn.speed) / (recipeOf(order).duration || 1)
        : shareLeft(order)
      const stage =
        run >= runSeconds ? 'over' : run > 0 ? 'running' : run === 0 && setupSeconds > 0 ? 'ready' : 'waiting'
      return { operation, machine, stage, runLeft, shareLeft: (Math.min(1, share) * runLeft) / (runSeconds || 1) }
    })
  })
  return new Map(all.map((progress) => [progress.operation.order.key, progress]))
}

/** The order with no more than that share left, in whole units or per cent. Progress is never taken back. */
export function withShareLeft(order: Order, share: number): Order {
  const field = progressField(order)
  const made = Math.floor((1 - Math.min(shareLeft(order), share)) * (order.quantity ?? 100) + 1e-9)
  return { ...order, [field]: Math.max(order[field] ?? 0, made) }
}

/** Marks the orders as far along as the schedule has them at that instant. */
export function progressAsScheduled(orders: Order[], shop: Shop, followed: Followed, at: Instant): Order[] {
  const byOrder = progressAt(shop, followed, at)
  return orders.map((order) => {
    const progress = byOrder.get(order.key)
    if (!progress || progress.stage === 'waiting' || isDone(order)) return order
    if (progress.stage === 'over') return { ...order, status: 'done' }
    if (progress.stage === 'running') return { ...withShareLeft(order, progress.shareLeft), status: 'started' }
    // Started, it pays no second set-up; but it would not wait for a release or a pin either.
    return Math.max(order.release ?? at, order.pinnedStart ?? at) > at ? order : { ...order, status: 'started' }
  })
}
