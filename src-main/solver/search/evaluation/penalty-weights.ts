import type { MachineSequence } from '../solution/machine-sequence.ts'
import type { WorkingSolution } from '../solution/working-solution.ts'
import type { Rates } from './machine-rates.ts'
import { speedsOf } from './speeds.ts'

/**
 * The cost that the search lowers. Most moves leave the makespan as it is, so it guides poorly. Instead the cost is
 * all the work done, plus a price on each machine's overrun of a target just below the best makespan so far.
 */
export class PenaltyWeights implements Rates {
  readonly rates: Float64Array
  readonly speeds: Float64Array
  /** [machine]: the target makespan in its working time. */
  readonly targetEnds: Float64Array
  /** [job]: the fee for leaving it unplaced for a while; null if no job may wait by choice. */
  waiting: Float64Array | null = null
  /** Set-up time costs 1; these are relative to it. */
  run = 1
  /** Waiting for a release or a pin. */
  idle = 0
  overrun = 1
  tardiness = 0
  /** In a replan, for each change from the schedule that it started from. */
  instability = 0
  private readonly sequences: MachineSequence[]

  constructor(solution: WorkingSolution) {
    const { sequences } = solution
    this.sequences = sequences
    this.speeds = speedsOf(solution)
    this.rates = this.speeds.slice()
    this.targetEnds = new Float64Array(sequences.length).fill(Infinity)
  }

  setTargetMakespan(time: number): void {
    for (const { machine } of this.sequences) this.targetEnds[machine.index] = machine.clock.workBy(time)
  }

  /** When that much work would be done if it could be spread evenly, or `latest` if that is sooner. */
  evenFinish(work: number, latest: number): number {
    let low = 0
    let high = latest
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      let room = 0
      for (const { machine } of this.sequences) {
        room += this.rates[machine.index] * Math.max(0, machine.clock.workBy(middle) - machine.ready)
      }
      if (room >= work) high = middle
      else low = middle + 1
    }
    return high
  }

  ofTotals(machine: number, setup: number, run: number, end: number, tardiness: number, instability: number): number {
    const overrun = end - this.targetEnds[machine]
    const idle = this.idle > 0 && end >= 0 ? end - this.sequences[machine].finish[0] - setup - run : 0
    const time = this.rates[machine] * (setup + this.run * run + this.idle * idle)
    const past = overrun > 0 ? this.overrun * this.speeds[machine] * overrun : 0
    return time + past + this.tardiness * tardiness + this.instability * instability
  }

  ofSequence(sequence: MachineSequence): number {
    const { size } = sequence
    return this.ofTotals(
      sequence.machine.index,
      sequence.setupSum[size],
      sequence.runSum[size],
      sequence.end,
      sequence.tardinessSum[size],
      sequence.instabilitySum[size],
    )
  }

  /** The cost, lateness and instability aside, of adding these times to a sequence that will then end at `end`. */
  ofChange(sequence: MachineSequence, setup: number, run: number, end: number): number {
    const { index } = sequence.machine
    const after = end - this.targetEnds[index]
    const before = sequence.end - this.targetEnds[index]
    const overrun = (after > 0 ? after : 0) - (before > 0 ? before : 0)
    let idle = 0
    if (this.idle > 0)
      idle = end < 0 ? -sequence.idleBetween(0, sequence.size) : end - sequence.finish[sequence.size] - setup - run
    return this.rates[index] * (setup + this.run * run + this.idle * idle) + this.overrun * this.speeds[index] * overrun
  }

  ofSolution({ sequences, waiting }: WorkingSolution): number {
    const fees = waiting.reduce((sum, job) => sum + (this.waiting?.[job] ?? 0), 0)
    return sequences.reduce((sum, sequence) => sum + this.ofSequence(sequence), fees)
  }
}
