import { NO_JOB, NOT_PINNED } from '../problem.ts'
import { BARRED } from '../setup-table.ts'
import { CLEAN, NO_SETTER, NO_TOOL } from '../side-constraints.ts'
import { earliestStart, latestStart } from '../start-rule.ts'
import type { BrokenRule, JobTerms, Model, ResourceUse, Span, Wait } from '../terms.ts'
import { SetterBookings } from './setter-bookings.ts'
import { ToolRack } from './tool-rack.ts'
import { runWithWashes, washFrom } from './washing.ts'

/** A job's times as the next one on a machine. */
export interface Placement extends Span, ResourceUse {
  machine: number
  job: number
  terms: JobTerms
  /** Both are `start` if there is no set-up. */
  setupStart: number
  setupEnd: number
  /** The machine's working time at `start`. */
  workStart: number
  waitedFor: Wait | null
  /** When its set-up would begin if it did not have to wait for a setter. */
  wantsFrom: number
  unwashedSince: number
}

const NO_WASHES: readonly Span[] = []

/** A shop with side constraints while jobs are appended to its machines. It alone knows how those rules time a job. */
export class ShopState {
  readonly model: Model
  /** [machine]: when it is done with its last job, and which that is. */
  readonly free: number[]
  readonly previous: number[]
  readonly rack: ToolRack | null
  readonly setters: SetterBookings | null
  private readonly unwashedSince: number[]

  constructor(model: Model) {
    const { machines, resources } = model
    this.model = model
    this.free = machines.map(({ ready }) => ready)
    this.previous = machines.map(() => NO_JOB)
    this.rack = resources?.tools ? new ToolRack(resources.tools, machines.length) : null
    this.setters = resources?.crew ? new SetterBookings(resources.crew) : null
    this.unwashedSince = machines.map((_, machine) => resources?.washes?.[machine]?.unwashedSince ?? CLEAN)
  }

  toolOf(job: number): number {
    return this.model.resources?.tools?.ofJob[job] ?? NO_TOOL
  }

  /** The job's earliest times as the machine's next, with its tool from `toolFrom` on; or the rule that forbids it. */
  place(machine: number, job: number, toolFrom = 0): Placement | BrokenRule {
    const terms = this.model.termsOf(machine, job, this.previous[machine])
    if (terms.run === BARRED) return 'machine'
    if (terms.setup === BARRED) return 'changeover'
    const tool = this.toolOf(job)
    if (tool === NO_TOOL) return this.withWashIfDue(machine, job, terms, 0)
    const rack = this.rack!
    const copy = rack.copyFor(machine, job)
    if (copy === NO_TOOL) return 'tool'

    for (let from = Math.max(toolFrom, rack.freeAt(tool, copy)), wasAway = false; from < Infinity; wasAway = true) {
      const placed = this.withWashIfDue(machine, job, terms, from)
      if (typeof placed === 'string') return wasAway && placed === 'working-time' ? 'tool' : placed
      from = rack.awayUntil(tool, placed.setupStart, placed.end)
      if (from >= 0) continue
      placed.copy = copy
      if (wasAway && placed.waitedFor === 'tool') placed.waitedFor = 'tool-away'
      return placed
    }
    return 'tool'
  }

  /** Takes a placement that was made since the last one was taken. */
  append({ machine, job, setupStart, setupEnd, end, copy, setter, unwashedSince }: Placement): void {
    this.free[machine] = end
    this.previous[machine] = job
    this.unwashedSince[machine] = unwashedSince
    this.rack?.use(machine, job, copy, end)
    if (setter !== NO_SETTER) this.setters!.book(setter, setupStart, setupEnd)
  }

  private withWashIfDue(machine: number, job: number, terms: JobTerms, toolFrom: number): Placement | BrokenRule {
    const rule = this.model.resources?.washes?.[machine]
    let placed = this.unwashed(machine, job, terms, this.free[machine], toolFrom)
    if (!rule || typeof placed === 'string') return placed
    const { clock } = this.model.machines[machine]
    let since = terms.isWash ? CLEAN : this.unwashedSince[machine]
    placed.unwashedSince = since
    if (terms.run === 0) return placed
    if (terms.noPause && terms.run > rule.every) return 'wash'

    let before: Span | null = null
    const limit = since + rule.every
    if (placed.end > limit && (terms.noPause || clock.unbrokenBy(placed.workStart, clock.workAt(limit), rule.takes) < 0)) {
      before = washFrom(clock, this.free[machine], rule)
      if (!before) return 'wash'
      placed = this.unwashed(machine, job, terms, before.end, toolFrom)
      if (typeof placed === 'string') return placed
      since = CLEAN
    }
    const run = runWithWashes(clock, rule, since, placed.workStart, terms.run)
    if (!run) return 'wash'
    if (run.end === Infinity) return 'working-time'
    placed.end = run.end
    placed.unwashedSince = run.unwashedSince
    placed.washes = before ? [before, ...run.washes] : run.washes
    return placed
  }

  private unwashed(machine: number, job: number, terms: JobTerms, free: number, toolFrom: number): Placement | BrokenRule {
    const { clock } = this.model.machines[machine]
    const { setup, run, release, pinnedStart } = terms
    const idleFrom = clock.workAt(Math.max(free, terms.earliestSetup))
    const from = toolFrom > free ? Math.max(idleFrom, clock.workAt(toolFrom)) : idleFrom
    let wantsFrom = clock.beginningOf(from)
    let waitedFor: Wait | null = from > idleFrom ? 'tool' : null

    const setters = setup > 0 && terms.needsSetter ? this.setters : null
    let booking = setters && setters.earliest(clock, wantsFrom, setup)
    if (setters && !booking) return clock.endOf(from + setup + run) === Infinity ? 'working-time' : 'setter'
    if (booking && booking.start > wantsFrom) waitedFor = 'setter'
    const afterSetup = booking ? clock.workAt(booking.end) : from + setup
    const released = Math.max(afterSetup, earliestStart(clock, release, pinnedStart))
    if (released > latestStart(clock, pinnedStart)) return 'pin'
    if (clock.endOf(released + run) === Infinity) return 'working-time'
    const workStart = terms.noPause ? clock.unbrokenFrom(released, run) : released
    if (workStart === Infinity) return 'no-pause'
    if (workStart > latestStart(clock, pinnedStart)) return 'pin'

    const start = clock.beginningOf(workStart)
    // Work of no length can stand at the very end of the calendar, but not if its tool comes later still.
    if (start < toolFrom) return 'working-time'
    // The wait comes first, so that the tool is not held and the set-up ends as near its run as can be.
    if (booking && workStart > afterSetup) booking = setters!.latest(clock, booking.start, start, setup)
    const setupStart = booking ? booking.start : setup > 0 ? clock.startOf(workStart - setup) : start
    if (workStart > afterSetup) {
      waitedFor = workStart > released ? 'no-pause' : pinnedStart === NOT_PINNED ? 'release' : 'pin'
      wantsFrom = setupStart
    }
    return {
      machine,
      job,
      terms,
      setupStart,
      setupEnd: booking ? booking.end : setup > 0 ? clock.endOf(workStart) : start,
      start,
      end: Math.max(start, clock.endOf(workStart + run)),
      workStart,
      waitedFor,
      wantsFrom,
      copy: NO_TOOL,
      setter: booking ? booking.setter : NO_SETTER,
      isWash: terms.isWash === true,
      washes: NO_WASHES,
      unwashedSince: CLEAN,
    }
  }
}
