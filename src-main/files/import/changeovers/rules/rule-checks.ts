// Whether a table that was read will count for the orders as it is meant to.
import { isTwin, type ChangeoverTable } from '../../../../domain/changeovers/changeover-table.ts'
import { hasRules, numberInLabel } from '../../../../domain/changeovers/rules.ts'
import { distinctNames, nameKey, sameName } from '../../../../domain/shop/names.ts'
import { fault, type Fault } from '../../../../messages/fault.ts'
import { someOf, warning, type Reading } from '../../reading.ts'
import type { FoundTable } from '../found-table.ts'
import { hasCells } from '../merge-tables.ts'
import { coverBy, type KnownLabels } from '../table-subjects.ts'
import { measureOf, measuresIn } from './measures.ts'
import { isSameSubject } from './named-subject.ts'

function warn(reading: Reading, cause: Fault): void {
  reading.problems.push(warning(cause))
}

/** A time for each cm of difference, where the orders have their widths in mm, becomes one for each mm. */
export function inOrdersMeasure(
  reading: Reading,
  table: ChangeoverTable,
  { measure, stated }: FoundTable,
): ChangeoverTable {
  const [from, to] = [measure ?? measureOf(stated.attribute ?? ''), measureOf(table.attribute)]
  if (table.rules.perUnit === null || from === '' || to === '' || from === to) return table
  const count = measuresIn(from, to)
  const params = { from, to, attribute: table.attribute }
  if (count === null) {
    warn(reading, fault('measures-differ', params))
    return table
  }
  reading.notes.push(fault('measure-converted', params))
  return { ...table, rules: { ...table.rules, perUnit: Number((table.rules.perUnit / count).toPrecision(12)) } }
}

export function checkRules(
  reading: Reading,
  table: ChangeoverTable,
  known: KnownLabels,
  before: readonly ChangeoverTable[],
): void {
  const { basis, attribute, rules } = table
  const columns = known.attributes.filter(({ name }) => sameName(name, attribute) || isSameSubject(name, attribute))
  const values = distinctNames(
    basis === 'attribute' ? columns.flatMap((column) => column.values) : basis === 'order' ? known.ids : known.families,
  )
  if (basis === 'attribute' && values.length === 0 && known.ids.length > 0)
    warn(reading, fault('table-without-values', { attribute }))
  const isIdle = values.length > 0 && table.rows.length > 1 && coverBy(table)(values) === 0
  if (isIdle && rules.scale.length === 0 && rules.perUnit === null)
    warn(
      reading,
      fault('rules-unused', {
        labels: someOf(
          table.rows.map(({ label }) => label),
          4,
        ),
      }),
    )
  if (!hasRules(rules)) return

  const list = (code: 'values-not-numbers' | 'values-off-scale' | 'values-unlike', some: string[]): void => {
    if (some.length > 0) warn(reading, fault(code, { values: someOf(some) }))
  }
  const steps = new Set(rules.scale.map(nameKey))
  const isNumber = (value: string): boolean => rules.perUnit !== null && !Number.isNaN(numberInLabel(value))
  const unruled = values.filter((value) => !isNumber(value) && !steps.has(nameKey(value)))
  if (steps.size > 0 || rules.perUnit !== null)
    list(steps.size > 0 ? 'values-off-scale' : 'values-not-numbers', unruled)
  list('values-unlike', unlike(values.filter(isNumber)))
  const old = before.find((other) => isTwin(other, table))
  if (old && hasCells(old) && !hasCells(table)) reading.notes.push(fault('cells-overrule'))
}

/** Numbers that cannot be compared as they stand: in several units, or `1.200` beside `900`. */
function unlike(numbers: string[]): string[] {
  const byUnit = Map.groupBy(numbers, (value) => nameKey(value).replace(/^.*\d/, ''))
  byUnit.delete('')
  if (byUnit.size > 1) return [...byUnit.values()].map(([first]) => first)
  const grouped = numbers.filter((value) => /^[1-9]\d{0,2}[.,]\d{3}(?!\d)/.test(value))
  const large = numbers.find((value) => numberInLabel(value) >= 100 && !grouped.includes(value))
  return large !== undefined && grouped.length > 0 ? [grouped[0], large] : []
}
