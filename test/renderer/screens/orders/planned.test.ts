import { expect, test } from 'vitest'
import { HOUR } from '../../../../src-main/domain/calendar/time.ts'
import { numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { plannedFinder } from '../../../../src-renderer/screens/orders/planned.ts'
import { job, releasedDay } from '../../../support/day.ts'
import { floorOf } from '../../../support/floor-shops.ts'
import { at, draftOf, order } from '../../../support/shops.ts'

const inLots = order('L', 'X', 180, { quantity: 300, lotSize: 100, due: at('07:30') })
const [plain, held] = [order('A', 'X', 60), order('H', 'X', 60, { onHold: true })]
const stranded = order('S', 'X', 60, { machines: ['M9'] })
const draft = draftOf([inLots, plain, held, stranded], { machines: numberedMachines(2) })

function finder(
  sequences = [
    ['A', 'L#lot3'],
    ['L', 'L#lot2'],
  ],
) {
  const find = plannedFinder(floorOf(draft, sequences).timeline)
  return (one, shop = draft.shop) => find(one, shop)
}

test('an order in lots has its machines as they begin, and ends with its last lot', () => {
  expect(finder()(inLots)).toEqual({ state: 'planned', machines: ['M2', 'M1'], end: at('08:00'), lateness: HOUR / 2 })
  expect(finder([['A'], ['L', 'L#lot2']])(inLots)).toMatchObject({ state: 'partly', machines: ['M2'] })
})

test('an order with no place says why', () => {
  expect([held, stranded, order('New', 'X', 5)].map((one) => finder()(one).state)).toEqual([
    'held',
    'unplanned',
    'absent',
  ])
})

test('what has changed since the schedule was made counts', () => {
  const plannedOf = finder()
  expect(plannedOf({ ...plain, status: 'done' }).state).toBe('done')
  expect(plannedOf({ ...plain, onHold: true }).state).toBe('held')
  expect(plannedOf({ ...held, onHold: false }).state).toBe('absent')
  expect(plannedOf({ ...plain, due: at('06:00') }).lateness).toBe(HOUR)
  const machines = draft.shop.machines.map((machine) => ({ ...machine, name: `New ${machine.name}` }))
  expect(plannedOf(plain, { ...draft.shop, machines }).machines).toEqual(['New M1'])
})

test('after a replan, a running order has its machine and its end', async () => {
  const day = await releasedDay([[job('a', 'Blue', 60), job('b', 'Blue', 60)]])
  const find = plannedFinder((await day.replan('07:30')).timeline)
  const { shop, plan } = await day.state()
  expect(plan.orders.map((one) => find(one, shop))).toEqual([
    { state: 'done' },
    { state: 'planned', machines: ['M1'], end: at('08:00'), lateness: 0 },
  ])
})
