import fc from 'fast-check'
import { expect, it } from 'vitest'
import { newPlan, ORDER_STATUSES } from '../../../src-main/domain/orders/plan.ts'
import { WORK_SOURCES, WORK_STATES } from '../../../src-main/domain/orders/work-entry.ts'
import { METHODS, PAPER_DEFAULTS } from '../../../src-main/domain/schedule/methods.ts'
import { HUES, STRIPES } from '../../../src-main/domain/shop/colours.ts'
import { newShop } from '../../../src-main/domain/shop/shop.ts'
import { closing } from '../../../src-main/storage/connection.ts'
import { openDatabase } from '../../../src-main/storage/database.ts'
import { LazyList } from '../../../src-main/storage/records/lazy-list.ts'
import { planOf, recordOf, type Records } from '../../../src-main/storage/records/records.ts'
import { Store } from '../../../src-main/storage/records/store.ts'

const RUNS = { seed: 7, numRuns: 80 }

const record = <Shape>(shape: { [Field in keyof Shape]: fc.Arbitrary<Shape[Field]> }) =>
  fc.record(shape, { noNullPrototype: true })
const few = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { maxLength: 4 })
const orNull = <Value>(value: fc.Arbitrary<Value>) => fc.option(value)
const keyed = <Item extends { key: string }>(item: fc.Arbitrary<Item>, minLength = 0) =>
  fc.uniqueArray(item, { selector: ({ key }) => key, minLength, maxLength: 4 })

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 8 }),
  fc.constantFrom('', '0001234', '1e3', 'null', "'); DROP TABLE orders; --", 'a\0b', 'Año\r\n'),
)
const whole = fc.integer({ min: -(2 ** 40), max: 2 ** 40 })
const amount = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true })
const texts = fc.dictionary(text, text, { maxKeys: 2, noNullPrototype: true })
/** Few keys, so that successive states share rows. */
const key = fc.constantFrom('a', 'b', 'c', 'd', 'e')
const row = { key, typed: texts }
const cell = fc.oneof(whole, fc.constant(null), text)

const machine = record({
  ...row,
  name: text,
  speed: amount,
  lastFamily: text,
  lastAttributes: texts,
  availableFrom: orNull(whole),
  families: few(text),
  noPause: fc.boolean(),
  washEvery: orNull(whole),
  washTakes: orNull(whole),
  changeoverWashes: fc.boolean(),
  rate: orNull(amount),
  ownShiftsOnly: fc.boolean(),
})
const span = { ...row, from: orNull(whole), to: orNull(whole), machine: text }
const wildcards = few(record({ label: text, value: fc.oneof(whole, text) }))
const changeoverTable = record({
  key,
  basis: fc.constantFrom('family', 'order', 'attribute'),
  attribute: text,
  machine: text,
  mode: fc.constantFrom('matrix', 'differs'),
  fallback: orNull(whole),
  needsSetter: fc.boolean(),
  rules: record({
    to: wildcards,
    from: wildcards,
    perUnit: orNull(amount),
    scale: few(text),
    up: orNull(whole),
    down: orNull(whole),
  }),
  rows: few(record({ label: text, startup: cell, cells: few(cell) })),
})
const making = { lotSize: orNull(amount), noPause: fc.boolean() }
const shop = record({
  timeZone: text,
  combine: fc.constantFrom('sum', 'max'),
  machines: keyed(machine),
  products: keyed(
    record({
      ...row,
      code: text,
      family: text,
      rate: orNull(amount),
      attributes: texts,
      ...making,
      description: text,
      machines: few(text),
      cycleTime: orNull(amount),
      cavities: orNull(whole),
    }),
  ),
  rates: keyed(
    record({ ...row, name: text, rates: fc.dictionary(text, amount, { maxKeys: 2, noNullPrototype: true }) }),
  ),
  priorityMeans: fc.constantFrom(null, 'weight', 'rank'),
  shifts: keyed(record({ ...span, date: orNull(whole), days: few(whole), kind: fc.constantFrom('work', 'break') })),
  downtime: keyed(record({ ...span, reason: text, tool: text })),
  toolKind: orNull(record({ basis: fc.constantFrom('family', 'attribute'), attribute: text })),
  tools: keyed(record({ ...row, name: text, copies: whole })),
  setters: keyed(
    record({ ...row, date: orNull(whole), days: few(whole), from: orNull(whole), to: orNull(whole), count: whole }),
  ),
  changeovers: keyed(changeoverTable),
  colours: few(
    record({
      basis: fc.constantFrom('family', 'attribute', 'customer'),
      attribute: text,
      name: text,
      hue: fc.constantFrom(...HUES),
      stripe: fc.constantFrom(...STRIPES),
      chosen: fc.boolean(),
    }),
  ),
})
const order = record({
  ...row,
  id: text,
  product: text,
  family: text,
  attributes: texts,
  duration: orNull(whole),
  quantity: orNull(amount),
  rate: orNull(amount),
  done: orNull(amount),
  percentDone: orNull(amount),
  due: orNull(whole),
  release: orNull(whole),
  priority: orNull(amount),
  machines: few(text),
  pinnedMachine: text,
  pinnedStart: orNull(whole),
  status: fc.constantFrom(...ORDER_STATUSES),
  customer: text,
  notes: text,
  ...making,
  onHold: fc.boolean(),
  holdStatus: text,
  lots: few(
    record({
      size: amount,
      made: amount,
      status: fc.constantFrom(...ORDER_STATUSES),
      pinnedMachine: text,
      pinnedStart: orNull(whole),
    }),
  ),
})
const workEntry = record({
  ...{ key, orderKey: key, machineKey: text, orderId: text, product: text, family: text, attributes: texts },
  ...{ due: orNull(whole), setupStart: orNull(whole), start: orNull(whole), end: orNull(whole) },
  ...{ setupSeconds: whole, runSeconds: whole, made: amount, outOf: orNull(amount) },
  ...{ toolCopy: orNull(whole), setter: orNull(whole) },
  state: fc.constantFrom(...WORK_STATES),
  source: fc.constantFrom(...WORK_SOURCES),
  opening: record({
    status: fc.constantFrom(...ORDER_STATUSES),
    done: orNull(amount),
    percentDone: orNull(amount),
    isPinned: fc.boolean(),
  }),
})
const byKey = <Value>(value: fc.Arbitrary<Value>) => fc.dictionary(key, value, { maxKeys: 2, noNullPrototype: true })
const plan = record({
  key,
  name: text,
  start: whole,
  objective: fc.constantFrom('makespan', 'tardiness'),
  follows: orNull(key),
  released: orNull(key),
  releases: few(record({ schedule: key, revision: whole, at: whole })),
  machineStates: byKey(record({ family: text, attributes: texts })),
  setupsBegun: byKey(whole),
  handover: byKey(
    record({
      unwashedSince: orNull(whole),
      washingUntil: orNull(whole),
      ranUntil: orNull(whole),
      orderKey: text,
      isEmptied: fc.boolean(),
    }),
  ),
  washes: few(record({ machineKey: key, start: whole, end: whole })),
  predatesRecord: fc.boolean(),
  orders: keyed(order),
  record: keyed(workEntry),
})
const CONTENT = { sequences: [], operations: [], unplanned: [], workingSeconds: [], trace: [] }
const schedule = record({
  key,
  name: text,
  createdAt: whole,
  inputKey: fc.constant('input'),
  contentKey: fc.constant(withStore((store) => store.archive.writeContent(CONTENT))),
  fingerprint: text,
  method: fc.constantFrom(...METHODS),
  settings: record({ seed: whole, timeLimit: amount, paper: fc.constant(PAPER_DEFAULTS) }),
  edited: fc.boolean(),
  basedOn: orNull(key),
  origin: orNull(record({ kind: fc.constant('replan'), at: whole, against: orNull(key), stopped: few(text) })),
  lowerBound: amount,
  provenOptimal: fc.boolean(),
  seconds: amount,
  cancelled: fc.boolean(),
})
const planWithSchedules = fc.tuple(plan, keyed(schedule)).map(([one, schedules]) => ({
  ...one,
  schedules: schedules.map((each) => ({ ...each, planKey: one.key })),
}))
const records = record({ shop, plans: keyed(planWithSchedules, 1) })

