import { expect, test } from 'vitest'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { lotsIn } from '../../../../src-main/domain/orders/lots.ts'
import { recordUpTo } from '../../../../src-main/domain/record/assumption.ts'
import { withChange } from '../../../../src-main/domain/record/reports.ts'
import { laterLines } from '../../../../src-renderer/screens/progress/later-lines.ts'
import { doubtsOf } from '../../../../src-renderer/screens/progress/doubts.ts'
import { changeBy } from '../../../../src-renderer/screens/progress/line-changes.ts'
import { linesOf, type Boxes } from '../../../../src-renderer/screens/progress/lines.ts'
import { tallyOf } from '../../../../src-renderer/screens/progress/summary.ts'
import { readTime } from '../../../../src-renderer/screens/progress/typed-time.ts'
import { at, clock, draftOf, order, timelineOf, ZONE } from '../../../support/shops.ts'

/** a 06:00–08:00, b 08:00–10:00, c 10:00–12:00, each of 120 units. */
function sheet(assumedUntil?: string, ids = ['a', 'b', 'c']) {
  let draft = draftOf(ids.map((id) => order(id, '', 120, { quantity: 120 })))
  const followed = { input: { ...draft, resume: null }, timeline: timelineOf(draft) }
  if (assumedUntil) draft = recordUpTo(draft, followed, at(assumedUntil), true)
  const lines = () => linesOf(draft, followed)
  const time = (instant: number | null) => (instant === null ? '' : clock(instant))
  return {
    lines,
    type(index: number, typed: Partial<Boxes>, now = assumedUntil ?? '06:00') {
      draft = withChange(draft, followed, changeBy(lines()[index], typed, at(now)))
    },
    assume: (until: string) => (draft = recordUpTo(draft, followed, at(until), true)),
    doubts(now: string) {
      const all = lines()
      const doubts = doubtsOf(all, at(now))
      return all.map((line) => doubts.get(line) ?? '')
    },
    /** Only what the floor said is shown. */
    shown: () =>
      lines().map(({ orderId, given, standing, isAssumed }) =>
        [orderId, time(given.start), time(given.end), given.made, standing, isAssumed && 'assumed']
          .filter(Boolean)
          .join(' '),
      ),
  }
}

test.each([undefined, '11:00'])('a line is filled in box by box, with the day assumed until %s', (until) => {
  const { type, shown } = sheet(until)
  type(0, { start: at('06:10') })
  expect(shown()[0]).toBe(until ? 'a 06:10 done assumed' : 'a 06:10 running')
  type(0, { end: at('07:55') })
  expect(shown()[0]).toBe('a 06:10 07:55 120 done')
  type(0, { made: 115 })
  expect(shown()[0]).toBe('a 06:10 07:55 115 stopped')
  type(0, { isDone: true })
  expect(shown()).toEqual([
    'a 06:10 07:55 115 done',
    ...(until ? ['b done assumed', 'c running assumed'] : ['b waiting', 'c waiting']),
  ])
})

test('a quantity alone corrects assumed work and claims no times', () => {
  const { type, shown, lines } = sheet('11:00')
  type(0, { made: 100 })
  expect(shown()).toEqual(['a 100 stopped', 'b done assumed', 'c running assumed', 'a waiting'])
  expect(lines().map(({ position, toMake }) => [position, toMake])).toEqual([
    [1, 120],
    [2, 120],
    [3, 120],
    [null, 20],
  ])
  expect(lines()[0].guessed).toMatchObject({ start: at('06:00'), end: at('08:00') })
})

test('unticking assumed work says that it has not begun, nor has what follows', () => {
  const { type, shown } = sheet('11:00')
  type(1, { isDone: false })
  expect(shown()).toEqual(['a done assumed', 'b not-started', 'c waiting'])
})

test('emptying the boxes takes the report back', () => {
  const { type, shown } = sheet()
  type(1, { start: at('08:00') })
  type(1, { end: at('09:00') })
  type(1, { end: null })
  expect(shown()[1]).toBe('b 08:00 running')
  type(1, { start: null })
  expect(shown()).toEqual(['a waiting', 'b waiting', 'c waiting'])
})

