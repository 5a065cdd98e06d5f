import { differenceTime } from '../../scheduling/setup-table.ts'
import { nameKey } from '../shop/names.ts'
import { labelPositions, type ChangeoverCell, type ChangeoverTable } from './changeover-table.ts'
import { numberInLabel, wildcardValues } from './rules.ts'
import { rulesInUse } from './table-cells.ts'

/** What one table says of a pair, and by which of its parts. */
export interface TimeSource {
  kind: 'cell' | 'to' | 'from' | 'difference' | 'up' | 'down' | 'default'
  value: NonNullable<ChangeoverCell>
}

/** A null `from` is an empty machine. Gives null where the table says nothing. */
export type TimeSourceFinder = (from: string | null, to: string) => TimeSource | null

/** All that a table has for one label. */
interface Entry {
  key: string
  position: number
  to: ChangeoverCell | undefined
  from: ChangeoverCell | undefined
  /** NaN where the rule does not apply to it. */
  number: number
  step: number
}

function found(kind: TimeSource['kind'], value: ChangeoverCell | undefined): TimeSource | null {
  return value === null || value === undefined ? null : { kind, value }
}

/** The look-up of `factorTime` in one table, by labels. */
export function timeSourceFinder(table: ChangeoverTable): TimeSourceFinder {
  const { rows, fallback } = table
  const { perUnit, up, down } = rulesInUse(table)
  const entryOf = entryFinder(table)

  const byRule = (from: Entry, to: Entry): TimeSource | null => {
    const difference = to.number - from.number
    if (!Number.isNaN(difference)) return found('difference', differenceTime(fallback ?? 0, perUnit!, difference))
    return to.step > from.step ? found('up', up) : to.step < from.step ? found('down', down) : null
  }

  return (fromLabel, toLabel) => {
    const to = entryOf(toLabel)
    if (fromLabel === null) return found('cell', rows[to.position]?.startup) ?? found('to', to.to)
    const from = entryOf(fromLabel)
    const cell = from.position < 0 || to.position < 0 ? null : found('cell', rows[from.position].cells[to.position])
    if (cell || from.key === to.key) return cell
    return found('to', to.to) ?? found('from', from.from) ?? byRule(from, to) ?? found('default', fallback)
  }
}

/** It remembers, since a screen may ask about a million pairs. */
function entryFinder(table: ChangeoverTable): (label: string) => Entry {
  const rules = rulesInUse(table)
  const positions = table.mode === 'matrix' ? labelPositions(table) : new Map<string, number>()
  const [to, from] = [rules.to, rules.from].map(wildcardValues)
  const steps = new Map(rules.scale.map((label, step) => [nameKey(label), step]))
  const entries = new Map<string, Entry>()
  const newEntry = (label: string, key: string): Entry => ({
    key,
    position: positions.get(key) ?? -1,
    to: to.get(key),
    from: from.get(key),
    number: rules.perUnit === null ? NaN : numberInLabel(label),
    step: steps.get(key) ?? NaN,
  })
  return (label) => entries.get(label) ?? entries.set(label, newEntry(label, nameKey(label))).get(label)!
}
