import type { Random } from '../../../random.ts'
import { drawJob } from '../../evaluation/machine-rates.ts'
import type { PenaltyWeights } from '../../evaluation/penalty-weights.ts'
import { NOWHERE } from '../../solution/baseline.ts'
import type { MachineSequence } from '../../solution/machine-sequence.ts'
import type { WorkingSolution } from '../../solution/working-solution.ts'
import type { CandidateLists } from './candidate-lists.ts'
import { OddsTable } from './odds-table.ts'

/** Of the cuts, where there are batches, the share that is made between two. */
const BORDER_SHARE = 0.8
/** Where time matters, a successor is the nearest in time among itself and this many more of its class. */
const RIVALS_FOR_NEARNESS = 2
/** In scales: a machine on which a run costs this much more is tried e times less often. */
const MACHINE_REACH = 2.5
const LEAST_ODDS = 0.01
const CUTS_NEARBY = 4

/** Chooses the places where moves cut. The choice is left in `sequence` and `cut`, so that nothing is allocated. */
export class CutPicker {
  sequence: MachineSequence
  cut = 0
  readonly hasBatches: boolean
  /** [job]: the least that its run costs on any machine. */
  readonly runCosts: Float64Array
  private readonly solution: WorkingSolution
  private readonly candidates: CandidateLists
  private readonly random: Random
  private readonly machines: OddsTable
  private readonly rivals: number
  private readonly penalties: PenaltyWeights
  private readonly scale: number

  constructor(
    solution: WorkingSolution,
    candidates: CandidateLists,
    random: Random,
    penalties: PenaltyWeights,
    scale: number,
  ) {
    this.solution = solution
    this.candidates = candidates
    this.random = random
    this.sequence = solution.sequences[0]
    this.rivals = this.sequence.machine.timed ? RIVALS_FOR_NEARNESS : 0
    this.hasBatches = solution.problem.classCount < solution.problem.jobCount
    this.machines = new OddsTable(solution.problem.jobCount)
    this.penalties = penalties
    this.scale = scale
    this.runCosts = new Float64Array(solution.problem.jobCount)
    solution.sequencesFor.forEach((_, job) => this.priceRuns(job))
  }

  /** Sets the odds of the job's machines by what its run now costs on each. Gives the change in `runCosts`. */
  priceRuns(job: number): number {
    const eligible = this.solution.sequencesFor[job]
    if (eligible.length === 0) return 0
    const machines = eligible.map((sequence) => sequence.machine.index)
    const costs = eligible.map(({ machine }) => this.penalties.rates[machine.index] * machine.processing[job])
    const least = Math.min(...costs)
    const odds = costs.map((cost) => LEAST_ODDS + Math.exp((least - cost) / (MACHINE_REACH * this.scale)))
    this.machines.setRow(job, machines, odds)
    const change = least - this.runCosts[job]
    this.runCosts[job] = least
    return change
  }

  pickJob(): number {
    return drawJob(this.penalties, this.solution.machineOf, this.random)
  }

  /** A machine that has jobs of the same class, or one that does the job cheaply. */
  sequenceFor(job: number): MachineSequence {
    if (this.hasBatches && this.random.below(2) === 0) {
      const { jobsOfClass, problem, machineOf, sequences } = this.solution
      const kin = jobsOfClass[problem.jobClass[job]]
      const machine = machineOf[kin[this.random.below(kin.length)]]
      if (machine !== NOWHERE) return sequences[machine]
    }
    return this.solution.sequences[this.machines.draw(job, this.random)]
  }

  /** Any cut, though mostly one between two batches. */
  pickAny(): void {
    const { sequences, machineOf, positionOf } = this.solution
    const job = this.pickJob()
    const placed = machineOf[job] !== NOWHERE
    this.sequence = sequences[placed ? machineOf[job] : this.random.below(sequences.length)]
    this.cut = placed ? positionOf[job] - (this.random.uint32() & 1) : 0
    if (this.prefersBorder()) this.cut = this.sequence.borders[this.random.below(this.sequence.borderCount)]
  }

  /** A cut before something that would follow that class well. False if the choice fell on an unplaced job. */
  pickSuccessor(fromClass: number, share: number): boolean {
    const { sequences, machineOf, positionOf, jobsOfClass } = this.solution
    const { random } = this
    this.solution.effort += 4
    const sameClass =
      this.hasBatches && fromClass < jobsOfClass.length && jobsOfClass[fromClass].length > 1 && random.below(3) === 0
    const toClass = sameClass ? fromClass : this.candidates.pickSuccessor(fromClass, random)
    if (toClass === jobsOfClass.length) {
      this.sequence = sequences[random.below(sequences.length)]
      this.cut = this.sequence.size
      return true
    }
    const members = jobsOfClass[toClass]
    let job = members[members.length === 1 ? 0 : random.below(members.length)]
    if (machineOf[job] === NOWHERE) return false
    for (let draws = Math.min(this.rivals, members.length - 1); draws > 0; draws--) {
      const rival = members[random.below(members.length)]
      if (machineOf[rival] !== NOWHERE && this.distance(rival, share) < this.distance(job, share)) job = rival
    }
    this.sequence = sequences[machineOf[job]]
    this.cut = positionOf[job] - 1
    if (!sameClass && this.prefersBorder()) this.cut = this.sequence.borders[this.sequence.batchOf[this.cut + 1]]
    return true
  }

  /** A cut on a machine that suits the job. Where time matters, it is mostly about `share` of the way through. */
  pickFor(job: number, share: number): void {
    const { random } = this
    const sequence = this.sequenceFor(job)
    this.sequence = sequence
    if (sequence.machine.timed && random.below(3) > 0) {
      const near =
        sequence.cutAtTime(share * sequence.finish[sequence.size]) + 1 + random.below(2 * CUTS_NEARBY) - CUTS_NEARBY
      this.cut = Math.max(0, Math.min(sequence.size, near))
    } else this.cut = random.below(sequence.size + 1)
  }

  /** The job at that very place is the one that is there already, so it counts as the farthest. */
  private distance(job: number, share: number): number {
    const { sequences, machineOf, positionOf } = this.solution
    return Math.abs(sequences[machineOf[job]].shareAt(positionOf[job] - 1) - share) || 1
  }

  prefersBorder(): boolean {
    return this.hasBatches && this.random.fraction() < BORDER_SHARE
  }
}
