import fc from 'fast-check'
import { expect, test } from 'vitest'
import { allPlans, rowsOf, type Draft } from '../../../src-main/domain/editing/draft.ts'
import { renameAttribute, renameLabels } from '../../../src-main/domain/editing/renames.ts'
import { editRows } from '../../../src-main/domain/editing/row-edits.ts'
import { machineCheck } from '../../../src-main/domain/editing/row-faults.ts'
import { newMachineRates, newProduct, numberedMachines } from '../../../src-main/domain/shop/shop.ts'
import { findBlockers } from '../../../src-main/domain/workload/blockers.ts'
import { randomShops, toDraft } from '../../support/naive-shop.ts'
import { draftOf, order, table, timelineOf, workloadOf } from '../../support/shops.ts'

const FIELD = { machines: 'name', products: 'code', orders: 'id' }

/** Types over the names of some rows, by position, as the grid does. */
function typeNames(draft: Draft, list, names: Record<number, string>) {
  const rows = rowsOf(draft, list)
  const put = Object.entries(names).map(([at, name]) => ({
    ...rows[+at % rows.length],
    [FIELD[list]]: name,
    typed: {},
  }))
  return editRows(draft, list, put)
}

/** A random shop whose orders take their families in every way there is, with a table by order and a second plan. */
function withProductsAndPlans(spec): Draft {
  const { shop, plan } = toDraft(spec)
  const products = [
    newProduct({ code: 'A' }),
    newProduct({ code: 'B' }),
    newProduct({
      code: 'Tin',
      family: 'B',
      attributes: { mould: 'mould 1' },
      machines: shop.machines.map(({ name }) => name).toSpliced(1, 1),
    }),
  ]
  const rates = [
    newMachineRates({ name: 'Tin', rates: Object.fromEntries(shop.machines.map(({ name }, at) => [name, 10 + at])) }),
  ]
  const orders = plan.orders
    .map((one, index) =>
      index % 3 === 0 ? one : { ...one, family: '', product: one.family === 'B' && index % 2 ? 'Tin' : one.family },
    )
    .map((one) => (one.product === 'Tin' ? { ...one, duration: null, quantity: 30 } : one))
  const byOrder = table({ '0>1': 30, '1>0': 45, '1>2': 15, '2>0': 60 }, { basis: 'order', fallback: 0 })
  const other = { ...plan, key: 'other', orders: orders.toReversed() }
  return {
    shop: { ...shop, products, rates, changeovers: [...shop.changeovers, byOrder] },
    plan: { ...plan, orders },
    otherPlans: () => [other],
  }
}

/** In each plan, every order's times when the orders are dealt out in turn, and every machine's run times. */
function timesOf(draft: Draft) {
  return allPlans(draft).map((plan) => {
    const { tasks } = workloadOf({ shop: draft.shop, plan })
    const sequences = draft.shop.machines.map(() => [])
    ;[...tasks].forEach(([key, { runSeconds }], index) => {
      const lanes = runSeconds.flatMap((seconds, lane) => (seconds === null ? [] : lane))
      sequences[lanes[index % lanes.length]].push(key)
    })
    const { lanes, violations } = timelineOf({ shop: draft.shop, plan }, sequences)
    const times = lanes.map((lane) => lane.map((one) => [one.order.key, one.setupStart, one.start, one.end]))
    return { times, violations: violations.length, runs: [...tasks.values()].map(({ runSeconds }) => runSeconds) }
  })
}

const typed = (names: string[]) =>
  fc.dictionary(fc.constantFrom('0', '1', '2', '3'), fc.constantFrom('', ' ', 'X', 'x', 'Y', ...names), { minKeys: 1 })
const steps = fc.oneof(
  typed(['M0', 'M1', 'm2']).map((names) => (draft) => typeNames(draft, 'machines', names)),
  typed(['A', 'B', 'Tin', 'tin']).map((names) => (draft) => typeNames(draft, 'products', names)),
  fc
    .dictionary(fc.constantFrom('0', '1', '2'), fc.constantFrom('', '0', '1', '2', 'X', 'Y'), { minKeys: 1 })
    .map((names) => (draft) => typeNames(draft, 'orders', names)),
  fc.tuple(fc.nat(2), fc.nat(2)).map((picks) => (draft, step) => {
    const [from, other] = picks.map((pick) => draft.shop.changeovers[0].rows[pick].label)
    const renames =
      from === other
        ? [{ from, to: `family ${step}` }]
        : [
            { from, to: other },
            { from: other, to: from },
          ]
    return renameLabels(draft, { basis: 'family', attribute: '' }, renames)
  }),
  fc.constant((draft, step) => renameAttribute(draft, Object.keys(draft.plan.orders[0].attributes)[0], `tool ${step}`)),
  fc.constant((draft, step) => {
    const [[attribute, from]] = Object.entries(draft.plan.orders[0].attributes)
    return renameLabels(draft, { basis: 'attribute', attribute }, [{ from, to: `value ${step}` }])
  }),
)

test('renaming never changes a time in any plan, by whatever blanks, repeats and swaps it goes', () => {
  fc.assert(
    fc.property(
      randomShops({ minLength: 4, maxLength: 10 }, 4),
      fc.array(steps, { minLength: 1, maxLength: 8 }),
      (spec, edits) => {
        const before = withProductsAndPlans(spec)
        let draft = edits.reduce((edited, edit, step) => edit(edited, step), before)
        // The planner ends by giving each marked row a name.
        for (const list of ['machines', 'products', 'orders']) {
          const marked = rowsOf(draft, list).flatMap((row, at) =>
            FIELD[list] in row.typed ? [[at, `final ${at}`]] : [],
          )
          draft = typeNames(draft, list, Object.fromEntries(marked))
        }
        expect(timesOf(draft)).toEqual(timesOf(before))
      },
    ),
    { seed: 13, numRuns: 300 },
  )
})

