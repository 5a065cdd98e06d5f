import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { movedIn } from '../../../../src-main/scheduling/moved.ts'
import type { Problem, Score } from '../../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../../src-main/scheduling/score.ts'
import { lpt, lptStar } from '../../../../src-main/solver/paper/list-rules.ts'
import { Random } from '../../../../src-main/solver/random.ts'
import { PreviousPlaces } from '../../../../src-main/solver/replan/previous-places.ts'
import { ScheduleEditor } from '../../../../src-main/solver/search/side/solution/schedule-editor.ts'
import { Walk } from '../../../../src-main/solver/search/side/walk.ts'
import { anySideShop } from '../../random-problems.ts'

const inSearchTerms = ({ objective }: Problem, { unplaced, weightedTardiness, makespan, setupTime }: Score) => ({
  unplaced,
  weightedTardiness: objective === 'tardiness' ? weightedTardiness : 0,
  makespan,
  setupTime,
})
const SETTINGS = { seed: 15, numRuns: 200 }

describe("the search's own timing", () => {
  it("gives a method's schedule the builder's score", () => {
    fc.assert(
      fc.property(anySideShop(25, 4, 0.35, 0.7), (problem) => {
        const listed = lptStar(problem)
        const editor = new ScheduleEditor(problem)
        editor.load(listed)
        expect(inSearchTerms(problem, editor.solution.figures)).toEqual(inSearchTerms(problem, listed.score))
      }),
      SETTINGS,
    )
  })

  it('agrees with the builder after every move of a hot walk, and counts the jobs moved', () => {
    let moves = 0
    fc.assert(
      fc.property(anySideShop(16, 4, 0.35, 0.7), fc.boolean(), (problem, refinesTurns) => {
        const previous = lpt(problem).sequences
        const editor = new ScheduleEditor(problem, new PreviousPlaces(problem.jobCount, previous))
        const { solution } = editor
        editor.load(lptStar(problem))
        new Walk(editor, new Random(1)).iterate(
          ({ makespan }) => makespan,
          100,
          refinesTurns,
          () => {
            const { sequences, turns } = solution.toDecisions()
            const score = evaluate(problem, sequences, turns)
            expect(inSearchTerms(problem, solution.figures)).toEqual(score && inSearchTerms(problem, score))
            const dropped = previous.flat().filter((job) => !turns.includes(job))
            expect(solution.figures.moved).toBe(movedIn(previous, sequences).size + dropped.length)
            moves++
          },
        )
      }),
      SETTINGS,
    )
    expect(moves).toBeGreaterThan(10 * SETTINGS.numRuns)
  })
})
