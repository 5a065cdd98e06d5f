// Whole rows of set-ups, which are read several times as fast as their cells one by one.
import {
  BARRED,
  combined,
  EMPTY,
  isMatrix,
  NO_VALUE,
  ruleTime,
  type SetupFactor,
  type SetupMatrix,
  type SetupTable,
} from './setup-table.ts'

/** Fills `times` with `factorTime` from that value, at [to - NO_VALUE]. */
export function fillFactorRow({ layers, otherwise, first }: SetupFactor, from: number, times: Int32Array): void {
  times[0] = 0
  if (from === NO_VALUE) return times.set(first, 1)
  const end = first.length + 1
  times.fill(otherwise, 1, end)[from + 1] = 0
  for (let index = layers.length - 1; index >= 0; index--) {
    const { positionOf, rowStarts, cells, fallback, rules } = layers[index]
    const unchanged = times[from + 1]
    if (fallback !== EMPTY) times.fill(fallback, 1, end)[from + 1] = unchanged
    for (let to = 0; rules && to < positionOf.length; to++) {
      const time = to === from ? EMPTY : ruleTime(layers[index], from, to)
      if (time !== EMPTY) times[to + 1] = time
    }
    if (positionOf[from] < 0) continue
    const start = rowStarts[positionOf[from]]
    const length = rowStarts[positionOf[from] + 1] - start
    for (let to = 0; to < positionOf.length; to++) {
      const column = positionOf[to]
      if (column >= 0 && column < length && cells[start + column] !== EMPTY) times[to + 1] = cells[start + column]
    }
  }
}

/** A row is good until the next is asked for. */
export function rowReader(table: SetupTable, classCount: number): (from: number) => Int32Array {
  if (isMatrix(table)) return (from) => table.subarray(from * classCount, (from + 1) * classCount)
  const { factors, valuesOf, isSum, isOneOrder } = table
  const row = new Int32Array(classCount)
  const times = new Int32Array(1 + Math.max(0, ...factors.map(({ first }) => first.length)))
  return (from) => {
    row.fill(0)
    factors.forEach((factor, index) => {
      fillFactorRow(factor, valuesOf[index][from], times)
      combineInto(row, times, valuesOf[index], isSum)
    })
    if (isOneOrder?.[from]) row[from] = 0
    return row
  }
}

function combineInto(row: Int32Array, times: Int32Array, values: Int32Array, isSum: boolean): void {
  for (let to = 0; to < row.length; to++) {
    const time = times[values[to] + 1]
    const total = row[to]
    row[to] = (time | total) < 0 ? BARRED : combined(isSum, total, time)
  }
}

export function matrixOf(table: SetupTable, classCount: number): SetupMatrix {
  if (isMatrix(table)) return table
  const matrix = new Int32Array(classCount ** 2)
  const rowOf = rowReader(table, classCount)
  for (let from = 0; from < classCount; from++) matrix.set(rowOf(from), from * classCount)
  return matrix
}
