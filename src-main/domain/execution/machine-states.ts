// A plan owns its machines' starting state. A draft shows it on the machines, where the planner edits it.
import { patched } from '../editing/draft.ts'
import type { Plan, PlanHeader } from '../orders/plan.ts'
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
