import type { MatrixProblem, Problem } from './problem.ts'
import { matrixOf } from './setup-rows.ts'
import { isMatrix } from './setup-table.ts'
import { mapShared } from './shared-arrays.ts'
import type { PartialSetups } from './side-constraints.ts'

/** In all of a problem's matrices together: 16 MB, of which each thread keeps a few copies. */
export const MOST_MATRIX_CELLS = 2 ** 22

export function hasMatrices(problem: Problem): problem is MatrixProblem {
  return problem.setup.every(isMatrix)
}

/** The same problem with its set-ups written out, which is quicker to search, if that takes little memory. */
export function withMatricesIfSmall(problem: Problem): Problem {
  return hasMatrices(problem) ? problem : writtenOut(problem)
}

/** Likewise for the set-ups that need a setter, and those that count as a wash. */
export function withPartialMatricesIfSmall(problem: Problem): Problem {
  if (!problem.side) return problem
  const { attended, cleaning } = problem.side
  const partial = { attended: attended && writtenOut(attended), cleaning: cleaning && writtenOut(cleaning) }
  return { ...problem, side: { ...problem.side, ...partial } }
}

function writtenOut<Setups extends PartialSetups>(setups: Setups): Setups {
  const { setup, classCount } = setups
  if (new Set(setup).size * classCount ** 2 > MOST_MATRIX_CELLS) return setups
  return { ...setups, setup: mapShared(setup, (table) => matrixOf(table, classCount)) }
}
