import type { MachineSequence } from '../solution/machine-sequence.ts'
import type { WorkingSolution } from '../solution/working-solution.ts'
import { MoveEvaluator } from './move-evaluator.ts'
import type { PenaltyWeights } from './penalty-weights.ts'

export const MAX_CUTS = 6
const NONE = -1

/**
 * The one form of every small move: cut the sequences in a few places and join what is before each cut to what is after
 * another. Moving a job, swapping two runs of jobs and exchanging the ends of two machines are all cases of it.
 */
export class Reconnection {
  /** What the last move that was made added to the cost. */
  change = 0
  private readonly sequenceOf = new Int32Array(MAX_CUTS)
  private readonly placeOf = new Int32Array(MAX_CUTS)
  /** [cut]: the cut whose following jobs will come after this cut's preceding ones. */
  private readonly joinedTo = new Int32Array(MAX_CUTS)
  private readonly nextInSequence = new Int32Array(MAX_CUTS)
  /** The first cut of each sequence that has any. */
  private readonly firstCuts = new Int32Array(MAX_CUTS)
  private cutCount = 0
  private sequenceCount = 0
  /** [sequence with cuts] */
  private readonly estimates = new Float64Array(MAX_CUTS)
  private readonly leastTardiness = new Float64Array(MAX_CUTS)
  private readonly tailSizes = new Int32Array(MAX_CUTS)
  private readonly tails: Int32Array
  private readonly solution: WorkingSolution
  private readonly sequences: MachineSequence[]
  private readonly penalties: PenaltyWeights
  private readonly evaluator: MoveEvaluator

  constructor(solution: WorkingSolution, penalties: PenaltyWeights) {
    this.solution = solution
    this.sequences = solution.sequences
    this.penalties = penalties
    this.evaluator = new MoveEvaluator(solution, penalties)
    this.tails = new Int32Array(solution.problem.jobCount)
  }

  setCut(cut: number, sequence: MachineSequence, place: number, joinedTo: number): void {
    this.sequenceOf[cut] = sequence.machine.index
    this.placeOf[cut] = place
    this.joinedTo[cut] = joinedTo
  }

  join(cut: number, joinedTo: number): void {
    this.joinedTo[cut] = joinedTo
  }

  /** Moves the jobs between two cuts of a sequence to a cut outside them, if that adds at most `allowance`. */
  tryRelocation(
    source: MachineSequence,
    from: number,
    to: number,
    target: MachineSequence,
    place: number,
    allowance: number,
  ): boolean {
    this.setCut(0, source, from, 1)
    this.setCut(1, source, to, 2)
    this.setCut(2, target, place, 0)
    return this.tryCuts(3, allowance)
  }

  /** Swaps two runs of jobs that do not overlap. One of them may be empty. */
  trySwap(
    one: MachineSequence,
    from: number,
    to: number,
    other: MachineSequence,
    start: number,
    end: number,
    allowance: number,
  ): boolean {
    if (from === to) return start !== end && this.tryRelocation(other, start, end, one, from, allowance)
    if (start === end || (one === other && to === start))
      return this.tryRelocation(one, from, to, other, end, allowance)
    if (one === other && end === from) return this.tryRelocation(one, from, to, one, start, allowance)
    this.setCut(0, one, from, 1)
    this.setCut(1, other, start, 0)
    this.setCut(2, one, to, 3)
    this.setCut(3, other, end, 2)
    return this.tryCuts(4, allowance)
  }

  /** Makes the move given by the first `cutCount` cuts, if it is legal and adds at most `allowance` to the cost. */
  tryCuts(cutCount: number, allowance: number): boolean {
    this.cutCount = cutCount
    this.solution.effort += 4 * cutCount
    if (!this.orderCuts() || !this.reachesEveryPiece()) return false
    if (this.estimate() > allowance) return false
    if (this.sequences[0].machine.timed && this.refine(allowance) > allowance) return false
    this.apply()
    return true
  }

