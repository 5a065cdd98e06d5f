import { NO_JOB } from '../../../scheduling/problem.ts'
import type { MachineSequence } from '../solution/machine-sequence.ts'
import { FORBIDDEN } from '../solution/setups.ts'
import type { WorkingSolution } from '../solution/working-solution.ts'
import { MoveEvaluator } from './move-evaluator.ts'
import type { PenaltyWeights } from './penalty-weights.ts'

/** With a calendar, how much lateness an earlier finish is hoped to save for each unit of working time. */
const CLOCK_TIME_PER_WORK = 3

/** Prices putting one job, or NO_JOB, in the place of the `count` jobs after a cut. */
export class ReplacementEvaluator {
  private readonly solution: WorkingSolution
  private readonly penalties: PenaltyWeights
  private readonly evaluator: MoveEvaluator
  private readonly jobClass: Int32Array
  private readonly weight: Float64Array

  constructor(solution: WorkingSolution, penalties: PenaltyWeights) {
    this.solution = solution
    this.penalties = penalties
    this.evaluator = new MoveEvaluator(solution, penalties)
    this.jobClass = solution.problem.jobClass
    this.weight = solution.problem.weight
  }

  /** The change in cost. It may be Infinity if it is above `ceiling`, and it is if a rule would be broken. */
  cost(sequence: MachineSequence, cut: number, count: number, job: number, ceiling: number): number {
    const { machine, classes, size } = sequence
    const last = cut + count
    this.solution.effort += 3
    const into = job === NO_JOB ? 0 : machine.setup(classes[cut], this.jobClass[job])
    const outOf = machine.setup(job === NO_JOB ? classes[cut] : this.jobClass[job], classes[last + 1])
    if (into === FORBIDDEN || outOf === FORBIDDEN) return Infinity
    const run = job === NO_JOB ? 0 : machine.processing[job]
    const addedSetup = into + outOf - sequence.setupSum[last < size ? last + 1 : size] + sequence.setupSum[cut]
    const addedRun = run - sequence.runSum[last] + sequence.runSum[cut]
    if (machine.timed) {
      const endShift = shiftOfEnd(sequence, cut, last, addedSetup + addedRun)
      const timeCost = this.penalties.ofChange(sequence, addedSetup, addedRun, sequence.finish[size] + endShift)
      if (
        timeCost + this.penalties.tardiness * this.hopedTardiness(sequence, cut, last, job, into, endShift) >
        ceiling
      ) {
        return Infinity
      }
      return this.timedCost(sequence, cut, last, job, (ceiling - timeCost) / this.penalties.tardiness)
    }
    const end = sequence.finish[size] + addedSetup + addedRun
    if (end > machine.clock.capacity) return Infinity
    return this.penalties.ofChange(sequence, addedSetup, addedRun, job === NO_JOB && count === size ? -1 : end)
  }

  /** An optimistic guess at the change in tardiness, in constant time. */
  private hopedTardiness(
    sequence: MachineSequence,
    cut: number,
    last: number,
    job: number,
    into: number,
    endShift: number,
  ): number {
    const { machine, size, tardinessSum, lateWeightSum } = sequence
    const slope = endShift < 0 && !machine.roundTheClock ? CLOCK_TIME_PER_WORK : 1
    const knockOn = slope * endShift * (lateWeightSum[size] - lateWeightSum[last])
    const others = tardinessSum[cut] - tardinessSum[last] + Math.max(knockOn, tardinessSum[last] - tardinessSum[size])
    if (job === NO_JOB) return others
    const finish = machine.runStart(job, sequence.finish[cut], into) + machine.processing[job]
    return finish > machine.onTimeUntil[job] ? others + this.weight[job] * machine.easedLateness(job, finish) : others
  }

  private timedCost(
    sequence: MachineSequence,
    cut: number,
    last: number,
    job: number,
    mostAddedTardiness: number,
  ): number {
    const { evaluator } = this
    evaluator.begin(sequence, cut, sequence.tardinessSum[sequence.size] + mostAddedTardiness)
    if (job !== NO_JOB) evaluator.addJob(job)
    evaluator.addPiece(sequence, last, sequence.size, false)
    return evaluator.cost() - this.penalties.ofSequence(sequence)
  }
}

/** A lower bound on how much later the sequence ends when work is added, or taken away. Idle time absorbs a delay. */
function shiftOfEnd(sequence: MachineSequence, cut: number, last: number, addedWork: number): number {
  const shift = addedWork - sequence.idleBetween(cut, last)
  return shift > 0 ? Math.max(0, shift - sequence.idleBetween(last, sequence.size)) : shift
}
