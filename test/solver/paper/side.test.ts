import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compareScores } from '../../../src-main/scheduling/problem.ts'
import { evaluate } from '../../../src-main/scheduling/score.ts'
import { createDecoder } from '../../../src-main/solver/paper/create-decoder.ts'
import { Random } from '../../../src-main/solver/random.ts'
import { anySideShop } from '../random-problems.ts'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1)

test('on any shop a list gives a valid schedule of at least the stated value, which MV never worsens', () => {
  fc.assert(
    fc.property(anySideShop(25, 4, 0.35, 0.7), (problem) => {
      const list = new Random(3).shuffle(Int32Array.from(problem.jobClass.keys()))
      const [assigned, afterMv] = [false, true].map((withMv) => {
        const decoder = createDecoder(problem, withMv)
        const { sequences, turns, score } = decoder.schedule(list)
        expect(evaluate(problem, sequences, turns)).toEqual(score)
        const value = { ...decoder.value(list) }
        const weightedTardiness = problem.objective === 'tardiness' ? score.weightedTardiness : 0
        if (score.unplaced >= value.unplaced) expect(value).toEqual({ ...score, weightedTardiness, setupTime: 0 })
        return value
      })
      expect(compareScores(problem.objective, afterMv, assigned)).toBeLessThanOrEqual(0)
    }),
    { seed: 1, numRuns: 500 * RUNS },
  )
})
