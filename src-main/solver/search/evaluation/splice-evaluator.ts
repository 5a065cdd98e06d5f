import type { Baseline } from '../solution/baseline.ts'
import type { MachineSequence } from '../solution/machine-sequence.ts'
import { FORBIDDEN } from '../solution/setups.ts'
import type { WorkingSolution } from '../solution/working-solution.ts'
import type { PenaltyWeights } from './penalty-weights.ts'

/** Other jobs in the place of those between two cuts of a sequence. It is timed only as far as its delay matters. */
export class SpliceEvaluator {
  private sequence: MachineSequence
  private from = 0
  private to = 0
  private count = 0
  private readonly solution: WorkingSolution
  private readonly jobs: Int32Array
  private readonly jobClass: Int32Array
  private readonly weight: Float64Array
  private readonly penalties: PenaltyWeights
  private readonly baseline: Baseline | null
  /** Whether there are releases or pins. Without them a delay passes down a sequence unchanged. */
  private readonly mayWait: boolean

  constructor(solution: WorkingSolution, penalties: PenaltyWeights) {
    const { sequences, problem, baseline } = solution
    this.solution = solution
    this.sequence = sequences[0]
    this.jobs = new Int32Array(problem.jobCount)
    this.jobClass = problem.jobClass
    this.weight = problem.weight
    this.penalties = penalties
    this.baseline = baseline
    this.mayWait = Boolean(problem.release || problem.pinnedStart)
    for (const sequence of sequences) sequence.keepSlack()
  }

  begin(sequence: MachineSequence, from: number, to: number): void {
    this.sequence = sequence
    this.from = from
    this.to = to
    this.count = 0
  }

  /** Adds the source's jobs between two cuts. False if the machine may not run one of them. */
  add(source: MachineSequence, from: number, to: number): boolean {
    const { processing } = this.sequence.machine
    for (let position = from + 1; position <= to; position++) {
      const job = source.jobs[position]
      if (processing[job] === FORBIDDEN) return false
      this.jobs[this.count++] = job
    }
    return true
  }

  /** The change in cost. It may be Infinity if it is above `ceiling`, and it is if a rule would be broken. */
  cost(ceiling: number): number {
    const { sequence, from, to, jobs, jobClass, weight, penalties, mayWait } = this
    const { machine, classes, tardinessSum, size } = sequence
    let finish = sequence.finish[from]
    let last = classes[from]
    let setups = sequence.setupSum[from] - sequence.setupSum[to]
    let runs = sequence.runSum[from] - sequence.runSum[to]
    let tardiness = tardinessSum[from] - tardinessSum[to]
    this.solution.effort += 4 + 2 * this.count
    for (let index = 0; index < this.count; index++) {
      const job = jobs[index]
      const setup = machine.setup(last, jobClass[job])
      if (setup === FORBIDDEN) return Infinity
      if (!mayWait) finish += setup
      else {
        finish = machine.runStart(job, finish, setup)
        if (finish > machine.latestStart[job]) return Infinity
      }
      finish += machine.processing[job]
      setups += setup
      runs += machine.processing[job]
      last = jobClass[job]
      if (finish > machine.onTimeUntil[job]) tardiness += weight[job] * machine.easedLateness(job, finish)
    }
    const rejoining = machine.setup(last, classes[to + 1])
    if (rejoining === FORBIDDEN || finish > machine.clock.capacity) return Infinity
    const longer = rejoining - sequence.setupAt(to)
    const delay = finish + longer - sequence.finish[to]
    let change =
      penalties.ofChange(sequence, setups + longer, runs, this.endAfter(delay)) + penalties.tardiness * tardiness
    if (this.baseline) change += penalties.instability * this.addedInstability(this.baseline)
    if (to === size) return change
    return change + penalties.tardiness * this.knockOn(delay, (ceiling - change) / penalties.tardiness)
  }

  /** When the sequence ends if what follows the splice can begin so much later. It is exact where it has a price. */
  private endAfter(delay: number): number {
    const { sequence, to } = this
    const { machine, jobs, finish, size } = sequence
    if (to === size) return this.from + this.count === 0 ? -1 : finish[size] + delay
    if (!this.mayWait) return finish[size] + delay
    if (delay >= 0) return finish[size] + Math.max(0, delay - sequence.idleBetween(to, size))
    if (this.penalties.idle === 0 && finish[size] <= this.penalties.targetEnds[machine.index]) return finish[size]
    for (let position = to + 1; position <= size && delay < 0; position++) {
      const job = jobs[position]
      delay = Math.max(delay, machine.earliestStart[job] + machine.processing[job] - finish[position])
    }
    return finish[size] + delay
  }

  private addedInstability(baseline: Baseline): number {
    const { sequence, from, to, jobs } = this
    const { index } = sequence.machine
    let instability = sequence.instabilitySum[from]
    let last = sequence.jobs[from]
    for (let place = 0; place < this.count; last = jobs[place++])
      instability += baseline.instability(jobs[place], index, last)
    if (to === sequence.size) return instability - sequence.instabilitySum[to]
    return instability + baseline.instability(sequence.jobs[to + 1], index, last) - sequence.instabilitySum[to + 1]
  }

  /** What it adds to the tardiness of the jobs after the splice that they can begin so much later, or earlier. */
  private knockOn(delay: number, most: number): number {
    const { sequence, weight, mayWait } = this
    const { machine, jobs, finish, tardinessSum, leastSlack, size } = sequence
    if (most < (delay < 0 ? tardinessSum[this.to] - tardinessSum[size] : 0)) return Infinity
    // A job with this much slack is on time both before and after.
    const needed = delay > 0 ? delay : 0
    let added = 0
    for (let position = this.to + 1; leastSlack[position] < needed; position++) {
      this.solution.effort++
      const job = jobs[position]
      if (mayWait) {
        const held = machine.earliestStart[job] + machine.processing[job] - finish[position]
        delay = Math.max(held, delay - sequence.idleBetween(position - 1, position))
        if (delay === 0) break
      }
      if (finish[position] + needed <= machine.safeUntil[job]) continue
      const end = finish[position] + delay
      if (end > machine.clock.capacity || end - machine.processing[job] > machine.latestStart[job]) return Infinity
      if (end > machine.onTimeUntil[job]) added += weight[job] * machine.easedLateness(job, end)
      added -= tardinessSum[position] - tardinessSum[position - 1]
      if (delay > 0 && added > most) return Infinity
    }
    return added
  }

  apply(): void {
    const { sequence } = this
    this.add(sequence, this.to, sequence.size)
    sequence.rewrite(this.from, this.jobs, 0, this.count)
  }
}
