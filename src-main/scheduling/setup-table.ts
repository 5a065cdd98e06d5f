/** In place of a run time: the job may not run on that machine. In place of a set-up: the transition is forbidden. */
export const BARRED = -1
/** No layer gives the pair a time. To a method it is barred. */
export const UNSTATED = -2
/** In a layer: the next one decides. */
export const EMPTY = -3
/** A class's value in a factor that does not apply to it. */
export const NO_VALUE = -1

/** Times between one factor's values, held in no more memory than they were written in. */
export interface SetupLayer {
  /** [value]: its row and column, or -1. */
  positionOf: Int32Array
  /** Row r is `cells` from `rowStarts[r]` up to `rowStarts[r + 1]`. Cells past its end are EMPTY. */
  rowStarts: Int32Array
  cells: Int32Array
  /** For empty pairs of different values; or EMPTY. */
  fallback: number
  /** They come between the cells and the fallback. */
  rules?: SetupRules | null
}

/** Times that follow from two different values. The first that is not EMPTY applies. */
export interface SetupRules {
  /** [value]: from any other to it, and from it to any other. */
  to: Int32Array
  from: Int32Array
  /** [value]: its number, or NaN. Between two numbers, the fallback grows by `perUnit` times their difference. */
  numbers: Float64Array
  perUnit: number
  /** [value]: its place on a scale, or -1. */
  steps: Int32Array
  up: number
  down: number
}

/** One thing that a set-up changes, such as the family or the mould. */
export interface SetupFactor {
  /** The first that states a pair has the word. */
  layers: SetupLayer[]
  /** For pairs of different values that no layer states: UNSTATED, or 0. */
  otherwise: number
  /** [value]: the time from NO_VALUE. */
  first: Int32Array
}

/** Set-ups between classes, worked out from the factors at each look-up. Machines share what they have in common. */
export interface FactoredSetups {
  factors: SetupFactor[]
  /** [factor][class] */
  valuesOf: Int32Array[]
  /** Whether the factors' times add up, or the longest counts. */
  isSum: boolean
  /** [class]: 1 if its jobs are the lots of one order, between which there is no set-up. */
  isOneOrder?: Uint8Array
}

/** [from * classCount + to] */
export type SetupMatrix = Int32Array
export type SetupTable = SetupMatrix | FactoredSetups

export function isMatrix(table: SetupTable): table is SetupMatrix {
  return ArrayBuffer.isView(table)
}

const LONGEST_TIME = 2 ** 31 - 1

export function differenceTime(base: number, perUnit: number, difference: number): number {
  return Math.min(LONGEST_TIME, Math.round(base + perUnit * Math.abs(difference)))
}

/** What a layer says of two different values where it has no cell: as a cell would. */
export function ruleTime({ rules, fallback }: SetupLayer, from: number, to: number): number {
  if (!rules) return fallback
  if (rules.to[to] !== EMPTY) return rules.to[to]
  if (rules.from[from] !== EMPTY) return rules.from[from]
  const difference = rules.numbers[to] - rules.numbers[from]
  if (!Number.isNaN(difference)) return differenceTime(Math.max(0, fallback), rules.perUnit, difference)
  const { steps } = rules
  const along = steps[from] < 0 || steps[to] < 0 ? EMPTY : steps[to] > steps[from] ? rules.up : rules.down
  return along === EMPTY ? fallback : along
}

export function longestByRules({ rules, fallback }: SetupLayer): number {
  if (!rules) return 0
  const numbers = rules.numbers.filter((number) => !Number.isNaN(number)).sort()
  const widest = differenceTime(Math.max(0, fallback), rules.perUnit, (numbers.at(-1) ?? 0) - (numbers[0] ?? 0))
  return Math.max(...rules.to, ...rules.from, widest, rules.up, rules.down)
}

/** A time, BARRED or UNSTATED. */
export function factorTime({ layers, otherwise, first }: SetupFactor, from: number, to: number): number {
  if (to === NO_VALUE) return 0
  if (from === NO_VALUE) return first[to]
  for (let index = 0; index < layers.length; index++) {
    const { positionOf, rowStarts, cells } = layers[index]
    const row = positionOf[from]
    const column = positionOf[to]
    if (row >= 0 && column >= 0 && rowStarts[row] + column < rowStarts[row + 1]) {
      const cell = cells[rowStarts[row] + column]
      if (cell !== EMPTY) return cell
    }
    const time = from === to ? EMPTY : ruleTime(layers[index], from, to)
    if (time !== EMPTY) return time
  }
  return from === to ? 0 : otherwise
}

/** The longest change to that value from any other, by the first layer that states one; else 0. */
export function longestTimeTo({ layers }: SetupFactor, to: number): number {
  for (const layer of to === NO_VALUE ? [] : layers) {
    const { positionOf, rowStarts, cells, fallback, rules } = layer
    const column = positionOf[to]
    const cellFrom = (row: number): number =>
      row >= 0 && column >= 0 && rowStarts[row] + column < rowStarts[row + 1] ? cells[rowStarts[row] + column] : EMPTY
    // From a value that the layer does not name.
    let longest = rules && rules.to[to] !== EMPTY ? rules.to[to] : fallback
    for (let from = 0; rules && from < positionOf.length; from++)
      if (from !== to && cellFrom(positionOf[from]) === EMPTY) longest = Math.max(longest, ruleTime(layer, from, to))
    for (let row = 0; row + 1 < rowStarts.length; row++) if (row !== column) longest = Math.max(longest, cellFrom(row))
    if (longest >= 0) return longest
  }
  return 0
}

export function combined(isSum: boolean, total: number, time: number): number {
  return isSum ? total + time : time > total ? time : total
}

export function factoredSetup(
  { factors, valuesOf, isSum, isOneOrder }: FactoredSetups,
  from: number,
  to: number,
): number {
  if (from === to && isOneOrder?.[from]) return 0
  let total = 0
  for (let index = 0; index < factors.length; index++) {
    const time = factorTime(factors[index], valuesOf[index][from], valuesOf[index][to])
    if (time < 0) return BARRED
    total = combined(isSum, total, time)
  }
  return total
}

/** A time, or BARRED. */
export function setupIn(table: SetupTable, classCount: number, from: number, to: number): number {
  return isMatrix(table) ? table[from * classCount + to] : factoredSetup(table, from, to)
}

/** The table of only these classes, numbered in their order. */
export function tableAmong(table: SetupTable, classCount: number, classes: readonly number[]): SetupTable {
  if (!isMatrix(table)) {
    const { valuesOf, isOneOrder } = table
    return {
      ...table,
      valuesOf: valuesOf.map((values) => Int32Array.from(classes, (each) => values[each])),
      isOneOrder: isOneOrder && Uint8Array.from(classes, (each) => isOneOrder[each]),
    }
  }
  const matrix = new Int32Array(classes.length ** 2)
  let cell = 0
  for (const from of classes) for (const to of classes) matrix[cell++] = table[from * classCount + to]
  return matrix
}
