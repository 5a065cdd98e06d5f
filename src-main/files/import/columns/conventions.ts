import { fault, type Fault } from '../../../messages/fault.ts'
import { agreed, textOf, type Cell, type Conventions, type DateOrder, type DecimalMark } from '../../../parsing/cell.ts'
import { dateOrderClues, hasDate, parseInstant } from '../../../parsing/dates.ts'
import { attributeField, isDateKind, isNumericKind, type FieldKind } from '../../../parsing/fields.ts'
import type { Shape } from '../../../parsing/header-names.ts'
import { unitIn } from '../../../parsing/header-units.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import { decimalMarkClues } from '../../../parsing/numbers.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { fieldKind } from './map-columns.ts'
import type { Reading, SheetChoices, Surroundings } from '../reading.ts'

export const READS_BOTH_WAYS = /(?<![\d.,:])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/

/**
 * The decimal mark of some cells: the user's word, else their own clues, else those of the rest of the sheet, else
 * what the separator and the language say together.
 */
export function settleDecimalMark(
  cells: Cell[],
  others: () => Cell[],
  { sheet, choices, isSpanish }: { sheet: Sheet; choices: SheetChoices; isSpanish: boolean },
  notes: Fault[],
): DecimalMark | null {
  const doubtful = cells.find((cell) => typeof cell === 'string' && READS_BOTH_WAYS.test(cell))
  if (doubtful === undefined) return null
  if (choices.decimalMark) return choices.decimalMark
  const own = decimalMarkClues(cells)
  const clues = own.size > 0 ? own : decimalMarkClues(others())

  const separator = sheet.text?.separator
  // Where commas part the cells, a comma within a number is no decimal mark in English.
  const groupsByComma = separator === ',' && !isSpanish && textOf(doubtful).includes(',')
  const usual = choices.usual?.decimalMark ?? (separator === ';' && isSpanish ? ',' : groupsByComma ? '.' : null)
  const mark = clues.size > 0 ? agreed(clues) : usual
  if (mark)
    addOnce(notes, fault(mark === ',' ? 'decimal-comma-taken' : 'decimal-point-taken', { text: textOf(doubtful) }))
  return mark
}

function addOnce(notes: Fault[], note: Fault): void {
  if (!notes.some(({ code }) => code === note.code)) notes.push(note)
}

/** Decides how each mapped column of a table with headers is read. */
export function settleConventions(
  reading: Reading,
  sheet: Sheet,
  shape: Shape,
  choices: SheetChoices,
  around: Surroundings,
): void {
  const { columns, dataRows, notes } = reading
  const cellsOf = (column: number): Cell[] => dataRows.map((row) => sheet.rows[row][column] ?? '')
  /** Columns that are left out give clues too, where they are plainly numbers or dates. */
  const cellsLike = (isOfKind: (kind: FieldKind) => boolean, plainly: RegExp): Cell[] =>
    columns.flatMap(({ field }, column) => {
      if (field) return isOfKind(fieldKind(shape, field)) ? cellsOf(column) : []
      return cellsOf(column).filter((cell) => typeof cell === 'string' && plainly.test(cell))
    })
  const numbers = (): Cell[] => cellsLike(isNumericKind, /^\s*-?([\d.,]*\d,\d+|[\d,]*\d\.\d\d)\s*$/)
  const languages = columns.map(({ header }) => matchHeader(shape, header)[0]?.language)
  const count = (language: string): number => languages.filter((one) => one === language).length
  const isSpanish = count('es') > count('en')

  const settleDateOrder = (cells: Cell[]): DateOrder | null => {
    const isDoubtful = (cell: Cell): boolean => {
      const date = parseInstant(cell, { ...around, dateOrder: null })
      return !date.ok && date.fault.code === 'date-ambiguous'
    }
    const doubtful = [...new Set(cells)].find(isDoubtful)
    if (doubtful === undefined) return null
    const own = dateOrderClues(cells)
    if (choices.dateOrder) {
      if ([...own].some((order) => order !== choices.dateOrder)) addOnce(notes, fault('date-orders-mixed'))
      return choices.dateOrder
    }
    const clues = own.size > 0 ? own : dateOrderClues(cellsLike(isDateKind, /^\s*\d\d?[/.-]\d\d?[/.-]\d{4}/))
    if (clues.size > 0) return agreed(clues)
    // Spanish, and every country with a decimal comma, puts the day first.
    const isDayFirst = isSpanish || (choices.decimalMark ?? agreed(decimalMarkClues(numbers()))) === ','
    const order = choices.usual?.dateOrder ?? (isDayFirst ? 'dmy' : null)
    if (order)
      addOnce(notes, fault(order === 'dmy' ? 'day-first-taken' : 'month-first-taken', { text: textOf(doubtful) }))
    return order
  }

  columns.forEach(({ header, field }, column) => {
    if (field === '') return
    const isNumber = around.numericAttributes.some((name) => field === attributeField(name))
    const kind = isNumber ? 'amount' : fieldKind(shape, field)
    const mayBeDate = isDateKind(kind) || kind === 'days' || kind === 'time'
    const stated = unitIn(header)
    const conventions: Conventions = {
      ...around,
      unit: choices.unit ?? (stated && !stated.isPer ? stated.unit : around.unit),
      intervalUnit: stated && !stated.isPer ? stated.unit : around.intervalUnit,
      cycleUnit: stated && !stated.isPer ? stated.unit : 's',
      priorityMeans: choices.priorityMeans ?? around.priorityMeans,
      ratePer: stated?.isPer ? stated.unit : 'h',
      decimalMark: isNumericKind(kind)
        ? settleDecimalMark(cellsOf(column), numbers, { sheet, choices, isSpanish }, notes)
        : null,
      dateOrder: mayBeDate
        ? settleDateOrder(isDateKind(kind) ? cellsOf(column) : cellsOf(column).filter(hasDate))
        : null,
    }
    reading.conventions.set(column, conventions)
  })
}
