import { Changeovers, tablesInUse } from '../changeovers/changeovers.ts'
import { orderCheck } from '../editing/row-faults.ts'
import { settleFixedWork } from '../execution/fixed-work.ts'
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
  const keptKeys = new Set(resume?.kept.map((work) => work.orderKey))
  const hasDefault = tablesInUse(shop).some((table) => table.basis === 'family' && table.fallback !== null)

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
    // Under a default time, an order with no family is a family of its own.
    const family = recipe.family || (hasDefault ? order.id : '')
    const setting = changeovers.classify({ orderId: order.id, family, attributes: recipe.attributes })
    tasks.set(order.key, { order, family: recipe.family, setting, ...runsOf(order, recipe) })
  }

  const workload = { input, lanes: openLanes(input, changeovers, [...tasks.values()]), tasks, unplanned }
  settleFixedWork(workload)
  for (const impossible of findImpossible(workload)) {
    tasks.delete(impossible.order.key)
    unplanned.push(impossible)
  }
  return workload
}
