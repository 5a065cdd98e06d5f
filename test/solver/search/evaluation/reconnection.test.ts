import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Problem, Sequences } from '../../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../../src-main/scheduling/score.ts'
import { lptStar } from '../../../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../../../src-main/solver/random.ts'
import { CheckedMove } from '../../../../src-main/solver/search/evaluation/checker.ts'
import { PenaltyWeights } from '../../../../src-main/solver/search/evaluation/penalty-weights.ts'
import { Reconnection } from '../../../../src-main/solver/search/evaluation/reconnection.ts'
import { WorkingSolution } from '../../../../src-main/solver/search/solution/working-solution.ts'
import { anyShop, paperProblem } from '../../random-problems.ts'

const TWO_SEQUENCES = [
  [0, 1, 2, 3],
  [4, 5, 6, 7],
]

function context(problem: Problem = paperProblem(8, 2, 1), sequences: Sequences = TWO_SEQUENCES) {
  const solution = new WorkingSolution(problem)
  solution.load(sequences)
  const penalties = new PenaltyWeights(solution)
  return { solution, penalties, sequences: solution.sequences, reconnection: new Reconnection(solution, penalties) }
}

describe('a reconnection', () => {
  it.each([
    ['runs of two machines', [0, 1, 3], [1, 2, 3], '0,6,3|4,5,1,2,7'],
    ['the ends of two machines', [0, 1, 4], [1, 3, 4], '0,7|4,5,6,1,2,3'],
    ['a run with nothing', [0, 0, 2], [1, 4, 4], '2,3|4,5,6,7,0,1'],
    ['neighbouring runs', [0, 2, 4], [0, 1, 2], '0,2,3,1|4,5,6,7'],
    ['distant jobs of one machine', [1, 0, 1], [1, 3, 4], '0,1,2,3|7,5,6,4'],
  ])('swaps %s', (_, [one, from, to], [other, start, end], expected) => {
    const { solution, sequences, reconnection } = context()
    expect(reconnection.trySwap(sequences[one], from, to, sequences[other], start, end, 1e9)).toBe(true)
    expect(solution.toSequences().join('|')).toBe(expected)
  })

  it('refuses cuts that would leave a loop of jobs on no machine', () => {
    const { solution, sequences, reconnection } = context()
    reconnection.setCut(0, sequences[0], 1, 1)
    reconnection.setCut(1, sequences[0], 3, 0)
    expect(reconnection.tryCuts(2, 1e9)).toBe(false)
    expect(solution.toSequences()).toEqual(TWO_SEQUENCES)
  })

  it('is made exactly when it is legal and within the allowance, so no estimate hides a move', () => {
    fc.assert(
      fc.property(anyShop(14, 3, 0.6), fc.nat(), (problem, seed) => {
        const random = new Random(seed)
        const start = lptStar(problem).sequences
        const { solution, penalties, sequences, reconnection } = context(problem, start)
        penalties.tardiness = 2
        penalties.setTargetMakespan(solution.score().makespan - 10)
        const before = penalties.ofSolution(solution)
        for (let trial = 0; trial < 30; trial++) {
          const [source, target] = [random.below(sequences.length), random.below(sequences.length)]
          if (start[source].length === 0) continue
          const from = random.below(start[source].length)
          const to = from + 1 + random.below(start[source].length - from)
          const place = random.below(start[target].length + 1)
          if (source === target && place >= from && place <= to) continue
          const wanted = start.map((jobs) => [...jobs])
          const run = wanted[source].splice(from, to - from)
          wanted[target].splice(source === target && place > to ? place - run.length : place, 0, ...run)
          const attempt = (allowance: number) =>
            reconnection.tryRelocation(sequences[source], from, to, sequences[target], place, allowance)

          solution.load(start)
          if (!evaluate(problem, wanted)) {
            expect(attempt(1e30)).toBe(false)
            continue
          }
          solution.load(wanted)
          const change = penalties.ofSolution(solution) - before
          solution.load(start)
          expect([attempt(change - 1e-6), attempt(change + 1e-6)]).toEqual([false, true])
          expect(solution.toSequences()).toEqual(wanted)
        }
      }),
      { seed: 1, numRuns: 150 },
    )
  })
})

describe('the checking mode', () => {
  it('names a move that misprices its change', () => {
    const { solution, penalties, sequences, reconnection } = context()
    class Careless {
      change = 0.5
      attempt = () => reconnection.tryRelocation(sequences[0], 0, 1, sequences[1], 2, 1e9)
    }
    expect(() => new CheckedMove(new Careless(), solution, penalties).attempt(0)).toThrow(/Careless left the cost at/)
  })

  it('names a move that leaves a total out of date', () => {
    const { solution, penalties, sequences } = context()
    class Forgetful {
      change = 0
      attempt = () => sequences[0].setupSum[4]++ < 0
    }
    expect(() => new CheckedMove(new Forgetful(), solution, penalties).attempt(0)).toThrow(
      /Forgetful left the setupTime/,
    )
  })
})
