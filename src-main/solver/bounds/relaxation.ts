// Simpler problems, in which no schedule takes longer than in the real one. Their bounds hold for it too.
import { MOST_MATRIX_CELLS } from '../../scheduling/matrices.ts'
import type { MatrixProblem, Problem } from '../../scheduling/problem.ts'
import { fillFactorRow } from '../../scheduling/setup-rows.ts'
import {
  BARRED,
  EMPTY,
  isMatrix,
  NO_VALUE,
  type FactoredSetups,
  type SetupLayer,
} from '../../scheduling/setup-table.ts'
import { mapShared, sharingEqual } from '../../scheduling/shared-arrays.ts'

/** The machines on their own. Only one lot of an order can be late, and it is no later than the order. */
export function withoutSide(problem: Problem): Problem {
  if (!problem.side) return problem
  const { orderOf } = problem.side
  const weight = problem.weight.map((each, job) => (!orderOf || orderOf[job] === job ? each : 0))
  return { ...problem, weight, side: undefined }
}

export function withoutSetups(problem: Problem): MatrixProblem {
  const none = Int32Array.of(0)
  const onAll = problem.setup.map(() => none)
  return { ...problem, classCount: 1, jobClass: new Int32Array(problem.jobCount), setup: onAll, firstSetup: onAll }
}

/** Keeps only the largest factor that fits a matrix, at its least time on any machine. Null if none fits. */
export function* withOneFactor(problem: Problem): Generator<void, MatrixProblem | null> {
  if (problem.setup.some(isMatrix)) return null
  const tables = problem.setup as FactoredSetups[]
  // NO_VALUE is a class too, so each value's class is one higher.
  const sizes = tables[0].factors.map(({ first }) => first.length + 1)
  const classCount = Math.max(...sizes.filter((size) => size ** 2 <= MOST_MATRIX_CELLS))
  const kept = sizes.indexOf(classCount)
  if (kept < 0) return null

  const matrix = new Int32Array(classCount ** 2).fill(BARRED)
  const row = new Int32Array(classCount)
  const sharedRowsRead = new Map<SetupLayer | undefined, Uint8Array>()
  for (const factor of new Set(tables.map(({ factors }) => factors[kept]))) {
    // Where a machine's own table is silent, its row is the shop's, which need be read only once.
    const { layers } = factor
    const isRead = sharedRowsRead.get(layers.at(-1)) ?? new Uint8Array(classCount)
    sharedRowsRead.set(layers.at(-1), isRead)
    for (let from = 0; from < classCount; from++) {
      const isShared =
        from > 0 && layers.length > 0 && layers.slice(0, -1).every((own) => isSilent(own, from + NO_VALUE))
      if (isShared && isRead[from]) continue
      if (isShared) isRead[from] = 1
      fillFactorRow(factor, from + NO_VALUE, row)
      lowerRow(matrix.subarray(from * classCount), row)
    }
    yield
  }
  const values = tables[0].valuesOf[kept]
  for (const isOneOrder of new Set(tables.map((table) => table.isOneOrder)))
    isOneOrder?.forEach((isFree, each) => {
      if (isFree) matrix[(values[each] - NO_VALUE) * (classCount + 1)] = 0
    })
  const firstSetup = mapShared(problem.firstSetup, (times) => {
    const least = new Int32Array(classCount).fill(BARRED)
    times.forEach((time, each) => lower(least, values[each] - NO_VALUE, time))
    return least
  })
  return {
    ...problem,
    classCount,
    jobClass: problem.jobClass.map((each) => values[each] - NO_VALUE),
    setup: tables.map(() => matrix),
    firstSetup: sharingEqual(firstSetup),
  }
}

function isSilent({ positionOf, rowStarts, fallback }: SetupLayer, from: number): boolean {
  const row = positionOf[from]
  return fallback === EMPTY && (row < 0 || rowStarts[row] === rowStarts[row + 1])
}

function lowerRow(times: Int32Array, others: Int32Array): void {
  for (let index = 0; index < others.length; index++) lower(times, index, others[index])
}

function lower(times: Int32Array, index: number, time: number): void {
  if (time >= 0 && (time < times[index] || times[index] === BARRED)) times[index] = time
}
