import { afterEach, expect, test } from 'vitest'
import { HOUR, MINUTE } from '../../../../src-main/domain/calendar/time.ts'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { setLanguage } from '../../../../src-renderer/app/texts.ts'
import { compareSchedules } from '../../../../src-renderer/screens/compare/comparison.ts'
import { at, ZONE } from '../../../support/shops.ts'

const english = createFormat('en-GB', ZONE)
const NO_DUES = { unplanned: 0, lateOrders: 0, lateness: 0, weightedLateness: 0, onTimeShare: null }

function contender(method: string, minutes: number, setupMinutes: number, figures = {}) {
  const makespan = minutes * MINUTE
  const kpis = {
    ...NO_DUES,
    makespan,
    finish: at('06:00') + makespan,
    setupSeconds: setupMinutes * MINUTE,
    changeovers: 4,
    utilisation: 0.8,
    ...figures,
  }
  return { method, name: '', createdAt: at('05:30'), fingerprint: 'same', lowerBound: 0, seconds: 1, kpis }
}

const late = { lateOrders: 2, lateness: HOUR, weightedLateness: HOUR, onTimeShare: 0.5 }

afterEach(() => setLanguage('en'))

test('the sentence says what the best gains, in both languages', () => {
  const two = [contender('lpt-star', 672, 100), contender('optimize', 600, 62)]
  expect(compareSchedules(two, 'makespan', english).sentences).toEqual([
    'Optimize finishes 1 h 12 min earlier than LPT*, with 38% less set-up.',
  ])
  setLanguage('es')
  expect(compareSchedules(two, 'makespan', createFormat('es-ES', ZONE)).sentences).toEqual([
    'Optimizar termina 1 h 12 min antes que LPT*, con un 38\u00a0% menos de tiempo de cambio.',
  ])
})

test('the objective decides who is best, and what is worse is said too', () => {
  const two = [contender('lpt', 600, 0, late), contender('optimize', 630, 20, { onTimeShare: 1 })]
  expect(compareSchedules(two, 'tardiness', english).sentences).toEqual([
    'Optimize finishes 30 min later than LPT, with 20 min more set-up and 2 fewer late orders.',
  ])
  expect(compareSchedules(two, 'makespan', english).sentences).toEqual([
    'LPT finishes 30 min earlier than Optimize, with 20 min less set-up and 2 more late orders.',
  ])
})

test('a schedule cannot win by leaving orders out', () => {
  const { best } = compareSchedules(
    [contender('lpt', 300, 0, { unplanned: 1 }), contender('ag', 600, 0)],
    'makespan',
    english,
  )
  expect(best).toBe(1)
})

test('rows give differences from the first and mark the best, unless all are equal', () => {
  const three = [
    contender('lpt', 600, 50),
    contender('ag', 660, 50),
    contender('optimize', 540, 50, { utilisation: 0.9 }),
  ]
  const { rows, winners } = compareSchedules(three, 'makespan', english)
  const told = (name) =>
    rows.find(({ label }) => label === name).cells.map((cell) => cell.difference + (cell.isBest ? '*' : ''))
  expect(told('Total time')).toEqual(['', '+1 h', '−1 h*'])
  expect(told('Utilisation')).toEqual(['', '', '+10 pts*'])
  expect(told('Set-up time')).toEqual(['', '', ''])
  expect(rows.map(({ label }) => label)).not.toContain('Late orders')
  expect(winners).toEqual([2])
})

test('equal schedules have no winner, and namesakes get titles of their own', () => {
  const one = contender('ag', 600, 50)
  const { titles, winners } = compareSchedules([one, one, { ...one, createdAt: at('05:45') }], 'makespan', english)
  expect(titles).toEqual(['AG 05:30 (1)', 'AG 05:30 (2)', 'AG 05:45'])
  expect(winners).toEqual([])
})
