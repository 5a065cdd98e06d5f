// A plan owns its machines' starting state. A draft shows it on the machines, where the planner edits it.
import { patched, type Draft } from '../editing/draft.ts'
import { lotsIn } from '../orders/lots.ts'
import { isDone, type MachineState, type Plan, type PlanHeader } from '../orders/plan.ts'
import { recipeFinder } from '../orders/recipe.ts'
import { beginOf } from '../orders/work-entry.ts'
import { hasRun, inTurn, isOnMachine } from '../record/stays.ts'
import { Mounts } from '../shop/mounts.ts'
import { sameName } from '../shop/names.ts'
import type { Machine, Shop } from '../shop/shop.ts'
import { toolOf } from '../shop/tools.ts'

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

/** The shop with each machine set up as the record leaves it, or for the started order that it goes on with. A tool that has gone to another machine is off it. */
export function settingsAfter({ shop, plan }: Draft): Shop {
  const recipeOf = recipeFinder(shop)
  const entries = inTurn(plan.record.filter(isOnMachine).filter(hasRun))
  const last = new Map(entries.map((entry) => [entry.machineKey, entry]))
  const recorded = new Set(plan.record.map(({ orderKey }) => orderKey))
  const started = lotsIn(shop, plan.orders).filter(
    (order) =>
      order.status === 'started' && !isDone(order) && !recorded.has(order.key) && !(order.key in plan.setupsBegun),
  )
  const laneOf = new Map(shop.machines.map(({ key }, lane) => [key, lane]))
  const going = shop.machines.map(({ name }) => started.find(({ pinnedMachine }) => sameName(pinnedMachine, name)))
  const mounts = new Mounts(shop, plan)
  for (const entry of shop.toolKind ? entries : []) {
    const lane = laneOf.get(entry.machineKey)
    if (lane !== undefined) mounts.use(lane, toolOf(shop, entry), beginOf(entry), entry.end, entry.toolCopy)
  }
  going.forEach((order, lane) => order && mounts.use(lane, toolOf(shop, recipeOf(order)), plan.start, plan.start))

  const machines = patched(shop.machines, ({ key, lastFamily, lastAttributes }) => {
    const lane = laneOf.get(key)!
    const state = going[lane]
      ? recipeOf(going[lane])
      : (last.get(key) ?? { family: lastFamily, attributes: lastAttributes })
    const { family, attributes } = mounts.hasLost(lane) ? withoutTool(shop, state) : state
    return { lastFamily: family, lastAttributes: attributes }
  })
  return machines === shop.machines ? shop : { ...shop, machines }
}

export function withoutTool({ toolKind }: Shop, { family, attributes }: MachineState): MachineState {
  if (toolKind!.basis === 'family') return { family: '', attributes }
  const others = Object.entries(attributes).filter(([name]) => !sameName(name, toolKind!.attribute))
  return { family, attributes: Object.fromEntries(others) }
}
