import { NO_JOB } from '../../../../scheduling/problem.ts'

/** One machine's jobs in order, with the totals that need no timing. */
export class JobList {
  readonly jobs: Int32Array
  machine: number
  size = 0
  setupTime = 0
  /** In a replan: the jobs that have kept their machine and their turn. */
  stayed = 0
  /** In a candidate: how many jobs at its head are where the solution has them. */
  unchanged = 0

  constructor(machine: number, capacity: number) {
    this.machine = machine
    this.jobs = new Int32Array(capacity)
  }

  /** NO_JOB before the first and after the last. */
  jobAt(position: number): number {
    return position >= 0 && position < this.size ? this.jobs[position] : NO_JOB
  }

  push(job: number): void {
    this.jobs[this.size++] = job
  }

  /** Appends those of another list from `start` up to `end`. */
  append({ jobs }: JobList, start: number, end: number): void {
    const own = this.jobs
    let { size } = this
    for (let at = start; at < end; at++) own[size++] = jobs[at]
    this.size = size
  }

  /** Appends another list, with the job in place of `count` jobs from the cut on. */
  copyWith(other: JobList, cut: number, count: number, job: number): void {
    this.append(other, 0, cut)
    this.push(job)
    this.append(other, cut + count, other.size)
  }

  /** Or -1. */
  positionOf(job: number): number {
    let at = this.size - 1
    while (at >= 0 && this.jobs[at] !== job) at--
    return at
  }

  toArray(): number[] {
    return Array.from(this.jobs.subarray(0, this.size))
  }
}
