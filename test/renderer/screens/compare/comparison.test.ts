import { afterEach, describe, expect, test } from 'vitest'
import { HOUR, MINUTE } from '../../../../src-main/domain/calendar/time.ts'
import { createFormat } from '../../../../src-main/domain/format.ts'
import { methodName } from '../../../../src-main/domain/titles/schedule-labels.ts'
import { setLanguage } from '../../../../src-renderer/app/texts.ts'
import { compareSchedules } from '../../../../src-renderer/screens/compare/comparison.ts'
import { at, ZONE } from '../../../support/shops.ts'

const english = createFormat('en-GB', ZONE)
const NO_DUES = { unplanned: 0, onHold: 0, lateOrders: 0, lateness: 0, weightedLateness: 0, onTimeShare: null }

function contender(method: string, minutes: number, setupMinutes: number, figures = {}, fields = {}) {
  const makespan = minutes * MINUTE
  const kpis = {
    ...NO_DUES,
    orders: 56,
    makespan,
    finish: at('06:00') + makespan,
    setupSeconds: setupMinutes * MINUTE,
    changeovers: 4,
    utilisation: 0.8,
    ...figures,
  }
  const facts = { objective: 'makespan', missing: 0, fingerprint: 'same', lowerBound: 0, seconds: 1 }
  return { title: methodName(method, 'en'), ...facts, kpis, ...fields }
}

const late = { lateOrders: 2, lateness: HOUR, weightedLateness: HOUR, onTimeShare: 0.5 }

afterEach(() => setLanguage('en'))

test('orders that are late in any schedule get a row only if there are some', () => {
  const cellsOf = (...counts) =>
    compareSchedules(
      counts.map((lateInAny) => contender('lpt', 60, 5, late, { lateInAny })),
      'tardiness',
      english,
    )
      .rows.find(({ name }) => name === 'lateInAny')
      ?.cells.map(({ text }) => text)
  expect(cellsOf(2, 0)).toEqual(['At least 2', '–'])
  expect(cellsOf(0, undefined)).toBeUndefined()
})

test('the sentence says what the best gains, in both languages', () => {
  const two = [contender('lpt-star', 672, 100), contender('optimize', 600, 62)]
  expect(compareSchedules(two, 'makespan', english).sentences).toEqual([
    'Optimize finishes 1 h 12 min earlier than LPT*, with 38% less set-up.',
  ])
  setLanguage('es')
  two[1].title = 'Optimizar'
  expect(compareSchedules(two, 'makespan', createFormat('es-ES', ZONE)).sentences).toEqual([
    'Optimizar termina 1 h 12 min antes que LPT*, con un 38\u00a0% menos de tiempo de cambio.',
  ])
})

test('P5: a difference is that of the figures as they read, whatever their seconds', () => {
  // They end at 09:29:50 and 07:06:10, which is 2 h 23 min 40 s apart.
  const two = [contender('lpt', 209 + 50 / 60, 0), contender('optimize', 66 + 10 / 60, 0)]
  const read = () => {
    const { sentences, rows } = compareSchedules(two, 'makespan', english)
    const cells = rows.filter(({ name }) => name === 'finish' || name === 'makespan').flatMap((row) => row.cells)
    return [...sentences, ...cells.map(({ text, difference }) => `${text} ${difference}`.trim())]
  }
  const expected = [
    'Optimize finishes 2 h 23 min earlier than LPT.',
    ...['Mon 21 Dec 09:29', 'Mon 21 Dec 07:06'],
    ...['3 h 29 min', '1 h 6 min −2 h 23 min'],
  ]
  expect(read()).toEqual(expected)
  two.splice(0, 2, contender('lpt', 209 + 5 / 60, 0), contender('optimize', 66 + 55 / 60, 0))
  expect(read()).toEqual(expected)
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

test('a schedule cannot win, or earn a star, by leaving orders out', () => {
  const two = [contender('lpt', 300, 0, { orders: 55, unplanned: 1 }), contender('ag', 600, 0)]
  const { winners, rows } = compareSchedules(two, 'makespan', english)
  expect(winners).toEqual([1])
  expect(rows.filter(({ cells }) => cells[0].isBest)).toEqual([])
})

describe('D10: a schedule that lacks orders', () => {
  const short = (missing: number) =>
    contender('optimize', 200, 10, { orders: 26 }, { title: 'Early try', missing, provenOptimal: true })
  const [slow, quick] = [contender('lpt', 660, 50), contender('ag', 600, 50)]

  test.each([
    [30, 'lacks 30 of the plan’s orders'],
    [0, 'has 30 fewer orders than another'],
  ])('gets no crown, star, gain or proof, with %i of them still in the plan', (missing, words) => {
    const { winners, base, rows, sentences } = compareSchedules([short(missing), slow, quick], 'makespan', english)
    const texts = (name) => rows.find(({ label }) => label === name).cells.map(({ text }) => text)
    expect([winners, base]).toEqual([[2], 1])
    expect(texts('Orders')).toEqual(['26 of 56', '56', '56'])
    expect(texts('Room to improve')[0]).toBe('Lacks 30 orders')
    expect(rows.filter(({ cells: [first] }) => first.isBest || first.difference)).toEqual([])
    expect(sentences).toEqual([
      'AG finishes 1 h earlier than LPT.',
      `“Early try” ${words}, so its figures are not compared.`,
    ])
  })

  test('is no rival, so that beating it alone crowns nobody', () => {
    expect(compareSchedules([short(30), slow], 'makespan', english).winners).toEqual([])
  })

  test('does not count its cancelled orders against those that have all the plan’s', () => {
    const yesterday = contender('optimize', 500, 10, { orders: 57 }, { missing: 4 })
    expect(compareSchedules([yesterday, slow, quick], 'makespan', english).winners).toEqual([2])
  })

  test('is not praised over another that lacks them too', () => {
    const both = [slow, quick].map((one) => ({ ...one, missing: 1 }))
    expect(compareSchedules(both, 'makespan', english)).toMatchObject({
      winners: [],
      sentences: ['Each of these lacks some of the plan’s orders, so none is the best.'],
    })
  })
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

test('equal schedules have no winner, and each shows the aim that it was made for', () => {
  const two = [contender('ag', 600, 50), contender('optimize', 600, 50, {}, { objective: 'tardiness' })]
  const { rows, winners } = compareSchedules(two, 'makespan', english)
  expect(winners).toEqual([])
  expect(rows.find(({ label }) => label === 'Aim').cells.map(({ text }) => text)).toEqual([
    'Finish earliest',
    'Due dates first',
  ])
})

test('orders on hold have a row of their own, and are not among those left out', () => {
  const held = { unplanned: 3, onHold: 3 }
  const { rows } = compareSchedules(
    [contender('lpt', 600, 0, held), contender('optimize', 500, 0, held)],
    'makespan',
    english,
  )
  const texts = (name: string) => rows.find((row) => row.name === name)?.cells.map(({ text }) => text)
  expect([texts('orders'), texts('onHold'), texts('unplanned')]).toEqual([['56', '56'], ['3', '3'], undefined])
})
