import { Changeovers, tablesInUse, type Setting, type SettingClass } from '../changeovers/changeovers.ts'
import { orderCheck } from '../editing/row-faults.ts'
import { settleFixedWork } from '../execution/fixed-work.ts'
import type { Recorded } from '../execution/recorded-work.ts'
import { isDone } from '../orders/plan.ts'
import { recipeFinder } from '../orders/recipe.ts'
import type { ScheduleInput } from '../schedule/schedule.ts'
import { nameKey } from '../shop/names.ts'
import { findImpossible } from './impossible.ts'
import { openLanes } from './lane.ts'
import { runTimer, type Task, type Unplanned } from './task.ts'
import type { Workload } from './workload.ts'

export function resolveWorkload(input: ScheduleInput): Workload {
  const { shop, plan, resume } = input
  const changeovers = new Changeovers(shop)
  const recipeOf = recipeFinder(shop.products)
  const check = orderCheck(shop, plan.orders)
  const runsOf = runTimer(shop.machines)
  const machineNames = new Set(shop.machines.map((machine) => nameKey(machine.name)))
  const keptKeys = new Set(resume?.kept.flatMap((work) => (work.recorded ? [] : work.orderKey)))
  const hasDefault = tablesInUse(shop).some((table) => table.basis === 'family' && table.fallback !== null)
  // Under a default time, an order with no family is a family of its own.
  const classify = (setting: Setting): SettingClass =>
    changeovers.classify({ ...setting, family: setting.family || (hasDefault ? setting.orderId : '') })

  const tasks = new Map<string, Task>()
  const unplanned: Unplanned[] = []
  for (const order of plan.orders) {
    if (isDone(order) && !keptKeys.has(order.key)) continue
    // A list of machines that names a stranger still serves, as long as it names one of the shop's too.
    const { machines: stranger, ...faults } = check(order)
    const isStranded = !order.machines.some((name) => machineNames.has(nameKey(name)))
    const reason = Object.values(faults)[0] ?? (isStranded ? stranger : undefined)
    if (reason) {
      if (!isDone(order)) unplanned.push({ order, reason })
      continue
    }
    const recipe = recipeOf(order)
    const setting = classify({ orderId: order.id, family: recipe.family, attributes: recipe.attributes })
    tasks.set(order.key, { order, family: recipe.family, setting, ...runsOf(order, recipe) })
  }

  const orders = new Map(resume ? plan.orders.map((order) => [order.key, order]) : [])
  const lastStays = new Map(resume?.kept.map((work) => [work.orderKey, work]))
  const recorded = (resume?.kept ?? []).flatMap((work): Recorded[] => {
    const order = orders.get(work.orderKey)
    if (!work.recorded) return []
    const duration = order && tasks.has(order.key) ? recipeOf(order).duration : null
    const facts = {
      order,
      duration,
      setupBefore: plan.setupsBegun[work.orderKey] ?? 0,
      isLast: lastStays.get(work.orderKey) === work,
    }
    return [{ ...work, ...facts, recorded: work.recorded, setting: classify(work.recorded.setting) }]
  })

  const workload = { input, lanes: openLanes(input, changeovers, [...tasks.values()]), tasks, unplanned }
  settleFixedWork(workload, recorded)
  for (const impossible of findImpossible(workload)) {
    tasks.delete(impossible.order.key)
    unplanned.push(impossible)
  }
  return workload
}
