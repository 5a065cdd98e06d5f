import {
  newChangeoverTable,
  type ChangeoverCell,
  type ChangeoverTable,
} from '../../domain/changeovers/changeover-table.ts'
import { rowsOf, type Draft, type ListName } from '../../domain/editing/draft.ts'
import { isKept } from '../../domain/editing/row-faults.ts'
import { attributeValue } from '../../domain/orders/recipe.ts'
import { distinctNames } from '../../domain/shop/names.ts'
import { attributesOf, type Row } from '../../domain/shop/row.ts'
import type { Language } from '../../messages/language.ts'
import { attributeField, fieldsOf, hasAttributes, isTextKind, type FieldKind } from '../../parsing/fields.ts'
import { weekdaysText } from '../../parsing/weekdays.ts'
import { namesText, yesNoText } from '../../parsing/words.ts'
import { BASIS_WORDS, TABLE_PROPERTIES } from '../import/changeovers/table-properties.ts'
import { COMBINE_WORDS, OBJECTIVE_WORDS, SETTING_LABELS } from '../import/read-settings.ts'
import { exactDate, minutes, type Table, type Value } from './table.ts'
import { SHEET_HELP, WORDS } from './words.ts'

const HEADER_UNITS: Partial<Record<FieldKind, string>> = { duration: ' (min)', interval: ' (min)', rate: ' (/h)' }

/** The whole shop and the open plan, in the form that the reader takes back unchanged. */
export function shopTables(draft: Draft, language: Language): Table[] {
  const { changeovers } = draft.shop
  const lists = (...names: ListName[]): Table[] => names.map((list) => listTable(draft, list, language))
  return [
    settingsTable(draft, language),
    ...lists('orders'),
    ...(changeovers.length > 0 ? changeovers : [newChangeoverTable()]).map((table) => matrixTable(table, language)),
    ...lists('machines', 'products', 'shifts', 'downtime'),
  ]
}

function settingsTable({ shop, plan }: Draft, language: Language): Table {
  const rows: Value[][] = [
    [SETTING_LABELS.name[language], plan.name],
    [SETTING_LABELS.start[language], exactDate('start', plan.start, shop.timeZone)],
    [SETTING_LABELS.timeZone[language], shop.timeZone],
    [SETTING_LABELS.objective[language], OBJECTIVE_WORDS[plan.objective][language]],
    [SETTING_LABELS.combine[language], COMBINE_WORDS[shop.combine][language]],
    [],
    ...Object.entries(SHEET_HELP).map(([sheet, help]) => [
      WORDS[sheet as keyof typeof SHEET_HELP][language],
      null,
      help[language],
    ]),
  ]
  return { name: WORDS.settings[language], rows, hasLabels: true }
}

function listTable(draft: Draft, list: ListName, language: Language): Table {
  const rows: Row[] = rowsOf(draft, list)
  const inTables = hasAttributes(list) ? draft.shop.changeovers.map(({ attribute }) => attribute) : []
  const attributes = distinctNames([...rows.flatMap((row) => Object.keys(attributesOf(row))), ...inTables])
  const fields = Object.entries(fieldsOf(list))
  const headers = [
    ...fields.map(([, { label, kind }]) => label[language] + (HEADER_UNITS[kind] ?? '')),
    ...attributes.map((name) => `${TABLE_PROPERTIES.attribute[language]}: ${name}`),
  ]
  const cellsOf = (row: Row): Value[] => [
    ...fields.map(
      ([field, { kind }]) =>
        (isKept(row, field) ? null : row.typed[field]) ??
        valueOf(kind, row[field as keyof Row], draft.shop.timeZone, language),
    ),
    ...attributes.map((name) => row.typed[attributeField(name)] ?? attributeValue(attributesOf(row), name)),
  ]
  const textColumns = headers.flatMap((_, column) => (isTextKind(fields[column]?.[1].kind ?? 'text') ? [column] : []))
  return { name: WORDS[list][language], rows: [headers, ...rows.map(cellsOf)], headerRow: 0, textColumns }
}

function valueOf(kind: FieldKind, value: unknown, zone: string, language: Language): Value {
  if (value === null) return null
  switch (kind) {
    case 'machines':
    case 'names':
      return namesText(value as string[])
    case 'days':
      return weekdaysText(value as number[], language)
    case 'yes-no':
      return yesNoText(value as boolean, language)
    case 'duration':
    case 'interval':
      return minutes(value as number)
    case 'start':
    case 'end':
      return exactDate(kind, value as number, zone)
    case 'time':
      return { kind: 'time', value: value as number }
    case 'status':
    case 'shift-kind':
      return WORDS[value as 'open'][language]
    default:
      return value as string | number
  }
}

function matrixTable(table: ChangeoverTable, language: Language): Table {
  const cellOf = (cell: ChangeoverCell | undefined): Value =>
    typeof cell === 'number' ? minutes(cell) : (cell ?? null)
  const properties: Value[][] = [
    [TABLE_PROPERTIES.basis[language], BASIS_WORDS[table.basis][language]],
    ...(table.basis === 'attribute' ? [[TABLE_PROPERTIES.attribute[language], table.attribute]] : []),
    [TABLE_PROPERTIES.machine[language], table.machine],
    [`${TABLE_PROPERTIES[table.mode === 'differs' ? 'differs' : 'fallback'][language]} (min)`, cellOf(table.fallback)],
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
