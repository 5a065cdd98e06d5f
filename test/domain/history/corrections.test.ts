import { describe, expect, test } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import { Changeovers } from '../../../src-main/domain/changeovers/changeovers.ts'
import { partsFinder, timeOfParts } from '../../../src-main/domain/history/changeover-parts.ts'
import { withCorrection } from '../../../src-main/domain/history/corrections/correction.ts'
import { isDismissed, withDismissed } from '../../../src-main/domain/history/corrections/dismissed.ts'
import { newOrder, type Plan } from '../../../src-main/domain/orders/plan.ts'
import {
  newDowntime,
  newMachineRates,
  newProduct,
  newShop,
  numberedMachines,
  type Shop,
} from '../../../src-main/domain/shop/shop.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { at, shift, table, ZONE } from '../../support/shops.ts'
import { offersOf, plansOf, type Step } from './reported-days.ts'

const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7]
const COLOURS = table({ 'White>Black': 30, 'Black>White': 60 })
const shopOf = (parts: Partial<Shop> = {}) =>
  newShop(ZONE, { machines: numberedMachines(2), changeovers: [COLOURS], ...parts })

/** `White` or `White/M-1`, with a mould. */
function settingOf(label: string) {
  const [family, mould] = label.split('/')
  return { orderId: '', family, attributes: mould ? { Mould: mould } : {} }
}

/** A day for each gap, with one change. */
const changes = (pair: string, gaps: number[], machine = 0): Step[][] =>
  gaps.map((gap) =>
    pair.split('>').map((label, index) => ({ order: newOrder(settingOf(label)), gap: index * gap, machine })),
  )

function minutesOn(shop: Shop, machine: string, pair: string) {
  const changeovers = new Changeovers(shop)
  const [from, to] = pair.split('>').map((label) => changeovers.classify(settingOf(label)))
  return changeovers.on(machine).between(from, to) / MINUTE
}

/** Applies the one offer that there must be, and checks that none is left. */
function corrected(shop: Shop, plans: Plan[]) {
  const offers = offersOf(shop, plans)
  expect(offers).toHaveLength(1)
  const after = withCorrection({ shop, plan: plans[0] }, offers[0]).shop
  expect(offersOf(after, plans)).toEqual([])
  return after
}

