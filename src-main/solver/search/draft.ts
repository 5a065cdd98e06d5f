import type { Home } from './home.ts'
import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import { FORBIDDEN, type Machine } from './machine.ts'
import type { Prices } from './prices.ts'

/** Prices a lane as it would be after a change, put together from pieces of the lanes as they are. */
export class Draft {
  private machine: Machine
  private legal = true
  private size = 0
  private lastJob = 0
  private lastClass = 0
  private finish = 0
  private setup = 0
  private run = 0
  private tardiness = 0
  private upheaval = 0
  private readonly prices: Prices
  private readonly jobClass: Int32Array
  private readonly weight: Float64Array
  private readonly home: Home | null

  constructor(layout: Layout, prices: Prices) {
    this.machine = layout.lanes[0].machine
    this.prices = prices
    this.jobClass = layout.problem.jobClass
    this.weight = layout.problem.weight
    this.home = layout.home
  }

  /** Starts as the lane is up to the cut. */
  begin(lane: Lane, cut: number): void {
    this.machine = lane.machine
    this.legal = true
    this.size = cut
    this.lastJob = lane.jobs[cut]
    this.lastClass = lane.classes[cut]
    this.finish = lane.finish[cut]
    this.setup = lane.setupSum[cut]
    this.run = lane.runSum[cut]
    this.tardiness = lane.tardinessSum[cut]
    this.upheaval = lane.upheavalSum[cut]
  }

  addJob(job: number): void {
    const { machine } = this
    const jobClass = this.jobClass[job]
    const setup = machine.setup(this.lastClass, jobClass)
    const run = machine.processing[job]
    let start = this.finish + setup
    if (setup === FORBIDDEN || run === FORBIDDEN) this.legal = false
    else if (machine.timed) {
      if (start < machine.earliestStart[job]) start = machine.earliestStart[job]
      if (start > machine.latestStart[job]) this.legal = false
      if (start + run > machine.onTimeUntil[job])
        this.tardiness += this.weight[job] * machine.lateness(job, start + run)
    }
    this.finish = start + run
    this.setup += setup
    this.run += run
    if (this.home) this.upheaval += this.home.upheaval(job, machine.index, this.lastJob)
    this.lastJob = job
    this.lastClass = jobClass
    this.size++
  }

  /** Adds the source's jobs between two cuts. `mayEstimate` settles for a lower bound, in constant time. */
  addPiece(source: Lane, fromCut: number, toCut: number, mayEstimate: boolean): void {
    const alike = source.machine.kind === this.machine.kind
    for (let position = fromCut + 1; position <= toCut && this.legal; position++) {
      this.addJob(source.jobs[position])
      if (alike && position < toCut) {
        const exact = !this.machine.timed || this.finish === source.finish[position]
        if (exact || mayEstimate) return this.addShifted(source, position, toCut)
      }
    }
  }

  /** Infinity if the draft breaks a rule. */
  cost(): number {
    const { machine } = this
    if (!this.legal || this.finish > machine.clock.capacity) return Infinity
    const end = this.size === 0 ? -1 : this.finish
    return this.prices.ofTotals(machine.index, this.setup, this.run, end, this.tardiness, this.upheaval)
  }

  /** Adds jobs that follow the same job as they did in the source, only earlier or later. */
  private addShifted(source: Lane, fromCut: number, toCut: number): void {
    const setup = source.setupSum[toCut] - source.setupSum[fromCut]
    const run = source.runSum[toCut] - source.runSum[fromCut]
    const shift = this.finish - source.finish[fromCut]
    const idle = source.finish[toCut] - source.finish[fromCut] - setup - run
    // Idle time absorbs a delay.
    const endShift = shift > 0 ? Math.max(0, shift - idle) : shift
    if (this.machine.timed) {
      const tardiness = source.tardinessSum[toCut] - source.tardinessSum[fromCut]
      const lateWeight = source.lateWeightSum[toCut] - source.lateWeightSum[fromCut]
      // With a calendar, a minute less of work can save a whole weekend, so nothing is certain to remain.
      if (shift >= 0 || this.machine.roundTheClock) this.tardiness += Math.max(0, tardiness + endShift * lateWeight)
    }
    this.finish = source.finish[toCut] + endShift
    this.setup += setup
    this.run += run
    this.upheaval += source.upheavalSum[toCut] - source.upheavalSum[fromCut]
    this.lastJob = source.jobs[toCut]
    this.lastClass = source.classes[toCut]
    this.size += toCut - fromCut
  }
}
