// Dates and times that a sheet has in several columns.
import { withImpliedEnd } from '../../../domain/calendar/holidays.ts'
import { DAY, startOfDay, toInstant, toWall, type Seconds } from '../../../domain/calendar/time.ts'
import type { Downtime } from '../../../domain/shop/shop.ts'
import { fault } from '../../../messages/fault.ts'
import { isEmptyValue, plainText, textOf, type Cell } from '../../../parsing/cell.ts'
import { isTimeOfDay, parseTimeOfDay, parseTimeRange } from '../../../parsing/dates.ts'
import { isFileField } from '../../../parsing/fields.ts'
import { noteRows, rowsListed } from '../reading.ts'
import type { ListSheet } from './list-sheet.ts'

/** Gives each date the time of day in the column beside it. */
export function joinTimes(table: ListSheet): void {
  const { list, reading, around } = table
  const fields = reading.columns.flatMap(({ field }) =>
    isFileField(list, `${field}Time`) && table.has(`${field}Time`) ? field : [],
  )
  for (const field of fields) {
    reading.rows.forEach((row, index) => {
      const day = field in row.typed ? undefined : table.value(index, field, field, 'day')
      const time = day === undefined ? undefined : table.value(index, `${field}Time`, field)
      // A database that has no time writes zeros.
      if (time !== undefined && !(time === 0 && field === 'due'))
        Object.assign(row, { [field]: toInstant(day! + time, around.timeZone) })
    })
  }
}

/** A row's `06:00-14:00`; undefined if it has none. */
export function hoursIn(table: ListSheet, index: number): [from: Seconds, to: Seconds] | undefined {
  const cell = table.cell(index, 'hours')
  const hours = parseTimeRange(cell)
  if (!hours && !isEmptyValue(cell))
    table.refuse(index, table.column('hours'), fault('not-hours', { text: textOf(cell) }), 'from')
  return hours ?? undefined
}

/** Beside a date, even `8` is a time of day. */
export function clockIn(cell: Cell, isDated: boolean): Seconds | undefined {
  const time = isTimeOfDay(cell) || (isDated && /^\d\d?$/.test(textOf(cell))) ? parseTimeOfDay(cell) : null
  return time?.ok ? time.value : undefined
}

/** Works out each stop's start and end from whichever of a date, times of day and a length its row has. */
export function completeStops(table: ListSheet): void {
  const { reading, around } = table
  const zone = around.timeZone
  const [undated, overnight]: number[][] = [[], []]
  // A list of holidays has one date to a row, which is both ends.
  const isOfDays = !table.has('to') && /^(date|day|fecha|dia)$/.test(plainText(table.header('from')))
  let hasHoliday = false

  ;(reading.rows as Downtime[]).forEach((stop, index) => {
    const date = table.value(index, 'date', 'from')
    const [from, to] = hoursIn(table, index) ?? [
      clockIn(table.cell(index, 'from'), table.has('date')),
      clockIn(table.cell(index, 'to'), table.has('date')),
    ]
    if ('from' in stop.typed) return
    if (date !== undefined && (from !== undefined || stop.from === null))
      stop.from = toInstant(date + (from ?? 0), zone)
    else if (from !== undefined) {
      stop.from = toInstant(startOfDay(toWall(around.today, zone)) + from, zone)
      undated.push(reading.dataRows[index])
    }
    if (stop.from === null || 'to' in stop.typed) return

    const start = toWall(stop.from, zone)
    const clock = to ?? (stop.to === null ? table.value(index, 'toTime', 'to') : undefined)
    const length = stop.to === null && clock === undefined ? table.value(index, 'length', 'to') : undefined
    if (clock !== undefined) {
      const passesMidnight = startOfDay(start) + clock <= start
      if (passesMidnight && clock > 0) overnight.push(reading.dataRows[index])
      stop.to = toInstant(startOfDay(start) + clock + (passesMidnight ? DAY : 0), zone)
    } else if (length !== undefined) stop.to = stop.from + length
    else if (stop.to === null && isEmptyValue(table.cell(index, 'to')) && !('to' in stop.typed)) {
      const isWholeDay = isOfDays || (date !== undefined && from === undefined)
      if (isWholeDay) stop.to = toInstant(startOfDay(start) + DAY, zone)
      // A machine or a tool may be down until further notice; the whole shop is not, unless the file says so.
      else if (stop.machine === '' && stop.tool === '') {
        stop.to = withImpliedEnd(stop, undefined, zone).to
        hasHoliday ||= stop.to !== null
      }
    }
  })
  if (hasHoliday) reading.notes.push(fault('holiday-one-day'))
  noteRows(reading, 'midnight-passed', overnight)
  if (undated.length > 0) table.warn(null, table.column('from'), fault('plan-day-taken', { rows: rowsListed(undated) }))
}
