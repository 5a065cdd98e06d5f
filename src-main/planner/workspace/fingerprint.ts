import { createHash } from 'node:crypto'
import type { Draft } from '../../domain/editing/draft.ts'

const digests = new WeakMap<object, string>()

function withSortedFields(_name: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** Equal for equal content, whatever the order of its fields. The value must never change afterwards. */
export function digestOf(value: object): string {
  if (!digests.has(value)) {
    digests.set(
      value,
      createHash('sha256').update(JSON.stringify(value, withSortedFields)).digest('base64url').slice(0, 22),
    )
  }
  return digests.get(value)!
}

/** Changes when anything does that a schedule was made from. A plan's name and its released schedule are not that. */
export function fingerprintOf({ shop, plan }: Draft): string {
  const lists = [shop.machines, shop.products, shop.shifts, shop.downtime, shop.changeovers, plan.orders]
  return digestOf([shop.timeZone, shop.combine, plan.start, plan.objective, ...lists.map(digestOf)])
}
