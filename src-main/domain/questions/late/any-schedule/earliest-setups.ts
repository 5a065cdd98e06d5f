import type { Model } from '../../../../scheduling/terms.ts'
import { NO_JOB, type Problem } from '../../../../scheduling/problem.ts'
import { jointClock } from '../../../../scheduling/resources/setter-bookings.ts'
import { BARRED } from '../../../../scheduling/setup-table.ts'

/** Past so many, the rest count as needing no set-up: the bound gets weaker, and stays quick with a thousand families. */
const MOST_CLASSES_TRIED = 50

/** A class on the machine: its shortest job, whether it has others, and when one of them can be over at the earliest. */
interface Step {
  job: number
  isAlone: boolean
  end: number
}

/**
 * Lower bounds on when one machine can be set up for a job, in its working time. A short job of another class can be a
 * quicker way there than the direct changeover, so the classes are searched as for a shortest path.
 */
export class EarliestSetups {
  private readonly problem: Problem
  private readonly model: Model
  private readonly machine: number
  private readonly settled: Step[] = []
  /** The earliest last. Null until it is needed. */
  private open: Step[] | null = null

  constructor(problem: Problem, model: Model, machine: number) {
    this.problem = problem
    this.model = model
    this.machine = machine
  }

  /** As the machine's first job. */
  first(job: number): number {
    const { clock, ready } = this.model.machines[this.machine]
    return this.setupEnd(clock.workAt(ready), NO_JOB, job)
  }

  /** After at least one other job. It does not search on past `limit`. */
  afterOthers(job: number, limit: number): number {
    const open = (this.open ??= this.firstSteps())
    let best = Infinity
    for (let index = 0; ; index++) {
      if (index === this.settled.length) {
        const next = open.at(-1)?.end ?? Infinity
        if (next >= Math.min(best, limit) || index === MOST_CLASSES_TRIED) return Math.min(best, next)
        this.settle(open)
      }
      const step = this.settled[index]
      if (step.job !== job || !step.isAlone) best = Math.min(best, this.setupEnd(step.end, step.job, job))
    }
  }

  private firstSteps(): Step[] {
    const runs = this.problem.processing[this.machine]
    const steps: Step[] = []
    runs.forEach((run, job) => {
      if (run === BARRED) return
      const step = (steps[this.problem.jobClass[job]] ??= { job, isAlone: true, end: 0 })
      if (step.job !== job) Object.assign(step, { job: run < runs[step.job] ? job : step.job, isAlone: false })
    })
    return steps
      .filter(Boolean)
      .map((step) => ({ ...step, end: this.first(step.job) + runs[step.job] }))
      .sort(earliestLast)
  }

  private settle(open: Step[]): void {
    const runs = this.problem.processing[this.machine]
    const from = open.pop()!
    this.settled.push(from)
    for (const step of open) {
      const run = runs[step.job]
      if (from.end + run < step.end) step.end = Math.min(step.end, this.setupEnd(from.end, from.job, step.job) + run)
    }
    open.sort(earliestLast)
  }

  /** The first setter is on duty whenever anyone is. */
  private setupEnd(from: number, previous: number, job: number): number {
    const { setup, needsSetter } = this.model.termsOf(this.machine, job, previous)
    if (setup === BARRED) return Infinity
    if (!needsSetter) return from + setup
    const { clock } = this.model.machines[this.machine]
    const { duty } = this.problem.side!.crew!
    if (duty.length === 0 || from > clock.capacity) return Infinity
    const joint = jointClock(clock, duty[0])
    const end = joint.endOf(joint.workAt(clock.endOf(from)) + setup)
    return end === Infinity ? end : clock.workAt(end)
  }
}

function earliestLast(a: Step, b: Step): number {
  return a.end === b.end ? 0 : b.end - a.end
}
