import { createFormat } from '@domain/format.ts'
import { planTitles } from '@domain/titles/plan-titles.ts'
import { scheduleLabels } from '@domain/titles/schedule-labels.ts'
import { statusInList } from '@domain/titles/release-status.ts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { DAY } from '../../../src-main/domain/calendar/time.ts'
import { at, ZONE } from '../../support/shops.ts'

const [english, spanish] = ['en-GB', 'es-ES'].map((locale) => createFormat(locale, ZONE))
const RUN = {
  name: '',
  method: 'optimize',
  edited: false,
  origin: null,
  objective: 'makespan',
  replanned: false,
  settings: { seed: 1, timeLimit: 10 },
  kpis: { orders: 26, unplanned: 0 },
}
const NO_NEWS = { at: at('11:00'), stopped: [], restarted: [], addedIds: [], added: 0, changed: 0 }

/** `released` lists positions, in the order in which they were released. */
function labelsOf(schedules: object[], released: number[] = [], format = english, plan = {}) {
  const releases = released.map((position, index) => ({ schedule: `${position}`, revision: index + 1, at: 0 }))
  const all = schedules.map((fields, position) => ({ ...RUN, key: `${position}`, ...fields }))
  const inForce = releases.at(-1)?.schedule ?? null
  const labels = scheduleLabels(all, { start: at('06:00'), releases, released: inForce, ...plan }, format)
  return all.map(({ key }) => labels.get(key)!)
}
const titlesOf = (...given: Parameters<typeof labelsOf>) => labelsOf(...given).map(({ title }) => title)

test('a day that is over has nothing in force', () => {
  const kindOf = (isOver: boolean) => labelsOf([{}], [0], english, { isOver })[0].status.kind
  expect([kindOf(false), kindOf(true)]).toEqual(['in-force', 'superseded'])
})

describe('a schedule’s title', () => {
  test.each([
    [
      { kind: 'replan', stopped: ['Line 5'] },
      'Replan 11:00, after Line 5 stopped',
      'Reprogramación 11:00, tras la parada de Line 5',
    ],
    [
      { kind: 'replan', restarted: ['Line 5'], changed: 1 },
      'Replan 11:00, after Line 5 restarted',
      'Reprogramación 11:00, tras el arranque de Line 5',
    ],
    [
      { kind: 'replan', addedIds: ['R-1'], added: 1, changed: 3 },
      'Replan 11:00, with order R-1',
      'Reprogramación 11:00, con la orden R-1',
    ],
    [
      { kind: 'replan', stopped: ['A', 'B', 'C'], addedIds: ['{ids}', '2'], added: 2 },
      'Replan 11:00, after 3 machines stopped, with orders {ids} and 2',
      'Reprogramación 11:00, tras la parada de 3 máquinas, con las órdenes {ids} y 2',
    ],
    [
      { kind: 'replan', at: at('11:00') + DAY, changed: 2 },
      'Replan Tue 11:00, with 2 changed orders',
      'Reprogramación mar 11:00, con 2 órdenes modificadas',
    ],
    [{ kind: 'carried' }, 'Carried over from Mon 21 Dec', 'Continuación del lun 21 dic'],
    [{ kind: 'fit-in', addedIds: ['1', '2', '3'], added: 4 }, '4 new orders fitted in', '4 órdenes nuevas encajadas'],
    [
      { kind: 'fit-in', addedIds: ['1'], added: 1, changed: 2 },
      '3 new or changed orders fitted in',
      '3 órdenes nuevas o modificadas encajadas',
    ],
    [{ kind: 'fit-in' }, 'Brought up to date', 'Puesto al día'],
    [{ kind: 'afresh' }, 'Started afresh 11:00', 'Empezado de nuevo 11:00'],
  ])('says where it came from: %o', (news, ...titles) => {
    const schedules = [{ origin: { ...NO_NEWS, ...news } }]
    expect([english, spanish].flatMap((format) => titlesOf(schedules, [], format))).toEqual(titles)
  })

  test('has the aim, an edit and an unusual method, and a user’s own name wins', () => {
    const origin = { ...NO_NEWS, kind: 'afresh' }
    expect(
      titlesOf([
        { objective: 'tardiness' },
        { origin, method: 'lpt-star', edited: true },
        { replanned: true },
        { method: 'lpt' },
        { origin, method: 'lpt', name: 'LPT' },
      ]),
    ).toEqual([
      'Optimize, due dates first',
      'Started afresh 11:00, LPT*, edited',
      'Optimize, replanned',
      'LPT, no. 2',
      'LPT',
    ])
  })

  test('P3: namesakes say what differs, and are numbered only if nothing does', () => {
    const schedules = [
      {},
      { kpis: { orders: 55, unplanned: 1 } },
      { settings: { seed: 2, timeLimit: 10 } },
      { settings: { seed: 1, timeLimit: 60 } },
      {},
      {},
      { method: 'lpt' },
      { method: 'lpt', objective: 'tardiness', settings: { seed: 2, timeLimit: 60 } },
    ]
    expect(titlesOf(schedules, [4])).toEqual([
      'Optimize',
      'Optimize, 56 orders',
      'Optimize, seed 2',
      'Optimize, 60 s of thinking',
      'Optimize, revision 1',
      'Optimize, no. 3',
      'LPT',
      'LPT, due dates first',
    ])
  })

  test('P3: no two are alike, and a new run renames none', () => {
    const run = fc.record({
      method: fc.constantFrom('optimize', 'lpt'),
      objective: fc.constantFrom('makespan', 'tardiness'),
      edited: fc.boolean(),
      kpis: fc.record({ orders: fc.constantFrom(1, 26), unplanned: fc.constant(0) }),
    })
    const name = fc.constantFrom('', '', '', 'Monday', 'LPT', 'Optimize, no. 2', 'Optimize, revision 1')
    const stored = fc.array(
      fc.tuple(run, name).map(([one, name]) => ({ ...one, name })),
      { minLength: 3 },
    )
    fc.assert(
      fc.property(stored, fc.array(fc.nat(2)), run, (schedules, released, next) => {
        const titles = titlesOf([...schedules, next], released)
        expect(new Set(titles).size).toBe(titles.length)
        expect(titles.slice(0, -1)).toEqual(titlesOf(schedules, released))
      }),
      { seed: 1, numRuns: 200 },
    )
  })
})

test('D2: the last release is in force, and the others say what they were', () => {
  const statuses = (plan = {}) =>
    labelsOf([{}, {}, {}], [0, 1, 0], english, plan).map(({ status }) => statusInList(status, 'en'))
  expect(statuses()).toEqual(['Revision 3 in force', 'Superseded revision 2', 'Draft'])
  expect(statuses({ released: null })).toEqual(['Withdrawn revision 3', 'Superseded revision 2', 'Draft'])
})

test('D14: plans with one title say when they start, and are numbered if that is the same too', () => {
  const plans = [
    ['', at('06:00')],
    ['', at('14:00')],
    ['', at('14:00')],
    ['', at('06:00') + DAY],
    ['Week 52', at('06:00')],
    ['Week 52', at('06:00') + DAY],
  ].map(([name, start], key) => ({ key, name, start }))
  expect([...planTitles(plans, english).values()]).toEqual([
    'Plan for Mon 21 Dec, 06:00',
    'Plan for Mon 21 Dec, 14:00',
    'Plan for Mon 21 Dec, 14:00, no. 2',
    'Plan for Tue 22 Dec',
    'Week 52, Mon 21 Dec',
    'Week 52, Tue 22 Dec',
  ])
})
