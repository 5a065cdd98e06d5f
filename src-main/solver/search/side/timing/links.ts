import { isWash, needsSetter, setupAfter } from '../../../../scheduling/model.ts'
import type { Problem } from '../../../../scheduling/problem.ts'

/** What each job's set-up asks where the job was last looked up. A move changes few of them, and tables are slow. */
export class Links {
  /** [job] */
  readonly setup: Int32Array
  readonly needsSetter: Uint8Array
  readonly isWash: Uint8Array
  private readonly keys: Int32Array
  private readonly problem: Problem
  private readonly machineCount: number

  constructor(problem: Problem) {
    this.problem = problem
    this.machineCount = problem.machineCount
    this.setup = new Int32Array(problem.jobCount)
    this.needsSetter = new Uint8Array(problem.jobCount)
    this.isWash = new Uint8Array(problem.jobCount)
    this.keys = new Int32Array(problem.jobCount).fill(-1)
  }

  /** The set-up, or BARRED. The arrays then hold the rest. */
  lookUp(machine: number, previous: number, job: number): number {
    const key = (previous + 1) * this.machineCount + machine
    if (this.keys[job] !== key) {
      this.keys[job] = key
      this.read(machine, previous, job)
    }
    return this.setup[job]
  }

  private read(machine: number, previous: number, job: number): void {
    const { problem } = this
    const setup = setupAfter(problem, machine, previous, job)
    this.setup[job] = setup
    this.needsSetter[job] = setup > 0 && needsSetter(problem.side!, machine, previous, job) ? 1 : 0
    this.isWash[job] = setup > 0 && isWash(problem.side!, machine, previous, job) ? 1 : 0
  }
}
