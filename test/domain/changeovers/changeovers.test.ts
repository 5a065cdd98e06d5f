import { describe, expect, test } from 'vitest'
import { withoutLabels } from '../../../src-main/domain/changeovers/changeover-table.ts'
import { mirrored } from '../../../src-main/domain/changeovers/mirror.ts'
import { newMachine, newProduct, numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { findBlockers } from '../../../src-main/domain/workload/blockers.ts'
import { missingPairs } from '../../../src-main/domain/workload/missing-pairs.ts'
import { describeFault } from '../../../src-main/messages/fault.ts'
import { draftOf, order, table, timelineOf, workloadOf } from '../../support/shops.ts'

const setups = (orders, shop) =>
  timelineOf(draftOf(orders, shop)).lanes[0].map((operation) => operation.setupSeconds / 60)
const ofFamilies = (...families) => families.map((family, index) => order(`o${index}`, family, 60))

describe('the time of a changeover', () => {
  test('is read from row to column, and is nothing within a family unless the diagonal says so', () => {
    const changeovers = [table({ 'A>B': 10, 'B>A': 25, 'B>B': 3 })]
    expect(setups(ofFamilies('A', 'A', 'B', 'B', 'A'), { changeovers })).toEqual([0, 0, 10, 3, 25])
  })

  test('matches names whatever their case, spacing or Unicode form', () => {
    const changeovers = [table({ 'Marrón claro>AZUL': 10 })]
    expect(setups(ofFamilies(' marro\u0301n  CLARO', 'azul'), { changeovers })).toEqual([0, 10])
  })

  test('comes from the start-up row on a machine that has run nothing', () => {
    expect(setups(ofFamilies('A'), { changeovers: [table({ '>A': 30, 'A>A': 5 })] })).toEqual([30])
  })

  test('is the diagonal for a first order, in a table by order', () => {
    const changeovers = [table({ 'o0>o0': 3, 'o0>o1': 4, 'o1>o0': 2, 'o1>o1': 6 }, { basis: 'order' })]
    expect(setups(ofFamilies('', ''), { changeovers })).toEqual([3, 4])
  })

  test('takes the default for an empty pair, but not for the diagonal or the start', () => {
    const changeovers = [table({ 'A>B': 10 }, { fallback: 20 * 60 })]
    expect(setups(ofFamilies('A', 'B', 'C', 'C'), { changeovers })).toEqual([0, 10, 20, 0])
  })

  test('falls back from a machine’s own table to the shop’s', () => {
    const changeovers = [table({ 'A>B': 10, 'B>A': 25 }), table({ 'A>B': 1 }, { machine: 'm1' })]
    expect(setups(ofFamilies('A', 'B', 'A'), { changeovers })).toEqual([0, 1, 25])
  })

  test('is by a product’s family, or by the product itself if it has none', () => {
    const products = [newProduct({ code: 'P1', family: 'A' })]
    const orders = [order('1', '', 60, { product: 'p1' }), order('2', '', 60, { product: 'P2' })]
    expect(setups(orders, { products, changeovers: [table({ 'A>P2': 7 })] })).toEqual([0, 7])
  })

  test.each([
    ['sum', [0, 30, 10, 70]],
    ['max', [0, 30, 10, 40]],
  ])('combines the tables of attributes by %s', (combine, expected) => {
    const changeovers = [
      table({ 'red>blue': 10, 'blue>red': 40 }, { basis: 'attribute', attribute: 'Colour' }),
      table({}, { basis: 'attribute', attribute: 'Mould', mode: 'differs', fallback: 30 * 60 }),
    ]
    const orders = ['red 1', 'red 2', 'blue 2', 'red 1'].map((text, index) => {
      const [colour, mould] = text.split(' ')
      return order(`o${index}`, '', 60, { attributes: { colour, mould } })
    })
    expect(setups(orders, { changeovers, combine })).toEqual(expected)
  })

  test('may be forbidden', () => {
    const { violations } = timelineOf(draftOf(ofFamilies('A', 'B'), { changeovers: [table({ 'A>B': 'X', 'B>A': 5 })] }))
    expect(describeFault(violations[0].reason, 'en')).toBe('The changeover A → B is forbidden on M1.')
  })
})

describe('a missing pair', () => {
  const pairs = (orders, shop) => missingPairs(workloadOf(draftOf(orders, shop))).map(({ from, to }) => `${from}>${to}`)

  test('stops the run, is named, and leads to its cell', () => {
    const changeovers = [table({ 'A>B': 10 })]
    const [blocker] = findBlockers(workloadOf(draftOf(ofFamilies('A', 'B'), { changeovers })))
    expect(describeFault(blocker.fault, 'en')).toContain('from B to A')
    expect(blocker.place).toEqual({ list: 'changeovers', table: changeovers[0].key, from: 'B', to: 'A' })
  })

  test('is not zero in a shop with no table at all', () => {
    expect(pairs(ofFamilies('A', 'B'), {})).toEqual(['A>B', 'B>A'])
  })

  test('includes the change from a machine’s last family', () => {
    expect(pairs(ofFamilies('A'), { machines: [newMachine({ name: 'M1', lastFamily: 'Z' })] })).toEqual(['Z>A'])
  })

  test('includes a cell that could not be read, default or not', () => {
    expect(pairs(ofFamilies('A', 'B'), { changeovers: [table({ 'A>B': 'soon' }, { fallback: 60 })] })).toEqual(['A>B'])
  })

  test('is named once however many machines lack it, and counted only so far', () => {
    const orders = [order('1', 'A', 60), order('2', 'B', 60), order('3', 'C', 60, { machines: ['M2'] })]
    expect(pairs(orders, { machines: numberedMachines(2) })).toEqual(['A>B', 'B>A', 'A>C', 'B>C', 'C>A', 'C>B'])
    const products = ofFamilies(...Array.from({ length: 2000 }, (_, index) => `P${index}`))
    expect(findBlockers(workloadOf(draftOf(products)))[0].fault.params).toEqual({
      from: 'P0',
      to: 'P1',
      others: '1000+',
    })
  })

  test('is no matter when no machine can run both families', () => {
    const orders = [order('1', 'A', 60, { machines: ['M1'] }), order('2', 'B', 60, { machines: ['M2'] })]
    expect(pairs(orders, { machines: numberedMachines(2) })).toEqual([])
  })
})

test('mirroring fills only the empty pairs', () => {
  const rows = mirrored(table({ 'A>B': 1, 'B>A': 2, 'A>C': 3 })).rows
  expect(rows.map((row) => row.cells)).toEqual([
    [null, 60, 180],
    [120, null, null],
    [180, null, null],
  ])
})

test('removing a label takes its row and its column', () => {
  expect(withoutLabels(table({ 'A>B': 1, 'A>C': 2, 'C>A': 3 }), ['b'])).toMatchObject({
    rows: [
      { label: 'A', cells: [null, 120] },
      { label: 'C', cells: [180] },
    ],
  })
})
