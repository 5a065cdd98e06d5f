import type { Instant } from '../../domain/calendar/time.ts'
import type { ChangeoverTable, TableSubject } from '../../domain/changeovers/changeover-table.ts'
import type { ListName } from '../../domain/editing/draft.ts'
import type { Plan } from '../../domain/orders/plan.ts'
import type { Report } from '../../domain/record/reports.ts'
import type { Row } from '../../domain/shop/row.ts'
import type { PriorityMeaning, Shop } from '../../domain/shop/shop.ts'
import { fault, type Fault, type FaultCode } from '../../messages/fault.ts'
import type { Conventions, DateOrder, DecimalMark, Unit } from '../../parsing/cell.ts'
import { FIELDS, FILE_FIELDS } from '../../parsing/fields.ts'
import type { Sheet } from '../sheets/sheet.ts'

/** What a shop and its plan are made of. Each has a flag of `plan`. */
export const IMPORTABLES = [
  'orders',
  'changeovers',
  'machines',
  'products',
  'shifts',
  'downtime',
  'tools',
  'setters',
  'rates',
] as const
export const CONTENTS = [...IMPORTABLES, 'confirmations', 'settings', 'lots', 'none'] as const
export type Content = (typeof CONTENTS)[number]

export const IMPORT_MODES = ['add', 'update', 'replace'] as const
export type ImportMode = (typeof IMPORT_MODES)[number]

/** What the user has settled about a sheet. The reader works out the rest. Rows and columns count from 0. */
export interface SheetChoices {
  content?: Content
  /** -1 where the sheet has no headers. */
  headerRow?: number
  /** By column; blank leaves the column out. */
  fields?: Record<number, string>
  /** The header of a field's column, by field; blank leaves the field out. */
  headers?: Record<string, string>
  unit?: Unit
  decimalMark?: DecimalMark
  dateOrder?: DateOrder
  priorityMeans?: PriorityMeaning
  /** Earlier answers for this layout, which yield to the clues in the sheet. */
  usual?: { decimalMark?: DecimalMark; dateOrder?: DateOrder }
  /** The matrix has "from" across and "to" down. */
  transposed?: boolean
  /** Which of the reading's `labelRows` names a matrix's rows and columns. */
  labelRow?: number
  /** Takes the orders that an earlier plan finished too. */
  withFinished?: boolean
  /** Takes an order's progress from the file even where the plan's is further on. */
  withOlderProgress?: boolean
  /** Under Update, removes the unfinished orders that the file lacks. */
  withoutMissing?: boolean
  /** A confirmation's amount is all that its order has made so far, and not that row's alone. */
  asTotals?: boolean
  /** By the position of the table in the sheet. */
  subjects?: Record<number, TableSubject>
}

export interface Source {
  sheet: Sheet
  choices: SheetChoices
}

export interface Problem {
  /** Null for the whole sheet. */
  row: number | null
  column: number | null
  fault: Fault
  /** An error stops the command line. The application imports the cell as it is and marks it, unless it is `fatal`. */
  severity: 'warning' | 'error' | 'fatal'
}

export interface Column {
  header: string
  /** Blank if it is left out. */
  field: string
}

export type Settings = Partial<
  Pick<Shop, 'timeZone' | 'combine' | 'toolKind' | 'tools' | 'setters' | 'rates' | 'priorityMeans'> &
    Pick<Plan, 'name' | 'start' | 'objective'> & { unwashedSince: [machine: string, since: Instant | null][] }
>

/** The second list that one sheet gives: the rates in a list of products, or the products in one of rates. */
export interface Companion {
  content: 'products' | 'rates'
  columns: Column[]
  rows: Row[]
}

/** A value whose sheet says what it is counted in, such as `kg`. */
export interface Measured extends Pick<Problem, 'row' | 'column'> {
  /** The row that has it, and its field there. */
  holder: Row
  field: string
  word: string
}

