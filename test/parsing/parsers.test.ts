import { fromLocalIso, toLocalIso } from '@domain/calendar/time.ts'
import { createFormat } from '@domain/format.ts'
import { localeConventions } from '@parsing/cell.ts'
import { inferDateOrder, parseInstant, parseTimeOfDay } from '@parsing/dates.ts'
import { parseChangeoverCell, parseDuration, parseRate } from '@parsing/durations.ts'
import { fieldsOf, LIST_NAMES, NEW_ROW } from '@parsing/fields.ts'
import { inferDecimalMark, parseAmount, parseNumber } from '@parsing/numbers.ts'
import { setField } from '@parsing/set-field.ts'
import { parseWeekdays, weekdaysText } from '@parsing/weekdays.ts'
import { namesText, parseNames, parsePriority } from '@parsing/words.ts'
import * as schemas from '@planner/schemas.ts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const timeZone = 'Europe/Madrid'
const today = fromLocalIso('2026-12-21T06:00', timeZone)
const open = { decimalMark: null, dateOrder: null, unit: 'min', timeZone, today }
const read = (outcome) => (outcome.ok ? outcome.value : outcome.fault.code)
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 300 })
const locales = fc.constantFrom('en-US', 'en-GB', 'es-ES', 'es-MX', 'de-DE', 'fr-FR', 'de-CH', 'en-IN')

describe('numbers', () => {
  test.each([
    ['1.234,5', 1234.5],
    [' 5.315,46', 5315.46],
    ['1,234.5', 1234.5],
    ['1 234,5', 1234.5],
    ['1.234.567', 1234567],
    ['0,125', 0.125],
    ['1234.567', 1234.567],
    ['.5', 0.5],
    ['1,5E+03', 1500],
    ['12-', -12],
    ['1.234', 'number-ambiguous'],
    ['1,234', 'number-ambiguous'],
    ['1.2.3', 'not-a-number'],
    ['12 34', 'not-a-number'],
    ['#N/A', 'spreadsheet-error'],
  ])('%s', (text, value) => expect(read(parseNumber(text, null))).toBe(value))

  test('a quantity may name what it counts, but not multiply it', () => {
    expect(['1.200 kg', '30 cajas', '2 mil', '5k'].map((text) => read(parseAmount(text, ',')))).toEqual([
      1200,
      30,
      'not-a-number',
      'not-a-number',
    ])
  })

  test('what a locale writes reads back, and is never misread when the locale is unknown', () =>
    holds(fc.integer({ min: -1e10, max: 1e10 }), fc.nat(3), locales, (digits, decimals, locale) => {
      const value = digits / 10 ** decimals
      const text = new Intl.NumberFormat(locale).format(value)
      const { decimalMark } = localeConventions(locale)
      expect(read(parseNumber(text, decimalMark))).toBe(value)
      expect([value, 'number-ambiguous']).toContain(read(parseNumber(text, null)))
      expect([decimalMark, null]).toContain(inferDecimalMark([text]))
    }))

  test('a column gives its mark away only if its clues agree', () => {
    expect(inferDecimalMark(['1.234', '2,5 h'])).toBe(',')
    expect(inferDecimalMark(['1.234', '17'])).toBeNull()
    expect(inferDecimalMark(['1.5', '2,5'])).toBeNull()
  })
})

