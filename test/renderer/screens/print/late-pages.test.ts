import { expect, test } from 'vitest'
import { numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { at, draftOf, order, table } from '../../../support/shops.ts'
import { proofsOf } from './proofs.ts'

const shop = { machines: numberedMachines(2), changeovers: [table({}, { fallback: 0 })] }
const ordersDue = (time: string) =>
  Array.from({ length: 60 }, (_, index) =>
    order(`WO-${index}`, 'Red', 60, { due: at(time), customer: index % 3 ? 'Acme' : '' }),
  )
const idsOn = (pages) => pages.flatMap(({ words }) => words.filter((word) => /^WO-\d+$/.test(word)))

test('every late order is printed once, within its page, whatever the range', () => {
  const pages = proofsOf(draftOf(ordersDue('06:30'), shop), { lateList: 'customer', range: [at('06:00'), at('08:00')] })
  expect(new Set(idsOn(pages)).size).toBe(60)
  expect(idsOn(pages)).toHaveLength(60)
  expect(Math.min(...pages.map(({ spare }) => spare))).toBeGreaterThanOrEqual(0)
  expect(pages.flatMap(({ words }) => words).join('\n')).toMatch(/^Acme · 40 late orders.*^No customer · 20 late/ms)
})

test('a page for some machines has only their orders, and one with no late order says so', () => {
  const leftOut = [shop.machines[1].key]
  expect(idsOn(proofsOf(draftOf(ordersDue('06:30'), shop), { lateList: 'order', leftOut }))).toHaveLength(30)
  const [page] = proofsOf(draftOf(ordersDue('2027-01-04T06:00'), shop), { lateList: 'order' })
  expect(page.words).toContain('No order is late')
})