/** A state is written here with its lists in plain sight. */
const lazily = ({ shop, plans }): Records => ({
  shop,
  plans: plans.map(({ schedules, ...one }) => recordOf(one)),
  schedules: new Map(plans.map(({ key, schedules }) => [key, new LazyList(schedules)])),
})
const plainly = ({ shop, plans, schedules }: Records) => ({
  shop,
  plans: plans.map((one) => ({ ...planOf(one), schedules: schedules.get(one.key)!.get() })),
})

function withStore<Result>(use: (store: Store) => Result) {
  return closing(openDatabase(':memory:'), (database) => {
    const store = new Store(database)
    store.archive.writeInput('input', { shop: newShop('UTC'), plan: newPlan(0), resume: null })
    store.archive.writeContent(CONTENT)
    return use(store)
  })
}

/** Then back through them all, as undo goes, with every list out of memory whenever it may be. */
function expectEachReadBack(states) {
  const forth = states.map((state) => [state, lazily(state)])
  withStore((store) =>
    [...forth, ...forth.toReversed()].reduce((stored, [state, next]) => {
      store.write(stored, next)
      store.unloadAllBut(next, '')
      expect(plainly(store.read()!)).toEqual(state)
      return next
    }, null),
  )
}

it('reads back each of a series of unrelated states', () => {
  fc.assert(fc.property(fc.array(records, { minLength: 1, maxLength: 4 }), expectEachReadBack), RUNS)
})

it('reads back rows that only moved, went or came back, which it tells by their identity', () => {
  const some = <Item>(items: Item[]) => fc.shuffledSubarray(items)
  const partOf = ({ shop, plans }) => {
    const tables = shop.changeovers.map((table) => some(table.rows).map((rows) => ({ ...table, rows })))
    return record({
      shop: record({ machines: some(shop.machines), changeovers: fc.tuple(...tables).chain(some) }).map((parts) => ({
        ...shop,
        ...parts,
      })),
      plans: fc
        .tuple(
          ...plans.map((plan) =>
            record({ orders: some(plan.orders), schedules: some(plan.schedules) }).map((lists) => ({
              ...plan,
              ...lists,
            })),
          ),
        )
        .chain(some),
    })
  }
  const series = records.chain((whole) => fc.array(fc.oneof(partOf(whole), fc.constant(whole)), { minLength: 2 }))
  fc.assert(fc.property(series, expectEachReadBack), RUNS)
})

it('keeps the state before a write that fails at its last row', () => {
  const property = fc.property(records, records, schedule, (before, after, last) =>
    withStore((store) => {
      const stored = lazily(before)
      store.write(null, stored)
      const plans = after.plans.with(-1, { ...after.plans.at(-1), schedules: [{ ...last, inputKey: 'unknown' }] })
      expect(() => store.write(stored, lazily({ ...after, plans }))).toThrow('FOREIGN KEY')
      expect(plainly(store.read()!)).toEqual(before)
    }),
  )
  fc.assert(property, RUNS)
})
