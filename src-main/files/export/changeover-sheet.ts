import type { ChangeoverCell, ChangeoverTable } from '../../domain/changeovers/changeover-table.ts'
import type { Language } from '../../messages/language.ts'
import { BASIS_WORDS, TABLE_PROPERTIES } from '../import/changeovers/table-properties.ts'
import { minutes, type Table, type Value } from './table.ts'
import { WORDS } from './words.ts'

export function matrixTable(table: ChangeoverTable, language: Language): Table {
  const cellOf = (cell: ChangeoverCell | undefined): Value =>
    typeof cell === 'number' ? minutes(cell) : (cell ?? null)
  const properties: Value[][] = [
    [TABLE_PROPERTIES.basis[language], BASIS_WORDS[table.basis][language]],
    ...(table.basis === 'attribute' ? [[TABLE_PROPERTIES.attribute[language], table.attribute]] : []),
    [TABLE_PROPERTIES.machine[language], table.machine],
    [`${TABLE_PROPERTIES[table.mode === 'differs' ? 'differs' : 'fallback'][language]} (min)`, cellOf(table.fallback)],
    ...(table.needsSetter ? [] : [[TABLE_PROPERTIES.needsSetter[language], WORDS.no[language]]]),
  ]
  const rows: Value[][] = [
    ...properties,
    [WORDS.corner[language], ...table.rows.map(({ label }) => label)],
    [WORDS.startup[language], ...table.rows.map(({ startup }) => cellOf(startup))],
    ...table.rows.map(({ label, cells }) => [label, ...cells.map(cellOf)]),
  ]
  const name = [WORDS.changeovers[language], table.attribute, table.machine].filter(Boolean).join(' ')
  return { name, rows, headerRow: properties.length, hasLabels: true, textColumns: [0] }
}
