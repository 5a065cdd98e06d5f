import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'
import { DAY, fromLocalIso, isTimeZone, toInstant, toLocalIso } from '../../../src-main/domain/calendar/time.ts'
import { createFormat, formatDuration, regionOf } from '../../../src-main/domain/format.ts'
import { localeConventions } from '../../../src-main/parsing/cell.ts'
import { parseInstant } from '../../../src-main/parsing/dates.ts'
import { parseNumber } from '../../../src-main/parsing/numbers.ts'
import { at, ZONE } from '../../support/shops.ts'

test('a wall time becomes the instant that Temporal gives, around clock changes too', () => {
  const changes = fc.constantFrom(
    ['Europe/Madrid', '2026-03-29'],
    ['Europe/Madrid', '2026-10-25'],
    ['America/Santiago', '2026-09-06'],
    ['America/Santiago', '2026-04-05'],
    ['Australia/Lord_Howe', '2026-10-04'],
  )
  fc.assert(
    fc.property(changes, fc.integer({ min: -96, max: 192 }), ([zone, day], quarters) => {
      const wall = Date.parse(day) / 1000 + quarters * 900
      const expected = Temporal.PlainDateTime.from(new Date(wall * 1000).toISOString().slice(0, 19)).toZonedDateTime(
        zone,
      )
      expect(toInstant(wall, zone)).toBe(expected.epochMilliseconds / 1000)
    }),
    { seed: 1, numRuns: 800 },
  )
})

test.each([
  [0, '0 min'],
  [45, '45 s'],
  [90, '1 min 30 s'],
  [4320, '1 h 12 min'],
  [7190, '1 h 59 min'],
  [-600, '−10 min'],
  [2 * DAY, '48 h'],
])('%i seconds read as %s', (seconds, text) => {
  expect(formatDuration(seconds)).toBe(text)
})

test('a due date at midnight reads as the day that it ends', () => {
  const format = createFormat('es-ES', ZONE)
  expect([format.due(at('2026-12-22')), format.due(at('12:00')), format.release(at('2026-12-22'))]).toEqual([
    '21/12/2026',
    '21/12/2026 12:00',
    '22/12/2026',
  ])
})

test('E9: a zone is known only if times can be worked out in it', () => {
  expect(['Europe/Madrid', 'america/santiago', 'UTC', '-03:00'].filter(isTimeZone)).toHaveLength(4)
  expect(['CST', 'IST', 'Mars/Olympus', '2026-12-21T06:00Z', ''].filter(isTimeZone)).toEqual([])
  for (const zone of ['EST', 'CET', 'PST8PDT', 'Etc/GMT+3', 'SystemV/AST4', 'ART'].filter(isTimeZone))
    expect(toLocalIso(fromLocalIso('2026-12-21T06:00', zone), zone)).toBe('2026-12-21T06:00:00')
})

test.runIf(typeof window === 'object')('in the browser these tests run on its own Temporal', () => {
  expect(Temporal).toBe(Reflect.get(window, 'Temporal'))
})

test.each([
  'es_CL',
  'de-DE',
  'en-US',
  'fr-CH',
  'hu-HU',
  'ja-JP',
  'ko-KR',
  'th-TH',
  'ar-SA',
  'fa-IR',
  'sv-SE',
  'bg-BG',
  'hr-HR',
])('E3: dates and numbers written for %s read back the same', (system) => {
  const region = regionOf(system)!
  const format = createFormat('en-GB', ZONE, region)
  const conventions = { ...localeConventions(region), timeZone: ZONE, today: at('06:00') }
  const instant = at('2027-04-03T14:30')
  expect(parseInstant(format.dateTime(instant), conventions, 'start')).toEqual({ ok: true, value: instant })
  expect(parseNumber(format.number(12_345.678, 3), conventions.decimalMark)).toEqual({ ok: true, value: 12_345.678 })
  expect(format.day(instant)).toBe('Sat 3 Apr')
})
