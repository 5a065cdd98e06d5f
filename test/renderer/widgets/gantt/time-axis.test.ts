import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DAY } from '../../../../src-main/domain/calendar/time.ts'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { timeAxis } from '../../../../src-renderer/widgets/gantt/time/time-axis.ts'
import { at, ZONE } from '../../../support/shops.ts'

const madrid = createFormat('en-GB', ZONE)
const labels = (items) => items.map(({ label }) => label)

test('hours stand under their days, and days under their months', () => {
  const hours = timeAxis(at('17:10'), at('2026-12-22T07:00'), 6, madrid)
  expect(labels(hours.ticks)).toEqual(['18:00', '21:00', '00:00', '03:00', '06:00'])
  expect(labels(hours.periods)).toEqual(['Mon 21 Dec', 'Tue 22 Dec'])
  const weeks = timeAxis(at('06:00'), at('2027-01-20'), 6, madrid)
  expect(labels(weeks.ticks)).toEqual(['Mon 28', 'Mon 4', 'Mon 11', 'Mon 18'])
  expect(labels(weeks.periods)).toEqual(['Dec 2026', 'Jan 2027'])
})

test('the hour that the clocks repeat has two ticks, and the one they skip has none', () => {
  const night = (day) => labels(timeAxis(at(`${day}T01:00`), at(`${day}T04:00`), 4, madrid).ticks)
  expect(night('2026-10-25')).toEqual(['01:00', '02:00', '02:00', '03:00', '04:00'])
  expect(night('2026-03-29')).toEqual(['01:00', '01:30', '03:00', '03:30', '04:00'])
})

test('hours are round on the shop’s clock in a zone that is off the hour', () => {
  const { ticks } = timeAxis(at('06:00'), at('09:00'), 3, createFormat('en-GB', 'Asia/Kathmandu'))
  expect(labels(ticks)).toEqual(['11:00', '12:00', '13:00'])
})

test('any span gets a bounded number of rising ticks, and periods that cover it', () => {
  const spans = fc.tuple(fc.integer({ min: 0, max: 400 * DAY }), fc.double({ min: 6.5, max: 19, noNaN: true }))
  const property = fc.property(spans, ([offset, size]) => {
    const from = at('06:00') + offset
    const to = from + Math.exp(size)
    const { ticks, periods } = timeAxis(from, to, 16, madrid)
    expect(ticks.length).toBeGreaterThan(1)
    expect(ticks.length).toBeLessThanOrEqual(18)
    const instants = [from - 1, ...ticks.map(({ instant }) => instant), to + 1]
    expect(instants.every((instant, index) => index === 0 || instant > instants[index - 1])).toBe(true)
    expect([...periods.map((period) => period.from), to]).toEqual([from, ...periods.map((period) => period.to)])
  })
  fc.assert(property, { seed: 1 })
})