  /** False if two cuts are in one place. */
  private orderCuts(): boolean {
    const { sequenceOf, placeOf, cutCount } = this
    this.sequenceCount = 0
    for (let cut = 0; cut < cutCount; cut++) {
      let next = NONE
      let first = true
      for (let other = 0; other < cutCount; other++) {
        if (other === cut || sequenceOf[other] !== sequenceOf[cut]) continue
        if (placeOf[other] === placeOf[cut]) return false
        if (placeOf[other] < placeOf[cut]) first = false
        else if (next === NONE || placeOf[other] < placeOf[next]) next = other
      }
      this.nextInSequence[cut] = next
      if (first) this.firstCuts[this.sequenceCount++] = cut
    }
    return true
  }

  /** False if some pieces would form a loop that is on no machine. */
  private reachesEveryPiece(): boolean {
    let reached = 0
    for (let touched = 0; touched < this.sequenceCount; touched++) {
      for (let cut = this.firstCuts[touched]; cut !== NONE; cut = this.nextInSequence[this.joinedTo[cut]]) reached++
    }
    return reached === this.cutCount
  }

  /** A lower bound on the change in cost, which is exact unless the sequences are timed. */
  private estimate(): number {
    this.change = 0
    for (let touched = 0; touched < this.sequenceCount && this.change < Infinity; touched++) {
      this.change += this.estimates[touched] = this.changeOfSequence(touched, true, Infinity)
      this.leastTardiness[touched] = this.evaluator.tardiness
    }
    return this.change
  }

  /** Makes the estimate exact, sequence by sequence, until it is past the allowance. */
  private refine(allowance: number): number {
    for (let touched = 0; touched < this.sequenceCount && this.change <= allowance; touched++) {
      const mostTardiness = this.leastTardiness[touched] + (allowance - this.change) / this.penalties.tardiness
      this.change += this.changeOfSequence(touched, false, mostTardiness) - this.estimates[touched]
    }
    return this.change
  }

  private changeOfSequence(touched: number, mayEstimate: boolean, mostTardiness: number): number {
    const { evaluator, sequences, sequenceOf, placeOf, joinedTo, nextInSequence } = this
    const firstCut = this.firstCuts[touched]
    const sequence = sequences[sequenceOf[firstCut]]
    evaluator.begin(sequence, placeOf[firstCut], mostTardiness)
    for (let cut = firstCut; cut !== NONE; cut = nextInSequence[joinedTo[cut]]) {
      const piece = joinedTo[cut]
      evaluator.addPiece(sequences[sequenceOf[piece]], placeOf[piece], this.endOfPiece(piece), mayEstimate)
    }
    return evaluator.cost() - this.penalties.ofSequence(sequence)
  }

  private endOfPiece(piece: number): number {
    const next = this.nextInSequence[piece]
    return next === NONE ? this.sequences[this.sequenceOf[piece]].size : this.placeOf[next]
  }

  private apply(): void {
    const { sequences, sequenceOf, placeOf, joinedTo, tails, tailSizes } = this
    let written = 0
    for (let touched = 0; touched < this.sequenceCount; touched++) {
      const tailStart = written
      for (let cut = this.firstCuts[touched]; cut !== NONE; cut = this.nextInSequence[joinedTo[cut]]) {
        const piece = joinedTo[cut]
        const { jobs } = sequences[sequenceOf[piece]]
        const end = this.endOfPiece(piece)
        for (let position = placeOf[piece] + 1; position <= end; position++) tails[written++] = jobs[position]
      }
      tailSizes[touched] = written - tailStart
    }
    let read = 0
    for (let touched = 0; touched < this.sequenceCount; touched++) {
      const cut = this.firstCuts[touched]
      sequences[sequenceOf[cut]].rewrite(placeOf[cut], tails, read, tailSizes[touched])
      read += tailSizes[touched]
    }
  }
}
