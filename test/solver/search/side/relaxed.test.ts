import { describe, expect, it } from 'vitest'
import type { Problem } from '../../../../src-main/scheduling/problem.ts'
import { BARRED } from '../../../../src-main/scheduling/setup-table.ts'
import { CLEAN, NO_SIDE_CONSTRAINTS } from '../../../../src-main/scheduling/side-constraints.ts'
import { relaxedOf } from '../../../../src-main/solver/search/side/relaxed.ts'
import { familyProblem, twoPresses } from '../run-search.ts'

const wash = { every: 1000, takes: 500, unwashedSince: CLEAN, setupsCount: false }
const washed: Problem = {
  ...familyProblem(3, 'AAAAAA', new Array(6).fill(1000), 0),
  side: { ...NO_SIDE_CONSTRAINTS, washes: [wash, { ...wash }, null] },
}
const sample = [[0, 1, 2], [3], [4, 5]]

describe('the shop without its side constraints', () => {
  it('lengthens runs by what washes cost, alike on like machines', () => {
    const { processing, side } = relaxedOf(washed, sample)
    expect(side).toBeUndefined()
    // Two washes of 500 among four runs of 1,000.
    expect(processing.map((runs) => runs[0])).toEqual([1250, 1250, 1000])
    expect(processing[0]).toBe(processing[1])
  })

  it('keeps a job off the machines that may not run it', () => {
    const processing = washed.processing.map((runs, machine) => (machine === 0 ? runs.with(5, BARRED) : runs))
    expect(relaxedOf({ ...washed, processing }, sample).processing[0][5]).toBe(BARRED)
  })

  it('leaves runs as they are where a longer one could miss a pin, or nothing is washed', () => {
    const pinnedStart = new Float64Array(6).fill(-1)
    expect(relaxedOf({ ...washed, pinnedStart }, sample).processing).toBe(washed.processing)
    expect(relaxedOf(twoPresses, [[0], [1]]).processing).toBe(twoPresses.processing)
  })
})
