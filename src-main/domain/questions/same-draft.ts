import type { Draft } from '../editing/draft.ts'

/** Whether an answer that was worked out for one still holds for the other. Parts that no edit touched keep their identity. */
export function isSameDraft(a: Draft, b: Draft): boolean {
  const partsOf = ({ shop: { colours, ...shop }, plan }: Draft): unknown[] => [
    ...Object.values(shop),
    plan.key,
    plan.start,
    plan.orders,
    plan.record,
  ]
  const others = partsOf(b)
  return partsOf(a).every((part, index) => part === others[index])
}
