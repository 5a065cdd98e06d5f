import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import { speedsOf } from './speeds.ts'

/**
 * The cost that the search lowers. Most moves leave the makespan as it is, so it guides poorly. Instead the cost is
 * all the work done, plus a price on each machine's overrun of a deadline just below the best makespan so far.
 */
export class Prices {
  /** [machine]: what a unit of its time is worth. */
  readonly rates: Float64Array
  /** [machine]: the deadline in its working time. */
  readonly deadlines: Float64Array
  readonly speeds: Float64Array
  /** [job]: the fee for leaving it unplaced for a while; null if no job may wait by choice. */
  waiting: Float64Array | null = null
  /** Set-up time costs 1; these are relative to it. */
  run = 1
  overrun = 1
  tardiness = 0
  /** In a replan, for each change from the schedule that it started from. */
  upheaval = 0
  private readonly lanes: Lane[]

  constructor(layout: Layout) {
    const { lanes } = layout
    this.lanes = lanes
    this.speeds = speedsOf(layout)
    this.rates = this.speeds.slice()
    this.deadlines = new Float64Array(lanes.length).fill(Infinity)
  }

  setDeadline(time: number): void {
    for (const { machine } of this.lanes) this.deadlines[machine.index] = machine.workBy(time)
  }

  /** When that much work would be done if it could be spread evenly, or `latest` if that is sooner. */
  evenFinish(work: number, latest: number): number {
    let low = 0
    let high = latest
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      let room = 0
      for (const { machine } of this.lanes) {
        room += this.rates[machine.index] * Math.max(0, machine.workBy(middle) - machine.ready)
      }
      if (room >= work) high = middle
      else low = middle + 1
    }
    return high
  }

  ofTotals(machine: number, setup: number, run: number, end: number, tardiness: number, upheaval: number): number {
    const overrun = end - this.deadlines[machine]
    const time = setup + this.run * run + (overrun > 0 ? this.overrun * overrun : 0)
    return this.rates[machine] * time + this.tardiness * tardiness + this.upheaval * upheaval
  }

  ofLane(lane: Lane): number {
    const { size } = lane
    return this.ofTotals(
      lane.machine.index,
      lane.setupSum[size],
      lane.runSum[size],
      lane.end,
      lane.tardinessSum[size],
      lane.upheavalSum[size],
    )
  }

  /** The cost, lateness and upheaval aside, of adding these times to a lane that will then end at `end`. */
  ofChange(lane: Lane, setup: number, run: number, end: number): number {
    const { index } = lane.machine
    const after = end - this.deadlines[index]
    const before = lane.end - this.deadlines[index]
    const overrun = (after > 0 ? after : 0) - (before > 0 ? before : 0)
    return this.rates[index] * (setup + this.run * run + this.overrun * overrun)
  }

  ofLayout({ lanes, waiting }: Layout): number {
    const fees = waiting.reduce((sum, job) => sum + (this.waiting?.[job] ?? 0), 0)
    return lanes.reduce((sum, lane) => sum + this.ofLane(lane), fees)
  }
}
