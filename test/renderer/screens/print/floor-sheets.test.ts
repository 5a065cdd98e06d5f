import fc from 'fast-check'
import { expect, test } from 'vitest'
import { numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { PAGE_SIZES } from '../../../../src-renderer/screens/print/sheets/layout/page.ts'
import { dairy, presses, sharedMould } from '../../../support/floor-shops.ts'
import { randomFloors, toFloorDraft } from '../../../support/naive-floor.ts'
import { draftOf, order } from '../../../support/shops.ts'
import { flawsOf, proofsOf, subjectFor } from './proofs.ts'

const textOf = ({ words }) => words.join(' ')

test('on random shops with all the rules every order is named, and no text collides or leaves the page', () => {
  const pagings = fc.constantFrom('day', 'shift', 'all')
  const property = fc.property(randomFloors({ minLength: 1, maxLength: 14 }, 4), pagings, (spec, paging) => {
    const draft = toFloorDraft(spec)
    for (const one of draft.plan.orders) one.id = `OF-${one.id}-X`
    for (const contents of [{ paging }, { machineSheets: true, settersList: true }]) {
      const proofs = proofsOf(draft, contents)
      for (const { id } of draft.plan.orders) expect(proofs.map(textOf).join()).toContain(id)
      expect(flawsOf(proofs, PAGE_SIZES.A4)).toEqual([])
    }
    const compared = ['One', 'Other'].map((name) => subjectFor(draft, { name }))
    expect(flawsOf(proofsOf(draft, { compared }), PAGE_SIZES.A4)).toEqual([])
  })
  fc.assert(property, { seed: 2, numRuns: 40 })
})

test('the Gantt names waits and washes, and has adjacent lots as one bar', () => {
  expect(proofsOf(sharedMould(), { paging: 'all' })[0].words).toEqual(expect.arrayContaining(['Waits for M-1', 'Wait']))
  const { words } = proofsOf(dairy(), { paging: 'all' })[0]
  expect(new Set(words.filter((word) => word.startsWith('MILK')))).toEqual(new Set(['MILK · Lots 1–3']))
  // On its block and in the legend.
  expect(words.filter((word) => word === 'Wash')).toHaveLength(2)
})

test('a dispatch list has a line for each lot and each wash, in the order in which they begin', () => {
  const [sheet] = proofsOf(dairy([order('CHOC', 'Cocoa', 240)]), { machineSheets: true })
  expect(textOf(sheet)).toContain(
    '2 MILK Lot 2 of 3 Plain 3,000 of 9,000 09:00 12:00 Wash 12:00 13:00 Before MILK, lot 3 ' +
      '3 MILK Lot 3 of 3 Plain 3,000 of 9,000 13:00 16:00 ' +
      '4 CHOC Cocoa Plain → Cocoa 20 min, from 16:00 16:20 21:20 Wash 19:00 20:00 Interrupts CHOC',
  )
})

test('a dispatch list says what an order waits for, its tool and who sets it up', () => {
  const sheet = proofsOf(sharedMould(), { machineSheets: true }).find(({ title }) => title === 'P2')
  expect(textOf(sheet)).toContain('B: Waits 3 h for M-1, on P1 until 09:00 1 B M-1 M-2 → M-1 1 h, from 09:00 Setter')
})

test('the setters’ list is in time order, says where each tool comes from, and keeps to the machines chosen', () => {
  const draft = sharedMould()
  const rows = ['09:00 10:00 1 h 1 P2 M-2 M-1 P1 Free at 09:00 B', '10:00 11:00 1 h 1 P3 M-3 M-4 Store D']
  expect(textOf(proofsOf(draft, { settersList: true })[0])).toContain(rows.join(' '))
  const [some] = proofsOf(draft, { settersList: true, leftOut: [draft.shop.machines[1].key] })
  expect(rows.map((row) => textOf(some).includes(row))).toEqual([false, true])
})

test('a shop with neither setters nor tools has no such list, and no column for a tool', () => {
  const proofs = proofsOf(draftOf([order('A', 'White', 60)]), { machineSheets: true, settersList: true })
  expect(proofs.map(({ title }) => title)).toEqual(['M1'])
  expect(proofs[0].words).not.toContain('Tool')
})

test('an order whose lots cannot be placed is listed once', () => {
  const draft = presses(['M-1'], [order('BIG', 'M-1', 90, { quantity: 300, lotSize: 100, machines: ['P9'] })])
  const [page] = proofsOf(draft, { machineSheets: true })
  expect(page.words.filter((word) => word === 'BIG')).toHaveLength(1)
  expect(textOf(page)).toContain('BIG Lots 1–3 of 3 M-1 300')
})

test('the shop’s Gantt names the mould of every bar, however many machines crowd it and however short the bar', () => {
  const orders = Array.from({ length: 60 }, (_, index) =>
    order(`OF-${index}`, 'Black', [600, 70, 5][Math.floor(index / 20)], {
      product: 'P-1',
      attributes: { Mould: `MOULD-${index}` },
    }),
  )
  const draft = draftOf(orders, {
    machines: numberedMachines(20),
    toolKind: { basis: 'attribute', attribute: 'Mould' },
  })
  const proofs = proofsOf(draft, { paging: 'all' })
  expect(
    new Set(
      proofs
        .map(textOf)
        .join(' ')
        .match(/MOULD-\d+/g),
    ).size,
  ).toBe(60)
  expect(flawsOf(proofs, PAGE_SIZES.A4)).toEqual([])
})

test('a bar of lots is late, or pinned, if any of them is', () => {
  const subject = subjectFor(dairy())
  const [first, second, last] = subject.view.timeline.lanes[0]
  const legend = () =>
    proofsOf(dairy(), { subject, paging: 'all' })[0].words.filter((one) => /^(Late|Pinned)/.test(one))
  expect(legend()).toEqual([])
  // The last lot was interrupted, so it ends elsewhere and has no lateness here.
  Object.assign(last, { isPart: true, lateness: 0 })
  Object.assign(second, { lateness: 600, order: { ...second.order, pinnedMachine: first.machine } })
  expect(legend()).toEqual(['Late', 'Pinned, started or done'])
})
