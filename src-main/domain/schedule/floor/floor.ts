import { lotsIn } from '../../orders/lots.ts'
import type { Workload } from '../../workload/workload.ts'
import type { ScheduleInput } from '../schedule.ts'
import type { Timeline } from '../timeline.ts'

/** A timeline with the shop that it was made for: enough to tell who has which tool or setter, and who waits. */
export interface Floor {
  workload: Workload
  timeline: Timeline
}

const verdicts = new WeakMap<Workload, boolean>()

/** Whether it has tools, setters, washes or runs that may not pause. A shop with none is told nothing of waits. */
export function hasFloorRules(workload: Workload): boolean {
  if (!verdicts.has(workload)) verdicts.set(workload, rulesUsed(workload.input).waits)
  return verdicts.get(workload)!
}

/** By the input and not by the result, so that two schedules of one plan are shown alike. */
export function rulesUsed({
  shop,
  plan,
}: ScheduleInput): Record<'lots' | 'tools' | 'setters' | 'washes' | 'waits', boolean> {
  const [tools, setters] = [shop.toolKind !== null, shop.setters.length > 0]
  const washes = shop.machines.some(({ washEvery }) => washEvery)
  const noPause = [...shop.machines, ...shop.products, ...plan.orders].some((row) => row.noPause)
  const lots = lotsIn(shop, plan.orders) !== plan.orders
  return { lots, tools, setters, washes, waits: tools || setters || washes || noPause }
}
