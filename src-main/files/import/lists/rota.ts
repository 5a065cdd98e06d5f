// A rota as it hangs on the wall: dates or weekdays across, and each cell the hours of that day.
import { newKey } from '../../../domain/shop/row.ts'
import type { SetterShift, Shift } from '../../../domain/shop/shop.ts'
import { fault } from '../../../messages/fault.ts'
import { textOf, type Cell } from '../../../parsing/cell.ts'
import { hasDate, inferDateOrder, parseTimeRange } from '../../../parsing/dates.ts'
import { assignField } from '../../../parsing/set-field.ts'
import { meansClosed } from '../../../parsing/words.ts'
import { isWeekday } from '../columns/machine-columns.ts'
import type { Placed, Sample } from '../columns/sample.ts'
import type { SheetChoices } from '../reading.ts'
import type { ListSheet } from './list-sheet.ts'

function namesDay(header: Cell): boolean {
  return hasDate(header) || isWeekday(textOf(header))
}

function rangesIn(cell: Cell): ReturnType<typeof parseTimeRange>[] {
  return textOf(cell)
    .split(/ ?[,;&+\n] ?| y | and /)
    .map(parseTimeRange)
}

export function rotaColumns({ headers, cells }: Sample): Placed[] {
  const days = headers.flatMap((header, column) => (namesDay(header) ? column : []))
  const isRota = days.some((column) => cells[column].some((cell) => rangesIn(cell)[0] !== null))
  return isRota ? days.map((column) => ({ field: 'hours', column })) : []
}

export function holdsRota(rows: Cell[][], headerRow: number): boolean {
  const headers = (rows[headerRow] ?? []).map(textOf)
  const body = rows.slice(headerRow + 1, headerRow + 20)
  return rotaColumns({ headers, cells: headers.map((_, column) => body.map((row) => row[column] ?? '')) }).length > 1
}

export function isRota({ reading }: ListSheet): boolean {
  return reading.columns.some(({ header, field }) => field === 'hours' && namesDay(header))
}

/** Gives each row a shift for each span of hours in it. The first is the row itself. */
export function readRota(table: ListSheet, choices: SheetChoices): void {
  const { list, reading, sheet } = table
  const columns = reading.columns.flatMap(({ field }, column) => (field === 'hours' ? column : []))
  const headers = sheet.rows[reading.headerRow]
  const dateOrder = choices.dateOrder ?? inferDateOrder(headers) ?? choices.usual?.dateOrder ?? null
  const byRow = (reading.rows as (Shift | SetterShift)[]).map((row, index) =>
    columns.flatMap((column) => {
      const cell = table.cellIn(index, column)
      if (meansClosed(cell)) return []
      const day = { ...row }
      const conventions = { ...table.conventions(index, column), dateOrder }
      const cause = assignField(list, day, hasDate(headers[column]) ? 'date' : 'days', headers[column], conventions)
      if (cause) table.refuse(index, column, cause, '')
      return rangesIn(cell).map((hours) => {
        if (hours) return { ...day, key: newKey(), from: hours[0], to: hours[1] }
        table.refuse(index, column, fault('not-hours', { text: textOf(cell) }), '')
        return { ...day, key: newKey(), typed: { ...day.typed, from: textOf(cell) } }
      })
    }),
  )
  // A machine with no shift at all would work round the clock.
  byRow.forEach((shifts, index) => shifts.length === 0 && table.warn(index, -1, fault('rota-row-empty')))
  reading.dataRows = reading.dataRows.filter((_, index) => byRow[index].length > 0)
  reading.rows = [...byRow.flatMap((shifts) => shifts.slice(0, 1)), ...byRow.flatMap((shifts) => shifts.slice(1))]
}
