import { withMatricesIfSmall } from '../../../scheduling/matrices.ts'
import type { Problem, Sequences } from '../../../scheduling/problem.ts'
import { tableAmong } from '../../../scheduling/setup-table.ts'
import { mapShared } from '../../../scheduling/shared-arrays.ts'

/** A few machines and the jobs that are on them, as a problem of its own. */
export interface Subproblem {
  problem: Problem
  sequences: Sequences
  /** The whole schedule, with the subproblem's part of it replaced. */
  rejoin(sequences: Sequences): Sequences
}

export function subproblemOf(whole: Problem, sequences: Sequences, machines: number[]): Subproblem {
  const jobs = machines.flatMap((machine) => sequences[machine])
  const classes = [...new Set(jobs.map((job) => whole.jobClass[job]))]
  const ofMachines = <Value>(list: Value[]): Value[] => machines.map((machine) => list[machine])
  const ofJobs = (list: Float64Array): Float64Array => Float64Array.from(jobs, (job) => list[job])
  const numberOf = new Map(classes.map((each, number) => [each, number]))
  let next = 0
  return {
    problem: withMatricesIfSmall({
      ...whole,
      jobCount: jobs.length,
      machineCount: machines.length,
      classCount: classes.length,
      jobClass: Int32Array.from(jobs, (job) => numberOf.get(whole.jobClass[job])!),
      processing: ofMachines(whole.processing).map((runs) => Int32Array.from(jobs, (job) => runs[job])),
      setup: mapShared(ofMachines(whole.setup), (table) => tableAmong(table, whole.classCount, classes)),
      firstSetup: ofMachines(whole.firstSetup).map((row) => Int32Array.from(classes, (to) => row[to])),
      release: whole.release && ofMachines(whole.release).map(ofJobs),
      due: whole.due && ofJobs(whole.due),
      weight: ofJobs(whole.weight),
      pinnedStart: whole.pinnedStart && ofJobs(whole.pinnedStart),
      ready: Float64Array.from(machines, (machine) => whole.ready[machine]),
      calendars: ofMachines(whole.calendars),
    }),
    sequences: ofMachines(sequences).map((sequence) => sequence.map(() => next++)),
    rejoin: (part) =>
      sequences.map((sequence, machine) => part[machines.indexOf(machine)]?.map((job) => jobs[job]) ?? sequence),
  }
}
