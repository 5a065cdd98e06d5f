import { newChangeoverTable, withCells, withRules, type ChangeoverTable } from '@domain/changeovers/changeover-table.ts'
import { NO_RULES, WILDCARD_SIDES, withWildcards } from '@domain/changeovers/rules.ts'
import fc from 'fast-check'

/** A table with any mixture of cells and rules between those labels, whole or half filled in. */
export function ruledTable(labels: string[], fields: Partial<ChangeoverTable> = {}): fc.Arbitrary<ChangeoverTable> {
  const label = fc.constantFrom(...labels)
  const seconds = fc.oneof({ arbitrary: fc.nat(9000), weight: 5 }, fc.constant(0))
  const value = fc.oneof({ arbitrary: seconds, weight: 6 }, fc.constantFrom('X', 'soon'))
  const maybe = <Value>(one: fc.Arbitrary<Value>) => fc.option(one, { freq: 2 })
  return fc
    .record({
      mode: fc.constantFrom('matrix', 'matrix', 'matrix', 'differs'),
      fallback: maybe(seconds),
      cells: fc.array(fc.record({ from: fc.option(label), to: label, value }), { maxLength: 6 }),
      wildcards: fc.array(fc.record({ side: fc.constantFrom(...WILDCARD_SIDES), label, value }), { maxLength: 3 }),
      perUnit: maybe(fc.nat(99_999).map((thousandths) => thousandths / 1000)),
      scale: fc.shuffledSubarray(labels),
      up: maybe(seconds),
      down: maybe(seconds),
    })
    .map(({ mode, fallback, cells, wildcards, ...rules }) =>
      withRules(
        withCells(newChangeoverTable({ ...fields, mode, fallback }), cells),
        withWildcards({ ...NO_RULES, ...rules }, wildcards),
      ),
    )
}
