import { HOUR, type Instant } from '../../domain/calendar/time.ts'
import { newChangeoverTable, type LabelKind } from '../../domain/changeovers/changeover-table.ts'
import { rowsOf, type Draft, type ListName } from '../../domain/editing/draft.ts'
import { isKept } from '../../domain/editing/row-faults.ts'
import type { Order } from '../../domain/orders/plan.ts'
import { attributeValue } from '../../domain/orders/recipe.ts'
import { rateField, rateIn } from '../../domain/shop/machine-rates.ts'
import { distinctNames } from '../../domain/shop/names.ts'
import { attributesOf, type Row } from '../../domain/shop/row.ts'
import type { MachineRates, Shop } from '../../domain/shop/shop.ts'
import type { Language } from '../../messages/language.ts'
import {
  attributeField,
  fieldsOf,
  FILE_FIELDS,
  hasAttributes,
  isOptionalField,
  isTextKind,
  type Field,
  type FieldKind,
} from '../../parsing/fields.ts'
import { blankValue } from '../../parsing/set-field.ts'
import { weekdaysText } from '../../parsing/weekdays.ts'
import { namesText, yesNoText } from '../../parsing/words.ts'
import { BASIS_WORDS, TABLE_PROPERTIES } from '../import/changeovers/table-properties.ts'
import { LOT_FIELDS } from '../import/floor-rules/read-lots.ts'
import { COMBINE_WORDS, OBJECTIVE_WORDS, PRIORITY_WORDS, SETTING_LABELS } from '../import/read-settings.ts'
import { matrixTable } from './changeover-sheet.ts'
import { exactDate, minutes, type Table, type Value } from './table.ts'
import { SHEET_HELP, WORDS } from './words.ts'

const HEADER_UNITS: Partial<Record<FieldKind, string>> = {
  duration: ' (min)',
  interval: ' (h)',
  cycle: ' (s)',
  rate: ' (/h)',
}

interface Column {
  header: string
  kind: FieldKind
  cellOf: (row: Row) => Value
}

/** The whole shop and the open plan, in the form that the reader takes back unchanged. */
export function shopTables(draft: Draft, language: Language): Table[] {
  const { changeovers } = draft.shop
  const lists = (...names: ListName[]): Table[] => names.map((list) => listTable(draft, list, language))
  return [
    settingsTable(draft, language),
    ...lists('orders'),
    ...(changeovers.length > 0 ? changeovers : [newChangeoverTable()]).map((table) => matrixTable(table, language)),
    ...lists('machines', 'products', 'shifts', 'downtime'),
    ...optionalSheets(draft).map((sheet) =>
      sheet === 'lots' ? lotsTable(draft, language) : listTable(draft, sheet, language),
    ),
  ]
}

const OPTIONAL = ['tools', 'setters', 'lots', 'rates'] as const

/** Those that this shop has a use for. */
function optionalSheets({ shop, plan }: Draft): (typeof OPTIONAL)[number][] {
  const isUsed = {
    tools: shop.toolKind !== null || shop.tools.length > 0,
    setters: shop.setters.length > 0,
    rates: shop.rates.length > 0,
    lots: plan.orders.some(({ lots }) => lots.length > 0),
  }
  return OPTIONAL.filter((sheet) => isUsed[sheet])
}

function toolKindText({ basis, attribute }: LabelKind, language: Language): string {
  return basis === 'attribute' ? `${TABLE_PROPERTIES.attribute[language]}: ${attribute}` : BASIS_WORDS[basis][language]
}

function settingsTable({ shop, plan }: Draft, language: Language): Table {
  const present = optionalSheets({ shop, plan })
  const absent: string[] = OPTIONAL.filter((sheet) => !present.includes(sheet))
  const rows: Value[][] = [
    [SETTING_LABELS.name[language], plan.name],
    [SETTING_LABELS.start[language], exactDate('start', plan.start, shop.timeZone)],
    [SETTING_LABELS.timeZone[language], shop.timeZone],
    [SETTING_LABELS.objective[language], OBJECTIVE_WORDS[plan.objective][language]],
    [SETTING_LABELS.combine[language], COMBINE_WORDS[shop.combine][language]],
    ...(shop.toolKind ? [[SETTING_LABELS.toolKind[language], toolKindText(shop.toolKind, language)]] : []),
    ...(shop.priorityMeans
      ? [[SETTING_LABELS.priorityMeans[language], PRIORITY_WORDS[shop.priorityMeans][language]]]
      : []),
    [],
    ...Object.entries(SHEET_HELP)
      .filter(([sheet]) => !absent.includes(sheet))
      .map(([sheet, help]) => [WORDS[sheet as keyof typeof SHEET_HELP][language], null, help[language]]),
  ]
  return { name: WORDS.settings[language], rows, hasLabels: true }
}

