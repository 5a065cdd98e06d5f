import type { BuiltOperation } from '../../scheduling/terms.ts'
import { WorkClock } from '../../scheduling/work-clock.ts'
import {
  calendarOf,
  gapsBetween,
  intervalsToHold,
  offIntervals,
  type Calendar,
  type Interval,
} from '../calendar/calendar.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import type { WorkEntry } from '../orders/work-entry.ts'
import { buildSettled, type SettledWork } from '../schedule/settled-work.ts'
import type { Machine, Shop } from '../shop/shop.ts'

export type EntryTimes = Pick<WorkEntry, 'setupStart' | 'setupSeconds' | 'runSeconds'> & {
  start: Instant
  end: Instant
}

export interface BuiltWork {
  setup: BuiltOperation | undefined
  run: BuiltOperation
  begin: Instant
}

/** A machine's working time up to an instant, on today's calendar: a stop entered since holds up all that follows. */
export class MachineDay {
  readonly machine: Machine
  readonly until: Instant
  private readonly calendar: Calendar
  private readonly clock: WorkClock

  /** In `pauses` it makes no headway, although it works. */
  constructor(shop: Shop, machine: Machine, from: Instant, until: Instant, pauses: readonly Interval[] = []) {
    this.machine = machine
    this.until = until
    this.calendar = calendarOf(shop, machine.name)
    // Afterwards the clock runs on, so that any work can be built.
    const working = gapsBetween([...offIntervals(this.calendar, from, until), ...pauses], from, until)
    this.clock = new WorkClock([...working.flat(), until, Infinity])
  }

  build(ready: Instant, work: SettledWork): BuiltWork {
    const built = buildSettled({ clock: this.clock, origin: 0 }, ready, [work])
    return { setup: built.at(-2), run: built.at(-1)!, begin: built[0].start }
  }

  workBetween(from: Instant, to: Instant): Seconds {
    return Math.max(0, this.clock.workAt(to) - this.clock.workAt(from))
  }

  /** When that much work, begun then, is over. */
  endOf(start: Instant, work: Seconds): Instant {
    return Math.max(start, this.clock.endOf(this.clock.workAt(start) + work))
  }

  /** When that much work must begin, to be over by then. */
  startFor(end: Instant, work: Seconds): Instant {
    return Math.min(end, this.clock.startOf(Math.max(0, this.clock.workAt(end) - work)))
  }

  /** As much of it as lies before `limit`. */
  timesOf({ setup, run }: BuiltWork, limit: Instant): EntryTimes {
    const setupStart = setup && setup.start < limit ? setup.start : null
    return this.times(setupStart, Math.min(run.start, limit), Math.min(run.end, limit))
  }

  times(setupStart: Instant | null, start: Instant, end: Instant): EntryTimes {
    const setupSeconds = setupStart === null ? 0 : this.workBetween(setupStart, start)
    return { setupStart, start, end, setupSeconds, runSeconds: this.workBetween(start, end) }
  }

  /** False if a stop with no end comes first. */
  canStillWork(work: Seconds): boolean {
    if (this.calendar.downtime.every(({ to }) => to !== null)) return true
    const intervals = intervalsToHold(this.calendar, this.until, this.until, work)
    return intervals.reduce((sum, [start, end]) => sum + end - start, 0) >= Math.max(1, work)
  }
}
