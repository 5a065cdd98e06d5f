import type { Random } from '../../../random.ts'
import type { WorkingSolution } from '../../solution/working-solution.ts'
import { OddsTable } from './odds-table.ts'
import { reducedCosts } from './reduced-costs.ts'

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
    this.successors = new OddsTable(size)
    const { costs, successors, width, columnLeast, spread } = reducedCosts(machine.setups)
    this.entryPrice = columnLeast
    this.spread = spread

    const jobByJob = !machine.timed && sequences.length > 1 && problem.classCount === problem.jobCount
    const softness = (jobByJob ? SHARP : SOFT) * this.spread || 1
    const weights = costs
    for (let cell = 0; cell < weights.length; cell++) weights[cell] = Math.exp(-costs[cell] / softness) + 1e-30
    const columnScale = balance(weights, successors, size, Math.min(sequences.length, problem.classCount))
    for (let to = 0; to < size; to++) this.entryPrice[to] += softness * Math.log(columnScale[to])
    for (let from = 0; from < size; from++) {
      const nodes = successors.subarray(from * width, (from + 1) * width)
      const likelihoods = new Float64Array(width)
      for (let slot = 0; slot < width; slot++)
        if (nodes[slot] !== from) likelihoods[slot] = columnScale[nodes[slot]] * weights[from * width + slot]
      this.fillTable(from, nodes, likelihoods)
    }
  }

  /** Another class, or the end class. */
  pickSuccessor(fromClass: number, random: Random): number {
    return this.successors.draw(fromClass < this.depot ? fromClass : this.depot, random)
  }

  private fillTable(from: number, nodes: Uint16Array, likelihoods: Float64Array): void {
    const width = Math.min(likelihoods.length, from === this.depot ? MAX_FIRST_CLASSES : MAX_SUCCESSORS)
    const cutOff = likelihoods.toSorted().at(-width)!
    const likely = [...likelihoods.keys()]
      .filter((slot) => likelihoods[slot] >= cutOff)
      .sort((one, other) => likelihoods[other] - likelihoods[one])
      .slice(0, MAX_FIRST_CLASSES)
    this.successors.setRow(
      from,
      likely.map((slot) => nodes[slot]),
      likely.map((slot) => likelihoods[slot]),
    )
  }
}

/** Scales rows and columns in turn until each sums to 1, the depot's to `depotCount`. Gives the columns' factors. */
function balance(weights: Float32Array, successors: Uint16Array, size: number, depotCount: number): Float64Array {
  const columnScale = new Float64Array(size).fill(1)
  const columnSum = new Float64Array(size)
  const width = weights.length / size
  const rounds = Math.min(MAX_BALANCING_ROUNDS, Math.ceil(BALANCING_EFFORT / size ** 2))
  for (let round = 0; round < rounds; round++) {
    columnSum.fill(0)
    for (let from = 0; from < size; from++) {
      const end = (from + 1) * width
      let rowSum = 0
      for (let cell = from * width; cell < end; cell++) rowSum += weights[cell] * columnScale[successors[cell]]
      const rowScale = (from === size - 1 ? depotCount : 1) / rowSum
      for (let cell = from * width; cell < end; cell++) columnSum[successors[cell]] += weights[cell] * rowScale
    }
    for (let to = 0; to < size; to++) columnScale[to] = (to === size - 1 ? depotCount : 1) / columnSum[to]
  }
  return columnScale
}