/** What was made of one sheet. */
export interface Reading {
  content: Content
  /** -1 with no headers, as in a matrix. */
  headerRow: number
  columns: Column[]
  /** How each mapped column was read. */
  conventions: Map<number, Conventions>
  /** The sheet's rows that hold data. For a list, `rows` has one for each, and then those that they imply, such as breaks. */
  dataRows: number[]
  rows: Row[]
  companion: Companion | null
  measured: Measured[]
  /** The IDs among its orders that an earlier plan finished. */
  finished: string[]
  ticks: Pick<SheetChoices, 'withOlderProgress' | 'withoutMissing'>
  /** The confirmations that go in, each with its day's position in the chain of plans. */
  reports: { report: Report; day: number }[]
  /** How their amounts were read; null if there are none. */
  asTotals: boolean | null
  tables: ChangeoverTable[]
  transposed: boolean
  /** A matrix's header and the rows of codes under it; empty where there is no choice. */
  labelRows: { row: number; sample: string; isTaken: boolean }[]
  settings: Settings
  problems: Problem[]
  /** What was skipped or taken for granted. */
  notes: Fault[]
}

/** What the rest of the shop tells the reader. */
export interface Surroundings extends Pick<
  Conventions,
  'unit' | 'intervalUnit' | 'timeZone' | 'today' | 'priorityMeans'
> {
  /** The user has said what `unit` is. */
  isUnitStated: boolean
  machineNames: string[]
  /** Those that have a changeover table, the one that is the tool, and those that products have. */
  attributes: string[]
  /** Those whose changeovers go by the difference between two numbers. */
  numericAttributes: string[]
  /** The keys of the families that the tables, products and orders name. */
  familyKeys: ReadonlySet<string>
  /** The keys of the IDs that the plan has. */
  orderKeys: ReadonlySet<string>
  toolKind: Shop['toolKind']
  /** The keys of the names of the tools that the shop lists or uses. */
  toolKeys: ReadonlySet<string>
  /** The headers that the orders and products have over their family. */
  familyHeaders: string[]
  /** The tables that the shop has so far. */
  tables: readonly ChangeoverTable[]
  /** Where the numbering of orders with no ID begins. */
  firstNumber: number
  /** A workbook that Changeover wrote has no titles or totals: every row is data. */
  isOwnWorkbook: boolean
}

export function newReading(content: Content): Reading {
  const lists = { columns: [], dataRows: [], rows: [], finished: [], reports: [], tables: [], problems: [], notes: [] }
  return {
    content,
    headerRow: -1,
    conventions: new Map(),
    transposed: false,
    labelRows: [],
    settings: {},
    ticks: {},
    asTotals: null,
    companion: null,
    measured: [],
    ...lists,
  }
}

export function isList(content: Content): content is ListName {
  return Object.hasOwn(FIELDS, content)
}

/** The field that tells the rows of a list apart. */
export const NAME_FIELDS: Partial<Record<Content, string>> = {
  orders: 'id',
  machines: 'name',
  products: 'code',
  rates: 'name',
  tools: 'name',
}

export function warning(cause: Fault, row: number | null = null, column: number | null = null): Problem {
  return { row, column, fault: cause, severity: 'warning' }
}

/** The fields of a list's rows that a sheet decides, whether by a column of their own or through another. */
export function fieldsFilled({ content, columns }: Pick<Reading, 'content' | 'columns'>): string[] {
  const ofFile = isList(content) ? FILE_FIELDS[content] : {}
  return columns.flatMap(({ field }) => (Object.hasOwn(ofFile, field) ? (ofFile[field].fills ?? []) : field || []))
}

export function fatal(code: FaultCode, params?: Fault['params']): Problem {
  return { row: null, column: null, fault: fault(code, params), severity: 'fatal' }
}

/** Says which rows were skipped. */
export function noteRows(reading: Reading, code: FaultCode, rows: readonly number[]): void {
  if (rows.length > 0) reading.notes.push(fault(code, { rows: rowsListed(rows) }))
}

/** As `rows 1-3, 9`. */
export function rowsListed(rows: readonly number[]): Fault {
  const runs: [number, number][] = []
  for (const row of rows) {
    if (runs.at(-1)?.[1] === row) runs.at(-1)![1] = row + 1
    else runs.push([row + 1, row + 1])
  }
  const listed = runs.map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`))
  return fault(rows.length > 1 ? 'rows-listed' : 'row-listed', { rows: someOf(listed) })
}

export function someOf(names: readonly string[], most = 8): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ', …' : '')
}
