import { startOfDay, toWall } from '../domain/calendar/time.ts'
import type { ListName, Lists } from '../domain/editing/draft.ts'
import { machineRatedBy, withRate } from '../domain/shop/machine-rates.ts'
import { sameName } from '../domain/shop/names.ts'
import { withoutTyped, type Attributes, type Row } from '../domain/shop/row.ts'
import type { MachineRates } from '../domain/shop/shop.ts'
import type { Fault, Outcome } from '../messages/fault.ts'
import { accept, isEmptyValue, isSpreadsheetError, refuse, textOf, type Cell, type Conventions } from './cell.ts'
import { parseInstant, parseTimeOfDay } from './dates.ts'
import { parseDuration, parseExactDuration, parseInterval, parseRate } from './durations.ts'
import { attributeNamedBy, isDateKind, isTextKind, kindOf, NEW_ROW, type FieldKind } from './fields.ts'
import { parseAmount, parseCount, parseFactor, parsePercent } from './numbers.ts'
import { parseWeekdays } from './weekdays.ts'
import { meansAll, parseNames, parsePriority, parseShiftKind, parseStatus, parseYesNo } from './words.ts'

/** What a spreadsheet's cell holds. */
const LONGEST_TEXT = 32_767
/** No number, date or list of days is longer. */
const LONGEST_VALUE = 200

const PARSERS: Record<FieldKind, (cell: Cell, conventions: Conventions) => Outcome<unknown>> = {
  text: (cell) => accept(textOf(cell)),
  machine: (cell, { machineNames }) => accept(meansAll(cell, machineNames) ? '' : textOf(cell)),
  machines: (cell, { machineNames }) => accept(parseNames(cell, machineNames)),
  names: (cell) => accept(parseNames(cell)),
  duration: parseDuration,
  interval: parseInterval,
  cycle: (cell, { decimalMark, cycleUnit = 's' }) =>
    parseExactDuration(typeof cell === 'string' ? cell.replace(/ ?(\/|per |por ) ?\p{L}+\.?$/u, '') : cell, {
      decimalMark,
      unit: cycleUnit,
    }),
  count: (cell, { decimalMark }) => parseCount(cell, decimalMark),
  'yes-no': parseYesNo,
  amount: (cell, { decimalMark }) => parseAmount(cell, decimalMark),
  rate: parseRate,
  percent: (cell, { decimalMark }) => parsePercent(cell, decimalMark),
  factor: (cell, { decimalMark }) => parseFactor(cell, decimalMark),
  priority: (cell, { decimalMark, priorityMeans }) => parsePriority(cell, decimalMark, priorityMeans ?? 'weight'),
  status: parseStatus,
  start: (cell, conventions) => parseInstant(cell, conventions, 'start'),
  end: (cell, conventions) => parseInstant(cell, conventions, 'end'),
  day: parseDay,
  time: parseTimeOfDay,
  days: parseWeekdays,
  'shift-kind': parseShiftKind,
}

function parseDay(cell: Cell, conventions: Conventions): Outcome<number> {
  const start = parseInstant(cell, conventions, 'start')
  return start.ok ? accept(startOfDay(toWall(start.value, conventions.timeZone))) : start
}

/** A cell's value for a field of this kind; undefined where the cell is blank. */
export function parseCell(kind: FieldKind, cell: Cell, conventions: Conventions): Outcome<unknown> {
  const text = textOf(cell)
  if (text === '') return accept(undefined)
  if (isSpreadsheetError(cell) || text.length > (isTextKind(kind) ? LONGEST_TEXT : LONGEST_VALUE)) {
    return refuse('text-too-long', cell)
  }
  // SAP writes an empty date as zeros.
  const isZeroDate = isDateKind(kind) && /^0[0./: -]{7,}$/.test(text)
  const isOpenEnd = kind === 'end' && /^(until further notice|hasta nuevo aviso)$/i.test(text)
  return isZeroDate || isOpenEnd || (!isTextKind(kind) && isEmptyValue(cell))
    ? accept(undefined)
    : PARSERS[kind](cell, conventions)
}

const blankRows = new Map<ListName, Record<string, unknown>>()

export function blankValue(list: ListName, field: string): unknown {
  if (!blankRows.has(list)) blankRows.set(list, { ...NEW_ROW[list]() })
  return blankRows.get(list)![field] ?? null
}

/** Writes into a row that nothing else holds yet. */
export function assignField(
  list: ListName,
  row: Row,
  field: string,
  cell: Cell,
  conventions: Conventions,
): Fault | null {
  const fields = row as unknown as Record<string, unknown>
  const parsed = parseCell(kindOf(list, field), cell, conventions)
  const value = parsed.ok ? parsed.value : undefined
  const attribute = attributeNamedBy(field)
  const rated = machineRatedBy(field)
  if (rated !== null) {
    fields.rates = withRate((row as MachineRates).rates, rated, (value as number | undefined) ?? null)
  } else if (attribute === null) {
    fields[field] = value ?? blankValue(list, field)
  } else {
    const holder = list === 'machines' ? 'lastAttributes' : 'attributes'
    const others = Object.entries(fields[holder] as Attributes).filter(([name]) => !sameName(name, attribute))
    fields[holder] = Object.fromEntries(value === undefined ? others : [...others, [attribute, value]])
  }
  if (!parsed.ok) row.typed = { ...row.typed, [field]: textOf(cell).slice(0, LONGEST_TEXT) }
  else if (field in row.typed) row.typed = withoutTyped(row, field)
  return parsed.ok ? null : parsed.fault
}

/** The row with one field read from a cell. What cannot be read leaves the field blank and stays in `typed`. */
export function setField<List extends ListName>(
  list: List,
  row: Lists[List],
  field: string,
  cell: Cell,
  conventions: Conventions,
): { row: Lists[List]; fault: Fault | null } {
  const edited = { ...row }
  return { row: edited, fault: assignField(list, edited, field, cell, conventions) }
}
