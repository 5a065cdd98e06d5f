import { expect, test } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../../src-main/domain/calendar/time.ts'
import type { Draft } from '../../../src-main/domain/editing/draft.ts'
import { renameAttribute, renameLabels } from '../../../src-main/domain/editing/renames.ts'
import { figuresOf } from '../../../src-main/domain/history/day-figures.ts'
import { turnsOf } from '../../../src-main/domain/history/machine-turns.ts'
import { baselineOf } from '../../../src-main/domain/history/past-day.ts'
import { planDays } from '../../../src-main/domain/history/period.ts'
import { totalsOf } from '../../../src-main/domain/history/totals.ts'
import { newOrder, type Plan } from '../../../src-main/domain/orders/plan.ts'
import type { Origin } from '../../../src-main/domain/schedule/schedule.ts'
import { toTimetable } from '../../../src-main/domain/schedule/stored-timeline.ts'
import { newProduct } from '../../../src-main/domain/shop/shop.ts'
import { at, draftOf, order, shift, table, timelineOf, WEEKDAYS } from '../../support/shops.ts'
import { entry } from './reported-days.ts'

const TOMORROW = at('06:00') + DAY
const changeovers = [table({}, { fallback: 30 * MINUTE })]
const done = (one) => ({ ...one, status: 'done' })

/** The draft's orders in turn are the schedule; `after` is the plan as the day left it. */
function figures(draft: Draft, after: Partial<Plan>, { end = TOMORROW as number | null, shop = draft.shop } = {}) {
  const baseline = { operations: toTimetable(timelineOf(draft)).operations, input: { ...draft, resume: null } }
  const day = { plan: { ...draft.plan, ...after }, end, baseline, shop }
  return figuresOf(day, turnsOf(day))
}

test('planned is the working time that the schedule has inside the day', () => {
  const orders = [order('A', 'White', 240), order('B', 'Black', 600), order('C', 'Red', 60)]
  const draft = draftOf(orders, { changeovers, shifts: [shift(WEEKDAYS, 6, 14)] })
  // Of eight hours, half an hour is the change to Black. B goes on tomorrow.
  expect(figures(draft, {}).planned).toEqual({ setup: 0.5 * HOUR, work: 7.5 * HOUR })
  expect(figures(draft, {}, { end: null }).planned).toEqual({ setup: 0.5 * HOUR, work: 7.5 * HOUR })
  expect(figures(draft, {}, { end: TOMORROW + DAY }).planned).toEqual({ setup: HOUR, work: 15 * HOUR })
})

test('made is counted at the day’s rates, whatever time it took and whatever the rates are now', () => {
  const [a, b, rush] = ['A', 'B', 'R'].map((id) => newOrder({ id, product: 'Cap', quantity: 200 }))
  const draft = draftOf([a, b], { changeovers, products: [newProduct({ code: 'Cap', rate: 100 })] })
  const record = [
    entry(draft.shop, a, at('06:00'), at('11:00')),
    entry(draft.shop, rush, at('11:00'), at('12:00'), { source: 'marked', made: 100, state: 'stopped' }),
    entry(draft.shop, b, at('12:00'), at('13:00'), { source: 'assumed', made: 50.5, state: 'running' }),
  ]
  const shop = { ...draft.shop, products: [newProduct({ code: 'Cap', rate: 10 })] }
  const { planned, recorded } = figures(draft, { orders: [b, rush], record }, { shop })
  expect([planned!.work, recorded!.work]).toEqual([4 * HOUR, { reported: 3 * HOUR, assumed: 0.505 * HOUR }])
})

test('an order is judged once, where it ends, and those left overdue are counted beside it', () => {
  const due = (id: string, time: string) => order(id, 'White', 60, { due: at(time) })
  const [early, late, raised, left] = [due('A', '07:00'), due('B', '08:30'), due('C', '12:00'), due('D', '09:00')]
  const [undated, untimed, later] = [order('E', 'White', 60), due('F', '23:00'), due('G', '2026-12-23T00:00')]
  const draft = draftOf([early, late, raised, left, undated, untimed, later], { changeovers })
  const { shop } = draft
  const record = [
    entry(shop, late, at('08:30'), at('09:00'), { made: 50, source: 'assumed' }),
    entry(shop, early, at('06:00'), at('07:00')),
    entry(shop, late, at('07:00'), at('08:00'), { made: 50, state: 'running' }),
    entry(shop, raised, at('09:00'), at('10:00')),
    entry(shop, undated, at('10:00'), at('11:00')),
    entry(shop, untimed, 0, 0, { start: null, end: null, machineKey: '', source: 'marked' }),
    entry(shop, left, at('11:00'), at('11:00'), { made: 0, state: 'not-started' }),
  ]
  // The order that was on time has been deleted since.
  const after = { orders: [done(late), raised, left, done(undated), done(untimed), later], record }
  expect(figures(draft, after)).toMatchObject({
    recorded: { finished: { orders: 4, dated: 2, onTime: 1, assumed: 1 } },
    overdue: 2,
  })
  // Until the day is closed, only what was due by the end of its record is overdue.
  expect(figures(draft, after, { end: null })).toMatchObject({ isClosed: false, overdue: 1 })
})

