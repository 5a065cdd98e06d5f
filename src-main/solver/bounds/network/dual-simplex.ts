const TOLERANCE = 1e-7
const SMALLEST_PIVOT = 1e-7
/** Tiny, uneven additions to the costs break the ties on which the method could otherwise circle. */
const NUDGE = 1e-7
const GOLDEN_RATIO = 0.6180339887
/** How far the value is pushed when the rows contradict each other, and any value is right. */
const OUT_OF_REACH = 1e9
const SPARE_ROWS = 16

/** Σ values × x[columns] ≥ limit, or = limit if `exact`. Columns are in rising order. */
export interface Row {
  columns: Int32Array
  values: Float64Array
  limit: number
  exact: boolean
}

/**
 * Minimises costs × x over x ≥ 0 and rows that may be added at any time, for costs from 0 to about 1. It keeps the
 * inverse of the basis in full, which suits a few hundred rows. Variables past the last column are the rows' surpluses.
 */
export class DualSimplex {
  private readonly costs: Float64Array
  private readonly ceilings: Float64Array
  private readonly reduced: Float64Array
  private readonly isBasic: Uint8Array
  private readonly pivotRow: Float64Array
  private rows: Row[] = []
  /** How many rows the four lists below have room for. Plain arrays would grow by themselves, but are much slower. */
  private room = 0
  private basis = new Int32Array(0)
  private levels = new Float64Array(0)
  /** [place * room + row] */
  private inverse = new Float64Array(0)
  /** [row]: its multiplier, which is also the reduced cost of its surplus. */
  private duals = new Float64Array(0)

  /** `ceilings` are values that x is known not to pass. They are not enforced, and serve only `bound`. */
  constructor(costs: Float64Array, ceilings: Float64Array) {
    this.costs = costs
    this.ceilings = ceilings
    this.reduced = new Float64Array(costs.length)
    for (let column = 0; column < costs.length; column++)
      this.reduced[column] = costs[column] + NUDGE * (1 + ((column * GOLDEN_RATIO) % 1))
    this.isBasic = new Uint8Array(costs.length)
    this.pivotRow = new Float64Array(costs.length)
  }

  /** Numbers that a copy has to hold. */
  get size(): number {
    return this.rows.length ** 2 + this.costs.length
  }

  copy(): DualSimplex {
    const copy = new DualSimplex(this.costs, this.ceilings)
    copy.reduced.set(this.reduced)
    copy.isBasic.set(this.isBasic)
    copy.rows = this.rows.slice()
    copy.takeBasisOf(this)
    return copy
  }

  addRow(row: Row): void {
    const last = this.rows.length
    if (last === this.room) this.takeBasisOf(this)
    const { basis, levels, inverse, room } = this
    let level = -row.limit
    for (let place = 0; place < last; place++) {
      const value = valueIn(row, basis[place])
      if (value === 0) continue
      level += value * levels[place]
      addMultiple(inverse, last * room, inverse, place * room, last, value)
    }
    inverse[last * room + last] = -1
    basis[last] = this.costs.length + last
    levels[last] = level
    this.rows.push(row)
  }

  /** The columns above zero in the present solution. */
  solution(): { column: number; level: number }[] {
    return this.rows
      .map((_, place) => ({ column: this.basis[place], level: this.levels[place] }))
      .filter(({ column, level }) => column < this.costs.length && level > TOLERANCE)
  }

  /** Worked out afresh from the multipliers alone, so it holds however early we stop and whatever was rounded. */
  bound(): number {
    const reduced = this.costs.slice()
    let bound = 0
    let magnitude = 0
    for (let index = 0; index < this.rows.length; index++) {
      const row = this.rows[index]
      const dual = row.exact ? this.duals[index] : Math.max(0, this.duals[index])
      bound += dual * row.limit
      magnitude += Math.abs(dual) * (1 + Math.abs(row.limit))
      addRowMultiple(reduced, row, -dual)
    }
    for (let column = 0; column < reduced.length; column++)
      if (reduced[column] < 0) bound += reduced[column] * this.ceilings[column]
    return bound - magnitude * 1e-11
  }

