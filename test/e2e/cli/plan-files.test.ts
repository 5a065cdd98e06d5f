// Files that once gave a wrong schedule, or a refusal with no way out. Each folder of the fixtures is one.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { planJson, refusalOf } from './run-plan.ts'

const FILES = join(import.meta.dirname, '../../fixtures/files')
const USUAL = {
  orders: 'orders.csv',
  changeovers: 'changeovers.csv',
  machines: '1',
  method: 'lpt',
  start: '2026-12-21T06:00',
  'time-zone': 'UTC',
}
const flagsOf = (flags: object) =>
  Object.entries({ ...USUAL, ...flags }).flatMap(([name, value]) => [`--${name}`, value])

const DUE_FIRST = { method: 'optimize', objective: 'tardiness' }
const HALVES = ['A M1 21 06:00-21 07:00', 'B M1 21 07:00-21 07:45']

/** The folder, its flags, each run, and what is said on standard error. */
const CASES: [string, object, string[], RegExp?][] = [
  [
    'bare-duration-no-note',
    {},
    ['7003 M1 21 06:00-21 06:02', '7001 M1 21 06:02-21 06:05', '7002 M1 21 06:35-21 06:37'],
    /taken as minutes.*--unit/,
  ],
  [
    'bare-duration-no-note',
    { unit: 'h' },
    ['7003 M1 21 06:00-21 08:48', '7001 M1 21 08:48-21 11:18', '7002 M1 21 11:48-21 14:06'],
    /^$/,
  ],
  ['break-in-shift-row', { shifts: 'shifts.csv' }, ['A M1 21 09:00-21 17:00'], /^$/],
  ['break-in-shift-row', { shifts: 'shifts2.csv' }, ['A M1 21 09:00-21 17:00'], /as a break, by its name: row 3/],
  ['cycle-time-as-rate', {}, ['A M1 21 06:00-22 02:00']],
  ['cycle-time-as-rate', { column: 'rate=Cycle time (s)' }, ['A M1 21 06:00-22 02:00']],
  ['dated-shifts', { shifts: 'shifts.csv' }, ['A M1 21 08:00-23 10:00']],
  ['dated-shifts', { shifts: 'shifts2.csv' }, ['A M1 21 06:00-21 10:00'], /every day/],
  ['downtime-date-and-times', { downtime: 'stops.csv' }, ['A M1 21 06:00-21 10:00'], /^$/],
  ['downtime-date-and-times', { downtime: 'stops.csv', start: '2026-12-28T06:00' }, ['A M1 28 06:00-28 12:00']],
  [
    'downtime-date-and-times',
    { downtime: 'stops-es.csv', start: '2026-12-28T06:00' },
    ['A M1 28 06:00-28 12:00'],
    /^$/,
  ],
  ['duplicate-id-no-way-out', {}, ['500-10 M1 21 06:00-21 07:00', '500-20 M1 21 07:30-21 08:00']],
  [
    'hidden-rows',
    { orders: 'orders.xlsx' },
    ['A M1 21 06:00-21 07:00', 'HIDDEN M1 21 07:00-21 08:00', 'C M1 21 08:00-21 09:00'],
    /Hidden.*row 3/,
  ],
  ['machines-in-brackets', { machines: 'machines.csv' }, ['A 4 21 06:00-21 07:00']],
  ['minutes-and-seconds', {}, HALVES, /minutes and seconds/],
  ['plant-sheet-not-found', { machines: 'shop.xlsx' }, ['A North 21 06:00-21 10:00'], /sheet “Plant”/],
  [
    'priority-one-is-first',
    DUE_FIRST,
    ['STOCK M1 21 06:00-21 08:00', 'RUSH M1 21 08:00-21 10:00'],
    /bigger number matters more.*--priority rank/,
  ],
  [
    'priority-one-is-first',
    { ...DUE_FIRST, priority: 'rank', unit: 'min' },
    ['RUSH M1 21 06:00-21 08:00', 'STOCK M1 21 08:00-21 10:00'],
    /^$/,
  ],
  ['rate-asked-of-wrong-file', { machines: 'machines.csv' }, ['A L1 21 06:00-21 07:00']],
  [
    'speed-as-percent',
    { machines: 'machines.csv', column: 'speed=Efficiency %' },
    ['A New 21 06:00-21 06:50', 'B Old 21 06:00-21 07:20'],
  ],
  [
    'speed-as-percent',
    { machines: 'machines2.csv' },
    ['A New 21 06:00-21 06:50', 'B Old 21 06:00-21 07:20'],
    /read as 120%/,
  ],
  ['status-column-dropped', {}, ['A M1 21 06:00-21 07:00'], /Done already.*: E\.[^]*On hold.*: B, C, D\./],
  ['table-matched-then-dropped', { products: 'products.csv' }, ['A M1 21 06:00-21 07:00', 'B M1 21 07:30-21 08:30']],
  ['unused-columns-cut-short', {}, ['A M1 21 06:00-21 07:00'], /Width, Length\.[^]*“Needed on” has dates.*--column/],
  ['wildcard-one-side', {}, ['A M1 21 06:00-21 07:30', 'B M1 21 09:00-21 10:00', 'C M1 21 10:10-21 10:40']],
]

test.each(CASES)('%s with %j', async (folder, flags, runs, said = /^/) => {
  const { operations, stderr } = await planJson(join(FILES, folder), flagsOf(flags))
  const short = (time: string) => time.slice(8, 16).replace('T', ' ')
  expect(
    operations.map(({ order, machine, start, end }) => `${order} ${machine} ${short(start)}-${short(end)}`),
  ).toEqual(runs)
  expect(stderr).toMatch(said)
})

test('no folder is without its case', () => {
  expect([...new Set(CASES.map(([folder]) => folder))]).toEqual(readdirSync(FILES).sort())
})

test('the advice about an unused column works when followed', async () => {
  const { lateOrders, stderr } = await planJson(
    join(FILES, 'unused-columns-cut-short'),
    flagsOf({ column: 'due=Needed on' }),
  )
  expect([lateOrders, stderr.includes('Needed on')]).toEqual([1, false])
})

test.each([
  ['duplicate-id-no-way-out', { column: 'order=Order' }, /duplicate.*--column lineItem=HEADER.*--column order=HEADER/],
  ['rate-asked-of-wrong-file', {}, /no file gives a rate.*--products, --rates or --machines/],
  ['plant-sheet-not-found', { shifts: 'shop.xlsx' }, /was a guess.*--sheet shifts=NAME/],
])('a refusal in %s says the way out', async (folder, flags, said) => {
  expect(await refusalOf(join(FILES, folder), flagsOf(flags))).toMatch(said)
})
