import { expect, test } from 'vitest'
import { HOUR } from '../../../../src-main/domain/calendar/time.ts'
import { previewOf, shiftsByMachine } from '../../../../src-renderer/screens/schedule/board/move-preview.ts'
import { floorOf, presses } from '../../../support/floor-shops.ts'
import { order } from '../../../support/shops.ts'

/** P2 waits until 08:00 for the mould that A has on P1. */
function view() {
  const sequences = [['A'], ['B', 'C'], ['D']]
  const orders = [order('A', 'M-1', 120), order('B', 'M-1', 60), order('C', 'M-1', 60), order('D', 'M-1', 30)]
  const floor = floorOf(presses(['M-1', 'M-2', 'M-3'], orders, { setters: [] }), sequences)
  return { ...floor, input: floor.workload.input, schedule: { sequences } }
}

test('a preview has the orders that a move shifts on the machines that it does not touch', () => {
  // Behind A, D keeps the mould on P1 for another half hour.
  const preview = previewOf(view(), { orderKey: 'D', lane: 0, position: 1 })
  expect([...preview.shifted.keys()].map((now) => now.order.id)).toEqual(['B', 'C'])
  expect(shiftsByMachine(preview)).toEqual([{ machine: 'P2', count: 2, furthest: HOUR / 2 }])
})

test('several orders are placed together, and no machine that one of them leaves counts as shifted', () => {
  const preview = previewOf(view(), { orderKey: 'B', followedBy: ['D'], lane: 0, position: 1 })
  expect(preview.placed.map(({ order, machine }) => `${order.id} ${machine}`)).toEqual(['B P1', 'D P1'])
  expect(preview.shifted.size).toBe(0)
  expect(previewOf(view(), { orderKey: 'B', followedBy: ['C'], lane: 1, position: 0 }).isStill).toBe(true)
  expect(previewOf(view(), { orderKey: 'B', followedBy: ['D'], lane: 1, position: 0 }).isStill).toBe(false)
})

test('an order that is held where it is shifts nothing', () => {
  const before = view()
  const preview = previewOf(before, { orderKey: 'D', lane: 2, position: 0 })
  expect(preview.shifted.size).toBe(0)
  expect(preview.result.timeline).toBe(before.timeline)
})
