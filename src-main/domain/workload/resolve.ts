import { fault } from '../../messages/fault.ts'
import { Changeovers, tablesInUse, type Setting, type SettingClass } from '../changeovers/changeovers.ts'
import { orderCheck, type RowFaults } from '../editing/row-faults.ts'
import { settlePast, settleStarted } from '../execution/fixed-work.ts'
import type { Recorded } from '../execution/recorded-work.ts'
import { lotsIn } from '../orders/lots.ts'
import { isDone, type Order } from '../orders/plan.ts'
import { durationOn, recipeFinder } from '../orders/recipe.ts'
import type { ScheduleInput } from '../schedule/schedule.ts'
import { Mounts } from '../shop/mounts.ts'
import { nameKey } from '../shop/names.ts'
import { toolOf } from '../shop/tools.ts'
import { Horizon } from './horizon.ts'
import { findImpossible } from './impossible.ts'
import { firstSettings, openLanes } from './lane.ts'
import { runTimer, type Task, type Unplanned } from './task.ts'
import type { Workload } from './workload.ts'

/** `isPastOnly` leaves each machine as the record does, and fixes nothing that is still to be done. */
export function resolveWorkload(input: ScheduleInput, { isPastOnly = false } = {}): Workload {
  const { shop, plan, resume } = input
  const changeovers = new Changeovers(shop)
  const recipeOf = recipeFinder(shop)
  const check = orderCheck(shop, plan.orders)
  const checkLot = ({ lot, pinnedMachine }: Order): RowFaults => check({ ...lot!.order, pinnedMachine })
  const runsOf = runTimer(shop.machines)
  const machineNames = new Set(shop.machines.map((machine) => nameKey(machine.name)))
  const keptKeys = new Set(resume?.kept.flatMap((work) => (work.recorded ? [] : work.orderKey)))
  const hasDefault = tablesInUse(shop).some((table) => table.basis === 'family' && table.fallback !== null)
  // Under a default time, an order with no family is a family of its own.
  const classify = (setting: Setting, order: Order | undefined): SettingClass =>
    changeovers.classify(
      { ...setting, family: setting.family || (hasDefault ? setting.orderId : '') },
      order?.lot?.order.key,
    )

  const tasks = new Map<string, Task>()
  const unplanned: Unplanned[] = []
  const lots = lotsIn(shop, plan.orders)
  for (const order of lots) {
    if (isDone(order) && !keptKeys.has(order.key)) continue
    // A list of machines that names a stranger still serves, as long as it names one of the shop's too.
    const { machines: stranger, ...faults } = order.lot ? checkLot(order) : check(order)
    const isStranded = !order.machines.some((name) => machineNames.has(nameKey(name)))
    const held = order.onHold && !isDone(order) ? fault('on-hold') : undefined
    const reason = held ?? Object.values(faults)[0] ?? (isStranded ? stranger : undefined)
    if (reason) {
      if (!isDone(order)) unplanned.push({ order, reason })
      continue
    }
    const recipe = recipeOf(order)
    const setting = classify({ orderId: order.id, family: recipe.family, attributes: recipe.attributes }, order)
    tasks.set(order.key, {
      order,
      family: recipe.family,
      recipe,
      setting,
      tool: toolOf(shop, recipe),
      noPause: recipe.noPause,
      ...runsOf(order, recipe),
    })
  }

  const orders = new Map(resume ? lots.map((order) => [order.key, order]) : [])
  const lastStays = new Map(resume?.kept.map((work) => [work.orderKey, work]))
  const recorded = (resume?.kept ?? []).flatMap((work): Recorded[] => {
    const order = orders.get(work.orderKey)
    if (!work.recorded) return []
    const [task, machine] = [tasks.get(work.orderKey), shop.machines.find(({ key }) => key === work.machineKey)]
    const duration = task && machine ? durationOn(task.recipe, machine) : null
    const facts = {
      order,
      duration,
      tool: toolOf(shop, work.recorded.setting),
      noPause: order !== undefined && recipeOf(order).noPause,
      setupBefore: plan.setupsBegun[work.orderKey] ?? 0,
      isLast: lastStays.get(work.orderKey) === work,
    }
    return [{ ...work, ...facts, recorded: work.recorded, setting: classify(work.recorded.setting, order) }]
  })

  const settings = firstSettings(input, changeovers)
  const horizon = new Horizon(input, [...tasks.values()], changeovers.longest())
  const lanes = openLanes(input, changeovers, settings, horizon)
  const workload = { input, changeovers, lanes, tasks, unplanned, duty: horizon.duty(), mounts: new Mounts(shop, plan) }
  const stays = settlePast(workload, recorded)
  if (isPastOnly) return workload
  settleStarted(workload, stays)
  for (const impossible of findImpossible(workload)) {
    tasks.delete(impossible.order.key)
    unplanned.push(impossible)
  }
  return workload
}
