import {
  DAY,
  HOUR,
  MINUTE,
  startOfDay,
  toInstant,
  toWall,
  type Instant,
  type Seconds,
  type WallTime,
} from '../domain/calendar/time.ts'
import type { Outcome } from '../messages/fault.ts'
import { accept, agreed, plainText, refuse, type Cell, type Conventions, type DateOrder } from './cell.ts'
import { weekdayNamed } from './weekdays.ts'

const MONTHS = [
  'january enero',
  'february febrero',
  'march marzo',
  'april abril',
  'may mayo',
  'june junio',
  'july julio',
  'august agosto',
  'september septiembre setiembre',
  'october octubre',
  'november noviembre',
  'december diciembre',
].map((names) => names.split(' '))

const DAYS_AHEAD = new Map(Object.entries({ yesterday: -1, ayer: -1, today: 0, hoy: 0, tomorrow: 1, manana: 1 }))
/** The spreadsheet's day number of 1970-01-01. */
export const SERIAL_1970 = 25_569

const CLOCK =
  /(?:^|[ ,t_-]+|(?<=\d:))(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?: ?([ap])\.? ?m\.?)?| ?([ap])\.? ?m\.?)(?: ?(?:h|hs|hrs)\.?)?(?: ?(z|utc|gmt)?(?:([-+])(\d\d?):?(\d\d)?)?)$/

type DateConventions = Pick<Conventions, 'dateOrder' | 'timeZone' | 'today'>

interface Clock {
  /** The text before the time. */
  date: string
  seconds: Seconds | null
  offset: Seconds | null
}

/** NaN seconds stand for a time that no clock shows. */
function splitClock(text: string): Clock {
  const parts = CLOCK.exec(text)
  if (!parts) return { date: text, seconds: null, offset: null }
  const [, hour, minute = 0, second = 0, halfAfterMinutes, halfAfterHour, utc, sign, zoneHour, zoneMinute = 0] = parts
  const half = halfAfterMinutes ?? halfAfterHour
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour)
  const seconds = hours * HOUR + Number(minute) * MINUTE + Number(second)
  const isReal = Number(minute) < 60 && Number(second) < 60 && seconds <= DAY && !(half && Number(hour) > 12)
  const offset = sign ? Number(`${sign}1`) * (Number(zoneHour) * HOUR + Number(zoneMinute) * MINUTE) : utc ? 0 : null
  return { date: text.slice(0, parts.index), seconds: isReal ? seconds : NaN, offset }
}

function monthNamed(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((names) => names.some((name) => name.startsWith(word))) + 1
}

function dayOf(year: string | undefined, month: number, day: number, today: WallTime): WallTime | null {
  const inYear = (fullYear: number): WallTime | null => {
    const date = new Date(Date.UTC(fullYear, month - 1, day))
    return fullYear >= 1900 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date / 1000 : null
  }
  if (year !== undefined) return /^(\d\d){1,2}$/.test(year) ? inYear(Number(year.padStart(4, '20'))) : null
  const thisYear = new Date(today * 1000).getUTCFullYear()
  const near = [thisYear, thisYear + 1, thisYear - 1].map(inYear).filter((wall) => wall !== null)
  return near.sort((a, b) => Math.abs(a - today) - Math.abs(b - today))[0] ?? null
}

/** The day that the text names under each date order; null under one that it cannot be written in. */
function readings(text: string, today: WallTime): Record<DateOrder, WallTime | null> {
  const either = (day: WallTime | null): Record<DateOrder, WallTime | null> => ({ dmy: day, mdy: day })
  const ahead = text === '' ? 0 : DAYS_AHEAD.get(text)
  if (ahead !== undefined) return either(startOfDay(today) + ahead * DAY)
  if (/[^a-z\d ,./-]/.test(text)) return either(null)

  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1)
  const tokens = (compact ?? text.replace(/(?<=\d)(st|nd|rd|th|o)\b/g, '').match(/\d+|[a-z]+/g) ?? []).filter(
    (token) => !/^(de|del|of|at|a|las?)$/.test(token),
  )
  const words = tokens.filter((token) => /\D/.test(token))
  const numbers = tokens.filter((token) => !/\D/.test(token))
  // `mar` is both martes and March.
  const isWeekday = tokens[0] === words[0] && (words.length > 1 || numbers.length === 3 || !monthNamed(words[0] ?? ''))
  if (words.length > 0 && isWeekday && weekdayNamed(words[0])) words.shift()

  if (words.length === 1 && numbers.length <= 2) {
    const [day, year] = numbers[0]?.length === 4 ? numbers.toReversed() : numbers
    return either(dayOf(year, monthNamed(words[0]), Number(day), today))
  }
  if (words.length > 0 || numbers.length > 3 || (numbers.length < 3 && !/\d[/-]\d/.test(text))) return either(null)
  const [first, second, third] = numbers.map(Number)
  if (numbers[0].length === 4) return either(dayOf(numbers[0], second, third, today))
  const dmy = dayOf(numbers[2], second, first, today)
  // No country that puts the month first writes dots.
  return { dmy, mdy: dmy !== null && /\d\.\d/.test(text) ? null : dayOf(numbers[2], first, second, today) }
}

