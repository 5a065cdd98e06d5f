import { DAY, toInstant, type Instant } from '../../../domain/calendar/time.ts'
import type { OrderStatus } from '../../../domain/orders/plan.ts'
import { fault, type Outcome } from '../../../messages/fault.ts'
import { textOf, type Cell, type Conventions } from '../../../parsing/cell.ts'
import { parseFinal, parseMoment, type Moment } from '../../../parsing/confirmations/cells.ts'
import { kindOf, type ConfirmationField } from '../../../parsing/fields.ts'
import { parseCell } from '../../../parsing/set-field.ts'
import { complete } from '../../sheets/sheet.ts'
import { settleConventions } from '../columns/conventions.ts'
import { readHeadedTable } from '../columns/headed-table.ts'
import { columnMissing, columnOf } from '../lists/read-list.ts'
import { fatal, noteRows, someOf, type Reading, type Source, type Surroundings } from '../reading.ts'
import { rowTimes } from './row-times.ts'

/** A row whose cells could be read, before its names are looked up. */
export interface Confirmation {
  reading: Reading
  row: number
  id: string
  machine: string
  setupStart: Instant | null
  start: Instant | null
  end: Instant | null
  /** The last second of its date, for a row that has no times. */
  dated: Instant | null
  /** It has an end, if only as a date. */
  hasEnded: boolean
  made: number | null
  percent: number | null
  status: OrderStatus | null
}

/** Fills in the reading's columns and, for the preview, its rows. A row with a problem is not returned. */
export function readRows(reading: Reading, { sheet, choices }: Source, around: Surroundings): Confirmation[] {
  complete(sheet)
  readHeadedTable(reading, sheet, 'confirmations', choices, around)
  settleConventions(reading, sheet, 'confirmations', choices, around)
  const mapped = reading.columns.flatMap(({ field }, column) =>
    field ? [{ field: field as ConfirmationField, column }] : [],
  )
  if (columnOf(reading, 'id') < 0) reading.problems.push(columnMissing(reading, 'id'))
  else if (mapped.every(({ field }) => /^(id|machine|date|cancelled)$/.test(field)))
    reading.problems.push(
      fatal('facts-missing', { headers: someOf(reading.columns.map(({ header }) => header).filter(Boolean), 12) }),
    )
  if (reading.problems.some(({ severity }) => severity === 'fatal')) return []

  const shifted = new Set(reading.problems.map(({ row }) => row))
  const noted: Record<'unfilled-skipped' | 'cancelled-skipped' | 'midnight-passed' | 'plan-day-taken', number[]> = {
    'unfilled-skipped': [],
    'cancelled-skipped': [],
    'midnight-passed': [],
    'plan-day-taken': [],
  }
  const confirmations = reading.dataRows.flatMap((row): Confirmation[] => {
    const values: Partial<Record<ConfirmationField, unknown>> = {}
    const moments: Partial<Record<ConfirmationField, Moment>> = {}
    let isReadable = !shifted.has(row)
    for (const { field, column } of mapped) {
      const parsed = parseField(field, sheet.rows[row][column] ?? '', reading.conventions.get(column)!)
      if (!parsed.ok) {
        reading.problems.push({ row, column, fault: parsed.fault, severity: 'error' })
        isReadable = false
      } else if (kindOf('confirmations', field) === 'start') moments[field] = parsed.value as Moment
      else values[field] = parsed.value
    }
    const { times, day, passesMidnight, isUndated } = rowTimes(moments, around)
    const [setupStart, start, end] = times
    const { made = null, percent = null, id = '', machine = '' } = values as Partial<Confirmation>
    const days = Object.entries(moments).map(([field, moment]) => [
      field,
      moment.day && toInstant(moment.day, around.timeZone),
    ])
    const shown = { ...Object.fromEntries(days), ...(isReadable && { setupStart, start, end }), made, percent }
    reading.rows.push({ key: '', typed: {}, ...shown })
    if (!isReadable) return []

    const status = (values.final ?? null) as OrderStatus | 'cancelled' | null
    const isCancelled = status === 'cancelled' || values.cancelled === 'done' || values.cancelled === 'cancelled'
    const hasDay = (...fields: ConfirmationField[]): boolean =>
      fields.some((field) => (moments[field]?.day ?? null) !== null)
    const hasEnded = end !== null || hasDay('end', 'endDate')
    const hasBegun = setupStart !== null || start !== null || hasDay('start', 'startDate') || status === 'started'
    if (isCancelled || !(hasBegun || hasEnded || made || percent || status === 'done')) {
      noted[isCancelled ? 'cancelled-skipped' : 'unfilled-skipped'].push(row)
      return []
    }
    if (passesMidnight) noted['midnight-passed'].push(row)
    if (isUndated) noted['plan-day-taken'].push(row)
    const dated = day === null ? null : toInstant(day + DAY, around.timeZone) - 1
    const confirmation = { reading, row, id, machine, setupStart, start, end, dated, hasEnded, made, percent, status }
    return isInOrder(confirmation, sheet.rows[row]) ? [confirmation] : []
  })
  for (const [code, rows] of Object.entries(noted)) noteRows(reading, code as keyof typeof noted, rows)
  return confirmations
}

function parseField(field: ConfirmationField, cell: Cell, conventions: Conventions): Outcome<unknown> {
  const kind = kindOf('confirmations', field)
  if (kind === 'start') return parseMoment(cell, conventions)
  return kind === 'status' ? parseFinal(cell) : parseCell(kind, cell, conventions)
}

/** The column of the first of these fields that the sheet has. */
export function columnAmong(reading: Reading, ...fields: ConfirmationField[]): number | null {
  return fields.map((field) => columnOf(reading, field)).find((column) => column >= 0) ?? null
}

function isInOrder({ reading, row, setupStart, start, end }: Confirmation, cells: Cell[]): boolean {
  const isEndEarly = end !== null && end < (start ?? setupStart ?? end)
  const isSetupLate = setupStart !== null && start !== null && start < setupStart
  if (!isEndEarly && !isSetupLate) return true
  const column = (
    isEndEarly ? columnAmong(reading, 'end', 'endDate') : columnAmong(reading, 'setupStart', 'setupDate')
  )!
  const cause = fault(isEndEarly ? 'confirmed-end-early' : 'confirmed-setup-late', { text: textOf(cells[column]) })
  reading.problems.push({ row, column, fault: cause, severity: 'error' })
  return false
}
