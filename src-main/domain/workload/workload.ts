import { fault, type Fault } from '../../messages/fault.ts'
import type { Seconds } from '../calendar/time.ts'
import { Changeovers, tablesInUse, type SettingClass } from '../changeovers/changeovers.ts'
import { orderCheck } from '../editing/row-faults.ts'
import { settleFixedWork } from '../execution/fixed-work.ts'
import { LIMITS } from '../limits.ts'
import { isDone, shareLeft, type Order } from '../orders/plan.ts'
import { recipeFinder, type Recipe } from '../orders/recipe.ts'
import type { ScheduleInput } from '../schedule/schedule.ts'
import { nameKey } from '../shop/names.ts'
import type { Machine } from '../shop/shop.ts'
import { findImpossible } from './impossible.ts'
import { openLanes, type Lane } from './lane.ts'

/** An order with its names resolved. */
export interface Task {
  order: Order
  family: string
  setting: SettingClass
  /** Per machine, the run time of what is left; null where it may not run. */
  runSeconds: (Seconds | null)[]
}

export interface Unplanned {
  order: Order
  reason: Fault
}

/** A schedule's input made ready for sequencing: what can be placed, where, and what cannot. */
export interface Workload {
  input: ScheduleInput
  /** One per machine, in the shop's order. */
  lanes: Lane[]
  /** The orders to sequence, by key and in the plan's order. */
  tasks: Map<string, Task>
  /** The orders that no sequence could hold. Finished orders are in neither list. */
  unplanned: Unplanned[]
}

export function resolveWorkload(input: ScheduleInput): Workload {
  const { shop, plan, resume } = input
  const changeovers = new Changeovers(shop)
  const recipeOf = recipeFinder(shop.products)
  const check = orderCheck(shop, plan.orders)
  const runSecondsOf = runTimer(shop.machines)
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
    tasks.set(order.key, { order, family: recipe.family, setting, runSeconds: runSecondsOf(order, recipe) })
  }

  const workload = { input, lanes: openLanes(input, changeovers, [...tasks.values()]), tasks, unplanned }
  settleFixedWork(workload)
  for (const impossible of findImpossible(workload)) {
    tasks.delete(impossible.order.key)
    unplanned.push(impossible)
  }
  return workload
}

function runTimer(machines: readonly Machine[]): (order: Order, recipe: Recipe) => (Seconds | null)[] {
  const abilities = machines.map((machine) => ({
    name: nameKey(machine.name),
    families: new Set(machine.families.map(nameKey)),
    speed: machine.speed,
  }))
  return (order, recipe) => {
    const listed = order.machines.map(nameKey)
    const pinned = nameKey(order.pinnedMachine)
    const family = nameKey(recipe.family)
    const work = (recipe.duration ?? 0) * shareLeft(order)
    return abilities.map(({ name, families, speed }) => {
      const isEligible =
        (listed.length === 0 || listed.includes(name)) &&
        (pinned === '' || pinned === name) &&
        (families.size === 0 || families.has(family))
      const seconds = work === 0 ? 0 : Math.max(1, Math.round(work / speed))
      return isEligible && seconds <= LIMITS.seconds ? seconds : null
    })
  }
}

/** Why an order may not run on a machine for which it has no run time. */
export function whyNotOn(task: Task, machine: Machine): Fault {
  const { order, family } = task
  const names = { order: order.id, machine: machine.name }
  if (order.pinnedMachine && nameKey(order.pinnedMachine) !== nameKey(machine.name)) {
    return fault('pinned-elsewhere', { ...names, pinned: order.pinnedMachine })
  }
  if (order.machines.length > 0 && !order.machines.map(nameKey).includes(nameKey(machine.name))) {
    return fault('machine-not-listed', { ...names, machines: order.machines.join(', ') })
  }
  return fault('family-not-run', { ...names, family })
}
