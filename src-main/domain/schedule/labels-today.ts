import { subjectOf, type ChangeoverTable } from '../changeovers/changeover-table.ts'
import type { MachineState } from '../orders/plan.ts'
import { nameKey, sameName } from '../shop/names.ts'
import type { Shop } from '../shop/shop.ts'

export interface LabelsToday {
  setting(then: MachineState): MachineState
  /** Such as "White · Mould 3". */
  label(then: string): string
}

/** Today's names for the labels of a frozen shop. A rename leaves a label in its row, which is how it is found. */
export function labelsToday(then: Shop, today: Shop): LabelsToday {
  const pairs = then.changeovers.flatMap((old) => {
    const table = today.changeovers.find(({ key }) => key === old.key)
    return table && table.basis === old.basis ? [{ old, table, renames: renamesIn(old, table) }] : []
  })
  const renamed = (label: string, isOwn: (table: ChangeoverTable) => boolean): string =>
    pairs.find(({ old, renames }) => isOwn(old) && renames.has(nameKey(label)))?.renames.get(nameKey(label)) ?? label
  const attributeToday = (name: string): string =>
    pairs.find(({ old }) => old.basis === 'attribute' && sameName(old.attribute, name))?.table.attribute ?? name
  return {
    setting: ({ family, attributes }) => ({
      family: renamed(family, ({ basis }) => basis === 'family'),
      attributes: Object.fromEntries(
        Object.entries(attributes).map(([attribute, value]) => [
          attributeToday(attribute),
          renamed(value, (table) => subjectOf(table) === subjectOf({ basis: 'attribute', attribute })),
        ]),
      ),
    }),
    label: (label) =>
      label
        .split(' · ')
        .map((part) => renamed(part, () => true))
        .join(' · '),
  }
}

/** Rows may have been added since. If any were removed or reordered, places tell nothing. */
function renamesIn(old: ChangeoverTable, table: ChangeoverTable): Map<string, string> {
  const changed = old.rows.flatMap((row, position) => (row.label === table.rows[position]?.label ? [] : [position]))
  const isInPlace = (position: number): boolean =>
    position < table.rows.length &&
    old.rows[position].cells.every((cell, to) => cell === (table.rows[position].cells[to] ?? null))
  const isKnown = (position: number): boolean => table.rows.some(({ label }) => label === old.rows[position].label)
  const renames = changed.filter(
    (position) => isInPlace(position) || (table.rows.length >= old.rows.length && !isKnown(position)),
  )
  return new Map(renames.map((position) => [nameKey(old.rows[position].label), table.rows[position].label]))
}
