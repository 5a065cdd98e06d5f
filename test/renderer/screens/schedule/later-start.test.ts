import { expect, test } from 'vitest'
import { DAY, HOUR } from '../../../../src-main/domain/calendar/time.ts'
import { numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { previewOf } from '../../../../src-renderer/screens/schedule/board/move-preview.ts'
import { laterRun } from '../../../../src-renderer/screens/schedule/pinning/later-start.ts'
import { floorOf } from '../../../support/floor-shops.ts'
import { at, draftOf, order, shift, WEEKDAYS } from '../../../support/shops.ts'

/** From 06:00 to 14:00. M1 runs A and B until 09:00; M2 runs C until 07:00, and D from its release at 12:00. */
function dropped(lane: number, position: number, time: string, { grip = 0, shown = DAY } = {}) {
  const sequences = [
    ['A', 'B'],
    ['C', 'D'],
  ]
  const orders = [
    order('A', 'X', 60),
    order('B', 'X', 120),
    order('C', 'X', 60),
    order('D', 'X', 60, { release: at('12:00') }),
  ]
  const floor = floorOf(draftOf(orders, { machines: numberedMachines(2), shifts: [shift(WEEKDAYS, 6, 14)] }), sequences)
  const view = { ...floor, input: floor.workload.input, schedule: { sequences } }
  return laterRun(view, previewOf(view, { orderKey: 'A', lane, position }), { instant: at(time), grip, shown })
}

test('the time is rounded as finely as the zoom allows, and allows for where the bar was grabbed', () => {
  expect(dropped(0, 1, '11:22')).toEqual({ from: at('11:15'), to: at('12:15') })
  expect(dropped(0, 1, '11:22', { shown: 6 * HOUR }).from).toBe(at('11:20'))
  expect(dropped(0, 1, '11:22', { shown: 4 * DAY }).from).toBe(at('11:00'))
  expect(dropped(0, 1, '11:22', { grip: HOUR / 2 }).from).toBe(at('10:45'))
})

test('a drop at or after the end of a shift means the start of the next', () => {
  for (const time of ['13:58', '20:00']) expect(dropped(0, 1, time).from).toBe(at('06:00') + DAY)
})

test('a gap before a later order is empty time too', () => {
  expect(dropped(1, 1, '09:30').from).toBe(at('09:30'))
  expect(dropped(1, 1, '12:10')).toBeNull()
})

test('a drop near where it would start anyway, or between two orders, means no time', () => {
  expect(dropped(0, 1, '08:25')).toBeNull()
  expect(dropped(0, 0, '06:55')).toBeNull()
})
