import type { Instant } from '../../calendar/time.ts'
import type { Shop } from '../../shop/shop.ts'
import type { Workload } from '../../workload/workload.ts'
import type { Timeline } from '../timeline.ts'

/** A timeline with the shop that it was made for: enough to tell who has which tool or setter, and who waits. */
export interface Floor {
  workload: Workload
  timeline: Timeline
}

export function hasSettersOrTools({ toolKind, setters }: Shop): boolean {
  return toolKind !== null || setters.length > 0
}

const verdicts = new WeakMap<Workload, boolean>()

/** Whether it has tools, setters, washes or runs that may not pause. A shop with none is told nothing of waits. */
export function hasFloorRules(workload: Workload): boolean {
  if (!verdicts.has(workload)) {
    const { shop, plan } = workload.input
    const mayNotPause = [shop.machines, shop.products, plan.orders].some((rows) => rows.some((row) => row.noPause))
    verdicts.set(workload, hasSettersOrTools(shop) || mayNotPause || shop.machines.some(({ washEvery }) => washEvery))
  }
  return verdicts.get(workload)!
}

/** Before this, times are the record's, which no rule explains. */
export function plannedFrom({ input }: Workload): Instant {
  return input.resume?.from ?? input.plan.start
}
