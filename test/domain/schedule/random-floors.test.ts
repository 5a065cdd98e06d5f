import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tryMove } from '../../../src-main/domain/schedule/moves.ts'
import { timelineOf, toTimetable } from '../../../src-main/domain/schedule/stored-timeline.ts'
import { buildTimeline, precedenceOf } from '../../../src-main/domain/schedule/timeline.ts'
import { brokenFloorRules, randomFloors, toFloorDraft } from '../../support/naive-floor.ts'
import { workloadOf } from '../../support/shops.ts'

const floors = randomFloors({ minLength: 1, maxLength: 12 }, 4)
const draws = fc.array(fc.nat(), { minLength: 60, maxLength: 60 })

/** Each lot on any machine that may run it, in any order, but for what breaks a rule there. */
function anySchedule(spec, numbers) {
  const workload = workloadOf(toFloorDraft(spec))
  const wanted = workload.lanes.map(() => [])
  ;[...workload.tasks].forEach(([key, { runSeconds }], job) => {
    const lanes = wanted.filter((_, lane) => runSeconds[lane] !== null)
    const lane = lanes[numbers[job] % lanes.length]
    lane.splice((numbers[job] >> 8) % (lane.length + 1), 0, key)
  })
  const timeline = buildTimeline(workload, wanted)
  return { workload, timeline, sequences: timeline.lanes.map((lane) => lane.map(({ order }) => order.key)) }
}

const timesOf = ({ lanes }) =>
  lanes.flat().map(({ order, setupStart, start, end }) => [order.key, setupStart, start, end])

test('the builder keeps every rule, whatever the sequences, and a stored schedule reads back the same', () => {
  fc.assert(
    fc.property(floors, draws, (spec, numbers) => {
      const { workload, timeline } = anySchedule(spec, numbers)
      expect(brokenFloorRules(spec, timeline)).toEqual([])
      expect(timelineOf(toTimetable(timeline), workload.input).lanes).toEqual(timeline.lanes)
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('a schedule’s own precedence builds it again', () => {
  fc.assert(
    fc.property(floors, draws, (spec, numbers) => {
      const { workload, timeline, sequences } = anySchedule(spec, numbers)
      expect(timesOf(buildTimeline(workload, sequences, precedenceOf(timeline)))).toEqual(timesOf(timeline))
    }),
    { seed: 2, numRuns: 300 },
  )
})

test('a move by hand, of one order or of several, keeps every rule and every order, or is refused', () => {
  let made = 0
  fc.assert(
    fc.property(
      floors,
      draws,
      fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
      fc.nat(),
      fc.nat(),
      (spec, numbers, which, lane, position) => {
        const { workload, timeline, sequences } = anySchedule(spec, numbers)
        const keys = sequences.flat()
        fc.pre(keys.length > 0)
        const [orderKey, ...followedBy] = new Set(which.map((number) => keys[number % keys.length]))
        const move = { orderKey, followedBy, lane: lane % sequences.length, position: position % 5 }
        const moved = tryMove(workload, sequences, move, timeline)
        if (!moved.ok) return
        made++
        const running = moved.value.timeline.lanes[move.lane].map(({ order }) => order.key)
        expect(running.slice(running.indexOf(orderKey) + 1).slice(0, followedBy.length)).toEqual(followedBy)
        expect(brokenFloorRules(spec, moved.value.timeline)).toEqual([])
        expect(moved.value.timeline.lanes.flat()).toHaveLength(keys.length)
      },
    ),
    { seed: 3, numRuns: 300 },
  )
  expect(made).toBeGreaterThan(80)
})

test.each([
  ['held', (spec) => ({ ...spec, tools: null })],
  ['setter', (spec) => ({ ...spec, setters: null })],
  ['unwashed', (spec) => ({ ...spec, machines: spec.machines.map((machine) => ({ ...machine, wash: null })) })],
  ['pauses', (spec) => ({ ...spec, orders: spec.orders.map((job) => ({ ...job, noPause: null })) })],
  ['wrong lots', (spec) => ({ ...spec, orders: spec.orders.map((job) => ({ ...job, lot: null })) })],
])('the checker says “%s” of schedules that were made without that rule', (words, without) => {
  const cases = fc.sample(fc.tuple(floors, draws), { seed: 4, numRuns: 40 })
  const broken = cases.flatMap(([spec, numbers]) =>
    brokenFloorRules(spec, anySchedule(without(spec), numbers).timeline),
  )
  expect(broken.join()).toContain(words)
})
