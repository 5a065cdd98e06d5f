import type { ListName } from '../../../domain/editing/draft.ts'
import { LIMITS } from '../../../domain/limits.ts'
import { machineRatedBy } from '../../../domain/shop/machine-rates.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import type { Row } from '../../../domain/shop/row.ts'
import { fault } from '../../../messages/fault.ts'
import type { Cell } from '../../../parsing/cell.ts'
import { hasDate } from '../../../parsing/dates.ts'
import { attributeField, isFileField, kindOf, NEW_ROW } from '../../../parsing/fields.ts'
import { isHeaderOf } from '../../../parsing/headers.ts'
import { assignField } from '../../../parsing/set-field.ts'
import { complete } from '../../sheets/sheet.ts'
import { settleConventions } from '../columns/conventions.ts'
import { completeSetters } from '../floor-rules/setter-rows.ts'
import { settleToolStops } from '../floor-rules/tool-stops.ts'
import { settleWashUnits } from '../floor-rules/wash-units.ts'
import { readHeadedTable } from '../columns/headed-table.ts'
import { settleUnits } from './column-units.ts'
import { ListSheet } from './list-sheet.ts'
import { noteMeasure } from './measured.ts'
import { clockIn, completeStops, joinTimes } from './moments.ts'
import { completeOrders, settlePriorities } from './order-rows.ts'
import { completeRates, hasMachineColumns, rateByCycle, readProductMachines } from './rate-rows.ts'
import { isRota, readRota } from './rota.ts'
import { completeShifts, skipClosedDays } from './shift-rows.ts'
import { gatherLists, splitByMachine } from './spread-lists.ts'
import {
  fatal,
  NAME_FIELDS,
  newReading,
  type Problem,
  type Reading,
  type SheetChoices,
  type Source,
  type Surroundings,
} from '../reading.ts'

type NeededField = 'tool' | 'id' | 'family' | 'duration' | 'rate' | 'name' | 'code' | 'from' | 'to' | 'time'

/** What a list needs, by the name that a message gives it, with the fields of which any will do. */
const REQUIRED: Record<ListName, [NeededField, ...string[]][]> = {
  orders: [],
  machines: [['name', 'name']],
  products: [['code', 'code']],
  rates: [['code', 'name']],
  shifts: [
    ['from', 'from', 'hours'],
    ['to', 'to', 'hours', 'length'],
  ],
  downtime: [['from', 'from', 'date']],
  tools: [['tool', 'name']],
  setters: [
    ['from', 'from', 'hours'],
    ['to', 'to', 'hours', 'length'],
  ],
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

  if (list === 'orders' && columnOf(reading, 'quantity') < 0 && columnOf(reading, 'remaining') >= 0)
    reading.columns[columnOf(reading, 'remaining')].field = 'quantity'
  settleConventions(reading, sheet, list, choices, around)
  const table = new ListSheet(list, reading, sheet, around)
  const missing = missingIn(table)
  if (missing) reading.problems.push(columnMissing(reading, missing))
  if (!missing && (list === 'shifts' || list === 'setters') && !around.isOwnWorkbook && !isRota(table))
    skipClosedDays(table)
  if (list === 'machines') settleWashUnits(reading, sheet)
  if (list === 'orders') settlePriorities(table, choices)
  settleUnits(table, choices)
  gatherLists(table)
  readRows(table)
  completeRows(table, choices)
  if (list === 'orders' && !table.has('id')) numberOrders(reading, around.firstNumber)
  else if (!missing && !(list === 'rates' && table.has('machine'))) checkNames(reading)
  return reading
}

export function columnOf(reading: Pick<Reading, 'columns'>, field: string): number {
  return reading.columns.findIndex((column) => column.field === field)
}

export function columnMissing(reading: Reading, field: NeededField): Problem {
  const headers = reading.columns.flatMap(({ header }) => header || []).join(', ')
  return fatal(headers ? 'column-missing' : 'headers-missing', { field: fault(`column-${field}`), headers })
}

function missingIn(table: ListSheet): NeededField | undefined {
  const lacking = REQUIRED[table.list].find(([, ...fields]) => !fields.some((field) => table.has(field)))?.[0]
  if (lacking || table.list !== 'rates' || table.around.isOwnWorkbook) return lacking
  if (table.has('machine')) return table.has('rate') || table.has('cycleTime') ? undefined : 'rate'
  return hasMachineColumns(table) ? undefined : 'name'
}

/** Reads the cells that are one field each. */
function readRows(table: ListSheet): void {
  const { list, reading, around } = table
  const targets = reading.columns.flatMap(({ header, field }, column) => {
    if (field === '' || isFileField(list, field) || machineRatedBy(field) !== null) return []
    // A table of changeovers by product code makes the product an attribute as well.
    const attribute = /^(product|code)$/.test(field)
      ? around.attributes.find((name) => isHeaderOf(name, header))
      : undefined
    const isMeasured = /^(amount|rate)$/.test(kindOf(list, field))
    return [
      { column, field, isMeasured },
      ...(attribute ? [{ column, field: attributeField(attribute), isMeasured }] : []),
    ]
  })
  /** Whether a cell is only a part of a moment, which the list's own step puts together. */
  const isPart = (field: string, cell: Cell): boolean =>
    !around.isOwnWorkbook &&
    /^(days|from|to)$/.test(field) &&
    (list === 'downtime' ? clockIn(cell, table.has('date')) !== undefined : hasDate(cell))

  reading.dataRows.forEach((sheetRow, index) => {
    const row: Row = NEW_ROW[list]()
    reading.rows.push(row)
    for (const { column, field, isMeasured } of targets) {
      const cell = table.cellIn(index, column)
      if (cell === '' || isPart(field, cell)) continue
      const conventions = table.conventions(index, column)
      const cause = assignField(list, row, field, cell, conventions)
      if (!cause) {
        if (isMeasured) noteMeasure(table, index, column, row, field)
      } else if (field === 'status' && !around.isOwnWorkbook) {
        // Every ERP has statuses of its own, and an order with one of those is still to be made.
        assignField(list, row, field, '', conventions)
        table.warn(index, column, fault('status-taken-as-open', cause.params))
      } else reading.problems.push({ row: sheetRow, column, fault: cause, severity: 'error' })
    }
  })
}

function completeRows(table: ListSheet, choices: SheetChoices): void {
  const { list, reading, sheet, around } = table
  joinTimes(table)
  if ((list === 'orders' || list === 'machines') && table.has('cycleTime')) {
    ;(reading.rows as (Row & { rate: number | null })[]).forEach((row, index) => {
      if (row.rate === null && !('rate' in row.typed)) row.rate = rateByCycle(table, index, 'rate')
    })
  }
  if (list === 'machines' && table.has('lastWashed'))
    reading.settings.unwashedSince = reading.rows.map((row, index) => [
      nameOf(reading, row),
      table.value(index, 'lastWashed', '') ?? null,
    ])
  if (list === 'orders') completeOrders(table)
  if (list === 'products') readProductMachines(table)
  if (list === 'rates') completeRates(table)
  if (list === 'setters') completeSetters(reading, sheet)
  if (around.isOwnWorkbook) return
  if (isRota(table)) readRota(table, choices)
  else if (list === 'shifts' || list === 'setters') completeShifts(table)
  if (list === 'downtime') {
    settleToolStops(reading, sheet, around)
    completeStops(table)
  }
  if (list === 'shifts' || list === 'downtime') splitByMachine(table)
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
