import type { Instant } from '../domain/calendar/time.ts'
import type { PriorityMeaning } from '../domain/shop/shop.ts'
import { fault, type FaultCode, type Outcome } from '../messages/fault.ts'

export const DECIMAL_MARKS = ['.', ','] as const
export const DATE_ORDERS = ['dmy', 'mdy'] as const
export const UNITS = ['s', 'min', 'h', 'd'] as const
export type DecimalMark = (typeof DECIMAL_MARKS)[number]
export type DateOrder = (typeof DATE_ORDERS)[number]
export type Unit = (typeof UNITS)[number]

/** A workbook's number, with what its format says that it is. */
export interface NumericCell {
  kind: 'number' | 'percent' | 'time' | 'date' | 'date-time'
  /** A share for a percentage, seconds for a time, a WallTime for a date. */
  value: number
  /** What stands for it where text is wanted, as in an ID. */
  text: string
  /** The word that its number format writes after it, such as `h`, `kg` or `u/min`. */
  unit?: string
}

/** Typed or pasted text, or a workbook's number. */
export type Cell = string | NumericCell

/** What a cell's text cannot say by itself. With null, a value that reads both ways is a fault. */
export interface Conventions {
  decimalMark: DecimalMark | null
  dateOrder: DateOrder | null
  /** Of a bare number that is a duration. */
  unit: Unit
  /** Of a bare number that is a rate; an hour unless given. */
  ratePer?: Unit
  /** Of a bare number that is an interval; hours unless given. */
  intervalUnit?: Unit
  /** Of a bare number that is a cycle; seconds unless given. */
  cycleUnit?: Unit
  /** Which numbers the words for a priority stand for; weights unless given. */
  priorityMeans?: PriorityMeaning | null
  timeZone: string
  /** The plan's start, which completes `14:00`, `tomorrow` and a date with no year. */
  today: Instant
  /** The shop's machines, so that `M1 M2` is a list and `Press, large` is not. */
  machineNames?: readonly string[]
}

export function localeConventions(locale: string): { decimalMark: DecimalMark; dateOrder: DateOrder } {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type)
  return {
    decimalMark: new Intl.NumberFormat(locale).format(1.5).includes(',') ? ',' : '.',
    dateOrder: parts.indexOf('day') < parts.indexOf('month') ? 'dmy' : 'mdy',
  }
}

export function textOf(cell: Cell | undefined): string {
  if (typeof cell === 'object') return cell.text
  return cell === undefined ? '' : cell.replace(/[\u200b\u200e\u200f\ufeff]/g, '').trim()
}

/** Lower case, with no accents and single spaces: the form in which words are recognised. */
export function plainText(cell: Cell | undefined): string {
  const text = textOf(cell).toLowerCase()
  const ascii = /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .replace(/[\u2010-\u2015\u2212]/g, '-')
        .replace(/[’‘]/g, "'")
  return ascii.replace(/\s+/g, ' ')
}

/** Blank, or one of the marks that people and databases put where there is no value. */
export function isEmptyValue(cell: Cell | undefined): boolean {
  return typeof cell !== 'object' && /^(|-+|n\/?a|n\/d|null|none|\(blank\)|\(en blanco\))$/.test(plainText(cell))
}

const SPREADSHEET_ERROR =
  /^#(n\/[ad]|[¡¿]?(div\/0|ref|value|valor|name|nombre|num|null|nulo|spill|calc|desbordamiento)[!?]|#{2,})$|^err:\d{3}$/i

export function isSpreadsheetError(cell: Cell): boolean {
  return typeof cell === 'string' && SPREADSHEET_ERROR.test(cell.trim())
}

export function accept<Value>(value: Value): Outcome<Value> {
  return { ok: true, value }
}

export function refuse(code: FaultCode, cell: Cell): Outcome<never> {
  const text = textOf(cell).replace(/\p{Cc}+/gu, ' ')
  const shown = text.length > 80 ? `${text.slice(0, 80)}…` : text
  return { ok: false, fault: fault(isSpreadsheetError(cell) ? 'spreadsheet-error' : code, { text: shown }) }
}

/** What all the clues agree on; null if there are none or they disagree. */
export function agreed<Answer>(clues: Iterable<Answer | null>): Answer | null {
  const answers = new Set(clues)
  answers.delete(null)
  return answers.size === 1 ? [...answers][0] : null
}

/** A, B, … Z, AA */
export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
}
