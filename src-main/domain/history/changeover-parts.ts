import type { Seconds } from '../calendar/time.ts'
import { subjectOf, type ChangeoverTable } from '../changeovers/changeover-table.ts'
import { labelIn, tablesInUse, type Setting } from '../changeovers/changeovers.ts'
import { timeSourceFinder, type TimeSourceFinder } from '../changeovers/time-source.ts'
import { cachedNameKey } from '../shop/names.ts'
import type { Shop } from '../shop/shop.ts'

/** What one kind of change adds to a changeover, and where that is written. */
export interface ChangeoverPart {
  table: ChangeoverTable
  /** Blank on a machine that was set up for nothing of this kind. */
  from: string
  to: string
  /** Null for a pair that is forbidden, unreadable or not stated. */
  seconds: Seconds | null
  isDefault: boolean
}

export type PartsFinder = (machine: string, from: Setting, to: Setting) => ChangeoverPart[]

/** The look-up of `factorTime`, which also tells the table that had the word. What stays the same for free is left out. */
export function partsFinder(shop: Shop): PartsFinder {
  const keyOf = cachedNameKey()
  const tables = tablesInUse(shop)
  const subjects = [...new Set(tables.map(subjectOf))].map((one) => tables.filter((table) => subjectOf(table) === one))
  const hasDefault = tables.some(({ basis, fallback }) => basis === 'family' && fallback !== null)
  const finders = new Map<ChangeoverTable, TimeSourceFinder>()

  function partIn(layers: ChangeoverTable[], from: string, to: string): ChangeoverPart[] {
    const isChange = keyOf(from) !== keyOf(to)
    for (const table of layers) {
      const sourceOf = finders.get(table) ?? finders.set(table, timeSourceFinder(table)).get(table)!
      const source =
        from === '' ? ((table.basis === 'order' ? sourceOf(to, to) : null) ?? sourceOf(null, to)) : sourceOf(from, to)
      if (!source) continue
      const seconds = typeof source.value === 'number' ? source.value : null
      return seconds === 0 && !isChange ? [] : [{ table, from, to, seconds, isDefault: source.kind === 'default' }]
    }
    return isChange ? [{ table: layers[0], from, to, seconds: from === '' ? 0 : null, isDefault: false }] : []
  }

  // Under a default time, an order with no family is a family of its own.
  const labelOf = (table: ChangeoverTable, setting: Setting): string =>
    labelIn(table, setting) || (hasDefault && table.basis === 'family' ? setting.orderId : '')

  return (machine, from, to) =>
    subjects.flatMap((all) => {
      const own = all.filter((table) => table.machine !== '' && keyOf(table.machine) === keyOf(machine))
      const layers = [...own, ...all.filter((table) => table.machine === '')]
      const label = labelOf(all[0], to)
      return layers.length === 0 || label === '' ? [] : partIn(layers, labelOf(all[0], from), label)
    })
}

/** The changeover's time, leaving out the parts that have none. */
export function timeOfParts(parts: readonly ChangeoverPart[], combine: Shop['combine']): Seconds {
  const times = parts.map(({ seconds }) => seconds ?? 0)
  return combine === 'sum' ? times.reduce((sum, time) => sum + time, 0) : Math.max(0, ...times)
}
