import { DAY, HOUR, MINUTE, type Seconds } from '../domain/calendar/time.ts'
import { FORBIDDEN } from '../domain/changeovers/changeover-table.ts'
import { LIMITS } from '../domain/limits.ts'
import type { Outcome } from '../messages/fault.ts'
import { accept, isEmptyValue, plainText, refuse, UNITS, type Cell, type Conventions, type Unit } from './cell.ts'
import { parseAmount, parseNumberIn } from './numbers.ts'

const UNIT_SECONDS: Record<Unit, Seconds> = { s: 1, min: MINUTE, h: HOUR, d: DAY }

const UNIT_WORDS: Record<Unit, RegExp> = {
  s: /^(s|secs?|seconds?|segs?|segundos?|"|''|′′)$/,
  min: /^(m|mn|mins?|minutes?|minutos?|minuten|'|′)$/,
  h: /^(h|hs|hrs?|hours?|horas?|std)$/,
  d: /^(d|days?|dias?)$/,
}

type DurationConventions = Pick<Conventions, 'decimalMark' | 'unit'>

/** `word` is plain text. */
export function unitNamed(word: string): Unit | null {
  return UNITS.find((unit) => UNIT_WORDS[unit].test(word)) ?? null
}

/** `90`, `1:30`, `00:28:16`, `1,5 h`, `1 h 15 min`, `1h15`, `2 d 3 h`, `PT1H30M`. A day is 24 hours. */
export function parseDuration(cell: Cell, conventions: DurationConventions): Outcome<Seconds> {
  const exact = parseExactDuration(cell, conventions)
  return exact.ok ? accept(Math.round(exact.value)) : exact
}

/** The same with the parts of a second, for a time that is multiplied: a cycle, or a time for each unit. */
export function parseExactDuration(cell: Cell, conventions: DurationConventions): Outcome<number> {
  const exact = typeof cell === 'string' ? readText(cell, conventions) : readNumeric(cell, conventions.unit)
  if (!exact.ok) return exact.fault.code === 'not-a-number' ? refuse('not-a-duration', cell) : exact
  if (exact.value < 0) return refuse('negative', cell)
  return exact.value > LIMITS.seconds ? refuse('time-too-long', cell) : accept(Number(exact.value.toPrecision(12)))
}

const TIME_FOR_EACH = /^([\d.,]+ ?([a-z]+))\.?(?: ?(?:\/|per |por ) ?[a-z]+\.?| each)?$/

const PERIODS: [RegExp, Seconds | undefined][] = [
  [/^(no|never|nunca)$/, undefined],
  [/^(daily|day|(a )?diari[oa]|dia)$/, DAY],
  [/^(weekly|week|semanal|semana)$/, 7 * DAY],
]

/** How often: a duration, `every 24 h` or `daily`. Never is blank. */
export function parseInterval(
  cell: Cell,
  { decimalMark, intervalUnit = 'h' }: Conventions,
): Outcome<Seconds | undefined> {
  const text = plainText(cell).replace(/^(every|cada) /, '')
  const period = PERIODS.find(([pattern]) => pattern.test(text))
  if (period) return accept(period[1])
  const time = parseDuration(typeof cell === 'string' ? text : cell, { decimalMark, unit: intervalUnit })
  return time.ok ? time : refuse(time.fault.code, cell)
}

function readNumeric(cell: Exclude<Cell, string>, unit: Unit): Outcome<number> {
  if (cell.kind === 'time') return accept(cell.value)
  const formatted = unitNamed(plainText(cell.unit).replace(/\.$/, ''))
  return cell.kind === 'number' ? accept(cell.value * UNIT_SECONDS[formatted ?? unit]) : refuse('not-a-duration', cell)
}

function readText(cell: string, { decimalMark, unit }: DurationConventions): Outcome<number> {
  if (/^\d+$/.test(cell)) return accept(Number(cell) * UNIT_SECONDS[unit])
  const text = plainText(cell).replace(/^p(\d+d)?t?(?=\d|$)/, '$1')
  if (/^- ?\d/.test(text)) return refuse('negative', cell)
  if (text.includes(':')) return readClock(cell, text)

  const bare = parseNumberIn(cell, text, decimalMark)
  if (bare.ok) return accept(bare.value * UNIT_SECONDS[unit])
  if (bare.fault.code !== 'not-a-number') return bare

  const term = /(\d(?:[\d.,]| \d{3})*|[.,]\d+) ?(?:([a-z]+|['′]{1,2}|")\.?|$),? ?(?:(?:y|and) )?/y
  let total = 0
  let previous: number = UNITS.length
  do {
    const [, digits, word] = term.exec(text) ?? []
    if (digits === undefined) return refuse('not-a-duration', cell)
    // In `1h15` the last number takes the next smaller unit.
    const position = word === undefined ? previous - 1 : UNITS.indexOf(unitNamed(word)!)
    if (position < 0 || position >= previous) return refuse('not-a-duration', cell)
    const count = parseNumberIn(cell, digits, decimalMark)
    if (!count.ok) return count
    total += count.value * UNIT_SECONDS[UNITS[position]]
    previous = position
  } while (term.lastIndex < text.length)
  return accept(total)
}

function readClock(cell: string, text: string): Outcome<number> {
  const parts = /^(?:(\d+)(?:\.| ?(?:d|days?|dias?),? ))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?([a-z]*)\.?$/.exec(
    text,
  )
  if (!parts) return refuse('not-a-duration', cell)
  const [, days = '0', first, second, third, word] = parts
  const unit = word === '' ? 'h' : unitNamed(word)
  if (unit === 'min' && third === undefined && days === '0') return accept(Number(first) * MINUTE + Number(second))
  if (unit !== 'h') return refuse('not-a-duration', cell)
  const seconds = Number(third?.replace(',', '.') ?? 0)
  return accept(Number(days) * DAY + Number(first) * HOUR + Number(second) * MINUTE + seconds)
}

/** Units an hour: `500`, `500/h`, `8 u/min`; or from the time for each, as in `20 s/pc`. */
export function parseRate(cell: Cell, conventions: Pick<Conventions, 'decimalMark' | 'ratePer'>): Outcome<number> {
  if (typeof cell === 'object' && cell.unit && cell.kind === 'number') {
    const worded = parseRate(`${cell.value} ${cell.unit}`, { ...conventions, decimalMark: '.' })
    if (worded.ok) return worded
  }
  const [, time, word] = (typeof cell === 'string' && TIME_FOR_EACH.exec(plainText(cell))) || []
  if (time !== undefined && word !== 'm' && unitNamed(word)) {
    const each = parseExactDuration(time, { decimalMark: conventions.decimalMark, unit: 's' })
    return each.ok && each.value > 0
      ? accept(HOUR / each.value)
      : refuse(each.ok ? 'not-a-number' : each.fault.code, cell)
  }
  const stated = typeof cell === 'string' ? /^(.*?) ?(?:\/| per | por ) ?([a-z]+)\.?$/.exec(plainText(cell)) : null
  const per = stated ? unitNamed(stated[2]) : (conventions.ratePer ?? 'h')
  const amount = parseAmount(stated ? stated[1] : cell, conventions.decimalMark)
  if (!amount.ok) return refuse(amount.fault.code, cell)
  return per ? accept(amount.value * (HOUR / UNIT_SECONDS[per])) : refuse('not-a-number', cell)
}

const FORBIDDING = /^(x+|×|✗|✘|no?|-1([.,]0+)?|false|falso|forbidden|not allowed|prohibido|no permitido|inf|∞)$/
const ALLOWING = /^(y|yes|si|ok|true|verdadero|allowed|permitido|✓|✔)$/

/** A time, FORBIDDEN or blank. Yes is blank, which takes the table's default; so is a prohibition on the diagonal, unless it is X. */
export function parseChangeoverCell(
  cell: Cell,
  conventions: DurationConventions,
  isDiagonal = false,
): Outcome<Seconds | typeof FORBIDDEN | null> {
  if (typeof cell === 'object' ? cell.value >= 0 : /^\d+$/.test(cell)) return parseDuration(cell, conventions)
  const text = plainText(cell)
  if (isEmptyValue(cell) || ALLOWING.test(text)) return accept(null)
  if (FORBIDDING.test(text)) return accept(isDiagonal && text !== 'x' ? null : FORBIDDEN)
  const duration = parseDuration(cell, conventions)
  return !duration.ok && duration.fault.code === 'not-a-duration' ? refuse('not-a-changeover', cell) : duration
}
