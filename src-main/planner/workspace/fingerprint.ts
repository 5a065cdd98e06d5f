import { createHash } from 'node:crypto'
import type { Draft } from '../../domain/editing/draft.ts'
import type { ScheduleInput } from '../../domain/schedule/schedule.ts'

const digests = new WeakMap<object, string>()

const isFlat = (value: unknown): boolean => value === null || typeof value !== 'object'

function withSortedFields(value: unknown): unknown {
  if (isFlat(value)) return value
  if (Array.isArray(value)) return value.every(isFlat) ? value : value.map(withSortedFields)
  const fields = Object.entries(value as object).sort(([a], [b]) => (a < b ? -1 : 1))
  return Object.fromEntries(fields.map(([name, field]) => [name, withSortedFields(field)]))
}

/** Equal for equal content, whatever the order of its fields. The value must never change afterwards. */
export function digestOf(value: object): string {
  if (!digests.has(value)) {
    digests.set(
      value,
      createHash('sha256')
        .update(JSON.stringify(withSortedFields(value)))
        .digest('base64url')
        .slice(0, 22),
    )
  }
  return digests.get(value)!
}

/** Changes when anything does that a schedule was made from, if only a note. A plan's name is not that. */
export function fingerprintOf({ shop, plan }: Draft): string {
  // Row by row, so that an edit of a large table has only that row read again.
  const tables = shop.changeovers.map((table) => ({
    ...table,
    rows: table.rows.map((row) => ({ ...row, cells: digestOf(row.cells) })),
  }))
  const lists = [
    shop.machines,
    shop.products,
    shop.shifts,
    shop.downtime,
    tables,
    plan.orders,
    shop.tools,
    shop.setters,
    shop.rates,
  ]
  return digestOf([
    shop.timeZone,
    shop.combine,
    shop.toolKind,
    shop.priorityMeans,
    plan.start,
    plan.objective,
    ...lists.map(digestOf),
  ])
}

/** Names a frozen input. Schedules of the same input share it. */
export function inputKeyOf(input: ScheduleInput): string {
  const { key, name, setupsBegun, handover } = input.plan
  return digestOf([fingerprintOf(input), key, name, input.resume, setupsBegun, handover])
}
