import { expect, test } from 'vitest'
import { shiftRemarks } from '../../../src-main/domain/calendar/shift-remarks.ts'
import { shift, WEEKDAYS } from '../../support/shops.ts'

const nights = shift(WEEKDAYS, 22, 6)
const mornings = shift(WEEKDAYS, 6, 14)
const pause = (days, from, machine = '') => shift(days, from, from + 0.5, { kind: 'break', machine })
const own = (days, from, to) => shift(days, from, to, { machine: 'M2' })

test.each([
  ['a break after midnight on the days that the nights begin', [nights, pause(WEEKDAYS, 2)], 'break-after-midnight'],
  ['such a break of one machine', [nights, pause(WEEKDAYS, 2, 'M2')], 'break-after-midnight'],
  ['a machine’s shift inside the shop’s', [mornings, own(WEEKDAYS, 8, 12)], 'shift-adds-nothing'],
  ['a machine’s shift inside the shop’s night', [nights, own([6], 1, 5)], 'shift-adds-nothing'],
])('%s is remarked on', (_, shifts, code) => {
  expect(shiftRemarks({ shifts, machines: [] })).toMatchObject([{ params: { row: 2, cause: { code } } }])
})

test.each([
  ['a break on the days after the nights', [nights, pause([2, 3, 4, 5, 6], 2)]],
  ['a break whose last night has a row of its own', [nights, pause(WEEKDAYS, 2), pause([6], 2)]],
  ['a break before midnight', [nights, pause(WEEKDAYS, 23)]],
  ['a break in a shift that begins at midnight', [shift(WEEKDAYS, 0, 8), pause(WEEKDAYS, 2)]],
  ['another machine’s nights', [own(WEEKDAYS, 22, 6), pause(WEEKDAYS, 2, 'M1')]],
  ['a machine’s longer day', [mornings, own(WEEKDAYS, 6, 18)]],
  ['a machine’s shift in a shop that has none', [own(WEEKDAYS, 8, 12)]],
  ['a row that is being typed', [mornings, { ...own(WEEKDAYS, 8, 12), to: null }]],
])('%s is not', (_, shifts) => {
  expect(shiftRemarks({ shifts, machines: [] })).toEqual([])
})