describe('changeovers', () => {
  const offers = (days: Step[][], shop = shopOf()) => offersOf(shop, plansOf(shop, days))
  const after = (shop: Shop, ...days: Step[][][]) => corrected(shop, plansOf(shop, days.flat()))
  const withSecond = (days: Step[][], change: (step: Step, day: number) => Partial<Step>) =>
    days.map(([first, second], day) => [first, { ...second, ...change(second, day) }])
  const planted = changes('White>Black', [44, 45, 47])

  test('a pair that keeps taking longer is offered with its cases, past an outlier and an idle spell', () => {
    const [offer, ...others] = offers(changes('White>Black', [44, 5, 45, 300, 47, 46, 45]))
    expect(others).toEqual([])
    expect(offer).toMatchObject({
      target: { kind: 'pair', from: 'White', to: 'Black', table: { basis: 'family', machine: '' } },
      stated: 30 * MINUTE,
      proposed: 45 * MINUTE,
    })
    expect(offer.cases.filter(({ agrees }) => !agrees).map(({ seconds }) => seconds / MINUTE)).toEqual([5, 300])
  })

  test('a shorter one is offered too, and only its direction changes', () => {
    const shop = after(shopOf(), changes('Black>White', [40, 41, 38]))
    expect([minutesOn(shop, 'M2', 'Black>White'), minutesOn(shop, 'M2', 'White>Black')]).toEqual([40, 30])
  })

  test.each([
    ['two cases', [45, 45]],
    ['a small difference', [33, 34, 34, 33]],
    ['one outlier', [30, 31, 85]],
    ['cases on both sides', [45, 15, 46, 14, 44]],
    ['scattered idle time', [32, 85, 50, 70, 38]],
    ['long idle time, however regular', [180, 180, 180, 180]],
    ['a few alike among many idle spells', [45, 200, 46, 320, 44, 250, 400]],
    ['starts that were written as the last end', [0, 0, 0, 0]],
    ['a difference that is over', [...Array(12).fill(45), ...Array(6).fill(30)]],
  ])('nothing is offered for %s', (_, gaps) => expect(offers(changes('White>Black', gaps))).toEqual([]))

  test('nor for a large share that is under three minutes, a forbidden pair or one with no time', () => {
    const shop = shopOf({ changeovers: [table({ 'White>Black': 4, 'Black>White': 'X' })] })
    const days = [changes('White>Black', [6, 6, 6]), changes('Black>White', [9, 9, 9]), changes('Red>White', [9, 9, 9])]
    expect(offers(days.flat(), shop)).toEqual([])
  })

  test.each(['assumed', 'marked'] as const)('nor from %s work, on either side of the gap', (source) => {
    for (const side of [0, 1])
      expect(offers(planted.map((day) => day.with(side, { ...day[side], fields: { source } })))).toEqual([])
  })

  test('nor from a wait for a release or a pin, after a breakdown, or beside work that has no times', () => {
    for (const field of ['release', 'pinnedStart']) {
      const waiting = withSecond(planted, ({ order }, day) => ({
        order: { ...order, [field]: at('07:44') + day * DAY },
      }))
      expect(offers(waiting)).toEqual([])
    }
    expect(offers(planted.map(([first, second]) => [{ ...first, fields: { state: 'stopped' } }, second]))).toEqual([])
    const mark = { source: 'marked', start: null, end: null, machineKey: '' } as const
    expect(offers(planted.map((day) => [...day, { order: newOrder(), fields: mark }]))).toEqual([])
    expect(offers(withSecond(planted, ({ order }) => ({ order: { ...order, release: at('06:00') } })))).toHaveLength(1)
  })

  test('breaks and stops are no part of a changeover', () => {
    const pause = shopOf({ shifts: [shift(EVERY_DAY, 7.25, 7.5, { kind: 'break' })] })
    expect(offers(planted, pause)).toEqual([])
    expect(offers(changes('White>Black', [60, 60, 60]), pause)[0].proposed).toBe(45 * MINUTE)
    const stop = (day: number) => newDowntime({ from: at('07:10') + day * DAY, to: at('07:25') + day * DAY })
    expect(offers(planted, shopOf({ downtime: [0, 1, 2].map(stop) }))).toEqual([])
  })

  test('work outside the shifts cannot be timed', () => {
    expect(offers(changes('White>Black', [30, 30, 30]), shopOf({ shifts: [shift(EVERY_DAY, 6, 7.25)] }))).toEqual([])
  })

  test('a reported start of the set-up counts, whatever idle time came before', () => {
    const days = withSecond(changes('White>Black', [300, 300, 300]), (_, day) => ({
      fields: { setupStart: at('10:00') + day * DAY, setupSeconds: 2 * HOUR },
    }))
    expect(offers(days)[0].proposed).toBe(2 * HOUR)
  })

  test('a machine’s own table takes the correction, and the shop’s where its cell is blank', () => {
    const shop = shopOf({ changeovers: [COLOURS, table({ 'White>Black': 20 }, { machine: 'M1' })] })
    const own = after(shop, planted)
    expect(['M1', 'M2'].map((machine) => minutesOn(own, machine, 'White>Black'))).toEqual([45, 30])
    const shared = after(shop, changes('Black>White', [80, 80, 80]))
    expect(['M1', 'M2'].map((machine) => minutesOn(shared, machine, 'Black>White'))).toEqual([80, 80])
  })

  test('machines that share a table pool their cases, and one that differs alone gets a table of its own', () => {
    const pooled = after(shopOf(), changes('White>Black', [45, 45]), changes('White>Black', [45], 1))
    expect(pooled.changeovers).toHaveLength(1)
    const shop = after(shopOf(), changes('White>Black', [30, 31], 1), changes('White>Black', Array(9).fill(45)))
    expect(['M1', 'M2'].map((machine) => minutesOn(shop, machine, 'White>Black'))).toEqual([45, 30])
    expect(minutesOn(shop, 'M1', 'Black>White')).toBe(60)
  })

  test('one pair under a default gets a cell, and many pairs that are off alike change the default', () => {
    const shop = shopOf({ changeovers: [table({}, { fallback: 30 * MINUTE })] })
    const one = after(shop, planted)
    expect(['White>Black', 'Red>Blue'].map((pair) => minutesOn(one, 'M1', pair))).toEqual([45, 30])
    const all = after(shop, planted, changes('Red>Blue', [45]), changes('Blue>Red', [46]))
    expect(all.changeovers).toMatchObject([{ fallback: 45 * MINUTE, rows: [] }])
  })

  const mould = table({}, { basis: 'attribute', attribute: 'Mould', mode: 'differs', fallback: 40 * MINUTE })

  test('a table with one time for any change has that time corrected, unless some pairs bear it out', () => {
    const shop = shopOf({ changeovers: [COLOURS, mould] })
    const slow = [changes('White/A>White/B', [60, 62]), changes('Black/B>Black/C', [60])]
    expect(after(shop, ...slow).changeovers).toEqual([COLOURS, { ...mould, fallback: HOUR }])
    const mixed = [changes('White/B>White/A', [40, 40]), changes('White/A>White/B', Array(8).fill(60))]
    expect(offers(mixed.flat(), shop)).toEqual([])
    const own = after(shop, ...slow, changes('White/A>White/B', [40, 40], 1))
    expect(['M1', 'M2'].map((machine) => minutesOn(own, machine, 'White/C>Black/A'))).toEqual([90, 70])
  })

  test.each(['sum', 'max'] as const)(
    'with tables combined by %s, only a change of one thing is attributed',
    (combine) => {
      const shop = shopOf({ changeovers: [COLOURS, mould], combine })
      expect(offers(changes('White/A>Black/B', [100, 100, 100, 100]), shop)).toEqual([])
      expect(minutesOn(after(shop, changes('White/A>Black/A', [45, 45, 45])), 'M1', 'White/B>Black/B')).toBe(45)
    },
  )

  test('the parts of a changeover add up to what a schedule is built with', () => {
    const random = new Random(7)
    const any = <Item>(items: Item[]) => items[random.below(items.length)]
    const anyTable = (labels: string[], fields) => {
      const pairs = Array.from({ length: 6 }, () => [`${any(['', ...labels])}>${any(labels)}`, any([0, 5, 20, 45])])
      const mode = any(['matrix', 'matrix', 'differs'])
      return table(Object.fromEntries(pairs), { ...fields, mode, fallback: any([null, 10 * MINUTE, 15 * MINUTE]) })
    }
    let compared = 0
    for (let round = 0; round < 400; round++) {
      const changeovers = ['', 'M1'].flatMap((machine) => [
        anyTable(['A', 'B', 'C'], { machine }),
        anyTable(['x', 'y'], { machine, basis: 'attribute', attribute: 'Mould' }),
      ])
      const shop = shopOf({ changeovers: changeovers.filter(() => random.below(4) > 0), combine: any(['sum', 'max']) })
      const labels = [any(['', 'A', 'B', 'D']), any(['A', 'B', 'C'])].map((one) => one + any(['', '/x', '/y']))
      const machine = any(['M1', 'M2'])
      const minutes = minutesOn(shop, machine, labels.join('>'))
      if (minutes < 0) continue
      const parts = partsFinder(shop)(machine, settingOf(labels[0]), settingOf(labels[1]))
      expect(timeOfParts(parts, shop.combine) / MINUTE).toBe(minutes)
      compared++
    }
    expect(compared).toBeGreaterThan(300)
  })
})

