import { expect, test } from 'vitest'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { roomOf } from '../../../../src-main/domain/questions/room/room.ts'
import { numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { overloadSentence, roomSentence } from '../../../../src-renderer/screens/questions/room/answer.ts'
import { loadRows, periodsOf } from '../../../../src-renderer/screens/questions/room/load-rows.ts'
import { floorOf, presses } from '../../../support/floor-shops.ts'
import { setters } from '../../../support/moulding.ts'
import { at, draftOf, order, shift, table, WEEKDAYS, ZONE } from '../../../support/shops.ts'

const format = createFormat('en-GB', ZONE)

/** So many hours on M1, due by Tuesday night, in a shop of two machines that work eight hours a day. */
function roomWith(hours: number) {
  const shop = {
    machines: numberedMachines(2),
    shifts: [shift(WEEKDAYS, 6, 14)],
    changeovers: [table({}, { fallback: 0 })],
  }
  return roomOf(floorOf(draftOf([order('A', 'Red', hours * 60, { due: at('2026-12-23T00:00') })], shop)))
}

test('an overload is told of the shop, or else of its machine', () => {
  expect([16, 20, 40].map((hours) => overloadSentence(roomWith(hours), format))).toEqual([
    null,
    'The shop as a whole has the hours, but by the end of Tue 22 Dec, 20 h are due on M1, which has 16 h: 4 h short.',
    'By the end of Tue 22 Dec, 40 h of work are due and the machines have 32 h: 8 h short.',
  ])
})

test('a week adds its days up, and keeps an overload that is over by Sunday', () => {
  const room = roomWith(44)
  const weeks = periodsOf(room, 'week', format)
  expect(weeks.map(({ heading, days }) => [heading[1], days.length])).toEqual([
    ['21 Dec', 7],
    ['28 Dec', 4],
  ])
  expect(loadRows(room, weeks, format).map(({ cells }) => cells[0].text)).toEqual([
    'By the end of Tue 22 Dec: work due 44 h · hours until then 32 h',
    'All machines, Week from 21 Dec: Available 80 h · Run 40 h · Free 40 h',
    'M1, Week from 21 Dec: Available 40 h · Run 40 h · Free 0 min',
    'M2, Week from 21 Dec: Available 40 h · Free 40 h',
  ])
})

test('setters with no time to spare are named', () => {
  const orders = [order('A', 'M-2', 60), order('B', 'M-3', 60)]
  const room = roomOf(floorOf(presses(['M-1'], orders, { setters: [setters(1, 6, 7)] })))
  expect(roomSentence(room, format)).toBe(
    'The first free hour is on P1, from Tue 22 Dec 08:00. The setters are full through Tue 22 Dec.',
  )
})
