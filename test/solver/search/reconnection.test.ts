import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Problem, Sequences } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { lptStar } from '../../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { CheckedMove } from '../../../src-main/solver/search/checker.ts'
import { Layout } from '../../../src-main/solver/search/layout.ts'
import { Prices } from '../../../src-main/solver/search/prices.ts'
import { Reconnection } from '../../../src-main/solver/search/reconnection.ts'
import { anyShop, paperProblem } from '../random-problems.ts'

const TWO_LANES = [
  [0, 1, 2, 3],
  [4, 5, 6, 7],
]

function bench(problem: Problem = paperProblem(8, 2, 1), sequences: Sequences = TWO_LANES) {
  const layout = new Layout(problem)
  layout.load(sequences)
  const prices = new Prices(layout)
  return { layout, prices, lanes: layout.lanes, reconnection: new Reconnection(layout, prices) }
}

describe('a reconnection', () => {
  it.each([
    ['runs of two machines', [0, 1, 3], [1, 2, 3], '0,6,3|4,5,1,2,7'],
    ['the ends of two machines', [0, 1, 4], [1, 3, 4], '0,7|4,5,6,1,2,3'],
    ['a run with nothing', [0, 0, 2], [1, 4, 4], '2,3|4,5,6,7,0,1'],
    ['neighbouring runs', [0, 2, 4], [0, 1, 2], '0,2,3,1|4,5,6,7'],
    ['distant jobs of one machine', [1, 0, 1], [1, 3, 4], '0,1,2,3|7,5,6,4'],
  ])('swaps %s', (_, [one, from, to], [other, start, end], expected) => {
    const { layout, lanes, reconnection } = bench()
    expect(reconnection.trySwap(lanes[one], from, to, lanes[other], start, end, 1e9)).toBe(true)
    expect(layout.sequences().join('|')).toBe(expected)
  })

  it('refuses cuts that would leave a loop of jobs on no machine', () => {
    const { layout, lanes, reconnection } = bench()
    reconnection.setCut(0, lanes[0], 1, 1)
    reconnection.setCut(1, lanes[0], 3, 0)
    expect(reconnection.tryCuts(2, 1e9)).toBe(false)
    expect(layout.sequences()).toEqual(TWO_LANES)
  })

  it('is made exactly when it is legal and within the allowance, so no estimate hides a move', () => {
    fc.assert(
      fc.property(anyShop(14, 3, 0.6), fc.nat(), (problem, seed) => {
        const random = new Random(seed)
        const start = lptStar(problem)
        const { layout, prices, lanes, reconnection } = bench(problem, start)
        prices.tardiness = 2
        prices.setDeadline(layout.score().makespan - 10)
        const before = prices.ofLayout(layout)
        for (let trial = 0; trial < 30; trial++) {
          const [source, target] = [random.below(lanes.length), random.below(lanes.length)]
          if (start[source].length === 0) continue
          const from = random.below(start[source].length)
          const to = from + 1 + random.below(start[source].length - from)
          const place = random.below(start[target].length + 1)
          if (source === target && place >= from && place <= to) continue
          const wanted = start.map((jobs) => [...jobs])
          const run = wanted[source].splice(from, to - from)
          wanted[target].splice(source === target && place > to ? place - run.length : place, 0, ...run)
          const attempt = (allowance: number) =>
            reconnection.tryRelocation(lanes[source], from, to, lanes[target], place, allowance)

          layout.load(start)
          if (!evaluate(problem, wanted)) {
            expect(attempt(1e30)).toBe(false)
            continue
          }
          layout.load(wanted)
          const change = prices.ofLayout(layout) - before
          layout.load(start)
          expect([attempt(change - 1e-6), attempt(change + 1e-6)]).toEqual([false, true])
          expect(layout.sequences()).toEqual(wanted)
        }
      }),
      { seed: 1, numRuns: 150 },
    )
  })
})

describe('the checking mode', () => {
  it('names a move that misprices its change', () => {
    const { layout, prices, lanes, reconnection } = bench()
    class Careless {
      change = 0.5
      attempt = () => reconnection.tryRelocation(lanes[0], 0, 1, lanes[1], 2, 1e9)
    }
    expect(() => new CheckedMove(new Careless(), layout, prices).attempt(0)).toThrow(/Careless left the cost at/)
  })

  it('names a move that leaves a total out of date', () => {
    const { layout, prices, lanes } = bench()
    class Forgetful {
      change = 0
      attempt = () => lanes[0].setupSum[4]++ < 0
    }
    expect(() => new CheckedMove(new Forgetful(), layout, prices).attempt(0)).toThrow(/Forgetful left the setupTime/)
  })
})
