import { expect, test } from 'vitest'
import { changesSince } from '../../../src-main/domain/schedule/changes.ts'
import { numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { draftOf, order, timelineOf } from '../../support/shops.ts'

const machines = numberedMachines(2)

/** One word a machine, one letter an order. */
function viewOf(lanes: string[], onMachines = machines) {
  const draft = draftOf(
    [...lanes.join('')].map((id) => order(id, '', 60)),
    { machines: onMachines },
  )
  return {
    input: { ...draft, resume: null },
    timeline: timelineOf(
      draft,
      lanes.map((lane) => [...lane]),
    ),
  }
}

const told = (earlier, later) => changesSince(earlier, later).map(({ kind, order }) => `${order.id} ${kind}`)

test('an order that jumps the queue is one move, and those it passes only shift', () => {
  expect(told(viewOf(['ABCD', 'E']), viewOf(['DABC', 'E']))).toEqual(['D sequence', 'A time', 'B time', 'C time'])
})

test('new orders and changes of machine come first', () => {
  expect(told(viewOf(['AB', 'C']), viewOf(['A', 'NCB']))).toEqual(['N new', 'B machine', 'C time'])
})

test('machines are the same by identity, not by their place in the list', () => {
  expect(told(viewOf(['AB', 'C']), viewOf(['C', 'AB'], machines.toReversed()))).toEqual([])
})

test('an order that has lost its place counts too', () => {
  expect(told(viewOf(['AB', 'C']), viewOf(['A', 'C']))).toEqual(['B dropped'])
})
