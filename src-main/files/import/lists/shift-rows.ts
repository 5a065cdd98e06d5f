// Shifts as plants write them: by date or by week, with their breaks in the same row, or with a length for an end.
import { DAY, HOUR, startOfDay, toWall, weekdayOf, type Seconds, type WallTime } from '../../../domain/calendar/time.ts'
import { newKey } from '../../../domain/shop/row.ts'
import type { SetterShift, Shift } from '../../../domain/shop/shop.ts'
import { fault } from '../../../messages/fault.ts'
import { isEmptyValue, textOf } from '../../../parsing/cell.ts'
import { hasDate, isTimeOfDay, parseTimeOfDay, parseTimeRange } from '../../../parsing/dates.ts'
import { parseDuration } from '../../../parsing/durations.ts'
import { unitIn } from '../../../parsing/header-units.ts'
import { EVERY_DAY } from '../../../parsing/weekdays.ts'
import { meansClosed, namesBreak } from '../../../parsing/words.ts'
import { noteRows, rowsListed } from '../reading.ts'
import type { ListSheet } from './list-sheet.ts'
import { hoursIn } from './moments.ts'

/** A "Lunch shift" that is longer is work. */
const LONGEST_BREAK = 3 * HOUR
const MOST_DAYS = 366

type Hours = Shift | SetterShift

/** A week's table has a row for Sunday too. Call it before the rows are read. */
export function skipClosedDays(table: ListSheet): void {
  const { reading } = table
  const isClosed = (index: number): boolean =>
    ['from', 'to', 'hours', 'length'].every((field) => meansClosed(table.cell(index, field)))
  const closed = reading.dataRows.filter((_, index) => isClosed(index))
  if (closed.length === reading.dataRows.length) return
  reading.dataRows = reading.dataRows.filter((row) => !closed.includes(row))
  noteRows(reading, 'closed-skipped', closed)
}

/** Of the shop's shifts or the setters'. */
export function completeShifts(table: ListSheet): void {
  const { reading } = table
  const rows = reading.rows as Hours[]
  const [everyDay, byName, weeks]: number[][] = [[], [], []]
  const implied = rows.flatMap((shift, index) => {
    const row = reading.dataRows[index]
    completeHours(table, shift, index)
    const hasNoDays = shift.date === null && shift.days.length === 0 && Object.keys(shift.typed).length === 0
    if (hasNoDays && !table.has('days') && !table.has('date')) {
      shift.days = EVERY_DAY
      everyDay.push(row)
    }
    if ('kind' in shift && isEmptyValue(table.cell(index, 'kind')) && isBreakByName(table, shift, index)) {
      shift.kind = 'break'
      byName.push(row)
    }
    const lastDate = table.value(index, 'lastDate', 'date')
    const isWeek = lastDate === undefined && shift.date !== null && shift.days.length > 1
    if (isWeek) weeks.push(row)
    const later = spread(table, shift, index, isWeek ? shift.date! + 6 * DAY : lastDate)
    const breaks = 'kind' in shift ? breaksIn(table, index) : []
    return [...later, ...[shift, ...later].flatMap((one) => breaks.map((hours) => breakOf(one as Shift, hours)))]
  })
  reading.rows.push(...implied)
  if (everyDay.length > 0) reading.notes.push(fault('hours-every-day'))
  noteRows(reading, 'breaks-by-name', byName)
  if (weeks.length > 0) table.warn(null, table.column('date'), fault('date-begins-week', { rows: rowsListed(weeks) }))
}

/** Days, From and To may each hold a date, which `readRows` has left for this. */
function completeHours(table: ListSheet, shift: Hours, index: number): void {
  const [start, end] = ['from', 'to'].map((field): WallTime | undefined => {
    const instant = hasDate(table.cell(index, field)) ? table.value(index, field, field, 'start') : undefined
    return instant === undefined ? undefined : toWall(instant, table.around.timeZone)
  })
  if (hasDate(table.cell(index, 'days'))) shift.date = table.value(index, 'days', 'date', 'day') ?? null
  if (start !== undefined) Object.assign(shift, { date: startOfDay(start), from: start % DAY })
  if (end !== undefined) shift.to = end % DAY
  const hours = hoursIn(table, index)
  if (hours) [shift.from, shift.to] = hours

  const isOpen = shift.to === null && !('to' in shift.typed)
  const length = isOpen
    ? table.value(index, 'length', 'to')
    : start !== undefined && end !== undefined
      ? end - start
      : undefined
  if (length === undefined || shift.from === null) return
  const column = table.column(isOpen ? 'length' : 'to')
  if (length > 0 && length <= DAY) shift.to = (shift.from + length) % DAY
  else table.refuse(index, column, fault('not-a-shift-length', { text: textOf(table.cellIn(index, column)) }), 'to')
}

