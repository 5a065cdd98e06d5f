import { windowsOf, type JobWindows } from './job-windows.ts'
import { clocksOf } from './model.ts'
import { NO_JOB, type Problem } from './problem.ts'
import { BARRED, factoredSetup, isMatrix, type FactoredSetups, type SetupMatrix } from './setup-table.ts'
import { runStart } from './start-rule.ts'
import type { WorkClock } from './work-clock.ts'

/** What one machine allows, in its working time, a job at a time: the builder's fast path for independent machines. */
export class MachineRules {
  readonly clock: WorkClock
  /** The working time at which the machine can begin. */
  readonly ready: number
  readonly processing: Int32Array
  /** [job]: the window for the start of its run, by its release and its pin. */
  private readonly earliest: Float64Array
  private readonly latestByPin: Float64Array
  /** All its working time; negative if it has none, so that not even a run of no length fits. */
  private readonly capacity: number
  /** [job]: the last working time at which it can end without its lateness counting. */
  readonly onTimeUntil: Float64Array
  private readonly problem: Problem
  /** One of the two is null. */
  private readonly matrix: SetupMatrix | null
  private readonly factored: FactoredSetups | null
  private readonly firstSetup: Int32Array

  constructor(problem: Problem, machine: number, windows: JobWindows) {
    const clock = clocksOf(problem)[machine]
    this.problem = problem
    this.clock = clock
    this.ready = clock.workAt(problem.ready[machine])
    this.processing = problem.processing[machine]
    const table = problem.setup[machine]
    this.matrix = isMatrix(table) ? table : null
    this.factored = isMatrix(table) ? null : table
    this.firstSetup = problem.firstSetup[machine]
    this.earliest = windows.earliest
    this.latestByPin = windows.latest
    this.onTimeUntil = windows.onTimeUntil
    this.capacity = clock.capacity || -1
  }

  /** The earliest and the latest start of the job's run here. The second is below the first if it cannot run here. */
  earliestStart(job: number): number {
    return Math.max(this.ready, this.earliest[job])
  }

  latestStart(job: number): number {
    const run = this.processing[job]
    return run === BARRED ? -Infinity : Math.min(this.capacity - run, this.latestByPin[job])
  }

  canRun(job: number): boolean {
    return this.earliestStart(job) <= this.latestStart(job)
  }

  /** Infinity where the transition is forbidden. */
  setupBetween(previous: number, job: number): number {
    const { jobClass, classCount } = this.problem
    const setup =
      previous === NO_JOB
        ? this.firstSetup[jobClass[job]]
        : this.matrix !== null
          ? this.matrix[jobClass[previous] * classCount + jobClass[job]]
          : factoredSetup(this.factored!, jobClass[previous], jobClass[job])
    return setup === BARRED ? Infinity : setup
  }

  /** The working time at which `job` ends if it follows `previous`, which ended at `work`. Infinity if it may not. */
  endAfter(previous: number, work: number, job: number): number {
    const start = runStart(work, this.setupBetween(previous, job), this.earliest[job])
    const run = this.processing[job]
    return run === BARRED || start > this.latestByPin[job] || start + run > this.capacity ? Infinity : start + run
  }

  /** The job's weighted lateness if it ends at that working time; 0 unless lateness is the objective. */
  tardiness(job: number, work: number): number {
    if (work <= this.onTimeUntil[job]) return 0
    return this.problem.weight[job] * (this.clock.endOf(work) - this.problem.due![job])
  }
}

export function rulesOf(problem: Problem): MachineRules[] {
  return windowsOf(problem).map((windows, machine) => new MachineRules(problem, machine, windows))
}