describe('durations', () => {
  test.each([
    ['90', 5400],
    ['1:30', 5400],
    ['00:28:16', 1696],
    ['1,5 h', 5400],
    ['1 h 15 min', 4500],
    ['1h15', 4500],
    ['1 Hora y 15 minutos', 4500],
    ['2 días 3 h', 183600],
    ["45'", 2700],
    ['2:30 min', 150],
    ['1 day, 2:00:00', 93600],
    ['PT1H30M', 5400],
    ['-5', 'negative'],
    ['1:75', 'not-a-duration'],
    ['15 min 1 h', 'not-a-duration'],
    ['5 weeks', 'not-a-duration'],
    ['1 30', 'not-a-duration'],
    ['99999 d', 'time-too-long'],
  ])('%s', (text, seconds) => expect(read(parseDuration(text, open))).toBe(seconds))

  test('every way of writing one length gives the same seconds', () =>
    holds(fc.nat(500), fc.nat(59), fc.nat(59), (hours, minutes, seconds) => {
      const total = hours * 3600 + minutes * 60 + seconds
      const two = (part) => String(part).padStart(2, '0')
      const forms = [
        `${hours}:${two(minutes)}:${two(seconds)}`,
        `${hours} h ${minutes} min ${seconds} s`,
        `${hours}h${minutes}m${seconds}`,
        `${total} seg`,
        (total / 60).toFixed(4).replace('.', ','),
        `${(total / 3600).toFixed(6)} hours`,
      ]
      for (const form of forms) expect(read(parseDuration(form, open))).toBe(total)
    }))

  test('rates come to units an hour', () => {
    expect(['500', '500/h', '8 u/min', '48 per day'].map((text) => read(parseRate(text, open)))).toEqual([
      500, 500, 480, 2,
    ])
  })

  test('changeover cells forbid, allow or state a time', () => {
    const cells = ['x', '-1', 'No', 'Sí', '-', '1 h 15 min', '-2', 'soon']
    expect(cells.map((cell) => read(parseChangeoverCell(cell, open)))).toEqual([
      ...['X', 'X', 'X', null, null, 4500, 'negative', 'not-a-changeover'],
    ])
    expect(read(parseChangeoverCell('-1', open, true))).toBeNull()
  })
})

describe('dates', () => {
  const local = (outcome) => (outcome.ok ? toLocalIso(outcome.value, timeZone).slice(0, 16) : outcome.fault.code)

  test.each([
    ['2026-12-21T14:30', '2026-12-21T14:30'],
    ['2026-12-21 14:30:00.000', '2026-12-21T14:30'],
    ['2026-12-21T14:30:00Z', '2026-12-21T15:30'],
    ['2026-12-21T14:30:00-05:00', '2026-12-21T20:30'],
    ['23/01/2026', '2026-01-23T00:00'],
    ['1/23/26 2:05 PM', '2026-01-23T14:05'],
    ['23/01/2026 12:05 a. m.', '2026-01-23T00:05'],
    ['03.04.2026', '2026-04-03T00:00'],
    ['12-dic-25', '2025-12-12T00:00'],
    ['mar, 3 de marzo de 2026 a las 9:00', '2026-03-03T09:00'],
    ['Mar 3rd, 2026', '2026-03-03T00:00'],
    ['Mon 4 Jan 14:00', '2027-01-04T14:00'],
    ['20261221', '2026-12-21T00:00'],
    ['46377', '2026-12-21T00:00'],
    ['14:00', '2026-12-21T14:00'],
    ['mañana 8:00', '2026-12-22T08:00'],
    ['05/05/2026', '2026-05-05T00:00'],
    ['03/04/2026', 'date-ambiguous'],
    ['31/02/2026', 'not-a-date'],
    ['2026-12-21 25:00', 'not-a-date'],
    ['December 2026', 'not-a-date'],
    ['2026-12', 'not-a-date'],
    ['120', 'not-a-date'],
  ])('%s', (text, time) => expect(local(parseInstant(text, open))).toBe(time))

  test('a due date with no time is the midnight that ends it', () => {
    expect(local(parseInstant('2026-10-25', open, 'end'))).toBe('2026-10-26T00:00')
    expect(local(parseInstant('2026-10-25 08:00', open, 'end'))).toBe('2026-10-25T08:00')
  })

  test('what a locale writes reads back, and is never misread when the locale is unknown', () =>
    holds(fc.integer({ min: 27e6, max: 35e6 }), locales, (minutes, locale) => {
      const text = createFormat(locale, timeZone).dateTime(minutes * 60)
      const { dateOrder } = localeConventions(locale)
      const time = toLocalIso(minutes * 60, timeZone).slice(0, 16)
      expect(local(parseInstant(text, { ...open, dateOrder }))).toBe(time)
      expect([time, 'date-ambiguous']).toContain(local(parseInstant(text, open)))
      expect([dateOrder, null]).toContain(inferDateOrder([text]))
    }))

  test('month names read in both languages', () =>
    holds(fc.integer({ min: 18e3, max: 30e3 }), fc.constantFrom('en-US', 'en-GB', 'es-ES'), (day, locale) => {
      for (const dateStyle of ['medium', 'full']) {
        const text = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }).format(day * 864e5)
        expect(read(parseInstant(text, { ...open, timeZone: 'UTC' }))).toBe(day * 86400)
      }
    }))

  test.each([
    ['6', 6],
    ['06:30', 6.5],
    ['6.30', 6.5],
    ['2230', 22.5],
    ['6h30', 6.5],
    ['10 pm', 22],
    ['24:00', 24],
  ])('time of day %s', (text, hours) => expect(read(parseTimeOfDay(text))).toBe(hours * 3600))
})