describe('rates', () => {
  const products = ['Cap', 'Lid', 'Jar'].map((code) => newProduct({ code, family: 'White', rate: 100 }))
  const plant = shopOf({ products })
  /** A day for each run, of 100 units: an hour by the tables. */
  const runs = (product: string, times: number[], machine = 0, fields = {}): Step[][] =>
    times.map((minutes) => [{ order: newOrder({ product, quantity: 100, ...fields }), minutes, machine }])
  const offers = (days: Step[][][], shop = plant) => offersOf(shop, plansOf(shop, days.flat()))
  const after = (days: Step[][][], shop = plant) => corrected(shop, plansOf(shop, days.flat()))
  const ratesOf = (shop: Shop) => [...shop.products.map(({ rate }) => rate), ...shop.machines.map(({ speed }) => speed)]

  test('a product that keeps running slower gets its rate, past an outlier', () => {
    expect(ratesOf(after([runs('Cap', [75, 74, 200, 76, 75]), runs('Lid', [60, 61])]))).toEqual([80, 100, 100, 1, 1])
  })

  test('one that is timed by its cycle gets another cycle', () => {
    const shop = shopOf({ products: [newProduct({ code: 'Cap', family: 'White', cycleTime: 72, cavities: 2 })] })
    expect(after([runs('Cap', [75, 74, 76])], shop).products).toMatchObject([{ rate: null, cycleTime: 90 }])
  })

  test('a run is held to its rate on that machine', () => {
    const rates = ['Cap', 'Lid'].map((name) => newMachineRates({ name, rates: { M1: 50, M2: 100 } }))
    const shop = { ...plant, rates }
    expect(offers([runs('Cap', [120, 120, 120]), runs('Lid', [120, 120, 120])], shop)).toEqual([])
    expect(ratesOf(after([runs('Cap', [150, 150, 150]), runs('Lid', [150, 150, 150])], shop))).toEqual([
      100, 100, 100, 0.8, 1,
    ])
  })

  test('the rate is the one at speed 1', () => {
    const fast = { ...plant, machines: plant.machines.with(1, { ...plant.machines[1], speed: 2 }) }
    expect(offers([runs('Cap', [30, 30, 30], 1)], fast)).toEqual([])
    expect(ratesOf(after([runs('Cap', [24, 24], 1), runs('Cap', [48])], fast))).toEqual([125, 100, 100, 1, 2])
  })

  test('orders with a rate or a duration of their own say nothing of their product', () => {
    expect(offers([runs('Cap', [120, 120, 120], 0, { rate: 50 })])).toEqual([])
    expect(offers([runs('Cap', [90, 90, 90], 0, { duration: HOUR })])).toEqual([])
  })

  test('a machine whose work is all off alike gets its speed, and its products keep their rates', () => {
    const slow = [runs('Cap', [75, 75, 76]), runs('Lid', [74, 75, 75]), runs('Cap', [60, 60], 1)]
    expect(ratesOf(after(slow))).toEqual([100, 100, 100, 0.8, 1])
    expect(ratesOf(after([runs('', [80, 80, 80], 1, { quantity: null, duration: HOUR })])).at(-1)).toBe(0.75)
  })

  test('products that are off on every machine get their rates, and no machine its speed', () => {
    const days = [0, 1].flatMap((machine) => ['Cap', 'Lid'].map((code) => runs(code, [75, 75], machine)))
    expect(offers(days).map(({ target }) => target.kind)).toEqual(['rate', 'rate'])
  })

  test('a product that is off on one machine alone, among work that is not, changes nothing', () => {
    expect(offers([runs('Cap', [60, 60], 1), runs('Lid', [60, 60]), runs('Cap', Array(9).fill(75))])).toEqual([])
  })

  test('it goes by what was made, not by what was ordered', () => {
    const short = runs('Cap', [45, 45, 45]).map(([step]) => [{ ...step, fields: { made: 75 } }])
    expect(offers([short])).toEqual([])
  })

  test('nothing comes of assumed or marked runs, of one with a stop entered since, or with its set-up inside', () => {
    const slow = runs('Cap', [90, 90, 90])
    for (const source of ['assumed', 'marked'] as const)
      expect(offers([slow.map(([step]) => [{ ...step, fields: { source } }])])).toEqual([])
    const stop = (day: number) => newDowntime({ from: at('06:30') + day * DAY, to: at('07:00') + day * DAY })
    expect(offers([slow], { ...plant, downtime: [0, 1, 2].map(stop) })).toEqual([])
    const behind = (family: string) => slow.map((day) => [{ order: newOrder({ family }) }, ...day])
    expect(offers([behind('Black')])).toEqual([])
    expect(offers([behind('White')])).toHaveLength(1)
  })

  test('an order that runs over two days is one case, and none if its first day was assumed', () => {
    const opening = { status: 'started', done: 40, percentDone: null, isPinned: false } as const
    const split = (count: number, source: 'reported' | 'assumed') =>
      runs('Cap', Array(count).fill(0)).flatMap(([{ order }]): Step[][] => [
        [{ order, minutes: 50, fields: { made: 40, state: 'running', source } }],
        [{ order, minutes: 70, fields: { made: 60, opening } }],
      ])
    expect(ratesOf(after([split(3, 'reported')]))[0]).toBe(50)
    expect(offers([split(2, 'reported')])).toEqual([])
    expect(offers([split(3, 'assumed')])).toEqual([])
  })
})

test('a dismissed offer stays away until the reports point to another value', () => {
  const dismissed = withDismissed([], { id: 'rate a', proposed: 80 })
  expect([80, 84, 60].map((proposed) => isDismissed(dismissed, { id: 'rate a', proposed }))).toEqual([
    true,
    true,
    false,
  ])
  expect(isDismissed(dismissed, { id: 'rate b', proposed: 80 })).toBe(false)
})
