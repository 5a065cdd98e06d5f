import { fault, type Fault } from '../../messages/fault.ts'
import type { Seconds } from '../calendar/time.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import { LIMITS } from '../limits.ts'
import { shareLeft, type Order } from '../orders/plan.ts'
import { durationOn, type Recipe } from '../orders/recipe.ts'
import { nameKey, sameName } from '../shop/names.ts'
import type { Machine } from '../shop/shop.ts'

/** An order or a lot with its names resolved. */
export interface Task {
  order: Order
  family: string
  recipe: Recipe
  setting: SettingClass
  /** Blank if it needs none. */
  tool: string
  /** By the order or its product. A machine may ask for it too. */
  noPause: boolean
  /** Per machine, the run time of what is left; null where it may not run. */
  runSeconds: (Seconds | null)[]
  /** The machines that could run it, but not within the longest time that there may be. */
  tooSlow: Machine[]
}

export interface Unplanned {
  order: Order
  reason: Fault
}

export function runTimer(
  machines: readonly Machine[],
): (order: Order, recipe: Recipe) => Pick<Task, 'runSeconds' | 'tooSlow'> {
  const abilities = machines.map((machine) => ({
    name: nameKey(machine.name),
    families: new Set(machine.families.map(nameKey)),
    speed: machine.speed,
  }))
  return (order, recipe) => {
    const listed = order.machines.map(nameKey)
    const pinned = nameKey(order.pinnedMachine)
    const family = nameKey(recipe.family)
    const allowed = recipe.machines.map(nameKey)
    const share = shareLeft(order)
    const tooSlow: Machine[] = []
    const runSeconds = abilities.map(({ name, families, speed }, index) => {
      const duration = durationOn(recipe, machines[index])
      const work = (duration ?? 0) * share
      const isEligible =
        duration !== null &&
        (recipe.rates === null || Boolean(recipe.rates.get(name))) &&
        (allowed.length === 0 || allowed.includes(name)) &&
        (listed.length === 0 || listed.includes(name)) &&
        (pinned === '' || pinned === name) &&
        (families.size === 0 || families.has(family))
      const seconds = work === 0 ? 0 : Math.max(1, Math.round(work / speed))
      if (isEligible && seconds > LIMITS.seconds) tooSlow.push(machines[index])
      return isEligible && seconds <= LIMITS.seconds ? seconds : null
    })
    return { runSeconds, tooSlow }
  }
}

/** Why an order may not run on a machine for which it has no run time. */
export function whyNotOn(task: Task, machine: Machine): Fault {
  const { order, family, recipe } = task
  const names = { order: order.id, machine: machine.name }
  if (task.tooSlow.includes(machine)) return fault('run-too-long', names)
  if (order.pinnedMachine && nameKey(order.pinnedMachine) !== nameKey(machine.name)) {
    return fault('pinned-elsewhere', { ...names, pinned: order.pinnedMachine })
  }
  if (order.machines.length > 0 && !order.machines.map(nameKey).includes(nameKey(machine.name))) {
    return fault('machine-not-listed', { ...names, machines: order.machines.join(', ') })
  }
  if (recipe.machines.length > 0 && !recipe.machines.some((name) => sameName(name, machine.name)))
    return fault('product-not-allowed', { product: order.product, machines: recipe.machines.join(', ') })
  if (durationOn(recipe, machine) === null || (recipe.rates && !recipe.rates.get(nameKey(machine.name))))
    return fault('no-rate-there', { ...names, name: order.product || family })
  return fault('family-not-run', { ...names, family })
}