/** A spreadsheet's day number that has lost its format, between 1982 and 2118. */
export function serialOf(cell: Cell): number | null {
  const serial =
    typeof cell === 'object' ? cell.value : /^\s*\d{5}([.,]\d+)?\s*$/.test(cell) ? +cell.replace(',', '.') : 0
  return serial >= 30_000 && serial < 80_000 ? serial : null
}

/** A date, with or without a time. With none it is the midnight at the given edge of its day. */
export function parseInstant(
  cell: Cell,
  conventions: DateConventions,
  edge: 'start' | 'end' = 'start',
): Outcome<Instant> {
  const { dateOrder, timeZone } = conventions
  const at = (wall: WallTime, hasTime: boolean): Outcome<Instant> =>
    accept(toInstant(wall + (!hasTime && edge === 'end' ? DAY : 0), timeZone))
  const today = toWall(conventions.today, timeZone)

  if (typeof cell === 'object' && cell.kind !== 'number') {
    if (cell.kind === 'time' && cell.value >= 0 && cell.value <= DAY) return at(startOfDay(today) + cell.value, true)
    return cell.kind.startsWith('date') ? at(cell.value, cell.kind === 'date-time') : refuse('not-a-date', cell)
  }
  const serial = serialOf(cell)
  if (serial !== null) return at(Math.round((serial - SERIAL_1970) * DAY), !Number.isInteger(serial))

  const { date, seconds, offset } = splitClock(plainText(cell))
  const both = readings(date, today)
  const isNothing = (date === '' && seconds === null) || Number.isNaN(seconds)
  if (isNothing || (both.dmy === null && both.mdy === null)) return refuse('not-a-date', cell)
  const day = agreed(Object.values(both)) ?? (dateOrder && both[dateOrder])
  if (day === null) return refuse('date-ambiguous', cell)
  return offset === null ? at(day + (seconds ?? 0), seconds !== null) : accept(day + seconds! - offset)
}

/** Seconds after midnight: `6`, `06:00`, `6.30`, `0630`, `6h30`, `10 pm`, `24:00`. */
export function parseTimeOfDay(cell: Cell): Outcome<Seconds> {
  if (typeof cell === 'object') {
    const isShareOfDay = cell.kind === 'number' && cell.value > 0 && cell.value < 1
    if (isShareOfDay) return accept(Math.round(cell.value * DAY))
    if (cell.kind === 'time' && cell.value >= 0) return accept(cell.value === DAY ? DAY : cell.value % DAY)
  }
  const text = plainText(cell)
    .replace(/^(\d{1,2}) ?[.,h]? ?(\d\d)(?= ?[a-z. ]*$)/, '$1:$2')
    .replace(/^(\d{1,2}) ?(?:h|hs|hrs)?$/, '$1:00')
  const { date, seconds, offset } = splitClock(text)
  const isTime = date === '' && seconds !== null && !Number.isNaN(seconds) && offset === null
  return isTime ? accept(seconds) : refuse('not-a-time', cell)
}

/** Whether a cell is plainly a time of day with no date: `08:00`, `8.30`, `0800`, `2 pm`, but not `8`. */
export function isTimeOfDay(cell: Cell): boolean {
  if (typeof cell === 'object' && cell.kind === 'time') return cell.value >= 0 && cell.value <= DAY
  return /\d[:.h]\d\d|^\d{4}$|\d ?[ap]\.? ?m/.test(plainText(cell)) && parseTimeOfDay(cell).ok
}

/** Whether a cell plainly names a day, with or without a time. A bare day number could be anything. */
export function hasDate(cell: Cell): boolean {
  if (typeof cell === 'object' && cell.kind !== 'number') return cell.kind.startsWith('date')
  const { date } = splitClock(plainText(cell))
  return /\d/.test(date) && !/^\d-\d$/.test(date) && Object.values(readings(date, 0)).some((day) => day !== null)
}

/** `06:00-14:00`, `6 to 14`, `de 22:00 a 06:00`; null if it is no such thing. */
export function parseTimeRange(cell: Cell): [from: Seconds, to: Seconds] | null {
  const ends = plainText(cell)
    .replace(/^(de|from) /, '')
    .split(/ ?- ?| (?:to|a|hasta) /)
    .map(parseTimeOfDay)
  return ends.length === 2 && ends[0].ok && ends[1].ok ? [ends[0].value, ends[1].value] : null
}

/** The date orders that the dates among these cells can only have been written in. */
export function dateOrderClues(cells: Iterable<Cell>): Set<DateOrder> {
  const clues = new Set<DateOrder>()
  for (const cell of new Set(cells)) {
    if (typeof cell !== 'string') continue
    const { dmy, mdy } = readings(splitClock(plainText(cell)).date, 0)
    if ((dmy === null) !== (mdy === null)) clues.add(dmy === null ? 'mdy' : 'dmy')
  }
  return clues
}

export function inferDateOrder(cells: Iterable<Cell>): DateOrder | null {
  return agreed(dateOrderClues(cells))
}
