import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import type { Prices } from './prices.ts'

const NOT_SAVED = -1

/** Remembers what lanes held before they were edited, so that a change of many steps can be priced and undone. */
export class LaneBackup {
  private readonly prices: Prices
  private readonly saved: Lane[] = []
  private readonly jobs: Int32Array
  private jobCount = 0
  /** [machine]: where its jobs are in `jobs`, and how many. */
  private readonly offsets: Int32Array
  private readonly sizes: Int32Array
  private costBefore = 0

  constructor({ problem }: Layout, prices: Prices) {
    this.prices = prices
    this.jobs = new Int32Array(problem.jobCount)
    this.offsets = new Int32Array(problem.machineCount).fill(NOT_SAVED)
    this.sizes = new Int32Array(problem.machineCount)
  }

  /** Call it before each edit; only the first call for a lane counts. */
  save(lane: Lane): void {
    const { index } = lane.machine
    if (this.offsets[index] !== NOT_SAVED) return
    this.offsets[index] = this.jobCount
    this.sizes[index] = lane.size
    for (let position = 1; position <= lane.size; position++) this.jobs[this.jobCount++] = lane.jobs[position]
    this.costBefore += this.prices.ofLane(lane)
    this.saved.push(lane)
  }

  costOfEdits(): number {
    let cost = -this.costBefore
    for (const lane of this.saved) cost += this.prices.ofLane(lane)
    return cost
  }

  restore(): void {
    for (const lane of this.saved) {
      lane.rewrite(0, this.jobs, this.offsets[lane.machine.index], this.sizes[lane.machine.index])
    }
  }

  forget(): void {
    for (const lane of this.saved) this.offsets[lane.machine.index] = NOT_SAVED
    this.saved.length = this.jobCount = this.costBefore = 0
  }
}
