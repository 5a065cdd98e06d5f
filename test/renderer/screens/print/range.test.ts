import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { DAY, HOUR } from '../../../../src-main/domain/calendar/time.ts'
import { newShift } from '../../../../src-main/domain/shop/shop.ts'
import { outsetOf, rangeOf } from '../../../../src-renderer/screens/print/range/presets.ts'
import { PAGE_SIZES } from '../../../../src-renderer/screens/print/sheets/layout/page.ts'
import { dairy, presses } from '../../../support/floor-shops.ts'
import { randomFloors, toFloorDraft } from '../../../support/naive-floor.ts'
import { busyShop } from '../../../support/print-shops.ts'
import { at, draftOf, order, ZONE } from '../../../support/shops.ts'
import { flawsOf, proofsOf, subjectFor, viewFor } from './proofs.ts'

const EVERYTHING = { paging: 'day', machineSheets: true, settersList: true } as const
const START = at('06:00')
/** A from 06:00 to 10:00, B to 14:00, C to 18:00 and D to 22:00. */
const fourOrders = (shop = {}) =>
  draftOf(
    [...'ABCD'].map((id) => order(`OF-${id}`, 'Red', 240)),
    shop,
  )
const idsOn = ({ words }) => [...new Set(words.join(' ').match(/OF-\w+/g))]

describe('the presets', () => {
  const view = viewFor(fourOrders())

  test.each([
    ['before the plan', START - 3 * DAY, START, false],
    ['while it runs', at('10:50'), at('10:45'), true],
    ['after its end', START + DAY, START, false],
  ])('count from the right time %s', (_when, now, from, isNow) => {
    expect(outsetOf(view, now)).toEqual({ from, isNow })
  })

  test('skip the idle days before the first work', () => {
    const idle = viewFor(draftOf([order('A', 'Red', 60, { release: START + 2 * DAY })]))
    expect(outsetOf(idle, START + HOUR)).toEqual({ from: START + 2 * DAY, isNow: false })
  })

  test('a week ends with its Sunday, and on Sunday it is the coming one', () => {
    const monday = at('00:00') + 7 * DAY
    const ends = [0, 5, 6].map((days) => rangeOf('week', START + days * DAY, ZONE)![1])
    expect(ends).toEqual([monday, monday, monday + 7 * DAY])
    expect(rangeOf('48h', START, ZONE)).toEqual([START, START + 2 * DAY])
  })
})

test('every page says which part it is, and a line over an edge keeps its number and its times', () => {
  const [gantt, sheet, ...rest] = proofsOf(fourOrders(), { ...EVERYTHING, range: [at('12:00'), at('15:00')] })
  expect([gantt.title, sheet.title, rest]).toEqual(['Shop Gantt · Mon 21 Dec, 12:00–15:00', 'M1', []])
  for (const page of [gantt, sheet]) {
    expect(page.words).toContain('Part of the schedule: only Mon 21 Dec, 12:00–15:00')
    expect(page.words).toEqual(expect.arrayContaining(['Began earlier', 'Continues']))
    expect(idsOn(page)).toEqual(['OF-B', 'OF-C'])
  }
  expect(sheet.summary).toMatch(/^2 in this period, of 4 orders/)
  expect(sheet.words.slice(sheet.words.indexOf('Done') + 1, -2).join('|')).toBe(
    '2|OF-B|Red|10:00|14:00|Began earlier|3|OF-C|Red|14:00|18:00|Continues',
  )
})

test('what only touches an edge is left out, and a range that holds everything is no part', () => {
  const touching = proofsOf(fourOrders(), { ...EVERYTHING, range: [at('10:00'), at('14:00')] })
  expect(touching.map(idsOn)).toEqual([['OF-B'], ['OF-B']])
  const words = (range) => proofsOf(fourOrders(), { ...EVERYTHING, range }).map((page) => page.words)
  expect(words([START, START + DAY])).toEqual(words(null))
})

test('a range with no work says so, also when an order is paused all through it', () => {
  const draft = fourOrders({ shifts: [newShift({ days: [1, 2], from: 6 * HOUR, to: 16 * HOUR })] })
  const proofs = proofsOf(draft, { ...EVERYTHING, range: [at('17:00'), at('23:00')] })
  expect(proofs.map(({ title }) => title)).toEqual(['No work in this period'])
  expect(proofs[0].words).toContain('The scheduled work begins on Mon 21 Dec 06:00 and ends on Tue 22 Dec 12:00.')
  expect(proofsOf(draft, { ...EVERYTHING, range: [at('12:00'), at('08:00')] })).toEqual([])
})