  /** Mends the most broken row. Returns the operations spent, or says why there is nothing to mend. */
  pivot(): number | 'optimal' | 'infeasible' {
    const place = this.mostBroken()
    if (place < 0) return 'optimal'
    const { rows, pivotRow, reduced, duals, inverse } = this
    const line = place * this.room
    const sign = this.levels[place] < 0 ? -1 : 1
    let spent = 3 * pivotRow.length + rows.length ** 2
    pivotRow.fill(0)
    for (let index = 0; index < rows.length; index++)
      spent += addRowMultiple(pivotRow, rows[index], sign * inverse[line + index])

    let entering = this.firstToReachZero()
    let step = entering < 0 ? Infinity : Math.max(0, reduced[entering]) / pivotRow[entering]
    for (let index = 0; index < rows.length; index++) {
      const rate = -sign * inverse[line + index]
      if (rows[index].exact || rate < SMALLEST_PIVOT || duals[index] >= step * rate) continue
      entering = pivotRow.length + index
      step = Math.max(0, duals[index]) / rate
    }

    addMultiple(duals, 0, inverse, line, rows.length, sign * (entering < 0 ? OUT_OF_REACH : step))
    if (entering < 0) return 'infeasible'
    addMultiple(reduced, 0, pivotRow, 0, pivotRow.length, -step)
    this.exchange(place, entering)
    return spent
  }

  /** Copies the source's basis, with room for more rows. */
  private takeBasisOf({ rows, room, basis, levels, duals, inverse }: DualSimplex): void {
    const count = rows.length
    this.room = count + SPARE_ROWS
    this.basis = new Int32Array(this.room)
    this.levels = new Float64Array(this.room)
    this.duals = new Float64Array(this.room)
    this.inverse = new Float64Array(this.room ** 2)
    this.basis.set(basis.subarray(0, count))
    this.levels.set(levels.subarray(0, count))
    this.duals.set(duals.subarray(0, count))
    for (let place = 0; place < count; place++)
      this.inverse.set(inverse.subarray(place * room, place * room + count), place * this.room)
  }

  /** By steepest edge: the breach is measured against the length of its line of the inverse. */
  private mostBroken(): number {
    const { rows, basis, levels, inverse, room } = this
    let worst = -1
    let worstScore = 0
    for (let place = 0; place < rows.length; place++) {
      const level = levels[place]
      const mustBeZero = basis[place] >= this.costs.length && rows[basis[place] - this.costs.length].exact
      if ((mustBeZero ? Math.abs(level) : -level) <= TOLERANCE) continue
      const score = (level * level) / sumOfSquares(inverse, place * room, rows.length)
      if (score <= worstScore) continue
      worst = place
      worstScore = score
    }
    return worst
  }

  /** The column whose reduced cost runs out first along the pivot row, or -1. */
  private firstToReachZero(): number {
    const { pivotRow, reduced, isBasic } = this
    let first = -1
    let step = Infinity
    for (let column = 0; column < pivotRow.length; column++) {
      if (pivotRow[column] < SMALLEST_PIVOT || isBasic[column] || reduced[column] >= step * pivotRow[column]) continue
      first = column
      step = Math.max(0, reduced[column]) / pivotRow[column]
    }
    return first
  }

  private exchange(place: number, entering: number): void {
    const { rows, inverse, levels, room } = this
    const count = rows.length
    const surplusOf = entering - this.costs.length
    const rates = new Float64Array(count)
    for (let index = 0; index < count; index++) {
      const value = index === surplusOf ? -1 : valueIn(rows[index], entering)
      if (value !== 0) for (let other = 0; other < count; other++) rates[other] += value * inverse[other * room + index]
    }

    for (let index = 0; index < count; index++) inverse[place * room + index] /= rates[place]
    levels[place] /= rates[place]
    for (let other = 0; other < count; other++) {
      if (other === place || Math.abs(rates[other]) < 1e-12) continue
      addMultiple(inverse, other * room, inverse, place * room, count, -rates[other])
      levels[other] -= rates[other] * levels[place]
    }
    if (this.basis[place] < this.costs.length) this.isBasic[this.basis[place]] = 0
    if (surplusOf < 0) this.isBasic[entering] = 1
    this.basis[place] = entering
  }
}

function addMultiple(
  target: Float64Array,
  targetStart: number,
  source: Float64Array,
  sourceStart: number,
  count: number,
  factor: number,
): void {
  for (let index = 0; index < count; index++) target[targetStart + index] += factor * source[sourceStart + index]
}

function sumOfSquares(values: Float64Array, start: number, count: number): number {
  let sum = 0
  for (let index = start; index < start + count; index++) sum += values[index] * values[index]
  return sum
}

/** Returns how many numbers it touched. */
function addRowMultiple(target: Float64Array, { columns, values }: Row, factor: number): number {
  if (factor === 0) return 0
  for (let index = 0; index < columns.length; index++) target[columns[index]] += factor * values[index]
  return columns.length
}

function valueIn({ columns, values }: Row, column: number): number {
  let low = 0
  let high = columns.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (columns[middle] < column) low = middle + 1
    else high = middle
  }
  return low < columns.length && columns[low] === column ? values[low] : 0
}
