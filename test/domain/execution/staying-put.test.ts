import { expect, it } from 'vitest'
import { frozenSequences } from '../../../src-main/domain/execution/staying-put.ts'
import type { Order } from '../../../src-main/domain/orders/plan.ts'
import { newDowntime, numberedMachines, type Shop } from '../../../src-main/domain/shop/shop.ts'
import { at, draftOf, order, table, workloadOf } from '../../support/shops.ts'

/** M1 was to run a to e, an hour each from 06:00. With the hours frozen until 10:00, e is the first that is free. */
function frozen(changes: Record<string, Partial<Order> | null>, shop: Partial<Shop> = {}, until = '10:00') {
  const ids = [...new Set([...'abcde', ...Object.keys(changes)])].filter((id) => changes[id] !== null)
  const orders = ids.map((id) => order(id, id, 60, changes[id] ?? {}))
  const draft = draftOf(orders, { machines: numberedMachines(2), changeovers: [table({}, { fallback: 0 })], ...shop })
  const previous = [[...'abcde'].map((orderKey, turn) => ({ orderKey, setupStart: at('06:00') + 3600 * turn })), []]
  return frozenSequences(workloadOf(draft), { previous, frozenUntil: at(until), leastGain: 0 })[0].join('')
}
const stop = (from: string, to: string | null) => ({
  downtime: [newDowntime({ machine: 'M1', from: at(from), to: to === null ? null : at(to) })],
})
const pin = (time: string) => ({ pinnedMachine: 'M1', pinnedStart: at(time) })
const forbidding = (...pairs: string[]) => ({
  changeovers: [table(Object.fromEntries(pairs.map((pair) => [pair, 'X'])), { fallback: 0 })],
})

it('freezes the orders whose set-up was to begin in the frozen hours', () => {
  expect(frozen({})).toBe('abcd')
  expect(frozen({}, {}, '06:00')).toBe('')
})

it('leaves out what is gone, done, under way or no longer allowed there', () => {
  expect(frozen({ b: null, c: { status: 'done' } })).toBe('ad')
  expect(frozen({ a: { status: 'started', pinnedMachine: 'M1' } })).toBe('bcd')
  expect(frozen({ b: { machines: ['M2'] } })).toBe('acd')
  expect(frozen({ b: null }, forbidding('a>c'))).toBe('ad')
})

it('keeps them through a delay or a short stop', () => {
  expect(frozen({ a: { duration: 9 * 3600 } })).toBe('abcd')
  expect(frozen({ b: { release: at('09:30') } })).toBe('abcd')
  expect(frozen({}, stop('06:30', '09:45'))).toBe('abcd')
})

it('frees what cannot begin until the frozen hours are over', () => {
  expect(frozen({ b: { release: at('11:00') } })).toBe('acd')
  expect(frozen({ b: pin('15:00') })).toBe('acd')
  expect(frozen({}, stop('07:30', '18:00'))).toBe('ab')
  expect(frozen({}, stop('07:30', null))).toBe('a')
  expect(frozen({}, { machines: numberedMachines(2).map((one) => ({ ...one, availableFrom: at('12:00') })) })).toBe('')
})

it('gives way to a new pinned start', () => {
  expect(frozen({ p: pin('07:30') })).toBe('apbcd')
  expect(frozen({ p: pin('09:30') })).toBe('abc')
  expect(frozen({ d: pin('06:00') })).toBe('dabc')
})

it('does not give way to a later pin that another order can lead to', () => {
  expect(frozen({ p: pin('15:00') }, forbidding('d>p'))).toBe('abcd')
  expect(frozen({ e: null, p: pin('15:00') }, forbidding('d>p'))).toBe('abc')
})
