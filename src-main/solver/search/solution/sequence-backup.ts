import type { PenaltyWeights } from '../evaluation/penalty-weights.ts'
import type { MachineSequence } from './machine-sequence.ts'
import type { WorkingSolution } from './working-solution.ts'

const NOT_SAVED = -1

/** Remembers what sequences held before they were edited, so that a change of many steps can be priced and undone. */
export class SequenceBackup {
  private readonly penalties: PenaltyWeights
  private readonly saved: MachineSequence[] = []
  private readonly jobs: Int32Array
  private jobCount = 0
  /** [machine]: where its jobs are in `jobs`, and how many. */
  private readonly offsets: Int32Array
  private readonly sizes: Int32Array
  private costBefore = 0

  constructor({ problem }: WorkingSolution, penalties: PenaltyWeights) {
    this.penalties = penalties
    this.jobs = new Int32Array(problem.jobCount)
    this.offsets = new Int32Array(problem.machineCount).fill(NOT_SAVED)
    this.sizes = new Int32Array(problem.machineCount)
  }

  /** Call it before each edit; only the first call for a sequence counts. */
  save(sequence: MachineSequence): void {
    const { index } = sequence.machine
    if (this.offsets[index] !== NOT_SAVED) return
    this.offsets[index] = this.jobCount
    this.sizes[index] = sequence.size
    for (let position = 1; position <= sequence.size; position++) this.jobs[this.jobCount++] = sequence.jobs[position]
    this.costBefore += this.penalties.ofSequence(sequence)
    this.saved.push(sequence)
  }

  costOfEdits(): number {
    let cost = -this.costBefore
    for (const sequence of this.saved) cost += this.penalties.ofSequence(sequence)
    return cost
  }

  restore(): void {
    for (const sequence of this.saved) {
      sequence.rewrite(0, this.jobs, this.offsets[sequence.machine.index], this.sizes[sequence.machine.index])
    }
  }

  forget(): void {
    for (const sequence of this.saved) this.offsets[sequence.machine.index] = NOT_SAVED
    this.saved.length = this.jobCount = this.costBefore = 0
  }
}
