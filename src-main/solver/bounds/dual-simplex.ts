const TOLERANCE = 1e-7
const SMALLEST_PIVOT = 1e-7
/** Tiny, uneven additions to the costs break the ties on which the method could otherwise circle. */
const NUDGE = 1e-7
const GOLDEN_RATIO = 0.6180339887
/** How far the value is pushed when the rows contradict each other, and any value is right. */
const OUT_OF_REACH = 1e9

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
  private rows: Row[] = []
  private basis: number[] = []
  private levels: number[] = []
  private inverse: number[][] = []
  private reduced: Float64Array
  /** [row]: its multiplier, which is also the reduced cost of its surplus. */
  private duals: number[] = []
  private isBasic: Uint8Array
  private readonly pivotRow: Float64Array

  /** `ceilings` are values that x is known not to pass. They are not enforced, and serve only `bound`. */
  constructor(costs: Float64Array, ceilings: Float64Array) {
    this.costs = costs
    this.ceilings = ceilings
    this.reduced = costs.map((cost, column) => cost + NUDGE * (1 + ((column * GOLDEN_RATIO) % 1)))
    this.isBasic = new Uint8Array(costs.length)
    this.pivotRow = new Float64Array(costs.length)
  }

  /** Numbers that a copy has to hold. */
  get size(): number {
    return this.rows.length ** 2 + this.costs.length
  }

  copy(): DualSimplex {
    const copy = new DualSimplex(this.costs, this.ceilings)
    copy.rows = [...this.rows]
    copy.basis = [...this.basis]
    copy.levels = [...this.levels]
    copy.inverse = this.inverse.map((line) => [...line])
    copy.reduced = this.reduced.slice()
    copy.duals = [...this.duals]
    copy.isBasic = this.isBasic.slice()
    return copy
  }

  addRow(row: Row): void {
    const line = new Array<number>(this.rows.length).fill(0)
    let level = -row.limit
    this.basis.forEach((variable, place) => {
      const value = valueIn(row, variable)
      if (value === 0) return
      level += value * this.levels[place]
      addMultiple(line, this.inverse[place], value)
    })
    for (const each of this.inverse) each.push(0)
    this.inverse.push([...line, -1])
    this.basis.push(this.costs.length + this.rows.length)
    this.levels.push(level)
    this.duals.push(0)
    this.rows.push(row)
  }

  /** The columns above zero in the present solution. */
  solution(): { column: number; level: number }[] {
    return this.basis
      .map((column, place) => ({ column, level: this.levels[place] }))
      .filter(({ column, level }) => column < this.costs.length && level > TOLERANCE)
  }

  /** Worked out afresh from the multipliers alone, so it holds however early we stop and whatever was rounded. */
  bound(): number {
    const reduced = this.costs.slice()
    let bound = 0
    let magnitude = 0
    this.rows.forEach((row, index) => {
      const dual = row.exact ? this.duals[index] : Math.max(0, this.duals[index])
      bound += dual * row.limit
      magnitude += Math.abs(dual) * (1 + Math.abs(row.limit))
      addRowMultiple(reduced, row, -dual)
    })
    reduced.forEach((cost, column) => (bound += Math.min(0, cost) * this.ceilings[column]))
    return bound - magnitude * 1e-11
  }

  /** Mends the most broken row. Returns the operations spent, or says why there is nothing to mend. */
  pivot(): number | 'optimal' | 'infeasible' {
    const place = this.mostBroken()
    if (place < 0) return 'optimal'
    const { rows, pivotRow, reduced, duals, isBasic } = this
    const line = this.inverse[place]
    const sign = this.levels[place] < 0 ? -1 : 1
    let spent = 3 * pivotRow.length + rows.length ** 2
    pivotRow.fill(0)
    rows.forEach((row, index) => (spent += addRowMultiple(pivotRow, row, sign * line[index])))

    let entering = -1
    let step = Infinity
    for (let column = 0; column < pivotRow.length; column++) {
      if (pivotRow[column] < SMALLEST_PIVOT || isBasic[column] || reduced[column] >= step * pivotRow[column]) continue
      entering = column
      step = Math.max(0, reduced[column]) / pivotRow[column]
    }
    rows.forEach((row, index) => {
      const rate = -sign * line[index]
      if (row.exact || rate < SMALLEST_PIVOT || duals[index] >= step * rate) return
      entering = pivotRow.length + index
      step = Math.max(0, duals[index]) / rate
    })

    if (entering < 0) step = OUT_OF_REACH
    addMultiple(duals, line, sign * step)
    if (entering < 0) return 'infeasible'
    for (let column = 0; column < pivotRow.length; column++) reduced[column] -= step * pivotRow[column]
    this.exchange(place, entering)
    return spent
  }

  /** By steepest edge: the breach is measured against the length of its line of the inverse. */
  private mostBroken(): number {
    let worst = -1
    let worstScore = 0
    this.levels.forEach((level, place) => {
      const mustBeZero =
        this.basis[place] >= this.costs.length && this.rows[this.basis[place] - this.costs.length].exact
      if ((mustBeZero ? Math.abs(level) : -level) <= TOLERANCE) return
      const line = this.inverse[place]
      let length = 0
      for (let index = 0; index < line.length; index++) length += line[index] * line[index]
      if (level ** 2 / length <= worstScore) return
      worst = place
      worstScore = level ** 2 / length
    })
    return worst
  }

  private exchange(place: number, entering: number): void {
    const { inverse, levels } = this
    const surplusOf = entering - this.costs.length
    const entries =
      surplusOf >= 0
        ? [{ index: surplusOf, value: -1 }]
        : this.rows.map((row, index) => ({ index, value: valueIn(row, entering) })).filter(({ value }) => value !== 0)
    const rates = inverse.map((line) => entries.reduce((sum, { index, value }) => sum + value * line[index], 0))

    inverse[place] = inverse[place].map((value) => value / rates[place])
    levels[place] /= rates[place]
    rates.forEach((rate, other) => {
      if (other === place || Math.abs(rate) < 1e-12) return
      addMultiple(inverse[other], inverse[place], -rate)
      levels[other] -= rate * levels[place]
    })
    if (this.basis[place] < this.costs.length) this.isBasic[this.basis[place]] = 0
    if (surplusOf < 0) this.isBasic[entering] = 1
    this.basis[place] = entering
  }
}

function addMultiple(target: number[], source: number[], factor: number): void {
  for (let index = 0; index < source.length; index++) target[index] += factor * source[index]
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
  return columns[low] === column ? values[low] : 0
}
