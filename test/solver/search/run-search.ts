import type { Problem, Solution } from '../../../src-main/scheduling/problem.ts'
import { problemOfInstance } from '../../../src-main/solver/instance.ts'
import { optimize, type OptimizeOptions, type SearchControl } from '../../../src-main/solver/search/optimize.ts'
import { optimizeWithSide } from '../../../src-main/solver/search/side/optimize-side.ts'

/** Runs one thread's search to its end. The clock ticks a millisecond each time that it is read. */
export function runSearch(
  problem: Problem,
  options: Partial<OptimizeOptions> = {},
  control: Partial<SearchControl> = {},
) {
  let ticks = 0
  const search = (problem.side ? optimizeWithSide : optimize)(
    problem,
    { seed: 1, threadIndex: 0, initial: null, timeLimit: null, iterationLimit: 400, ...options },
    { elapsed: () => ticks++ / 1000, lowerBound: () => 0, sharedBest: () => null, ...control },
  )
  const reported: Solution[] = []
  for (;;) {
    const { value, done } = search.next()
    if (done) return { ...value, reported, ticks }
    if (value) reported.push(value)
  }
}

/** Like machines, where a change of family takes `changeover` and nothing else takes any set-up. */
export function familyProblem(machines: number, families: string, processing: number[], changeover: number): Problem {
  const setup = [...families].map((from) => [...families].map((to) => (from === to ? 0 : changeover)))
  return problemOfInstance({ machines, processing, setup })
}

/** Two machines with a job each, and one setter. */
export const twoPresses = problemOfInstance({
  machines: 2,
  processing: [
    [10, null],
    [null, 100],
  ],
  setup: [
    [5, 0],
    [0, 20],
  ],
  setters: 1,
})
