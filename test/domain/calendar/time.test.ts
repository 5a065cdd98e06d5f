import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'
import { DAY, toInstant } from '../../../src-main/domain/calendar/time.ts'
import { createFormat, formatDuration } from '../../../src-main/domain/format.ts'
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
  [7190, '2 h'],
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