function isBreakByName(table: ListSheet, { from, to }: Shift, index: number): boolean {
  return (
    from !== null &&
    to !== null &&
    from !== to &&
    (to - from + DAY) % DAY <= LONGEST_BREAK &&
    namesBreak(table.cell(index, 'shiftName'))
  )
}

/** Moves a dated shift to the first of its days up to `lastDate`, and gives one for each of the others. */
function spread(table: ListSheet, shift: Hours, index: number, lastDate: WallTime | undefined): Hours[] {
  const { date, days } = shift
  if (date === null) return []
  shift.days = []
  if (lastDate === undefined) return []
  const count = (lastDate - date) / DAY + 1
  const dates = Array.from({ length: count > MOST_DAYS ? 0 : count }, (_, day) => date + day * DAY).filter(
    (day) => days.length === 0 || days.includes(weekdayOf(day)),
  )
  if (dates.length === 0) {
    const cause = fault('not-a-last-date', { text: textOf(table.cell(index, 'lastDate')) })
    table.refuse(index, table.column('lastDate'), cause, 'date')
    return []
  }
  // From one evening to the next morning is one night.
  if (count === 2 && days.length === 0 && shift.to! <= shift.from!) return []
  shift.date = dates[0]
  return dates.slice(1).map((day) => ({ ...shift, key: newKey(), date: day }))
}

/** The n-th column of starts goes with the n-th of ends. A start may be a whole break, and an end a length. */
function breaksIn(table: ListSheet, index: number): [from: Seconds, to: Seconds][] {
  const [starts, ends] = ['breakFrom', 'breakTo'].map((name) =>
    table.reading.columns.flatMap(({ field }, column) => (field === name ? column : [])),
  )
  // "Break (min)" after "Break start" is its length.
  const isLength = (column: number): boolean => unitIn(table.reading.columns[column].header)?.unit === 'min'
  const [begins, lasts] = [starts.filter((column) => !isLength(column)), [...ends, ...starts.filter(isLength)]]
  return Array.from({ length: Math.max(begins.length, lasts.length) }).flatMap((_, place): [Seconds, Seconds][] => {
    const [start, end] = [begins[place], lasts[place]].map((column) => table.cellIn(index, column ?? -1))
    if ([start, end].every((cell) => isEmptyValue(cell) || /^(0|no)$/i.test(textOf(cell)))) return []
    const ranges = textOf(start)
      .split(/ ?[,;&+] | y | and |[;\n]/)
      .map(parseTimeRange)
    if (ranges.every((range) => range !== null)) return ranges
    const from = parseTimeOfDay(start)
    const isLong =
      lasts[place] !== undefined &&
      (isLength(lasts[place]) || /length|dura/i.test(table.reading.columns[lasts[place]].header) || !isTimeOfDay(end))
    const to = isLong ? parseDuration(end, table.conventions(index, lasts[place])) : parseTimeOfDay(end)
    if (from.ok && to.ok && !isEmptyValue(end)) return [[from.value, isLong ? (from.value + to.value) % DAY : to.value]]
    const column = isEmptyValue(start) ? lasts[place] : begins[place]
    table.warn(index, column, fault('break-untimed', { text: textOf(table.cellIn(index, column)) }))
    return []
  })
}

/** A break in the small hours of a night shift is on the next day. */
function breakOf(shift: Shift, [from, to]: [Seconds, Seconds]): Shift {
  const isNextDay = shift.to! <= shift.from! && from < shift.from!
  const days = isNextDay ? shift.days.map((day) => (day % 7) + 1).sort() : shift.days
  const date = shift.date === null ? null : shift.date + (isNextDay ? DAY : 0)
  return { ...shift, key: newKey(), typed: {}, kind: 'break', date, days, from, to }
}
