import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { newDowntime, newMachine, numberedMachines } from '../../../../src-main/domain/shop/shop.ts'
import { PAGE_SIZES } from '../../../../src-renderer/screens/print/sheets/layout/page.ts'
import { randomShops, toDraft } from '../../../support/naive-shop.ts'
import { awkwardShop, busyShop, busyWeek, LONG_ID, LONG_NOTE } from '../../../support/print-shops.ts'
import { at, draftOf, order, table } from '../../../support/shops.ts'
import { flawsOf, proofsOf, subjectFor } from './proofs.ts'

const wordsOf = (proofs) => proofs.flatMap(({ words }) => words)
const idsOf = (draft) => draft.plan.orders.map(({ id }) => id)
const release = { schedule: 'Morning', revision: 12, at: at('05:40') }
const comparing = (draft, count) =>
  Array.from({ length: count }, (_, index) => subjectFor(draft, { name: `Try ${index}` }))

test('on random shops every order is named on the Gantt and on a sheet, and no text collides or leaves the page', () => {
  const pagings = fc.constantFrom('day', 'shift', 'all')
  const papers = fc.constantFrom('A4', 'Letter', 'A3')
  fc.assert(
    fc.property(randomShops({ minLength: 1, maxLength: 60 }, 4), pagings, papers, (spec, paging, paper) => {
      const draft = toDraft(spec)
      for (const one of draft.plan.orders) one.id = `OF-100${one.id}`
      for (const contents of [{ paging }, { machineSheets: true }]) {
        const proofs = proofsOf(draft, contents, paper)
        expect(wordsOf(proofs)).toEqual(expect.arrayContaining(idsOf(draft)))
        expect(flawsOf(proofs, PAGE_SIZES[paper])).toEqual([])
      }
      expect(flawsOf(proofsOf(draft, { compared: comparing(draft, 3) }, paper), PAGE_SIZES[paper])).toEqual([])
    }),
    { seed: 6, numRuns: 40 },
  )
})

test.each(['A4', 'Letter', 'A3'] as const)('long names and notes lose nothing on %s', (paper) => {
  const draft = awkwardShop()
  const [gantt, sheets] = [proofsOf(draft, { paging: 'day' }, paper), proofsOf(draft, { machineSheets: true }, paper)]
  expect(wordsOf(gantt).join('')).toContain(LONG_ID)
  expect(wordsOf(sheets).join('')).toContain(LONG_ID)
  expect(
    wordsOf(sheets)
      .join(' ')
      .match(/step\d+/g)
      ?.join(' '),
  ).toBe(LONG_NOTE)
  expect(sheets[0].words[0]).toContain(draft.shop.machines[0].name)
  const comparison = proofsOf(draft, { compared: comparing(draft, 6) }, paper)
  expect(flawsOf([...gantt, ...sheets, ...comparison], PAGE_SIZES[paper])).toEqual([])
})

test.each([
  [{ kind: 'in-force', release }, ['Revision 12', 'released Mon 21 Dec 05:40']],
  [{ kind: 'superseded', release }, ['SUPERSEDED REVISION 12', 'not for the floor']],
  [{ kind: 'draft', release: null }, ['DRAFT', 'not for the floor']],
])(
  'D1: every page has the plan, the schedule, its status, the time of printing and its number: %#',
  (status, stamp) => {
    const draft = awkwardShop()
    const proofs = proofsOf(
      draft,
      { subject: subjectFor(draft, { status }), paging: 'day', machineSheets: true },
      'Letter',
    )
    expect(flawsOf(proofs, PAGE_SIZES.Letter)).toEqual([])
    for (const [index, { words }] of proofs.entries()) {
      const frame = ['Week 52 · Morning', ...stamp, 'Printed 21/12/2026 05:45']
      expect(words).toEqual(expect.arrayContaining([...frame, `Page ${index + 1} of ${proofs.length}`]))
    }
    expect(proofs.at(-1)).toMatchObject({ title: 'Orders not scheduled', words: expect.arrayContaining(['NOWHERE']) })
  },
)

test('D13: every page says that machines or orders are missing, and the rest still fits', () => {
  const draft = busyWeek()
  const subject = subjectFor(draft, { missing: 30, outOfDate: true })
  const leftOut = draft.shop.machines.slice(1).map(({ key }) => key)
  const proofs = proofsOf(draft, { subject, paging: 'all', machineSheets: true, leftOut })
  const remarks = '1 of 20 machines · Lacks 30 of the plan’s orders · Out of date: the orders or the shop have changed'
  for (const { words } of proofs) expect(words).toContain(remarks)
  expect(proofs[0].summary).toMatch(/^Whole shop: /)
  expect(flawsOf(proofs, PAGE_SIZES.A4)).toEqual([])
})

