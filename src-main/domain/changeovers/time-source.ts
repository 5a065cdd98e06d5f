import { differenceTime } from '../../scheduling/setup-table.ts'
import { cachedNameKey } from '../shop/names.ts'
import { labelPositions, type ChangeoverCell, type ChangeoverTable } from './changeover-table.ts'
import { numberInLabel } from './rules.ts'
import { rulesInUse } from './table-cells.ts'

/** What one table says of a pair, and by which of its parts. */
export interface TimeSource {
  kind: 'cell' | 'to' | 'from' | 'difference' | 'up' | 'down' | 'default'
  value: NonNullable<ChangeoverCell>
}

/** A null `from` is an empty machine. Gives null where the table says nothing. */
export type TimeSourceFinder = (from: string | null, to: string) => TimeSource | null

/** The look-up of `factorTime` in one table, by labels. */
export function timeSourceFinder(table: ChangeoverTable): TimeSourceFinder {
  const keyOf = cachedNameKey()
  const positions = table.mode === 'matrix' ? labelPositions(table) : new Map<string, number>()
  const { perUnit, scale, up, down, ...wildcards } = rulesInUse(table)
  const [toValues, fromValues] = [wildcards.to, wildcards.from].map(
    (side) => new Map(side.map(({ label, value }) => [keyOf(label), value])),
  )
  const steps = new Map(scale.map((label, step) => [keyOf(label), step]))
  const found = (kind: TimeSource['kind'], value: ChangeoverCell | undefined): TimeSource | null =>
    value === null || value === undefined ? null : { kind, value }

  const byRule = (from: string, to: string): TimeSource | null => {
    const difference = perUnit === null ? NaN : numberInLabel(to) - numberInLabel(from)
    if (!Number.isNaN(difference)) return found('difference', differenceTime(table.fallback ?? 0, perUnit!, difference))
    const rise = (steps.get(keyOf(to)) ?? NaN) - (steps.get(keyOf(from)) ?? NaN)
    return rise > 0 ? found('up', up) : rise < 0 ? found('down', down) : null
  }

  return (from, to) => {
    const column = positions.get(keyOf(to)) ?? -1
    const mount = found('to', toValues.get(keyOf(to)))
    if (from === null) return found('cell', table.rows[column]?.startup) ?? mount
    const cell = found('cell', table.rows[positions.get(keyOf(from)) ?? -1]?.cells[column])
    if (cell || keyOf(from) === keyOf(to)) return cell
    return mount ?? found('from', fromValues.get(keyOf(from))) ?? byRule(from, to) ?? found('default', table.fallback)
  }
}
