import { withImpliedEnd } from '../../domain/calendar/holidays.ts'
import { DAY } from '../../domain/calendar/time.ts'
import { mapChanged, type ListName } from '../../domain/editing/draft.ts'
import { LIMITS } from '../../domain/limits.ts'
import { nameKey, sameName } from '../../domain/shop/names.ts'
import type { Row } from '../../domain/shop/row.ts'
import type { Downtime } from '../../domain/shop/shop.ts'
import { fault, type Fault } from '../../messages/fault.ts'
import { isEmptyValue, plainText, textOf, type Cell, type Conventions, type Unit } from '../../parsing/cell.ts'
import { unitNamed } from '../../parsing/durations.ts'
import { attributeField, NEW_ROW } from '../../parsing/fields.ts'
import { assignField } from '../../parsing/set-field.ts'
import { complete, isBlank, type Sheet } from '../sheets/sheet.ts'
import { settleConventions } from './conventions.ts'
import { completeSetters } from './floor-rules/setter-rows.ts'
import { settleToolStops } from './floor-rules/tool-stops.ts'
import { settleWashUnits } from './floor-rules/wash-units.ts'
import { readHeadedTable } from './headed-table.ts'
import {
  fatal,
  NAME_FIELDS,
  newReading,
  someOf,
  type Problem,
  type Reading,
  type Source,
  type Surroundings,
} from './reading.ts'

type NeededField = 'tool' | 'id' | 'family' | 'duration' | 'rate' | 'name' | 'code' | 'days' | 'from' | 'to' | 'time'

const REQUIRED: Record<ListName, NeededField[]> = {
  orders: [],
  machines: ['name'],
  products: ['code'],
  rates: ['name'],
  shifts: ['days', 'from', 'to'],
  downtime: ['from'],
  tools: ['name'],
  setters: ['from', 'to'],
}

const ROW_LIMITS = {
  orders: ['too-many-orders', LIMITS.orders],
  machines: ['too-many-machines', LIMITS.machines],
} as const

export function readList(list: ListName, source: Source, around: Surroundings): Reading {
  const { sheet, choices } = source
  const reading = newReading(list)
  reading.ticks = { withOlderProgress: choices.withOlderProgress, withoutMissing: choices.withoutMissing }
  readHeadedTable(reading, sheet, list, choices, around)

  const [code, limit] = list === 'orders' || list === 'machines' ? ROW_LIMITS[list] : []
  if (code && reading.dataRows.length > limit!) {
    const count = reading.dataRows.length + (sheet.rest ? sheet.rest.rowCount - sheet.rows.length : 0)
    return { ...reading, dataRows: [], notes: [], problems: [fatal(code, { count, limit: limit! })] }
  }
  if (sheet.rest) {
    complete(sheet)
    return readList(list, source, around)
  }

  const missing = REQUIRED[list].find((field) => columnOf(reading, field) < 0)
  if (missing) reading.problems.push(columnMissing(reading, list === 'tools' ? 'tool' : missing))
  settleConventions(reading, sheet, list, choices, around)
  if (list === 'machines') settleWashUnits(reading, sheet)
  readRows(reading, list, sheet, around)
  if (list === 'setters') completeSetters(reading, sheet)
  if (list === 'downtime' && !around.isOwnWorkbook) {
    settleToolStops(reading, sheet, around)
    endHolidays(reading, sheet, around.timeZone)
  }
  if (list === 'orders' && columnOf(reading, 'id') < 0) numberOrders(reading, around.firstNumber)
  else if (!missing) checkNames(reading)
  return reading
}

export function columnOf(reading: Pick<Reading, 'columns'>, field: string): number {
  return reading.columns.findIndex((column) => column.field === field)
}

export function columnMissing(reading: Reading, field: NeededField): Problem {
  const headers = someOf(reading.columns.map(({ header }) => header).filter(Boolean), 12)
  return fatal(headers ? 'column-missing' : 'headers-missing', { field: fault(`column-${field}`), headers })
}