test('a set-up is reported where its times are known, and otherwise assumed from the schedule or the table', () => {
  const orders = ['White', 'Black', 'Black', 'Red', 'Blue', 'White', 'Red'].map((family, n) =>
    order(`${n}`, family, 60),
  )
  const draft = draftOf(orders, { changeovers })
  const run = (index: number, start: string, fields = {}) =>
    entry(draft.shop, orders[index], at(start), at(start) + HOUR, fields)
  const record = [
    run(0, '06:00'),
    run(1, '07:45'), // 45 min between two reports
    run(2, '09:00'), // idle, with nothing to change
    run(3, '14:00'), // idle for hours: the table's 30 min
    run(4, '16:00', { setupStart: at('15:40'), setupSeconds: 20 * MINUTE }),
    run(5, '17:30', { setupStart: at('17:00'), setupSeconds: 30 * MINUTE, source: 'assumed' }),
    run(6, '18:40'), // after an assumed end: the 10 min that there was room for
  ]
  expect(figures(draft, { record }).recorded!.setup).toEqual({ reported: 65 * MINUTE, assumed: 70 * MINUTE })
})

test('a rename of a family or an attribute leaves the set-up hours as they were', () => {
  const [white, black] = ['White', 'Black'].map((name) => order(name, name, 60, { attributes: { Mould: name } }))
  const moulds = table({ 'White>Black': 20 }, { basis: 'attribute', attribute: 'Mould' })
  const draft = draftOf([white, black], { changeovers: [table({ 'White>Black': 90 }), moulds] })
  const record = [
    entry(draft.shop, white, at('06:00'), at('07:00'), { source: 'assumed' }),
    entry(draft.shop, black, at('10:00'), at('11:00')),
  ]
  const recorded = { ...draft, plan: { ...draft.plan, record } }
  const ivory = renameLabels(recorded, { basis: 'family', attribute: '' }, [{ from: 'White', to: 'Ivory' }])
  for (const { shop, plan } of [recorded, renameAttribute(ivory, 'Mould', 'Die')])
    expect(figures(draft, plan, { shop }).recorded!.setup.assumed).toBe(110 * MINUTE)
})

test('a plan with no record has no figures of one, and the totals compare only closed days that have both', () => {
  const orders = [order('A', 'White', 60), order('B', 'White', 60)]
  const draft = draftOf(orders, { changeovers })
  const old = figures(draft, { orders: orders.map(done) })
  expect(old).toMatchObject({ recorded: null, doneUnrecorded: 2 })

  const half = (source) => ({ record: [entry(draft.shop, orders[0], at('06:00'), at('07:00'), { source })] })
  const days = [old, figures(draft, half('assumed')), figures(draft, half('reported'), { end: null })]
  expect(totalsOf(days)).toMatchObject({
    comparedDays: 1,
    work: { planned: 2 * HOUR, reported: 0, assumed: HOUR },
    reportedShare: 0.5,
  })
})

test('a day is measured against its first release that is still kept, else the schedule that was followed', () => {
  const schedules = [
    ...['carried', 'fit-in', 'replan'].map((kind) => ({ key: kind, origin: { kind } as Origin })),
    ...['a', 'b', 'c'].map((key) => ({ key, origin: null })),
  ]
  const baseline = (released: string[]) => {
    const releases = released.map((schedule, revision) => ({ schedule, revision, at: 0 }))
    return baselineOf(schedules, { releases, released: released.at(-1) ?? null })?.key
  }
  expect([['b', 'a'], ['deleted', 'a'], []].map(baseline)).toEqual(['b', 'a', 'c'])
  const afterCarried = [[], ['fit-in', 'replan'], ['a'], ['replan', 'a']].map((keys) => baseline(['carried', ...keys]))
  expect(afterCarried).toEqual(['carried', 'fit-in', 'a', 'carried'])
})

test('days are aged from the latest plan that has begun, across a change of the clocks', () => {
  const plan = (key: string, start: string, follows: string | null = null) => ({ key, start: at(start), follows })
  const plans = [plan('next', '2026-10-26T06:00', 'old'), plan('old', '2026-10-19T06:00'), plan('idea', '2027-03-01')]
  const days = (open: string) => planDays(plans, open, at('2026-10-20'), 'Europe/Madrid')
  expect(days('old').map(({ plan, end, age }) => [plan.key, end, age])).toEqual([
    ['old', plans[0].start, 7],
    ['next', null, 0],
  ])
  expect(days('idea').map(({ age }) => age)).toEqual([7, 0, -126])
})
