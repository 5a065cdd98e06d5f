import { expect, test } from 'vitest'
import { lotsIn } from '../../../../src-main/domain/orders/lots.ts'
import { split } from '../../../../src-main/domain/orders/splitting.ts'
import {
  canRejoin,
  sizeAtPercent,
  splitRange,
  usualSplit,
} from '../../../../src-renderer/screens/schedule/lots/splitting.ts'
import { draftOf, order } from '../../../support/shops.ts'

test.each([
  [0, 10_800, 5400],
  [0, 12_345, 6200],
  [0, 3, 2],
  [0, 1, 0.5],
  [0, 2.5, 1.3],
  [310, 1000, 660],
  [998, 1000, 999],
])('with %d made of %d, the first lot is offered as %d', (least, most, size) => {
  expect(usualSplit({ least, most })).toBe(size)
})

test('what has been made since the schedule stays in the first lot too', () => {
  const scheduled = order('A', '', 60, { quantity: 1000, done: 100 })
  expect(splitRange(scheduled, { ...scheduled, done: 400 })).toEqual({ least: 400, most: 1000 })
})

test('a share of pieces is whole, and a share of an order with no quantity is not', () => {
  const range = { least: 0, most: 25 }
  expect([sizeAtPercent(range, 50, true), sizeAtPercent(range, 50, false)]).toEqual([13, 12.5])
})

test('lots can be joined if they were split by hand, and not if they follow from a lot size', () => {
  const { shop } = draftOf([])
  const sized = order('A', '', 60, { quantity: 1000, lotSize: 500 })
  const joinable = (one) => canRejoin(shop, lotsIn(shop, [one])[1])
  expect([joinable(sized), joinable(split(shop, sized, 'A', 200))]).toEqual([false, true])
})
