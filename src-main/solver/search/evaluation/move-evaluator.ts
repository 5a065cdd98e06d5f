import type { Baseline } from '../solution/baseline.ts'
import type { Machine } from '../solution/machine.ts'
import type { MachineSequence } from '../solution/machine-sequence.ts'
import { FORBIDDEN } from '../solution/setups.ts'
import type { WorkingSolution } from '../solution/working-solution.ts'
import type { PenaltyWeights } from './penalty-weights.ts'

/** Prices a sequence as it would be after a change, put together from pieces of the sequences as they are. */
export class MoveEvaluator {
  tardiness = 0
  private mostTardiness = Infinity
  private machine: Machine
  private legal = true
  private size = 0
  private lastJob = 0
  private lastClass = 0
  private finish = 0
  private setup = 0
  private run = 0
  private instability = 0
  private readonly solution: WorkingSolution
  private readonly penalties: PenaltyWeights
  private readonly jobClass: Int32Array
  private readonly weight: Float64Array
  private readonly baseline: Baseline | null

  constructor(solution: WorkingSolution, penalties: PenaltyWeights) {
    this.machine = solution.sequences[0].machine
    this.solution = solution
    this.penalties = penalties
    this.jobClass = solution.problem.jobClass
    this.weight = solution.problem.weight
    this.baseline = solution.baseline
  }

  /** Starts as the sequence is up to the cut. Past `mostTardiness` it may give up, as if a rule were broken. */
  begin(sequence: MachineSequence, cut: number, mostTardiness: number): void {
    this.mostTardiness = mostTardiness
    this.machine = sequence.machine
    this.legal = true
    this.size = cut
    this.lastJob = sequence.jobs[cut]
    this.lastClass = sequence.classes[cut]
    this.finish = sequence.finish[cut]
    this.setup = sequence.setupSum[cut]
    this.run = sequence.runSum[cut]
    this.tardiness = sequence.tardinessSum[cut]
    this.instability = sequence.instabilitySum[cut]
  }

  addJob(job: number): void {
    const { machine } = this
    const jobClass = this.jobClass[job]
    const setup = machine.setup(this.lastClass, jobClass)
    const run = machine.processing[job]
    let start = this.finish + setup
    if (setup === FORBIDDEN || run === FORBIDDEN) this.legal = false
    else if (machine.timed) {
      start = machine.runStart(job, this.finish, setup)
      if (start > machine.latestStart[job]) this.legal = false
      if (start + run > machine.onTimeUntil[job])
        this.tardiness += this.weight[job] * machine.easedLateness(job, start + run)
    }
    this.finish = start + run
    this.setup += setup
    this.run += run
    if (this.baseline) this.instability += this.baseline.instability(job, machine.index, this.lastJob)
    this.lastJob = job
    this.lastClass = jobClass
    this.size++
    this.solution.effort += 2
  }

  /** Adds the source's jobs between two cuts. `mayEstimate` settles for a lower bound, in constant time. */
  addPiece(source: MachineSequence, fromCut: number, toCut: number, mayEstimate: boolean): void {
    const { machine } = this
    // Between like machines only the first job's set-up changes.
    const lastWalked = source.machine.kind === machine.kind ? Math.min(fromCut + 1, toCut) : toCut
    for (let position = fromCut + 1; position <= lastWalked && this.legal; position++)
      this.addJob(source.jobs[position])
    if (lastWalked === toCut || !this.legal) return
    if (!machine.timed) this.finish += source.finish[toCut] - source.finish[lastWalked]
    else if (mayEstimate) this.estimateTimes(source, lastWalked, toCut)
    else this.shiftTimes(source, lastWalked, toCut)
    this.setup += source.setupSum[toCut] - source.setupSum[lastWalked]
    this.run += source.runSum[toCut] - source.runSum[lastWalked]
    this.instability += source.instabilitySum[toCut] - source.instabilitySum[lastWalked]
    this.lastJob = source.jobs[toCut]
    this.lastClass = source.classes[toCut]
    this.size += toCut - lastWalked
  }

  /** Infinity if the changed sequence breaks a rule. */
  cost(): number {
    const { machine } = this
    if (!this.legal || this.finish > machine.clock.capacity) return Infinity
    const end = this.size === 0 ? -1 : this.finish
    return this.penalties.ofTotals(machine.index, this.setup, this.run, end, this.tardiness, this.instability)
  }

  /** Times jobs that follow the same job as they did in the source, only earlier or later. */
  private shiftTimes(source: MachineSequence, fromCut: number, toCut: number): void {
    const { machine, weight, mostTardiness } = this
    const { jobs, setupSum, finish: oldFinish } = source
    let { finish, tardiness } = this
    let position = fromCut
    while (position < toCut && finish !== oldFinish[position]) {
      const job = jobs[++position]
      const start = machine.runStart(job, finish, setupSum[position] - setupSum[position - 1])
      finish = start + machine.processing[job]
      if (finish > machine.onTimeUntil[job]) tardiness += weight[job] * machine.easedLateness(job, finish)
      if (start > machine.latestStart[job] || tardiness > mostTardiness) {
        this.legal = false
        break
      }
    }
    this.solution.effort += position - fromCut
    // Once a job ends when it used to, so do all the rest.
    this.finish = position < toCut ? oldFinish[toCut] : finish
    this.tardiness = tardiness + source.tardinessSum[toCut] - source.tardinessSum[position]
  }

  /** Lower bounds on what `shiftTimes` would give. */
  private estimateTimes(source: MachineSequence, fromCut: number, toCut: number): void {
    const shift = this.finish - source.finish[fromCut]
    const endShift = shift > 0 ? Math.max(0, shift - source.idleBetween(fromCut, toCut)) : shift
    this.finish = source.finish[toCut] + endShift
    // With a calendar, a minute less of work can save a whole weekend, so no lateness is certain to remain.
    if (shift < 0 && !this.machine.roundTheClock) return
    const tardiness = source.tardinessSum[toCut] - source.tardinessSum[fromCut]
    const lateWeight = source.lateWeightSum[toCut] - source.lateWeightSum[fromCut]
    this.tardiness += Math.max(0, tardiness + endShift * lateWeight)
  }
}
