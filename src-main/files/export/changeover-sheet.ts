import { MINUTE } from '../../domain/calendar/time.ts'
import type { ChangeoverCell, ChangeoverTable } from '../../domain/changeovers/changeover-table.ts'
import { hasRules, wildcardValues, type Wildcard } from '../../domain/changeovers/rules.ts'
import { nameKey } from '../../domain/shop/names.ts'
import type { Language } from '../../messages/language.ts'
import { ANY_LINES } from '../import/changeovers/rules/wildcards.ts'
import { BASIS_WORDS, TABLE_PROPERTIES, type TableProperty } from '../import/changeovers/table-properties.ts'
import { minutes, type Table, type Value } from './table.ts'
import { WORDS } from './words.ts'

function cellOf(cell: ChangeoverCell | undefined): Value {
  return typeof cell === 'number' ? minutes(cell) : (cell ?? null)
}

export function matrixTable(table: ChangeoverTable, language: Language): Table {
  const properties = propertyRows(table, language)
  const labels = table.rows.map(({ label }) => label)
  const [mounts, leavings] = [table.rules.to, table.rules.from].map((wildcards) => byLabel(wildcards, labels))
  const rowOf = (cells: ChangeoverCell[], position: number): Value[] =>
    leavings ? [...labels.map((_, column) => cellOf(cells[column])), leavings[position]] : cells.map(cellOf)
  const rows: Value[][] = [
    ...properties,
    [WORDS.corner[language], ...labels, ...(leavings ? [ANY_LINES.column[language]] : [])],
    [WORDS.startup[language], ...table.rows.map(({ startup }) => cellOf(startup))],
    ...(mounts ? [[ANY_LINES.row[language], ...mounts]] : []),
    ...table.rows.map(({ label, cells }, position) => [label, ...rowOf(cells, position)]),
  ]
  const name = [WORDS.changeovers[language], table.attribute, table.machine].filter(Boolean).join(' ')
  return { name, rows, headerRow: properties.length, hasLabels: true, textColumns: [0] }
}

/** Null where there are none, so that a table with no wildcards has no line for them. */
function byLabel(wildcards: Wildcard[], labels: string[]): Value[] | null {
  const values = wildcardValues(wildcards)
  return values.size > 0 ? labels.map((label) => cellOf(values.get(nameKey(label)))) : null
}

function propertyRows(table: ChangeoverTable, language: Language): Value[][] {
  const { perUnit, scale, up, down } = table.rules
  const word = (name: TableProperty): string => TABLE_PROPERTIES[name][language]
  const timed = (name: TableProperty, value: Value): Value[] => [`${word(name)} (min)`, value]
  const isDiffers = table.mode === 'differs'
  const rows: (Value[] | false)[] = [
    [word('basis'), BASIS_WORDS[table.basis][language]],
    table.basis === 'attribute' && [word('attribute'), table.attribute],
    [word('machine'), table.machine],
    timed(isDiffers ? 'differs' : 'fallback', cellOf(table.fallback)),
    perUnit !== null && timed('perUnit', perUnit / MINUTE),
    scale.length > 0 && [word('scale'), ...scale],
    up !== null && timed('up', minutes(up)),
    down !== null && timed('down', minutes(down)),
    isDiffers && hasRules(table.rules) && [word('rulesApply'), WORDS.no[language]],
    !table.needsSetter && [word('needsSetter'), WORDS.no[language]],
  ]
  return rows.filter((row) => row !== false)
}