function readRows(reading: Reading, list: ListName, sheet: Sheet, around: Surroundings): void {
  const targets = reading.columns.flatMap(({ header, field }, column) => {
    if (field === '') return []
    // A table of changeovers by product code makes the product an attribute as well.
    const attribute =
      field === 'product' || field === 'code' ? around.attributes.find((name) => sameName(name, header)) : undefined
    // A list of holidays has one date to a row, which is both ends.
    const isHoliday =
      list === 'downtime' &&
      field === 'from' &&
      columnOf(reading, 'to') < 0 &&
      /^(date|day|fecha|dia)$/.test(plainText(header))
    const fields = [field, ...(attribute ? [attributeField(attribute)] : []), ...(isHoliday ? ['to'] : [])]
    return fields.map((one) => ({ column, field: one, conventions: reading.conventions.get(column)! }))
  })
  const unitOf = unitsByRow(reading, sheet)
  const dueIsDate =
    list === 'orders' && !around.isOwnWorkbook && areAllMidnights(reading, sheet, columnOf(reading, 'due'))
  const countsMinutes = /(?<!h:)\bmm?:ss/i.test(reading.columns[columnOf(reading, 'duration')]?.header ?? '')
  if (dueIsDate) reading.notes.push(fault('midnights-are-dates'))

  for (const index of reading.dataRows) {
    const cells = sheet.rows[index]
    const row: Row = NEW_ROW[list]()
    for (const { column, field, conventions } of targets) {
      const cell = cells[column]
      if (cell === undefined || cell === '') continue
      const unit = field === 'duration' ? unitOf(cells) : null
      const used: Conventions = unit ? { ...conventions, unit } : conventions
      const meant =
        dueIsDate && field === 'due'
          ? withoutTime(cell)
          : countsMinutes && field === 'duration'
            ? asMinutesAndSeconds(cell)
            : cell
      const cause = assignField(list, row, field, meant, used)
      if (!cause) continue
      // Every ERP has statuses of its own, and an order with one of those is still to be made.
      const isTolerated = field === 'status' && !around.isOwnWorkbook
      if (isTolerated) assignField(list, row, field, '', used)
      const named: Fault = isTolerated ? fault('status-taken-as-open', cause.params) : cause
      reading.problems.push({ row: index, column, fault: named, severity: isTolerated ? 'warning' : 'error' })
    }
    reading.rows.push(row)
  }
}

/** A machine or a tool may be down until further notice; the whole shop is not, unless the file says so. */
function endHolidays(reading: Reading, sheet: Sheet, timeZone: string): void {
  const column = columnOf(reading, 'to')
  const stops = mapChanged(reading.rows as Downtime[], (stop, index) =>
    stop.machine === '' && stop.tool === '' && isEmptyValue(sheet.rows[reading.dataRows[index]][column])
      ? withImpliedEnd(stop, undefined, timeZone)
      : stop,
  )
  if (stops !== reading.rows) reading.notes.push(fault('holiday-one-day'))
  reading.rows = stops
}

/** Some exports give each row's unit of time in the column after its duration. */
function unitsByRow(reading: Reading, sheet: Sheet): (cells: Cell[]) => Unit | null {
  const column = columnOf(reading, 'duration') + 1
  const unitOf = (cells: Cell[]): Unit | null => unitNamed(plainText(cells[column]))
  const isUnits =
    column > 0 &&
    reading.columns[column]?.field === '' &&
    /unit|unidad|uom|^u\.?m/i.test(reading.columns[column].header)
  return isUnits && reading.dataRows.every((row) => unitOf(sheet.rows[row]) || isBlank(sheet.rows[row][column - 1]))
    ? unitOf
    : () => null
}

const MIDNIGHT = /[ T]0?0:00:00(\.0+)?$/

/** Databases write a date as its midnight. One or two such times may be meant; a whole column of them is not. */
function areAllMidnights(reading: Reading, sheet: Sheet, column: number): boolean {
  const cells = reading.dataRows.map((row) => sheet.rows[row][column]).filter((cell) => !isBlank(cell))
  const isMidnight = (cell: Cell): boolean =>
    typeof cell === 'object' ? cell.kind === 'date-time' && cell.value % DAY === 0 : MIDNIGHT.test(textOf(cell))
  return cells.length > 2 && cells.every(isMidnight)
}

function withoutTime(cell: Cell): Cell {
  return typeof cell === 'object' ? { ...cell, kind: 'date' } : textOf(cell).replace(MIDNIGHT, '')
}

function asMinutesAndSeconds(cell: Cell): Cell {
  return typeof cell === 'string' && /^\s*\d+:\d\d\s*$/.test(cell) ? `${cell} min` : cell
}

function numberOrders(reading: Reading, first: number): void {
  reading.rows.forEach((order, index) => Object.assign(order, { id: String(first + index) }))
  if (reading.rows.length > 0) reading.notes.push(fault('orders-numbered', { first }))
}

function checkNames(reading: Reading): void {
  const field = NAME_FIELDS[reading.content]
  if (!field) return
  const column = columnOf(reading, field)
  const firstRows = new Map<string, number>()
  reading.rows.forEach((one, index) => {
    const row = reading.dataRows[index]
    const name = nameOf(reading, one)
    const first = firstRows.get(nameKey(name))
    if (first === undefined && name !== '') firstRows.set(nameKey(name), row)
    else if (!(field in one.typed)) {
      const cause = first === undefined ? fault('name-missing') : fault('duplicate-name', { name, first: first + 1 })
      reading.problems.push({ row, column, fault: cause, severity: 'error' })
    }
  })
}

export function nameOf(reading: Pick<Reading, 'content'>, row: Row): string {
  return (row as unknown as Record<string, string>)[NAME_FIELDS[reading.content] ?? ''] ?? ''
}
