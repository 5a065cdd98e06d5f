import { gapAmongBest, trimmedMean } from '../../annealing/scales.ts'
import { FORBIDDEN, type Setups } from '../../solution/setups.ts'

/** Of many classes, each keeps only its cheapest successors, so that memory does not grow with their square. */
const SUCCESSORS_KEPT = 64
const ROWS_SAMPLED = 200

/**
 * Set-ups less each row's least, and then each column's. The nodes are the classes and, last, a depot that stands for
 * the machines' starts and ends.
 */
export interface ReducedCosts {
  /** [node * width + slot], as is `successors`. */
  costs: Float32Array
  successors: Uint16Array
  width: number
  /** [node]: what was taken off its column. */
  columnLeast: Float64Array
  /** The typical difference between a class's best successors. */
  spread: number
}

export function reducedCosts(setups: Setups): ReducedCosts {
  const size = setups.stride
  const fill = rowsLessTheirLeast(setups)
  const least = new Float64Array(size).fill(Infinity)
  const row = new Float32Array(size)
  for (let from = size - 1; from >= 0; from -= setups.sampleStep) {
    fill(from, row)
    for (let to = 0; to < size; to++) if (row[to] < least[to]) least[to] = row[to]
  }
  const columnLeast = least.map((each) => (Number.isFinite(each) ? each : 0))

  const width = setups.sampleStep === 1 ? size : SUCCESSORS_KEPT
  const costs = new Float32Array(size * width)
  const successors = new Uint16Array(size * width)
  const nodes = Uint16Array.from(row.keys())
  const gaps: number[] = []
  for (let from = 0; from < size; from++) {
    fill(from, row)
    for (let to = 0; to < size; to++) row[to] -= columnLeast[to]
    const kept = width === size ? nodes : cheapest(row, from, width)
    successors.set(kept, from * width)
    for (let slot = 0; slot < width; slot++) costs[from * width + slot] = row[kept[slot]]
    if (from % Math.ceil(size / ROWS_SAMPLED) === 0)
      gaps.push(
        gapAmongBest(costs.subarray(from * width, (from + 1) * width).filter((_, slot) => kept[slot] < size - 1)),
      )
  }
  return { costs, successors, width, columnLeast, spread: 2 * trimmedMean(gaps) }
}

function rowsLessTheirLeast(setups: Setups): (from: number, row: Float32Array) => void {
  const rowOf = setups.rows()
  return (from, row) => {
    const times = rowOf(from)
    // The end of a machine is free after every class, so it would hide the row's real minimum.
    let least = FORBIDDEN
    for (let to = 0; to < times.length; to++) if (times[to] < least && to !== from) least = times[to]
    if (least === FORBIDDEN) least = 0
    for (let to = 0; to < times.length; to++) row[to] = times[to] === FORBIDDEN ? Infinity : times[to] - least
    row[times.length] = -least
    row[from] = Infinity
  }
}

/** The next node is always among them, so that every node has a predecessor; ties go to those that follow it. */
function cheapest(row: Float32Array, from: number, count: number): number[] {
  const kept: number[] = []
  const next = (from + 1) % row.length
  let dearest = Infinity
  for (let step = 1, to = next; step < row.length; step++) {
    if (++to === row.length) to = 0
    if (row[to] >= dearest && kept.length === count - 1) continue
    let slot = Math.min(kept.length, count - 2)
    for (; slot > 0 && row[kept[slot - 1]] > row[to]; slot--) kept[slot] = kept[slot - 1]
    kept[slot] = to
    dearest = row[kept[kept.length - 1]]
  }
  return [next, ...kept]
}