test('a longer range is cut into days, and none goes outside it', () => {
  const draft = draftOf([order('OF-LONG', 'Red', 6000)])
  const titles = (paging) =>
    proofsOf(draft, { paging, range: [at('18:00'), at('18:00') + 2 * DAY] }).map(({ title }) => title.slice(13))
  expect(titles('day')).toEqual([
    'Mon 21 Dec 18:00 – Tue 22 Dec 06:00',
    'Tue 22 Dec 06:00 – Wed 23 Dec 06:00',
    'Wed 23 Dec, 06:00–18:00',
  ])
  expect(titles('all')).toEqual(['Mon 21 Dec 18:00 – Wed 23 Dec 18:00'])
})

test('the setters get the set-ups of the range, or are told that there are none', () => {
  // Moulds change from 06:00 to 07:00 and from 09:00 to 10:00.
  const draft = presses(['M-0'], [order('OF-A', 'M-1', 120), order('OF-B', 'M-2', 120)])
  const list = (from: string, to: string) => proofsOf(draft, { settersList: true, range: [at(from), at(to)] })[0]
  const cut = list('06:30', '09:00')
  expect([idsOn(cut), cut.summary]).toEqual([['OF-A'], '1 changeover · 1 h'])
  expect(cut.words).toEqual(expect.arrayContaining(['06:00', '07:00', 'Began earlier']))
  expect(list('07:00', '09:00').words).toContain('The setters have no changeover in this period.')
})

test('a sheet has the washes of the range only', () => {
  const [wash] = viewFor(dairy()).timeline.lanes[0].flatMap(({ washes }) => washes)
  const notes = (range) =>
    proofsOf(dairy(), { machineSheets: true, range })[0].words.filter((one) => /^(Before|Interrupts) /.test(one))
  expect(notes([START, wash.start])).toEqual([])
  expect(notes([START, wash.end])).toHaveLength(1)
})

test('every remark is printed, on a second line if need be', () => {
  const draft = busyShop(3, 40, 600)
  const subject = subjectFor(draft, { missing: 30, outOfDate: true })
  const contents = {
    ...EVERYTHING,
    subject,
    leftOut: [draft.shop.machines[0].key],
    range: [START, START + DAY] as const,
  }
  const proofs = proofsOf(draft, contents, 'Letter')
  for (const { words } of proofs) expect(words.join(' ')).toMatch(/Part of .* 2 of 3 machines .* the shop have changed/)
  expect(flawsOf(proofs, PAGE_SIZES.Letter)).toEqual([])
})

test('on random shops, the two sides of a cut have every order between them, and neither has one from beyond it', () => {
  const pagings = fc.constantFrom('day', 'shift', 'all')
  const shops = randomFloors({ minLength: 1, maxLength: 10 }, 3)
  const property = fc.property(shops, pagings, fc.integer({ min: 1, max: 99 }), (spec, paging, percent) => {
    const draft = toFloorDraft(spec)
    for (const one of draft.plan.orders) one.id = `OF-${one.id}`
    const { lanes, start, end } = viewFor(draft).timeline
    const cut = start + 1 + Math.round(((end - start) * percent) / 100)
    for (const contents of [{ paging }, { machineSheets: true }]) {
      const [before, after] = [
        [start - DAY, cut],
        [cut, end + DAY],
      ].map((range) => {
        const proofs = proofsOf(draft, { ...contents, range }).filter(({ title }) => !title.startsWith('Orders'))
        expect(flawsOf(proofs, PAGE_SIZES.A4)).toEqual([])
        return proofs.flatMap(idsOn)
      })
      const idsOf = (operations) => operations.map(({ order }) => order.id)
      expect([...before, ...after]).toEqual(expect.arrayContaining(idsOf(lanes.flat())))
      expect(idsOf(lanes.flat().filter((one) => one.end >= cut))).toEqual(expect.arrayContaining(after))
    }
  })
  fc.assert(property, { seed: 17, numRuns: 40 })
})
