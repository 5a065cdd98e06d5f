import { NO_JOB, type Sequences } from '../../../scheduling/problem.ts'

export const NOWHERE = -1

/** The schedule that a replan starts from, and that jobs leave only for a gain. */
export class Baseline {
  /** [job]: NOWHERE for a new job. */
  readonly machineOf: Int32Array
  readonly predecessorOf: Int32Array

  constructor(jobCount: number, sequences: Sequences) {
    this.machineOf = new Int32Array(jobCount).fill(NOWHERE)
    this.predecessorOf = new Int32Array(jobCount)
    sequences.forEach((jobs, machine) =>
      jobs.forEach((job, place) => {
        this.machineOf[job] = machine
        this.predecessorOf[job] = place === 0 ? NO_JOB : jobs[place - 1]
      }),
    )
  }

  /** How far from the baseline a job would be: 1 for another machine, and 1 for another predecessor. */
  instability(job: number, machine: number, predecessor: number): number {
    if (this.machineOf[job] === NOWHERE) return 0
    return (this.machineOf[job] === machine ? 0 : 1) + (this.predecessorOf[job] === predecessor ? 0 : 1)
  }
}