const threeMachines = () =>
  draftOf([order('a', 'A', 10, { pinnedMachine: 'M3' })], {
    machines: numberedMachines(3),
    changeovers: ['M1', 'M2', 'M3'].map((machine) => table({ 'A>B': 5 }, { machine })),
  })
const owners = ({ shop }: Draft) => shop.changeovers.map(({ machine }) => machine)
const marks = ({ shop }: Draft) => shop.machines.map((machine) => machineCheck(shop)(machine).name?.code)

test.each([
  ['cleared first', [{ 0: '' }], ['name-missing', undefined, undefined], { 0: 'Press' }, ['Press', 'M2', 'M3']],
  ['taken at first', [{ 1: 'M1' }], [undefined, 'name-repeated', undefined], { 1: 'Press' }, ['M1', 'Press', 'M3']],
  ['swapped by hand', [{ 0: 'M2' }], ['name-repeated', undefined, undefined], { 1: 'M1' }, ['M2', 'M1', 'M3']],
  [
    'pasted one row up',
    [{ 0: 'M2', 1: 'M3' }],
    ['name-not-free', 'name-repeated', undefined],
    { 2: 'M4' },
    ['M2', 'M3', 'M4'],
  ],
])('R3: a table stays with its machine when the name is %s', (_, [first], marked, last, expected) => {
  const between = typeNames(threeMachines(), 'machines', first)
  expect([owners(between), marks(between)]).toEqual([['M1', 'M2', 'M3'], marked])
  expect(findBlockers(workloadOf(between))[0].fault.code).toBe('in-machine-row')
  const after = typeNames(between, 'machines', last)
  expect([owners(after), after.shop.machines.map(({ name }) => name)]).toEqual([expected, expected])
  expect(findBlockers(workloadOf(after))).toEqual([])
})

test('what was tied to a deleted machine does not pass to the one that takes its name', () => {
  const waiting = typeNames(threeMachines(), 'machines', { 1: 'M3' })
  const after = editRows(waiting, 'machines', [], [waiting.shop.machines[2].key])
  expect(after.shop.changeovers).toMatchObject([
    { machine: 'M1' },
    { machine: 'M3', key: waiting.shop.changeovers[1].key },
  ])
  expect(workloadOf(after).unplanned.map(({ reason }) => reason.code)).toEqual(['machine-unknown'])
})

test.each([
  ['has times of its own', { 'White>Red': 20 }, 20],
  ['has none', {}, 90],
])('R5: merged into a Red that %s, every machine agrees', (_, redTimes, minutes) => {
  const draft = draftOf([order('w', 'White', 10), order('b', 'Black', 10)], {
    changeovers: [table({ 'White>Black': 60, ...redTimes }), table({ 'White>Black': 90 }, { machine: 'M1' })],
  })
  const merged = renameLabels(draft, { basis: 'family', attribute: '' }, [{ from: 'Black', to: 'Red' }])
  expect(timelineOf(merged).lanes[0][1]).toMatchObject({ family: 'Red', setupSeconds: minutes * 60 })
})

test('a product that is its own family takes its row along', () => {
  const draft = draftOf([order('a', '', 10, { product: 'Whte' })], {
    products: [newProduct({ code: 'Whte' })],
    changeovers: [table({ 'Whte>Red': 5 })],
  })
  expect(typeNames(draft, 'products', { 0: 'White' })).toMatchObject({
    shop: {
      products: [{ code: 'White', family: '' }],
      changeovers: [{ rows: [{ label: 'White' }, { label: 'Red' }] }],
    },
    plan: { orders: [{ product: 'White', family: '' }] },
  })
})

test('an order keeps its times under the ID of a deleted one, and may not take that of another plan’s', () => {
  const draft = draftOf([order('a', '', 10), order('b', '', 10)], {
    changeovers: [table({ 'a>b': 5, 'a>old': 99, 'b>a': 7 }, { basis: 'order' })],
  })
  expect(timelineOf(typeNames(draft, 'orders', { 1: 'old' })).lanes[0][1].setupSeconds).toBe(300)
  const otherPlans = () => [draftOf([order('old', '', 10)]).plan]
  expect(() => typeNames({ ...draft, otherPlans }, 'orders', { 1: 'old' })).toThrow('An order of another plan')
})

test('a machine that takes the name of an orphaned table, beside its own, stops a run', () => {
  const draft = draftOf([order('a', 'A', 10)], {
    changeovers: ['M1', 'Old'].map((machine) => table({ 'A>B': 5 }, { machine })),
  })
  const blockers = (one: Draft) => findBlockers(workloadOf(one)).map(({ fault }) => fault.code)
  expect([blockers(draft), blockers(typeNames(draft, 'machines', { 0: 'Old' }))]).toEqual([
    ['table-orphaned'],
    ['table-doubled'],
  ])
})

test.each([
  ['that no product is named after', []],
  ['that is a product too', [newProduct({ code: 'White' })]],
])('the rates of a family %s follow its new name', (_, products) => {
  const draft = draftOf([order('a', 'White', 10, { duration: null, quantity: 30 })], {
    products,
    rates: [newMachineRates({ name: 'White', rates: { M1: 60 } })],
  })
  const renamed = renameLabels(draft, { basis: 'family', attribute: '' }, [{ from: 'White', to: 'Cream' }])
  expect(timelineOf(renamed).lanes[0]).toMatchObject([{ family: 'Cream', runSeconds: 1800 }])
})
