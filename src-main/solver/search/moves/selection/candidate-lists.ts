import type { Random } from '../../../random.ts'
import { gapAmongBest, trimmedMean } from '../../annealing/scales.ts'
import { FORBIDDEN } from '../../solution/machine.ts'
import type { WorkingSolution } from '../../solution/working-solution.ts'
import { OddsTable } from './odds-table.ts'

const MAX_FIRST_CLASSES = 64
const MAX_SUCCESSORS = 12
/** In spreads: how much dearer a successor must be to be e times less likely. Dates, batches and tours call for more variety. */
const SHARP = 0.5
const SOFT = 1.5
const MAX_BALANCING_ROUNDS = 60
const BALANCING_EFFORT = 2e7

/**
 * Which class is likely to follow which in a good schedule.
 *
 * A cheap set-up is of little use if another class needs the same successor more. Balancing the matrix until every
 * class has one successor and one predecessor in total (Sinkhorn's method, a smooth form of the assignment problem)
 * takes that competition into account. The last node stands for the machines' starts and ends.
 */
export class CandidateLists {
  /** [class]: how dear it is to enter that class. Set-ups are compared net of it. */
  readonly entryPrice: Float64Array
  /** The typical difference between a class's best successors. */
  readonly spread: number
  /** A row for each class, and a last one for the machines' starts. */
  readonly successors: OddsTable
  private readonly depot: number

  constructor({ sequences, problem }: WorkingSolution) {
    const { machine } = sequences[0]
    const size = problem.classCount + 1
    this.depot = problem.classCount
    this.entryPrice = new Float64Array(size)
    this.successors = new OddsTable(size)
    const costs = new Float32Array(size * size)
    for (let cell = 0; cell < costs.length; cell++) {
      costs[cell] = machine.setups[cell] === FORBIDDEN ? Infinity : machine.setups[cell]
    }
    for (let node = 0; node < size; node++) costs[node * size + node] = Infinity
    this.reduce(costs, size)
    this.spread = spreadOf(costs, size)

    const jobByJob = !machine.timed && sequences.length > 1 && problem.classCount === problem.jobCount
    const softness = (jobByJob ? SHARP : SOFT) * this.spread || 1
    const weights = costs
    for (let cell = 0; cell < weights.length; cell++) weights[cell] = Math.exp(-costs[cell] / softness) + 1e-30
    const columnScale = balance(weights, size, Math.min(sequences.length, problem.classCount))
    for (let to = 0; to < size; to++) this.entryPrice[to] += softness * Math.log(columnScale[to])
    for (let from = 0; from < size; from++) {
      const row = columnScale.map((scale, to) => (to === from ? 0 : scale * weights[from * size + to]))
      this.fillTable(from, row)
    }
  }

  /** Another class, or the end class. */
  pickSuccessor(fromClass: number, random: Random): number {
    return this.successors.draw(fromClass < this.depot ? fromClass : this.depot, random)
  }

  /** Takes each row's least cost off it, then each column's. */
  private reduce(costs: Float32Array, size: number): void {
    const least = new Float64Array(size).fill(Infinity)
    for (let from = 0; from < size; from++) {
      // The end of a machine is free after every class, so it would hide the row's real minimum.
      const row = costs.subarray(from * size, (from + 1) * size)
      const rowLeast = finiteOrZero(row.subarray(0, size - 1).reduce((one, other) => Math.min(one, other), Infinity))
      for (let to = 0; to < size; to++) least[to] = Math.min(least[to], (row[to] -= rowLeast))
    }
    this.entryPrice.set(least.map(finiteOrZero))
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++) costs[from * size + to] -= this.entryPrice[to]
    }
  }

  private fillTable(from: number, likelihoods: Float64Array): void {
    const width = Math.min(likelihoods.length, from === this.depot ? MAX_FIRST_CLASSES : MAX_SUCCESSORS)
    const cutOff = likelihoods.toSorted().at(-width)!
    const likely = [...likelihoods.keys()]
      .filter((to) => likelihoods[to] >= cutOff)
      .sort((one, other) => likelihoods[other] - likelihoods[one])
      .slice(0, MAX_FIRST_CLASSES)
    this.successors.setRow(
      from,
      likely,
      likely.map((to) => likelihoods[to]),
    )
  }
}

function finiteOrZero(value: number): number {
  return Number.isFinite(value) ? value : 0
}

function spreadOf(costs: Float32Array, size: number): number {
  const step = Math.ceil(size / 200)
  const gaps: number[] = []
  for (let from = 0; from < size; from += step)
    gaps.push(gapAmongBest(costs.subarray(from * size, (from + 1) * size - 1)))
  return 2 * trimmedMean(gaps)
}

/** Scales rows and columns in turn until each sums to 1, the depot's to `depotCount`. Gives the columns' factors. */
function balance(weights: Float32Array, size: number, depotCount: number): Float64Array {
  const columnScale = new Float64Array(size).fill(1)
  const columnSum = new Float64Array(size)
  const rounds = Math.min(MAX_BALANCING_ROUNDS, Math.ceil(BALANCING_EFFORT / weights.length))
  for (let round = 0; round < rounds; round++) {
    columnSum.fill(0)
    for (let from = 0; from < size; from++) {
      let rowSum = 0
      for (let to = 0; to < size; to++) rowSum += weights[from * size + to] * columnScale[to]
      const rowScale = (from === size - 1 ? depotCount : 1) / rowSum
      for (let to = 0; to < size; to++) columnSum[to] += weights[from * size + to] * rowScale
    }
    for (let to = 0; to < size; to++) columnScale[to] = (to === size - 1 ? depotCount : 1) / columnSum[to]
  }
  return columnScale
}