test('the comparison marks each schedule', () => {
  const draft = busyShop(2, 6, 300)
  const inForce = subjectFor(draft, { status: { kind: 'in-force', release } })
  const [{ words }] = proofsOf(draft, { compared: [inForce, subjectFor(draft, { name: 'Try' })] })
  expect(words).toEqual(expect.arrayContaining(['Morning · Revision 12 in force', 'Try · DRAFT', 'not for the floor']))
  const long = {
    name: 'Replan 11:00, after Line 5 stopped, with orders R-1 and R-2',
    status: { kind: 'superseded', release },
  }
  const six = [0, 0, 0, 0, 0, 30].map((missing) => subjectFor(awkwardShop(), { ...long, missing, outOfDate: true }))
  expect(flawsOf(proofsOf(draft, { compared: six }), PAGE_SIZES.A4)).toEqual([])
})

describe('the shop’s Gantt', () => {
  test('a bar that a page cuts is named on each page it is on', () => {
    const proofs = proofsOf(draftOf([order('LONG', 'A', 60 * 60)]), { paging: 'day' })
    expect(proofs.map(({ words }) => ['LONG', 'Began earlier', 'Continues'].map((one) => words.includes(one)))).toEqual(
      [
        [true, false, true],
        [true, true, true],
        [true, true, false],
      ],
    )
  })

  test('hundreds of one-minute orders on one machine are all named, on further rows', () => {
    const orders = Array.from({ length: 500 }, (_, index) => order(`OF-${index}`, 'A', index % 7 === 0 ? 0 : 1))
    const draft = draftOf([...orders, order('LONG', 'A', 5000)])
    const proofs = proofsOf(draft, { paging: 'all' })
    expect(wordsOf(proofs).filter((words) => words.startsWith('OF-'))).toEqual(idsOf(draft).slice(0, -1))
    expect(flawsOf(proofs, PAGE_SIZES.A4)).toEqual([])
  })

  test('A3 takes fewer pages than A4, and machines can be left out', () => {
    const draft = busyWeek()
    expect(proofsOf(draft, { paging: 'all' }, 'A3').length).toBeLessThan(proofsOf(draft, { paging: 'all' }).length)
    const leftOut = draft.shop.machines.slice(2).map(({ key }) => key)
    const names = wordsOf(proofsOf(draft, { paging: 'day', machineSheets: true, leftOut })).join(' ')
    expect(new Set(names.match(/\bM\d+/g))).toEqual(new Set(['M1', 'M2']))
  })

  test('a stop shows its reason, and a legend of too many families counts the rest', () => {
    const orders = Array.from({ length: 90 }, (_, index) => order(`${index}`, `Family ${index}`, 5))
    const downtime = [newDowntime({ from: at('08:00'), to: at('11:00'), reason: 'New gearbox' })]
    const [{ words }] = proofsOf(draftOf(orders, { downtime, changeovers: [table({}, { fallback: 0 })] }), {
      paging: 'all',
    })
    expect(words).toContain('New gearbox')
    const counted = Number(words.join().match(/and (\d+) more/)![1])
    expect(words.filter((one) => one.startsWith('Family ')).length + counted).toBe(90)
  })
})