function listTable(draft: Draft, list: ListName, language: Language): Table {
  const { shop } = draft
  const rows: Row[] = rowsOf(draft, list)
  const inTables = hasAttributes(list) ? [...shop.changeovers, shop.toolKind].map((kind) => kind?.attribute ?? '') : []
  const attributes = distinctNames([...rows.flatMap((row) => Object.keys(attributesOf(row))), ...inTables])
  const fieldColumn = ([field, { label, kind }]: [string, Field]): Column => ({
    header: label[language] + (HEADER_UNITS[kind] ?? ''),
    kind,
    cellOf: (row) =>
      (isKept(row, field) ? null : row.typed[field]) ??
      (field === 'status' ? holdStatusOf(row as Order) : null) ??
      valueOf(kind, row[field as keyof Row], shop.timeZone, language),
  })
  const isUsed = (field: string): boolean =>
    (field === 'tool' && shop.toolKind !== null) ||
    rows.some((row) => field in row.typed || String(row[field as keyof Row]) !== String(blankValue(list, field)))
  const fields = Object.entries(fieldsOf(list))
  const columns = [
    ...fields.filter(([field]) => !isOptionalField(list, field)).map(fieldColumn),
    ...attributes.map((name): Column => ({
      header: `${TABLE_PROPERTIES.attribute[language]}: ${name}`,
      kind: 'text',
      cellOf: (row) => row.typed[attributeField(name)] ?? attributeValue(attributesOf(row), name),
    })),
    ...fields.filter(([field]) => isOptionalField(list, field) && isUsed(field)).map(fieldColumn),
    ...(list === 'machines' ? washColumns(draft, language) : []),
    ...(list === 'rates' ? rateColumns(shop, language) : []),
  ]
  return {
    name: WORDS[list][language],
    rows: [columns.map(({ header }) => header), ...rows.map((row) => columns.map(({ cellOf }) => cellOf(row)))],
    headerRow: 0,
    textColumns: textColumnsOf(columns),
  }
}

function holdStatusOf({ status, onHold, holdStatus }: Order): string | null {
  return (onHold && status === 'open' && holdStatus) || null
}

function washColumns({ shop, plan }: Draft, language: Language): Column[] {
  const sinceOf = ({ key }: Row): Instant | null => plan.handover[key]?.unwashedSince ?? null
  if (shop.machines.every((machine) => sinceOf(machine) === null)) return []
  const { label, kind } = FILE_FIELDS.machines.lastWashed
  return [{ header: label[language], kind, cellOf: (row) => exactDate('start', sinceOf(row), shop.timeZone) }]
}

/** A machine may be called "Family", so each header says that it is one. */
function rateColumns({ machines, rates }: Shop, language: Language): Column[] {
  const names = distinctNames([...machines.map(({ name }) => name), ...rates.flatMap((row) => Object.keys(row.rates))])
  return names.map((name) => ({
    header: `${WORDS.machine[language]}: ${name}`,
    kind: 'rate',
    cellOf: (row) => row.typed[rateField(name)] ?? rateIn(row as MachineRates, name),
  }))
}

function lotsTable({ shop, plan }: Draft, language: Language): Table {
  const fields = Object.entries(LOT_FIELDS)
  const rows = plan.orders
    .flatMap(({ id, lots }) => lots.map((lot) => ({ id, ...lot })))
    .map((lot) =>
      fields.map(([field, { kind }]) => valueOf(kind, lot[field as keyof typeof lot], shop.timeZone, language)),
    )
  return {
    name: WORDS.lots[language],
    rows: [fields.map(([, { label }]) => label[language]), ...rows],
    headerRow: 0,
    textColumns: textColumnsOf(Object.values(LOT_FIELDS)),
  }
}

function textColumnsOf(columns: { kind: FieldKind }[]): number[] {
  return columns.flatMap(({ kind }, column) => (isTextKind(kind) ? [column] : []))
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
      return minutes(value as number)
    case 'interval':
      return (value as number) / HOUR
    case 'start':
    case 'end':
      return exactDate(kind, value as number, zone)
    case 'day':
      return { kind: 'date', value: value as number }
    case 'time':
      return { kind: 'time', value: value as number }
    case 'status':
    case 'shift-kind':
      return WORDS[value as 'open'][language]
    default:
      return value as string | number
  }
}
