import { FORBIDDEN } from './setups.ts'
import type { WorkingSolution } from './working-solution.ts'

export const BEFORE_START = -1

/** Whether it is the paper's case: like machines that are always free, a class for each job, and nothing ruled out. */
export function isPlain({ sequences, problem }: WorkingSolution): boolean {
  const { setups, processing, timed } = sequences[0].machine
  return (
    problem.classCount === problem.jobCount &&
    sequences.every(({ machine }) => machine.kind === 0 && machine.roundTheClock && machine.ready === 0) &&
    !timed &&
    setups.matrix?.includes(FORBIDDEN) === false &&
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
  readonly machineOf: Int32Array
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
  private readonly solution: WorkingSolution
  private readonly runs: Float64Array
  private readonly jobOf: Int32Array
  /** [machine]: whether it has changed since `read`. */
  private readonly changed: Uint8Array
  private readonly written: Int32Array

  constructor(solution: WorkingSolution) {
    const { sequences, jobsOfClass } = solution
    const { setups, processing } = sequences[0].machine
    const nodeCount = jobsOfClass.length + sequences.length
    this.solution = solution
    this.end = jobsOfClass.length
    this.setups = setups.matrix!
    this.jobOf = Int32Array.from(jobsOfClass, ([job]) => job)
    this.runs = Float64Array.from(this.jobOf, (job) => processing[job])
    this.totalRun = this.runs.reduce((sum, run) => sum + run)
    this.next = new Int32Array(nodeCount)
    this.previous = new Int32Array(nodeCount).fill(BEFORE_START)
    this.machineOf = new Int32Array(nodeCount)
    this.position = new Int32Array(nodeCount)
    this.finish = new Float64Array(nodeCount)
    this.setupAfter = new Float64Array(nodeCount)
    this.last = new Int32Array(sequences.length)
    this.load = new Float64Array(sequences.length)
    this.changed = new Uint8Array(sequences.length)
    this.written = new Int32Array(this.end)
  }

  /** Takes the schedule from the solution. */
  read(): void {
    const { sequences } = this.solution
    for (let machine = 0; machine < sequences.length; machine++) {
      const { classes, size } = sequences[machine]
      for (let position = 0; position <= size; position++) this.next[classes[position]] = classes[position + 1]
      this.machineOf[this.end + machine] = machine
      this.addUpAfter(this.end + machine)
    }
    this.changed.fill(0)
  }

  /** Gives the schedule back to the solution. */
  write(): void {
    const { next, end, written } = this
    for (let machine = 0; machine < this.changed.length; machine++) {
      if (!this.changed[machine]) continue
      let size = 0
      for (let node = next[end + machine]; node !== end; node = next[node]) written[size++] = this.jobOf[node]
      this.solution.sequences[machine].rewrite(0, written, 0, size)
    }
  }

  swapNext(one: number, other: number): void {
    const held = this.next[one]
    this.next[one] = this.next[other]
    this.next[other] = held
  }

  /** Brings a machine up to date, from the first of its nodes whose `next` was changed. */
  addUpAfter(cut: number): void {
    const { next, previous, machineOf, position, finish, setupAfter, setups, runs, end } = this
    const machine = machineOf[cut]
    let time = finish[cut]
    let node = cut
    for (let after = next[node]; after !== end; after = next[node]) {
      const setup = setups[node * (end + 1) + after]
      setupAfter[node] = setup
      finish[after] = time += setup + runs[after]
      previous[after] = node
      machineOf[after] = machine
      position[after] = position[node] + 1
      node = after
    }
    setupAfter[node] = 0
    this.last[machine] = node
    this.load[machine] = time
    this.changed[machine] = 1
  }
}
