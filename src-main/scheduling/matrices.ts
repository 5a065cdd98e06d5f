import type { MatrixProblem, Problem } from './problem.ts'
import { matrixOf } from './setup-rows.ts'
import { isMatrix } from './setup-table.ts'
import { mapShared } from './shared-arrays.ts'

/** In all of a problem's matrices together: 16 MB, of which each thread keeps a few copies. */
export const MOST_MATRIX_CELLS = 2 ** 22

export function hasMatrices(problem: Problem): problem is MatrixProblem {
  return problem.setup.every(isMatrix)
}

/** The same problem with its set-ups written out, which is quicker to search, if that takes little memory. */
export function withMatricesIfSmall(problem: Problem): Problem {
  const { setup, classCount } = problem
  if (hasMatrices(problem) || new Set(setup).size * classCount ** 2 > MOST_MATRIX_CELLS) return problem
  return { ...problem, setup: mapShared(setup, (table) => matrixOf(table, classCount)) }
}
