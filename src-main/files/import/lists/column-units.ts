// What a column's numbers mean, where its cells do not say. All that is taken for granted is noted.
import { DAY } from '../../../domain/calendar/time.ts'
import { formatDuration } from '../../../domain/format.ts'
import { machineRatedBy } from '../../../domain/shop/machine-rates.ts'
import { fault } from '../../../messages/fault.ts'
import { plainText, textOf, type Cell, type NumericCell, type Unit } from '../../../parsing/cell.ts'
import { parseDuration } from '../../../parsing/durations.ts'
import { attributeField, kindOf } from '../../../parsing/fields.ts'
import { unitIn, unitsTimedIn, vagueUnitIn } from '../../../parsing/header-units.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import { parseNumber } from '../../../parsing/numbers.ts'
import { isBlank } from '../../sheets/sheet.ts'
import { READS_BOTH_WAYS } from '../columns/conventions.ts'
import type { SheetChoices } from '../reading.ts'
import type { ListSheet } from './list-sheet.ts'

const TWO_PARTS = /^\s*\d+:\d\d\s*$/
const MIDNIGHT = /[ T]0?0:00:00(\.0+)?$/
/** No machine is this many times as fast as another, and none runs at more than this many per cent. */
const [LEAST_PERCENT, MOST_PERCENT] = [20, 300]

export function settleUnits(table: ListSheet, choices: SheetChoices): void {
  table.reading.columns.forEach(({ field, header }, column) => {
    const kind = field === '' ? 'text' : kindOf(table.list, field)
    const vague =
      (kind === 'duration' && !choices.unit) || kind === 'rate'
        ? vagueUnitIn(header.replace(machineRatedBy(field) ?? '', ''))
        : null
    if (vague && bareNumbers(table, column).length > 0)
      table.reading.problems.push({ row: null, column, fault: fault('unit-vague', { word: vague }), severity: 'fatal' })
    else if (kind === 'duration' || kind === 'cycle') settleTimes(table, column, choices)
    else if (kind === 'factor') settleSpeeds(table, column)
    else if (field === 'due') settleMidnights(table, column)
    else if (kind === 'rate') settleRates(table, column)
    else if (field === 'percentDone') doubtShares(table, column)
    else if (table.around.numericAttributes.some((name) => field === attributeField(name))) settleNumbers(table, column)
  })
}

/** The cells that are a number and nothing else. */
function bareNumbers(table: ListSheet, column: number): { cell: Cell; number: number }[] {
  const { decimalMark } = table.reading.conventions.get(column)!
  return table.cellsIn(column).flatMap((cell) => {
    const read =
      typeof cell === 'string' || (cell.kind === 'number' && !cell.unit) ? parseNumber(cell, decimalMark) : null
    return read?.ok && read.value > 0 ? { cell, number: read.value } : []
  })
}

function settleTimes(table: ListSheet, column: number, choices: SheetChoices): void {
  const { reading, around } = table
  const { header, field } = reading.columns[column]
  const stated = unitIn(header)?.unit
  const isCycle = field === 'cycleTime'
  const noteReading = (
    code: 'unit-assumed' | 'cycle-unit-assumed' | 'minutes-and-seconds',
    cell: Cell,
    meant: Cell,
    unit: Unit,
  ): void => {
    const time = parseDuration(meant, { ...reading.conventions.get(column)!, unit })
    if (time.ok) reading.notes.push(fault(code, { header, text: textOf(cell), time: formatDuration(time.value) }))
  }

  const isSpelt = /(?<!h:)\bmm?:ss/i.test(header)
  if (
    isSpelt ||
    ((stated === 'min' || stated === 's' || (isCycle && !stated)) && !/\bhh?:mm/i.test(header) && !around.isOwnWorkbook)
  ) {
    const inMinutes = (cell: Cell): Cell => (typeof cell === 'string' && TWO_PARTS.test(cell) ? `${cell} min` : cell)
    const first = table.cellsIn(column).find((cell) => inMinutes(cell) !== cell)
    if (first !== undefined && !isSpelt) noteReading('minutes-and-seconds', first, inMinutes(first), 'min')
    table.reword(column, inMinutes)
  }
  const count = isCycle ? (unitsTimedIn(header) ?? 1) : 1
  if (count > 1) divide(table, column, count, 'number')

  const isSaid =
    stated ||
    (!isCycle && (choices.unit || around.isUnitStated)) ||
    (table.has('durationUnit') && table.timedField() === field)
  const [bare] = isSaid || field === 'washTakes' ? [] : bareNumbers(table, column)
  if (bare)
    noteReading(isCycle ? 'cycle-unit-assumed' : 'unit-assumed', bare.cell, bare.cell, isCycle ? 's' : around.unit)
}

