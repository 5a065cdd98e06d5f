import { expect, test } from 'vitest'
import { settersListOf } from '../../../../src-main/domain/schedule/floor/setters-list.ts'
import { newDowntime } from '../../../../src-main/domain/shop/shop.ts'
import { floorOf, presses, sharedMould } from '../../../support/floor-shops.ts'
import { at, clock, order } from '../../../support/shops.ts'

const listOf = (draft, sequences?: string[][]) =>
  settersListOf(floorOf(draft, sequences)).map(({ operation, off, offTo, source }) => ({
    what: `${clock(operation.setupStart)} ${operation.machine} ${off}>${operation.tool}`,
    offTo: offTo?.order.id,
    source,
  }))

test('it has the set-ups in time order, and no order that keeps its machine’s tool', () => {
  expect(listOf(sharedMould())).toEqual([
    { what: '09:00 P2 M-2>M-1', source: { place: 'machine', machine: 'P1', freeAt: at('09:00') } },
    { what: '10:00 P3 M-3>M-4', source: { place: 'store', backAt: null } },
  ])
})

test('a tool that came off its machine earlier is in the store, and whoever takes it off knows who needs it', () => {
  const orders = [order('A', 'M-3', 60), order('B', 'M-2', 180), order('C', 'M-1', 60)]
  expect(listOf(presses(['M-1', 'M-2'], orders), [['A'], ['B', 'C']])).toEqual([
    { what: '06:00 P1 M-1>M-3', offTo: 'C', source: { place: 'store', backAt: null } },
    { what: '09:00 P2 M-2>M-1', source: { place: 'store', backAt: null } },
  ])
})

test('a tool is fetched from an idle machine, which then has nothing to take off', () => {
  const orders = [order('A', 'M-3', 60, { release: at('11:00') }), order('B', 'M-1', 60)]
  expect(listOf(presses(['M-1', 'M-2'], orders), [['A'], ['B']])).toEqual([
    { what: '06:00 P2 M-2>M-1', source: { place: 'machine', machine: 'P1', freeAt: null } },
    { what: '10:00 P1 >M-3', source: { place: 'store', backAt: null } },
  ])
})

test('a tool that was away comes from the store, when it is back', () => {
  const downtime = [newDowntime({ tool: 'M-2', from: at('06:00'), to: at('08:00') })]
  expect(listOf(presses(['M-1', 'M-2'], [order('A', 'M-2', 60)], { downtime }))).toEqual([
    { what: '08:00 P1 M-1>M-2', source: { place: 'store', backAt: at('08:00') } },
  ])
})

test('a tool that goes away between two of its orders on one machine has to be put on again', () => {
  const downtime = [newDowntime({ tool: 'M-1', from: at('07:00'), to: at('09:00') })]
  expect(listOf(presses(['M-1'], [order('A', 'M-1', 60), order('B', 'M-1', 60)], { downtime }))).toEqual([
    { what: '09:00 P1 >M-1', source: { place: 'store', backAt: at('09:00') } },
  ])
})

test('a shop with tools and no setters, or setters and no tools, has a list too', () => {
  const orders = [order('A', 'M-2', 60)]
  expect(listOf(presses(['M-1'], orders, { setters: [] }))).toMatchObject([{ what: '06:00 P1 M-1>M-2' }])
  expect(listOf(presses(['M-1'], orders, { toolKind: null }))).toEqual([{ what: '06:00 P1 >', source: null }])
})
