import { NO_JOB, NOT_PINNED } from './problem.ts'
import { dispatch, type Dispatched } from './resources/dispatch.ts'
import { BARRED } from './setup-table.ts'
import { earliestStart, latestStart, runStart } from './start-rule.ts'
import type { BrokenRule, BuiltOperation, BuiltSchedule, Decisions, JobTerms, Model, Violation, Wait } from './terms.ts'
import type { WorkClock } from './work-clock.ts'

/** The one place where decisions become times. */
export function buildSchedule(model: Model, decisions: Decisions): BuiltSchedule & Partial<Dispatched> {
  return model.resources ? dispatch(model, decisions) : buildMachineByMachine(model, decisions)
}

function buildMachineByMachine(model: Model, { sequences }: Decisions): BuiltSchedule {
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
  const start = clock.beginningOf(workStart)
  return { kind, job, start, end: Math.max(start, clock.endOf(workStart + work)), workStart, work, waitedFor }
}
