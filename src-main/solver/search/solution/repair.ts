import type { Problem, Sequences } from '../../../scheduling/problem.ts'
import type { MachineSequence } from './machine-sequence.ts'
import type { WorkingSolution } from './working-solution.ts'

/** A given schedule with one sequence per machine, and without unknown or repeated jobs. */
export function tidy({ jobCount, machineCount }: Problem, given: Sequences): Sequences {
  const seen = new Set<number>()
  const isNew = (job: number): boolean =>
    Number.isInteger(job) && job >= 0 && job < jobCount && !seen.has(job) && Boolean(seen.add(job))
  return Array.from({ length: machineCount }, (_, machine) => (given[machine] ?? []).filter(isNew))
}

/**
 * Loads as much of `wanted` as keeps the rules; the rest of the jobs wait. `fallback` is a valid schedule: the pinned
 * jobs that it places come first, since other work must give way to them.
 */
export function loadWhatIsValid(solution: WorkingSolution, wanted: Sequences, fallback: Sequences): void {
  const taken = new Set<number>()
  const sequences = solution.sequences.map((sequence, machine) => {
    const pins = fallback[machine].filter((job) => solution.isPinned(job))
    const jobs = wanted[machine].filter((job) => sequence.machine.mayRun(job))
    if (pins.every((pin) => jobs.includes(pin)) && sequence.rewrite(0, jobs, 0, jobs.length)) return jobs
    if (sequence.rewrite(0, pins, 0, pins.length)) return fitAroundPins(sequence, jobs, new Set(pins))
    // The pins need other jobs between them, to avoid a forbidden transition.
    for (const job of fallback[machine]) taken.add(job)
    return fallback[machine]
  })
  const clashes = sequences.some((jobs, machine) => jobs !== fallback[machine] && jobs.some((job) => taken.has(job)))
  solution.load(clashes ? fallback : sequences)
}

function fitAroundPins(sequence: MachineSequence, jobs: number[], pins: Set<number>): number[] {
  let earliestCut = 0
  for (const job of jobs) {
    if (pins.has(job)) {
      earliestCut = Math.max(earliestCut, sequence.jobs.indexOf(job))
      continue
    }
    for (let cut = earliestCut; cut <= sequence.size; cut++) {
      if (sequence.replace(cut, 0, job)) {
        earliestCut = cut + 1
        break
      }
      sequence.remove(cut, 1)
    }
  }
  return sequence.toJobs()
}
