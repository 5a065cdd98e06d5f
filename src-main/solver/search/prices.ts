import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'

/**
 * The cost that the search lowers. Most moves leave the makespan as it is, so it guides poorly. Instead the cost is
 * all the work done, plus a price on each machine's overrun of a deadline just below the best makespan so far.
 */
export class Prices {
  /** [machine]: what a unit of its time is worth. */
  readonly rates: Float64Array
  /** [machine]: the deadline in its working time. */
  readonly deadlines: Float64Array
  /** Set-up time costs 1; these are relative to it. */
  run = 1
  overrun = 1
  tardiness = 0
  /** For each job that is away from its home machine. */
  stranger = 0
  private readonly lanes: Lane[]

  constructor({ lanes }: Layout) {
    this.lanes = lanes
    this.rates = new Float64Array(lanes.length).fill(1)
    this.deadlines = new Float64Array(lanes.length).fill(Infinity)
  }

  setDeadline(time: number): void {
    for (const { machine } of this.lanes) this.deadlines[machine.index] = machine.workBy(time)
  }

  ofTotals(machine: number, setup: number, run: number, end: number, tardiness: number, strangers: number): number {
    const overrun = end - this.deadlines[machine]
    const time = setup + this.run * run + (overrun > 0 ? this.overrun * overrun : 0)
    return this.rates[machine] * time + this.tardiness * tardiness + this.stranger * strangers
  }

  ofLane(lane: Lane): number {
    const { size } = lane
    return this.ofTotals(
      lane.machine.index,
      lane.setupSum[size],
      lane.runSum[size],
      lane.end,
      lane.tardinessSum[size],
      lane.strangerSum[size],
    )
  }

  total(): number {
    return this.lanes.reduce((sum, lane) => sum + this.ofLane(lane), 0)
  }
}
