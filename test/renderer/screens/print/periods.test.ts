import { expect, test } from 'vitest'
import { numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { periodsOf } from '../../../../src-renderer/screens/print/sheets/periods.ts'
import { tracksOf } from '../../../../src-renderer/screens/print/sheets/work.ts'
import { at, clock, draftOf, order, shift, WEEKDAYS } from '../../../support/shops.ts'
import { viewFor } from './proofs.ts'

const hours = (count, fields = {}) => order(`${count} h`, 'A', count * 60, fields)
const periods = (draft, paging) =>
  periodsOf(draft.shop, draft.plan.start, tracksOf(viewFor(draft)), paging).map((period) =>
    period.map(clock).join(' ').replaceAll('2026-', ''),
  )

test('a short schedule is drawn over its own length', () => {
  expect(periods(draftOf([order('A', 'A', 39)]), 'day')).toEqual(['06:00 06:40'])
})

test('with no shifts a day runs from the plan’s hour, and a shift is eight hours', () => {
  expect(periods(draftOf([hours(30)]), 'day')).toEqual(['06:00 12-22T06:00', '12-22T06:00 12-22T18:00'])
  expect(periods(draftOf([hours(14)]), 'shift')).toEqual(['06:00 14:00', '14:00 22:00'])
  expect(periods(draftOf([hours(30)]), 'all')).toEqual(['06:00 12-22T12:00'])
})

test('a weekend is not printed, though an order spans it', () => {
  const draft = draftOf([hours(10)], { shifts: [shift(WEEKDAYS, 8, 16)] }, '2026-12-18T08:00')
  expect(periods(draft, 'day')).toEqual(['12-18T08:00 12-18T16:00', '08:00 12:00'])
})

test('nor are the years before a mistyped release date', () => {
  const draft = draftOf([hours(1), hours(2, { release: at('9026-12-21T06:00') })])
  expect(periods(draft, 'day')).toEqual(['06:00 07:00', '9026-12-21T06:00 9026-12-21T08:00'])
})

test('a night shift belongs to the day it begins on, and a machine’s own has its own shift page', () => {
  const shifts = [shift(WEEKDAYS, 6, 14), shift(WEEKDAYS, 14, 22), shift(WEEKDAYS, 22, 2, { machine: 'M1' })]
  const draft = draftOf([hours(19), hours(3)], { shifts, machines: numberedMachines(2) })
  expect(periods(draft, 'day')).toEqual(['06:00 12-22T01:00'])
  expect(periods(draft, 'shift')).toEqual(['06:00 14:00', '14:00 22:00', '22:00 12-22T02:00'])
})

test('shifts that overlap for a handover make no page of their own', () => {
  const draft = draftOf([hours(16)], { shifts: [shift(WEEKDAYS, 6, 14.25), shift(WEEKDAYS, 14, 22)] })
  expect(periods(draft, 'shift')).toEqual(['06:00 14:00', '14:00 22:00'])
})

test.each(['00:00', '01:00', '02:00', '03:00'])('days from %s meet exactly when the clocks change', (hour) => {
  for (const day of ['2026-10-24', '2027-03-27']) {
    const draft = draftOf([hours(60)], {}, `${day}T${hour}`)
    const spans = periodsOf(draft.shop, draft.plan.start, tracksOf(viewFor(draft)), 'day')
    expect(spans).toHaveLength(3)
    expect(spans.map(([from]) => from)).toEqual([draft.plan.start, spans[0][1], spans[1][1]])
  }
})

const on = (date: string) => ({ date: Date.parse(date) / 1000 })

test('a shift on one date has its own page, and does not move the other days', () => {
  const shifts = [shift(WEEKDAYS, 6, 22), shift(WEEKDAYS, 22, 6), shift([], 2, 10, on('2026-12-27'))]
  const draft = draftOf([hours(32)], { shifts }, '2026-12-25T06:00')
  expect(periods(draft, 'day')[0]).toBe('12-25T06:00 12-26T06:00')
  expect(periods(draft, 'shift').at(-1)).toBe('12-27T02:00 12-27T10:00')
})

test('machines that keep to their own shifts are paged by those', () => {
  const machines = numberedMachines(1).map((machine) => ({ ...machine, ownShiftsOnly: true }))
  const shifts = [shift(WEEKDAYS, 6, 14), shift(WEEKDAYS, 10, 18, { machine: 'M1' })]
  expect(periods(draftOf([hours(8)], { shifts, machines }), 'shift')).toEqual(['10:00 18:00'])
})
