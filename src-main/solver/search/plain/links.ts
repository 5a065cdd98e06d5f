import type { Layout } from '../layout.ts'
import { FORBIDDEN } from '../machine.ts'

export const BEFORE_START = -1

/** Whether it is the paper's case: like machines that are always free, a class for each job, and nothing ruled out. */
export function isPlain({ lanes, problem }: Layout): boolean {
  const { setups, processing, timed } = lanes[0].machine
  return (
    problem.classCount === problem.jobCount &&
    lanes.every(({ machine }) => machine.kind === 0 && machine.roundTheClock && machine.ready === 0) &&
    !timed &&
    !setups.includes(FORBIDDEN) &&
    !processing.includes(FORBIDDEN)
  )
}

/**
 * A plain problem's schedule as linked lists in flat arrays.
 *
 * A node is a job, numbered by its class, or a machine's start, numbered after the jobs. A cut is named by the node
 * before it. A machine's last node is followed by `end`, which takes no set-up.
 */
export class Links {
  readonly end: number
  /** [node] */
  readonly next: Int32Array
  readonly previous: Int32Array
  readonly laneOf: Int32Array
  readonly position: Int32Array
  readonly finish: Float64Array
  /** [node]: the set-up in the cut after it. */
  readonly setupAfter: Float64Array
  /** [machine] */
  readonly last: Int32Array
  readonly load: Float64Array
  /** [from * (end + 1) + to] */
  readonly setups: Uint32Array
  readonly totalRun: number
  private readonly layout: Layout
  private readonly runs: Float64Array
  private readonly jobOf: Int32Array
  /** [machine]: whether it has changed since `read`. */
  private readonly changed: Uint8Array
  private readonly sequence: Int32Array

  constructor(layout: Layout) {
    const { lanes, jobsOfClass } = layout
    const { setups, processing } = lanes[0].machine
    const nodeCount = jobsOfClass.length + lanes.length
    this.layout = layout
    this.end = jobsOfClass.length
    this.setups = setups
    this.jobOf = Int32Array.from(jobsOfClass, ([job]) => job)
    this.runs = Float64Array.from(this.jobOf, (job) => processing[job])
    this.totalRun = this.runs.reduce((sum, run) => sum + run)
    this.next = new Int32Array(nodeCount)
    this.previous = new Int32Array(nodeCount).fill(BEFORE_START)
    this.laneOf = new Int32Array(nodeCount)
    this.position = new Int32Array(nodeCount)
    this.finish = new Float64Array(nodeCount)
    this.setupAfter = new Float64Array(nodeCount)
    this.last = new Int32Array(lanes.length)
    this.load = new Float64Array(lanes.length)
    this.changed = new Uint8Array(lanes.length)
    this.sequence = new Int32Array(this.end)
  }

  /** Takes the schedule from the layout. */
  read(): void {
    const { lanes } = this.layout
    for (let lane = 0; lane < lanes.length; lane++) {
      const { classes, size } = lanes[lane]
      for (let position = 0; position <= size; position++) this.next[classes[position]] = classes[position + 1]
      this.laneOf[this.end + lane] = lane
      this.addUpAfter(this.end + lane)
    }
    this.changed.fill(0)
  }

  /** Gives the schedule back to the layout. */
  write(): void {
    const { next, end, sequence } = this
    for (let lane = 0; lane < this.changed.length; lane++) {
      if (!this.changed[lane]) continue
      let size = 0
      for (let node = next[end + lane]; node !== end; node = next[node]) sequence[size++] = this.jobOf[node]
      this.layout.lanes[lane].rewrite(0, sequence, 0, size)
    }
  }

  swapNext(one: number, other: number): void {
    const held = this.next[one]
    this.next[one] = this.next[other]
    this.next[other] = held
  }

  /** Brings a machine up to date, from the first of its nodes whose `next` was changed. */
  addUpAfter(cut: number): void {
    const { next, previous, laneOf, position, finish, setupAfter, setups, runs, end } = this
    const lane = laneOf[cut]
    let time = finish[cut]
    let node = cut
    for (let after = next[node]; after !== end; after = next[node]) {
      const setup = setups[node * (end + 1) + after]
      setupAfter[node] = setup
      finish[after] = time += setup + runs[after]
      previous[after] = node
      laneOf[after] = lane
      position[after] = position[node] + 1
      node = after
    }
    setupAfter[node] = 0
    this.last[lane] = node
    this.load[lane] = time
    this.changed[lane] = 1
  }
}