test('a start before the last order’s end is flagged', () => {
  const { type, doubts } = sheet()
  for (const [index, start, end] of [
    [0, '06:00', '08:30'],
    [1, '08:00', '10:00'],
  ] as const)
    type(index, { start: at(start), end: at(end) })
  expect(doubts('12:00')).toEqual(['', 'overlaps', ''])
})

test.each([
  [{ end: at('12:00') }, 'future'],
  [{ made: 1200 }, 'excess'],
  [{ isDone: true }, 'outOfTurn'],
])('%j on a waiting line is doubted as %s', (typed, doubt) => {
  const { type, doubts } = sheet('09:00')
  type(2, typed)
  expect(doubts('09:00').slice(0, 3)).toEqual(['', '', doubt])
})

test.each([
  ['07:00', '07:00'],
  ['15:00', '08:00'],
])('a tick on a running line at %s keeps its start, and ends it at %s', (now, end) => {
  const { type, lines } = sheet('06:30')
  type(0, { isDone: true }, now)
  expect(lines()[0]).toMatchObject({ standing: 'done', guessed: { start: at('06:00'), end: at(end), made: 120 } })
})

test('a tick that is taken back leaves running work as it was assumed', () => {
  const { type, shown } = sheet('09:00')
  type(1, { isDone: true })
  type(1, { isDone: false })
  expect(shown()[1]).not.toContain('not-started')
})

test('a quantity of running work is as of now, and the rest of the day is assumed from it', () => {
  const { type, shown, assume, lines } = sheet('07:00')
  type(0, { made: 40 })
  expect(shown()[0]).toBe('a 40 running')
  assume('14:00')
  expect(lines().map(({ guessed }) => `${clock(guessed.end!)} ${guessed.made}`)).toEqual([
    '08:20 120',
    '10:20 120',
    '12:20 120',
  ])
})

test.each([
  ['8:40', '08:00', '08:40'],
  ['0.15', '23:50', '2026-12-22T00:15'],
  ['2330', '2026-12-22T00:10', '23:30'],
  ['7:50', '09:00', '07:50'],
  ['23/12/2026 7:00', '08:00', '2026-12-23T07:00'],
])('%s, near %s, is %s', (text, near, expected) => {
  expect(readTime(text, createFormat('en-GB', ZONE), at(near))).toEqual({ ok: true, value: at(expected) })
})

test('an hour that would be in the future is of the day before, if the order had begun by then', () => {
  const read = (text: string) =>
    readTime(text, createFormat('en-GB', ZONE), at('2026-12-22T14:00'), [at('08:00'), at('13:30')])
  expect([read('10:00'), read('15:00')]).toMatchObject([{ value: at('10:00') }, { value: at('2026-12-22T15:00') }])
})

test('lines that lie ahead are folded, but for the next one and any that is reported', () => {
  const { type, lines } = sheet(undefined, [...'abcdefg'])
  const later = (until: string) => laterLines(lines(), at(until)).map(({ orderId }) => orderId)
  expect(later('09:00')).toEqual(['d', 'e', 'f', 'g'])
  expect(later('13:00')).toEqual([])
  type(5, { start: at('08:00') })
  expect(later('09:00')).toEqual(['d', 'e', 'g'])
})

test('an order in lots is tallied once, and is assumed if any of its lots is', () => {
  const draft = draftOf([order('a', '', 120, { quantity: 120, lotSize: 60 })])
  const keys = lotsIn(draft.shop, draft.plan.orders).map(({ key }) => key)
  const followed = { input: { ...draft, resume: null }, timeline: timelineOf(draft, [keys]) }
  const firstTicked = withChange(
    draft,
    followed,
    changeBy(linesOf(draft, followed)[0], { end: at('07:00') }, at('07:00')),
  )
  const tallyAt = (time: string) => tallyOf(recordUpTo(firstTicked, followed, at(time), true))
  expect(tallyAt('07:30')).toEqual({ reported: 0, assumed: 0, running: 1, waiting: 0, held: 0 })
  expect(tallyAt('09:00')).toEqual({ reported: 0, assumed: 1, running: 0, waiting: 0, held: 0 })
})
