import { clocksOf, pinOf, releaseOf } from './model.ts'
import { NO_JOB, type Problem } from './problem.ts'
import { BARRED, factoredSetup, isMatrix, type FactoredSetups, type SetupMatrix } from './setup-table.ts'
import { earliestStart, latestStart, runStart } from './start-rule.ts'
import type { WorkClock } from './work-clock.ts'

/** What one machine allows, in its working time, a job at a time: the builder's fast path for independent machines. */
export class MachineRules {
  readonly clock: WorkClock
  /** The working time at which the machine can begin. */
  readonly ready: number
  readonly processing: Int32Array
  /** [job]: the window for the start of its run. It is empty, with `latest` below `earliest`, if it cannot run here. */
  readonly earliest: Float64Array
  readonly latest: Float64Array
  /** [job]: the last working time at which it can end without its lateness counting. */
  private readonly onTimeUntil: Float64Array
  private readonly problem: Problem
  /** One of the two is null. */
  private readonly matrix: SetupMatrix | null
  private readonly factored: FactoredSetups | null
  private readonly firstSetup: Int32Array

  constructor(problem: Problem, machine: number) {
    const clock = clocksOf(problem)[machine]
    this.problem = problem
    this.clock = clock
    this.ready = clock.workAt(problem.ready[machine])
    this.processing = problem.processing[machine]
    const table = problem.setup[machine]
    this.matrix = isMatrix(table) ? table : null
    this.factored = isMatrix(table) ? null : table
    this.firstSetup = problem.firstSetup[machine]
    this.earliest = new Float64Array(problem.jobCount)
    this.latest = new Float64Array(problem.jobCount)
    this.onTimeUntil =
      problem.due && problem.objective === 'tardiness'
        ? problem.due.map((due) => (due < clock.endOf(0) ? -1 : clock.workAt(due)))
        : new Float64Array(problem.jobCount).fill(Infinity)
    for (let job = 0; job < problem.jobCount; job++) {
      const run = this.processing[job]
      const pin = pinOf(problem, job)
      const lastRoom = run === BARRED || clock.capacity === 0 ? -Infinity : clock.capacity - run
      this.earliest[job] = Math.max(this.ready, earliestStart(clock, releaseOf(problem, machine, job), pin))
      this.latest[job] = Math.min(lastRoom, latestStart(clock, pin))
    }
  }

  canRun(job: number): boolean {
    return this.earliest[job] <= this.latest[job]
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
    return start > this.latest[job] ? Infinity : start + this.processing[job]
  }

  /** The job's weighted lateness if it ends at that working time; 0 unless lateness is the objective. */
  tardiness(job: number, work: number): number {
    if (work <= this.onTimeUntil[job]) return 0
    return this.problem.weight[job] * (this.clock.endOf(work) - this.problem.due![job])
  }
}

export function rulesOf(problem: Problem): MachineRules[] {
  return problem.processing.map((_, machine) => new MachineRules(problem, machine))
}