describe('words', () => {
  test.each([
    ['Mon-Fri', '12345'],
    ['lun – vie', '12345'],
    ['L-V', '12345'],
    ['M-F', '12345'],
    ['LMX', '123'],
    ['de lunes a sábado', '123456'],
    ['Sat, Sun', '67'],
    ['Sun-Thu', '12347'],
    ['sábados y domingos', '67'],
    ['every day', '1234567'],
  ])('days %s', (text, days) => expect(read(parseWeekdays(text)).join('')).toBe(days))

  test('days and names read back as they are written', () =>
    holds(
      fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 }),
      fc.array(fc.string({ minLength: 1 }).filter((name) => name.trim() === name)),
      (days, names) => {
        for (const language of ['en', 'es']) expect(read(parseWeekdays(weekdaysText(days, language)))).toEqual(days)
        expect(parseNames(namesText(names))).toEqual(names)
      },
    ))

  test('known machines may be parted by spaces or slashes', () => {
    expect(parseNames('M1 m2', ['M1', 'M2'])).toEqual(['M1', 'm2'])
    expect(parseNames('Line 1/Line 2', ['Line 1', 'Line 2'])).toEqual(['Line 1', 'Line 2'])
    expect(parseNames('Line 1', ['Line 1', 'Line', '1'])).toEqual(['Line 1'])
  })

  test('priorities are weights', () => {
    expect(['LOW', 'MED', 'Alta', '7', '?'].map((text) => read(parsePriority(text, null)))).toEqual([
      ...[0.5, 1, 3, 7, 'not-a-priority'],
    ])
  })
})

describe('setField', () => {
  test('keeps what cannot be read until it is mended', () => {
    const bad = setField('orders', NEW_ROW.orders(), 'duration', 'long', open)
    expect(bad).toMatchObject({
      row: { duration: null, typed: { duration: 'long' } },
      fault: { code: 'not-a-duration' },
    })
    const mended = setField('orders', bad.row, 'duration', '2 h', open)
    expect([mended.row.duration, mended.row.typed, mended.fault]).toEqual([7200, {}, null])
  })

  test('whatever is typed, the row is one that the planner stores', () => {
    const shapes = {
      orders: schemas.order,
      machines: schemas.machine,
      products: schemas.product,
      rates: schemas.machineRates,
      shifts: schemas.shift,
      downtime: schemas.downtime,
      tools: schemas.tool,
      setters: schemas.setterShift,
    }
    const pieces = fc.constantFrom(...'0 1 12 99 2026 9999 . , : / - e h min % dic pm T + ( )'.split(' '), ' ')
    holds(
      fc.oneof(
        fc.string(),
        fc.array(pieces, { maxLength: 7 }).map((parts) => parts.join('')),
      ),
      (text) => {
        for (const list of LIST_NAMES) {
          const fields = Object.keys(fieldsOf(list))
          const row = fields.reduce((edited, field) => setField(list, edited, field, text, open).row, NEW_ROW[list]())
          expect(shapes[list].safeParse(row).error).toBeUndefined()
        }
      },
    )
  })
})
