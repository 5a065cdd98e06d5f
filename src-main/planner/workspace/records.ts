import { mapChanged, type Draft } from '../../domain/editing/draft.ts'
import type { Plan } from '../../domain/orders/plan.ts'
import { FaultError } from '../../messages/fault.ts'
import type { Records } from '../../storage/records/store.ts'

export function existing<Item extends { key: string }>(items: readonly Item[], key: string): Item {
  const item = items.find((one) => one.key === key)
  if (!item) throw new FaultError('gone')
  return item
}

/** The draft's plan replaces the one with its key, or is added. */
export function withDraft(records: Records, { shop, plan }: Draft): Records {
  const plans = records.plans.some(({ key }) => key === plan.key)
    ? mapChanged(records.plans, (other) => (other.key === plan.key ? plan : other))
    : [...records.plans, plan]
  return { ...records, shop, plans }
}

export function openPlanOf({ plans }: Records, openPlan: string): Plan {
  return plans.find(({ key }) => key === openPlan) ?? plans.at(-1)!
}
