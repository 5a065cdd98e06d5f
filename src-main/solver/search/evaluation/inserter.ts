import type { Random } from '../../random.ts'
import type { MachineSequence } from '../solution/machine-sequence.ts'
import { FORBIDDEN } from '../solution/setups.ts'
import type { WorkingSolution } from '../solution/working-solution.ts'
import type { PenaltyWeights } from './penalty-weights.ts'
import { ReplacementEvaluator } from './replacement-evaluator.ts'

/** On a long sequence, only about this many of the places inside batches are tried. */
const CUTS_INSIDE_BATCHES = 64
/** A place that can at best tie is not worth pricing. */
const TIE = 1e-6

/** Finds the cheapest legal place for an unplaced job, and leaves it in `sequence`, `cut` and `cost`. */
export class Inserter {
  sequence: MachineSequence
  cut = 0
  cost = 0
  /** Where a place is slow to price, on a timed sequence or with no matrix: how many are tried, from the end. */
  reach = Infinity
  private readonly solution: WorkingSolution
  private readonly penalties: PenaltyWeights
  private readonly random: Random
  private readonly replacement: ReplacementEvaluator
  private readonly blinkRate: number

  constructor(solution: WorkingSolution, penalties: PenaltyWeights, random: Random, blinkRate: number) {
    this.blinkRate = blinkRate
    this.solution = solution
    this.penalties = penalties
    this.random = random
    this.replacement = new ReplacementEvaluator(solution, penalties)
    this.sequence = solution.sequences[0]
  }

  /** False if there is no place that costs less than `ceiling`. */
  find(job: number, ceiling = Infinity): boolean {
    this.cost = ceiling
    const sequences = this.solution.sequencesFor[job]
    for (let rank = 0; rank < sequences.length; rank++) {
      if (sequences[rank].machine.timed) this.scanTimed(sequences[rank], job)
      else this.scan(sequences[rank], job)
    }
    return this.cost < ceiling
  }

  /** Now and then a better place is overlooked, so that the same jobs are not always put back in the same way. */
  private overlooks(): boolean {
    return this.cost < Infinity && this.random.fraction() < this.blinkRate
  }

  /** Where only the load matters, the best place on a machine is the one that adds the least set-up time. */
  private scan(sequence: MachineSequence, job: number): void {
    const { penalties } = this
    const { machine, classes, borders, setupSum, size } = sequence
    const jobClass = this.solution.problem.jobClass[job]
    const run = machine.processing[job]

    let least = Infinity
    let leastCut = 0
    const first = machine.setups.matrix ? 0 : Math.max(0, Math.ceil(sequence.borderCount - this.reach))
    this.solution.effort += 2 + ((sequence.borderCount - first) >> 1)
    for (let border = first; border < sequence.borderCount; border++) {
      const cut = borders[border]
      const into = machine.setup(classes[cut], jobClass)
      const broken = cut < size ? setupSum[cut + 1] - setupSum[cut] : 0
      if (into - broken >= least) continue
      const outOf = machine.setup(jobClass, classes[cut + 1])
      const added = into + outOf - broken
      if (added < least && into !== FORBIDDEN && outOf !== FORBIDDEN && !this.overlooks()) {
        least = added
        leastCut = cut
      }
    }
    const end = sequence.finish[sequence.size] + run + least
    if (least === Infinity || end > machine.clock.capacity) return
    const cost = penalties.ofChange(sequence, least, run, end)
    if (cost < this.cost) this.choose(sequence, leastCut, cost)
  }

  private scanTimed(sequence: MachineSequence, job: number): void {
    const { classes } = sequence
    const stride = Math.ceil(sequence.size / CUTS_INSIDE_BATCHES) || 1
    // From the end, where a job disturbs least, so that a low ceiling is found early.
    for (let cut = sequence.size; cut >= 0 && cut > sequence.size - this.reach; cut--) {
      if (classes[cut] === classes[cut + 1] && cut % stride !== 0) continue
      const cost = this.replacement.cost(sequence, cut, 0, job, this.cost - TIE)
      if (cost < this.cost && !this.overlooks()) this.choose(sequence, cut, cost)
    }
  }

  private choose(sequence: MachineSequence, cut: number, cost: number): void {
    this.sequence = sequence
    this.cut = cut
    this.cost = cost
  }
}