describe('a machine’s sheet', () => {
  const headingsOf = ({ words }) => words.slice(words.indexOf('No.'), words.indexOf('Done') + 1).join(' ')

  test('columns that are empty for the whole schedule drop out', () => {
    const [plain] = proofsOf(draftOf([order('A1', 'A', 60)]), { machineSheets: true })
    expect(headingsOf(plain)).toBe('No. Order Family Start End Actual start Actual end Done')
  })

  test('it says what is left to make, the changeover, and how late', () => {
    const orders = [
      order('A1', 'Black', 60),
      order('B2', 'White', 34, { product: 'WH-5L', quantity: 34, done: 14, due: at('07:30'), notes: 'Sieve it' }),
    ]
    const draft = draftOf(orders, { changeovers: [table({ 'Black>White': 45, 'White>Black': 10 })] })
    const [sheet] = proofsOf(draft, { machineSheets: true })
    expect(headingsOf(sheet)).toBe(
      'No. Order Product Quantity Changeover Start End Due Notes Actual start Actual end Quantity made Done',
    )
    expect(sheet.words.slice(sheet.words.lastIndexOf('B2'), -2).join('|')).toBe(
      'B2|WH-5L|White|20|of 34|Black → White|45 min, from 07:00|07:45|08:05|21/12/2026 07:30|35 min late|Sieve it',
    )
  })

  test('past work shows what it made, beside the rest of its order', () => {
    const draft = draftOf([order('B2', 'White', 90, { quantity: 900, done: 200 })], { machines: numberedMachines(2) })
    const subject = subjectFor(draft)
    const [[rest], other] = subject.view.timeline.lanes
    other.push({ ...rest, lane: 1, fixed: true, past: true, isPart: true, made: 200 })
    const lines = proofsOf(draft, { subject, machineSheets: true }).map(({ words }) =>
      words.slice(words.lastIndexOf('B2') + 2, -2).join('|'),
    )
    expect(lines).toEqual(['700|of 900|06:00|07:10', '200|of 900|06:00|07:10|Part already made'])
  })

  test('a line that is under way counts from its start, and says what is left', () => {
    const draft = draftOf([order('B2', 'White', 90, { quantity: 900, done: 300 })])
    const subject = subjectFor(draft)
    Object.assign(subject.view.timeline.lanes[0][0], { fixed: true, made: 200 })
    const [{ words }] = proofsOf(draft, { subject, machineSheets: true })
    expect(words.slice(words.lastIndexOf('B2') + 2, -2).join('|')).toBe('800|of 900|06:00|07:00|Started, 600 to go')
  })

  test('a long list goes on with its headings and its own strip, and an idle machine has no sheet', () => {
    const orders = Array.from({ length: 30 }, (_, index) => order(`OF-${index}`, 'A', 60, { machines: ['M2'] }))
    const proofs = proofsOf(draftOf(orders, { machines: numberedMachines(2) }), { machineSheets: true })
    expect(proofs.map(({ title }) => title)).toEqual([1, 2, 3].map((part) => `M2 · sheet ${part} of 3`))
    for (const proof of proofs) {
      const ids = proof.words.filter((words) => words.startsWith('OF-'))
      expect(ids.slice(0, ids.length / 2)).toEqual(ids.slice(ids.length / 2))
      expect(headingsOf(proof)).toMatch(/^No\. Order/)
    }
  })
})

test.each([
  [2, 6, 2],
  [5, 56, 3],
  [20, 400, 7],
  [2, 4, 25],
])('P1: the comparison of %i machines, %i orders and %i schedules names them all', (machines, orders, count) => {
  const draft = busyShop(machines, orders, 300)
  const compared = comparing(draft, count)
  const proofs = proofsOf(draft, { compared })
  expect(proofs.length === 1).toBe(count === 2)
  expect(flawsOf(proofs, PAGE_SIZES.A4)).toEqual([])

  const namedUnder = new Map(compared.map(({ label }) => [`${label.title} · DRAFT`, new Set()]))
  for (const { words } of proofs) {
    let named
    for (const one of words) (named = namedUnder.get(one) ?? named)?.add(one)
  }
  const names = [...idsOf(draft), ...draft.shop.machines.map(({ name }) => name)]
  for (const named of namedUnder.values()) expect(names.filter((name) => !named.has(name))).toEqual([])
  const words = wordsOf(proofs)
  expect(words.filter((one) => /^Try \d+$/.test(one))).toEqual(compared.map(({ label }) => label.title))
  expect(words.filter((one) => one.includes(' finishes '))).toHaveLength(count - 1)
})

describe('P2: long names', () => {
  const name = (number: number) =>
    `Filling and labelling line for tins of 5 to 20 litres, in the north hall, number ${number}, with the rebuilt carousel, the new capper and the old palletiser`
  const details = {
    customer: 'Compañía Industrial de Recubrimientos y Pinturas del Norte, S.A. de C.V.',
    product: 'Marine epoxy primer, two-part, 20 L',
    quantity: 12_000,
    due: at('09:30'),
    notes: 'Sieve it twice',
  }
  const orders = Array.from({ length: 36 }, (_, index) =>
    order(`OF-2026-${1000 + index}`, index % 2 ? 'Signal red, high gloss' : 'Off-white, matt', 90, details),
  )
  const machines = [1, 2, 3].map((number) => newMachine({ name: name(number) }))
  const draft = draftOf(orders, { machines, changeovers: [table({}, { mode: 'differs', fallback: 900 })] })

  test.each([{ paging: 'all' }, { machineSheets: true }, { compared: comparing(draft, 2) }] as const)(
    'similar machines are told apart: %#',
    (contents) => {
      const proofs = proofsOf(draft, contents)
      const text = wordsOf(proofs).join(' ')
      for (const number of [1, 2, 3]) expect(text).toContain(`number ${number}`)
      expect(flawsOf(proofs, PAGE_SIZES.A4)).toEqual([])
    },
  )

  test.each(['A4', 'Letter'] as const)('a due date stays whole, and %s takes six orders or more', (paper) => {
    const proofs = proofsOf(draft, { machineSheets: true }, paper)
    expect(wordsOf(proofs).filter((words) => words === '21/12/2026 09:30')).toHaveLength(36)
    expect(proofs.length).toBeLessThanOrEqual(6)
  })
})
