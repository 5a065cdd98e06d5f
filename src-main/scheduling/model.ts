import { NO_JOB, NOT_PINNED, type Problem } from './problem.ts'
import { setupIn } from './setup-table.ts'
import { mapShared } from './shared-arrays.ts'
import type { PartialSetups, SideConstraints } from './side-constraints.ts'
import type { JobTerms, Model } from './terms.ts'
import { WorkClock } from './work-clock.ts'

const clocksByCalendars = new WeakMap<Problem['calendars'], WorkClock[]>()

/** Machines with one calendar share a clock. */
export function clocksOf({ calendars }: Problem): WorkClock[] {
  if (!clocksByCalendars.has(calendars))
    clocksByCalendars.set(
      calendars,
      mapShared(calendars, (calendar) => new WorkClock(calendar)),
    )
  return clocksByCalendars.get(calendars)!
}

/** Or BARRED. `previous` is a job, or NO_JOB. */
export function setupAfter(problem: PartialSetups, machine: number, previous: number, job: number): number {
  const { jobClass, classCount } = problem
  return previous === NO_JOB
    ? problem.firstSetup[machine][jobClass[job]]
    : setupIn(problem.setup[machine], classCount, jobClass[previous], jobClass[job])
}

export function releaseOf({ release }: Problem, machine: number, job: number): number {
  return release ? release[machine][job] : 0
}

export function pinOf({ pinnedStart }: Problem, job: number): number {
  return pinnedStart ? pinnedStart[job] : NOT_PINNED
}

export function isPinned(problem: Problem, job: number): boolean {
  return pinOf(problem, job) !== NOT_PINNED
}

export function modelOf(problem: Problem): Model {
  const { side } = problem
  return {
    machines: clocksOf(problem).map((clock, machine) => ({ clock, ready: problem.ready[machine] })),
    termsOf: (machine, job, previous): JobTerms => {
      const setup = setupAfter(problem, machine, previous, job)
      return {
        setup,
        run: problem.processing[machine][job],
        earliestSetup: 0,
        release: releaseOf(problem, machine, job),
        pinnedStart: pinOf(problem, job),
        needsSetter: side !== undefined && setup > 0 && needsSetter(side, machine, previous, job),
        noPause: side?.noPause?.[machine][job] === 1,
        isWash: side !== undefined && setup > 0 && isWash(side, machine, previous, job),
      }
    },
    resources: side,
  }
}

/** Of a set-up that takes any time. */
export function needsSetter(
  { crew, attended }: SideConstraints,
  machine: number,
  previous: number,
  job: number,
): boolean {
  return crew !== null && (attended === null || setupAfter(attended, machine, previous, job) > 0)
}

export function isWash({ washes, cleaning }: SideConstraints, machine: number, previous: number, job: number): boolean {
  const rule = washes?.[machine]
  return cleaning !== null && rule?.setupsCount === true && setupAfter(cleaning, machine, previous, job) >= rule.takes
}