function settleSpeeds(table: ListSheet, column: number): void {
  const bare = bareNumbers(table, column)
  if (bare.length === 0 || table.around.isOwnWorkbook) return
  const { header } = table.reading.columns[column]
  const numbers = bare.map(({ number }) => number)
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)]
  const isSaid = /%|pct|percent|porcent|efici|effici|oee|performance/.test(plainText(header))
  const isPercent = isSaid ? most > 3 : least >= LEAST_PERCENT && most <= MOST_PERCENT
  const text = textOf(bare[numbers.indexOf(most)].cell)
  if (!isSaid && most >= LEAST_PERCENT)
    table.warn(null, column, fault(isPercent ? 'speed-as-percent' : 'speed-as-factor', { text }))
  if (isSaid && !isPercent) table.reading.notes.push(fault('percent-as-share', { header, text }))
  if (isPercent) divide(table, column, 100, 'percent')
}

function divide(table: ListSheet, column: number, by: number, kind: NumericCell['kind']): void {
  const values = new Map(bareNumbers(table, column).map(({ cell, number }) => [cell, number / by]))
  table.reword(column, (cell) => (values.has(cell) ? { kind, value: values.get(cell)!, text: textOf(cell) } : cell))
}

/** A grid of rates has its unit in a title or in its corner, and some lists have each row's in a column. */
function settleRates(table: ListSheet, column: number): void {
  const { reading, sheet } = table
  const conventions = reading.conventions.get(column)!
  if (machineRatedBy(reading.columns[column].field) !== null && !unitIn(reading.columns[column].header)?.isPer) {
    const titles = [
      ...sheet.rows.slice(0, Math.max(0, reading.headerRow)).flat(),
      reading.columns[0].header,
      sheet.name,
    ]
    conventions.ratePer = titles.map(unitIn).findLast((stated) => stated?.isPer)?.unit
  }
  const { header } = reading.columns[column]
  const isDoubtful = table.list === 'machines' && !unitIn(header) && matchHeader('machines', header)[0]?.isWeak
  if (isDoubtful && !table.has('rateUnit') && bareNumbers(table, column).length > 0)
    table.warn(null, column, fault('rate-assumed', { header }))
  if (conventions.ratePer === 'd') table.warn(null, column, fault('rate-per-day'))
  if (!table.has('rateUnit')) return
  const numbers = new Set(bareNumbers(table, column).map(({ cell }) => cell))
  table.reword(column, (cell, index) => {
    const unit = textOf(table.cell(index, 'rateUnit'))
    // As text, so that a unit which cannot be read is refused.
    return unit && numbers.has(cell) ? `${textOf(cell)} ${unit}` : cell
  })
}

function doubtShares(table: ListSheet, column: number): void {
  const bare = bareNumbers(table, column)
  const part = bare.find(({ number }) => number < 1)
  if (part && !table.around.isOwnWorkbook && bare.every(({ number }) => number <= 1))
    table.warn(null, column, fault('share-as-percent', { text: textOf(part.cell) }))
}

/** Databases write a date as its midnight. One or two such times may be meant; a whole column of them is not. */
function settleMidnights(table: ListSheet, column: number): void {
  const cells = table.cellsIn(column).filter((cell) => !isBlank(cell))
  const isMidnight = (cell: Cell): boolean =>
    typeof cell === 'object' ? cell.kind === 'date-time' && cell.value % DAY === 0 : MIDNIGHT.test(textOf(cell))
  if (table.around.isOwnWorkbook || cells.length <= 2 || !cells.every(isMidnight)) return
  table.reading.notes.push(fault('midnights-are-dates'))
  table.reword(column, (cell) =>
    typeof cell === 'object' ? { ...cell, kind: 'date' } : textOf(cell).replace(MIDNIGHT, ''),
  )
}

/** A label has no thousands marks, so that a rule takes a width of `1.400` for what the sheet means by it. */
function settleNumbers(table: ListSheet, column: number): void {
  if (table.around.isOwnWorkbook) return
  const { decimalMark } = table.reading.conventions.get(column)!
  const numberIn = (cell: Cell): string | undefined =>
    typeof cell === 'string' ? READS_BOTH_WAYS.exec(cell)?.[0] : undefined
  table.cellsIn(column).forEach((cell, index) => {
    const read = numberIn(cell) && parseNumber(numberIn(cell)!, decimalMark)
    if (read && !read.ok) table.refuse(index, column, read.fault, '')
  })
  table.reword(column, (cell) => {
    const digits = numberIn(cell)
    return digits && decimalMark && !digits.includes(decimalMark)
      ? textOf(cell).replace(digits, digits.replace(/\D/, ''))
      : cell
  })
}
