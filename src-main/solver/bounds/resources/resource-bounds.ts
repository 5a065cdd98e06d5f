// What the machines share is a bottleneck of its own: its work must fit in its hours.
import { releaseOf } from '../../../scheduling/model.ts'
import type { Problem } from '../../../scheduling/problem.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import { NO_TOOL, type Crew, type Tools } from '../../../scheduling/side-constraints.ts'
import { WorkClock } from '../../../scheduling/work-clock.ts'
import { merged } from '../../intervals.ts'
import { Capacity, type Hours } from '../capacity.ts'
import { during } from '../during.ts'
import { leastSetups, leastTotal, type LeastSetups } from './least-setups.ts'

/** Cells of set-up tables that may be read however short the run. */
const LEAST_EFFORT = 1e6

/** Bounds on the makespan from each tool and from the setters, in short steps. They do not only rise. */
export function* resourceBounds(problem: Problem, effort: number): Generator<number, void> {
  const { tools, crew, attended } = problem.side!
  if (problem.jobCount === 0 || (!tools && !crew)) return
  const open = openHours(problem)
  const runs = leastWhereEligible(problem, (machine, job) => problem.processing[machine][job])
  const cells = Math.max(LEAST_EFFORT, effort)
  if (tools) yield* toolBounds(problem, tools, open, runs, yield* during(leastSetups(problem, null, cells), 0))
  const setups = crew && (yield* during(leastSetups(problem, attended, cells), 0))
  if (setups) yield setterBound(crew, open, runs, setups)
}

/** A copy serves one job at a time, for its set-up and its run. So must the runs released from any time on fit. */
function* toolBounds(
  problem: Problem,
  { ofJob, copies, away }: Tools,
  open: WorkClock,
  runs: Float64Array,
  setups: LeastSetups | null,
): Generator<number, void> {
  const releases = leastWhereEligible(problem, (machine, job) => releaseOf(problem, machine, job))
  const jobsWith = copies.map((): number[] => [])
  for (const [job, tool] of ofJob.entries()) if (tool !== NO_TOOL) jobsWith[tool].push(job)
  let bound = 0
  for (const [tool, jobs] of jobsWith.entries()) {
    if (jobs.length === 0) continue
    const clock = open.without(away[tool])
    const capacity = capacityOf(copies[tool].map(({ freeAt }) => ({ clock, ready: clock.workAt(freeAt) })))
    let load = 0
    for (const job of jobs.sort((one, other) => releases[other] - releases[one]))
      bound = capacity.timeFor((load += runs[job]), bound, releases[job])
    yield (bound = capacity.timeFor(load + (setups ? leastTotal(setups, jobs) : 0), bound))
  }
}

/** The set-ups that need a setter fit in the hours on duty, and a run follows the last of them. */
function setterBound({ duty, busy }: Crew, open: WorkClock, runs: Float64Array, setups: LeastSetups): number {
  const hours = duty.map((shifts, setter) => ({
    clock: (shifts ? open.within(shifts) : open).without(busy[setter] ?? []),
    ready: 0,
  }))
  const done = capacityOf(hours).timeFor(leastTotal(setups, [...runs.keys()]), 0)
  const end = open.endOf(open.workAt(done) + runs.reduce((least, run) => Math.min(least, run)))
  return done > 0 && end < Infinity ? end : done
}

function capacityOf(hours: Hours[]): Capacity {
  return new Capacity(hours, new Float64Array(hours.length).fill(1))
}

/** The time in which any machine works. */
function openHours({ calendars, ready }: Problem): WorkClock {
  const bounds = [...new Set(calendars)].flatMap((calendar) => [...(calendar ?? [0, Infinity])])
  return new WorkClock(merged(bounds)).within([Math.min(...ready), Infinity])
}

/** [job] */
function leastWhereEligible(problem: Problem, valueOf: (machine: number, job: number) => number): Float64Array {
  const least = new Float64Array(problem.jobCount).fill(Infinity)
  problem.processing.forEach((runs, machine) => {
    for (let job = 0; job < least.length; job++)
      if (runs[job] !== BARRED) least[job] = Math.min(least[job], valueOf(machine, job))
  })
  return least
}
