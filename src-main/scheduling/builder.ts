import { NO_JOB, NOT_PINNED, type Sequences } from './problem.ts'
import { BARRED } from './setup-table.ts'
import { earliestStart, latestStart, runStart } from './start-rule.ts'
import type { WorkClock } from './work-clock.ts'

/** What a job asks of a machine. `setup` and `run` are working time, or BARRED; the others are times on the clock. */
export interface JobTerms {
  setup: number
  run: number
  earliestSetup: number
  release: number
  pinnedStart: number
}

/** A shop as the builder sees it: a problem, or work whose lengths are settled already. */
export interface Model {
  machines: { clock: WorkClock; ready: number }[]
  /** `previous` is the job before it on that machine, or NO_JOB. */
  termsOf(machine: number, job: number, previous: number): JobTerms
}

/** All that a method or a planner chooses. Every time follows from it. */
export interface Decisions {
  sequences: Sequences
}

export const WAITS = ['release', 'pin'] as const
export type Wait = (typeof WAITS)[number]

export interface BuiltOperation {
  kind: 'setup' | 'run'
  job: number
  start: number
  end: number
  /** The machine's working time at `start`, and how much of it the operation takes. */
  workStart: number
  work: number
  /** Why the machine stood idle before it, if it did. */
  waitedFor: Wait | null
}

export type BrokenRule = 'machine' | 'changeover' | 'pin' | 'working-time'

export interface Violation {
  machine: number
  job: number
  previous: number
  rule: BrokenRule
}

export interface BuiltSchedule {
  /** [machine], in running order. A set-up of no length is left out. */
  operations: BuiltOperation[][]
  /** The jobs that break a rule where they stand. They are left out, and the next job takes their place. */
  violations: Violation[]
}

/** The one place where decisions become times. */
export function buildSchedule(model: Model, { sequences }: Decisions): BuiltSchedule {
  const violations: Violation[] = []
  const operations = model.machines.map(({ clock, ready }, machine) => {
    const built: BuiltOperation[] = []
    let free = clock.workAt(ready)
    let previous = NO_JOB
    for (const job of sequences[machine]) {
      const rule = append(built, clock, free, job, model.termsOf(machine, job, previous))
      if (rule) {
        violations.push({ machine, job, previous, rule })
        continue
      }
      const run = built[built.length - 1]
      free = run.workStart + run.work
      previous = job
    }
    return built
  })
  return { operations, violations }
}

/** Adds a job's operations on a machine that is free from that working time, or says which rule forbids it. */
function append(
  built: BuiltOperation[],
  clock: WorkClock,
  free: number,
  job: number,
  terms: JobTerms,
): BrokenRule | null {
  const { setup, run, earliestSetup, release, pinnedStart } = terms
  if (run === BARRED) return 'machine'
  if (setup === BARRED) return 'changeover'
  const setupFrom = Math.max(free, clock.workAt(earliestSetup))
  const start = runStart(setupFrom, setup, earliestStart(clock, release, pinnedStart))
  if (start > latestStart(clock, pinnedStart)) return 'pin'
  if (clock.endOf(start + run) === Infinity) return 'working-time'

  const waitedFor = start === setupFrom + setup ? null : pinnedStart === NOT_PINNED ? 'release' : 'pin'
  if (setup > 0) built.push(operationAt(clock, 'setup', job, start - setup, setup, waitedFor))
  built.push(operationAt(clock, 'run', job, start, run, setup > 0 ? null : waitedFor))
  return null
}

function operationAt(
  clock: WorkClock,
  kind: BuiltOperation['kind'],
  job: number,
  workStart: number,
  work: number,
  waitedFor: Wait | null,
): BuiltOperation {
  const end = clock.endOf(workStart + work)
  // A run of no length that falls on a pause stands after the pause, if work ever resumes.
  const start = workStart < clock.capacity ? clock.startOf(workStart) : end
  return { kind, job, start, end: Math.max(start, end), workStart, work, waitedFor }
}
