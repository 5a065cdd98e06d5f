import type { MachineRules } from '../../scheduling/machine-rules.ts'
import { NO_JOB, type MatrixProblem } from '../../scheduling/problem.ts'
import { BARRED } from '../../scheduling/setup-table.ts'
import { mapShared } from '../../scheduling/shared-arrays.ts'
import type { Capacity } from './capacity.ts'

const MOST_RELEASES_TRIED = 200

/** [machine][job]: its run plus the smallest set-up it could have. Infinity where it cannot run. */
export function leastDurations(problem: MatrixProblem, rules: MachineRules[]): Float64Array[] {
  const { classCount, jobClass } = problem
  const jobsIn = new Int32Array(classCount)
  for (const each of jobClass) jobsIn[each]++
  const leastInto = mapShared(problem.setup, (matrix) => {
    const least = new Float64Array(classCount).fill(Infinity)
    for (let from = 0; from < classCount; from++)
      for (let to = 0; to < classCount; to++) {
        const setup = matrix[from * classCount + to]
        if (setup < least[to] && setup !== BARRED && jobsIn[from] > (from === to ? 1 : 0)) least[to] = setup
      }
    return least
  })
  return rules.map((here, machine) => {
    const durations = new Float64Array(problem.jobCount).fill(Infinity)
    for (let job = 0; job < durations.length; job++)
      if (here.canRun(job))
        durations[job] =
          here.processing[job] + Math.min(leastInto[machine][jobClass[job]], here.setupBetween(NO_JOB, job))
    return durations
  })
}

/** No schedule ends before its slowest job could, given the best machine all to itself. */
export function singleJobBound(rules: MachineRules[], durations: Float64Array[]): number {
  let bound = 0
  for (const job of durations[0].keys()) {
    let earliest = Infinity
    for (let machine = 0; machine < rules.length && earliest > bound; machine++) {
      const here = rules[machine]
      const work = Math.max(here.ready + durations[machine][job], here.earliestStart(job) + here.processing[job])
      earliest = Math.min(earliest, here.clock.endOf(work))
    }
    if (earliest < Infinity) bound = Math.max(bound, earliest)
  }
  return bound
}

/** Of the k × machines + 1 longest jobs, some machine has k + 1. */
export function crowdingBound(rules: MachineRules[], durations: Float64Array[]): number {
  const longestFirst = leastOverMachines(durations).sort().reverse()
  let work = 0
  for (let extra = 1; extra * rules.length < longestFirst.length; extra++) {
    let sum = 0
    for (let back = 0; back <= extra; back++) sum += longestFirst[extra * rules.length - back]
    work = Math.max(work, sum)
  }
  const bound = Math.min(...rules.map(({ clock, ready }) => clock.endOf(ready + work)))
  return work > 0 && bound < Infinity ? bound : 0
}

/** The runs released from some time on must fit between it and the end. */
export function releaseBound(problem: MatrixProblem, capacity: Capacity, known: number): number {
  const { release, processing, jobCount } = problem
  if (!release) return known
  const whereEligible = (valueOf: (machine: number, job: number) => number): Float64Array =>
    leastOverMachines(
      release.map((times, machine) =>
        times.map((_, job) => (processing[machine][job] === BARRED ? Infinity : valueOf(machine, job))),
      ),
    )
  const releases = whereEligible((machine, job) => release[machine][job])
  const runs = whereEligible((machine, job) => capacity.weights[machine] * processing[machine][job])
  const latestFirst = [...releases.keys()].sort((one, other) => releases[other] - releases[one])

  let bound = known
  let load = 0
  let sinceTried = 0
  latestFirst.forEach((job, place) => {
    load += runs[job]
    const lastOfItsTime = place === jobCount - 1 || releases[latestFirst[place + 1]] < releases[job]
    if (++sinceTried < jobCount / MOST_RELEASES_TRIED || !lastOfItsTime) return
    sinceTried = 0
    bound = capacity.timeFor(load, bound, releases[job])
  })
  return bound
}

export function leastOverMachines(values: Float64Array[]): Float64Array {
  const least = values[0].slice()
  for (const here of values) for (let job = 0; job < least.length; job++) least[job] = Math.min(least[job], here[job])
  return least
}
