import type { Instant } from '../calendar/time.ts'
import type { Draft } from '../editing/draft.ts'
import { isUnderWay } from '../orders/work-entry.ts'
import { nameKey } from '../shop/names.ts'
import { copiesFinder, toolOf } from '../shop/tools.ts'
import { isOnMachine, staysOf, type Stay } from './stays.ts'

/**
 * Work that is assumed to have begun, after `from`, while other machines still had every copy of its tool. By order
 * key: when it could have begun. That is `until` if it could not yet.
 */
export function toolDelays({ shop, plan }: Draft, from: Instant, until: Instant): Map<string, Instant> {
  const delays = new Map<string, Instant>()
  if (!shop.toolKind) return delays
  const copiesOf = copiesFinder(shop)
  const holders = new Map<string, Stay[]>()
  const freedAt = (stay: Stay): Instant => (isUnderWay(stay) ? Math.max(until, stay.end!) : stay.end!)
  for (const stay of staysOf(plan.record.filter(isOnMachine))) {
    const [first] = stay.entries
    const [tool, begin] = [toolOf(shop, first), stay.setupStart ?? first.start!]
    if (tool === '') continue
    const others = (holders.get(nameKey(tool)) ?? []).filter(
      (one) => one.machineKey !== stay.machineKey && freedAt(one) > begin,
    )
    if (first.source === 'assumed' && begin >= from && others.length >= Math.max(1, copiesOf(tool)))
      delays.set(stay.orderKey, Math.min(until, ...others.map(freedAt)))
    else holders.set(nameKey(tool), [...others, stay])
  }
  return delays
}
