import type { Instant } from '../../../domain/calendar/time.ts'
import type { Draft } from '../../../domain/editing/draft.ts'
import { NO_HANDOVER } from '../../../domain/orders/plan.ts'
import { sameName } from '../../../domain/shop/names.ts'

/** The hours since a wash are the plan's, though a file has them among its machines. */
export function withWashHours(draft: Draft, stated: readonly [machine: string, since: Instant | null][]): Draft {
  const { shop, plan } = draft
  const changed = stated.flatMap(([name, unwashedSince]) => {
    const { key = '' } = shop.machines.find((machine) => sameName(machine.name, name)) ?? {}
    const old = plan.handover[key] ?? NO_HANDOVER
    return key === '' || old.unwashedSince === unwashedSince ? [] : [[key, { ...old, unwashedSince }]]
  })
  if (changed.length === 0) return draft
  return { ...draft, plan: { ...plan, handover: { ...plan.handover, ...Object.fromEntries(changed) } } }
}
