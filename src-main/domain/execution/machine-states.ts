// A plan owns its machines' starting state. A draft shows it on the machines, where the planner edits it.
import { patched, type Draft } from '../editing/draft.ts'
import { isDone, type Plan, type PlanHeader } from '../orders/plan.ts'
import { recipeFinder } from '../orders/recipe.ts'
import { hasRun, inTurn, isOnMachine } from '../record/stays.ts'
import { sameName } from '../shop/names.ts'
import type { Machine, Shop } from '../shop/shop.ts'

type States = Plan['machineStates']

const shown = new WeakMap<States, { stored: Machine[]; machines: Machine[] }>()

/** The shop as that plan finds it. Asked twice, it gives the same list, by which a change is told. */
export function shopAtStartOf(shop: Shop, { machineStates: states }: PlanHeader): Shop {
  if (shown.get(states)?.stored !== shop.machines) {
    const machines = patched(shop.machines, ({ key }) =>
      Object.hasOwn(states, key) ? { lastFamily: states[key].family, lastAttributes: states[key].attributes } : {},
    )
    shown.set(states, { stored: shop.machines, machines })
  }
  const { machines } = shown.get(states)!
  return machines === shop.machines ? shop : { ...shop, machines }
}

/** The plan with the state that the shop's machines show. */
export function withStatesOf({ machines }: Shop, plan: Plan): Plan {
  const machineStates = Object.fromEntries(
    machines.map(({ key, lastFamily, lastAttributes }) => [key, { family: lastFamily, attributes: lastAttributes }]),
  )
  return JSON.stringify(machineStates) === JSON.stringify(plan.machineStates) ? plan : { ...plan, machineStates }
}

/** The shop with each machine set up as the record leaves it, or for the started order that it goes on with. */
export function settingsAfter({ shop, plan }: Draft): Shop {
  const recipeOf = recipeFinder(shop.products)
  const last = new Map(inTurn(plan.record.filter(isOnMachine).filter(hasRun)).map((entry) => [entry.machineKey, entry]))
  const recorded = new Set(plan.record.map(({ orderKey }) => orderKey))
  const started = plan.orders.filter(
    (order) =>
      order.status === 'started' && !isDone(order) && !recorded.has(order.key) && !(order.key in plan.setupsBegun),
  )
  const machines = patched(shop.machines, ({ key, name }) => {
    const order = started.find(({ pinnedMachine }) => sameName(pinnedMachine, name))
    const state = order ? recipeOf(order) : last.get(key)
    return state ? { lastFamily: state.family, lastAttributes: state.attributes } : {}
  })
  return machines === shop.machines ? shop : { ...shop, machines }
}
