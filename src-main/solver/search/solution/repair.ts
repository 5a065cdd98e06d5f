import type { MachineRules } from '../../../scheduling/machine-rules.ts'
import { isPinned } from '../../../scheduling/model.ts'
import { NO_JOB, type Problem, type Sequences } from '../../../scheduling/problem.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'

/** A given schedule with one sequence per machine, and without unknown or repeated jobs. */
export function tidy({ jobCount, machineCount }: Problem, given: Sequences): Sequences {
  const seen = new Set<number>()
  const isNew = (job: number): boolean =>
    Number.isInteger(job) && job >= 0 && job < jobCount && !seen.has(job) && Boolean(seen.add(job))
  return Array.from({ length: machineCount }, (_, machine) => (given[machine] ?? []).filter(isNew))
}

/**
 * As much of `wanted` as keeps the rules. `fallback` is a valid schedule: the pinned jobs that it places come first,
 * since other work must give way to them.
 */
export function validPart(problem: Problem, rules: MachineRules[], wanted: Sequences, fallback: Sequences): Sequences {
  const taken = new Set<number>()
  const sequences = rules.map((machine, index) => {
    const pins = fallback[index].filter((job) => isPinned(problem, job))
    const jobs = wanted[index].filter((job) => machine.processing[job] !== BARRED)
    if (pins.every((pin) => jobs.includes(pin)) && endOf(machine, jobs) < Infinity) return jobs
    if (endOf(machine, pins) < Infinity) return fitAroundPins(machine, jobs, pins)
    // The pins need other jobs between them, to avoid a forbidden transition.
    for (const job of fallback[index]) taken.add(job)
    return fallback[index]
  })
  const clashes = sequences.some((jobs, machine) => jobs !== fallback[machine] && jobs.some((job) => taken.has(job)))
  return clashes ? fallback : sequences
}

/** Each job goes to the first place, behind those before it, from which the pins can still be met. */
function fitAroundPins(machine: MachineRules, jobs: number[], pins: number[]): number[] {
  const fitted: number[] = []
  let end = machine.ready
  let ahead = pins
  const endWith = (more: number[]): number => endOf(machine, more, fitted.at(-1), end)
  for (const job of jobs) {
    if (pins.includes(job) && !ahead.includes(job)) continue
    const isPin = ahead.includes(job)
    let passed = isPin ? ahead.indexOf(job) + 1 : 0
    while (!isPin && passed <= ahead.length && endWith(ahead.toSpliced(passed, 0, job)) === Infinity) passed++
    if (passed > ahead.length) continue
    const more = [...ahead.slice(0, passed), ...(isPin ? [] : [job])]
    end = endWith(more)
    fitted.push(...more)
    ahead = ahead.slice(passed)
  }
  return [...fitted, ...ahead]
}

/** The working time at which the jobs end, or Infinity if they break a rule. */
function endOf(machine: MachineRules, jobs: number[], previous = NO_JOB, from = machine.ready): number {
  return jobs.reduce((end, job, turn) => machine.endAfter(turn > 0 ? jobs[turn - 1] : previous, end, job), from)
}
