import { NO_JOB, NOT_PINNED, type Sequences } from '../problem.ts'
import { NO_TOOL } from '../side-constraints.ts'
import type { Span } from '../terms.ts'
import type { Booking } from './setter-bookings.ts'
import type { Placement, ShopState } from './shop-state.ts'

/** The time for which a pinned job will need its tool, and the setter that is set aside for it. */
export interface Reservation extends Span {
  machine: number
  job: number
  /** Later than `start` if the jobs before it keep the tool for it. */
  setupStart: number
  booking: Booking | null
}

/** Keeps tools and setters for the pinned jobs that are still to come, since those cannot wait for them. */
export class PinReservations {
  private readonly state: ShopState
  private readonly sequences: Sequences
  private reservations: Reservation[] = []

  constructor(state: ShopState, sequences: Sequences) {
    this.state = state
    this.sequences = sequences
    const pins: { machine: number; position: number; at: number }[] = []
    sequences.forEach((jobs, machine) =>
      jobs.forEach((job, position) => {
        const at = state.model.termsOf(machine, job, NO_JOB).pinnedStart
        if (at !== NOT_PINNED) pins.push({ machine, position, at })
      }),
    )
    for (const { machine, position } of pins.sort((a, b) => a.at - b.at)) this.reserve(machine, position)
  }

  of(job: number): Reservation | undefined {
    return this.reservations.find((one) => one.job === job)
  }

  /** The pinned job itself is about to be placed. */
  release(job: number): void {
    const own = this.of(job)
    if (!own) return
    if (own.booking) this.state.setters!.cancel(own.booking)
    this.reservations = this.reservations.filter((one) => one !== own)
  }

  /** The one that would find no copy of its tool if this job, and those that keep the tool after it, took one. */
  harmedBy(placed: Placement, position: number): Reservation | undefined {
    const { state } = this
    const { machine, job, terms } = placed
    const tool = state.toolOf(job)
    if (this.reservations.length === 0 || tool === NO_TOOL) return undefined
    if (terms.pinnedStart !== NOT_PINNED || state.rack!.goesOnWith(machine, job)) return undefined
    const { clock } = state.model.machines[machine]
    let work = clock.workAt(placed.end)
    for (let at = position + 1; this.hasTool(machine, at, tool); at++) {
      const { setup, run, release } = this.termsAt(machine, at)
      work = Math.max(work + setup, clock.workAt(release)) + run
    }
    const end = clock.endOf(work)
    const rivals = this.reservations.filter(
      (one) => one.machine !== machine && state.toolOf(one.job) === tool && one.start < end && one.end > placed.setupStart,
    )
    const waiting = rivals.filter((one) => !state.rack!.isKeptOn(one.machine, tool))
    return waiting.find(
      ({ start }) =>
        waiting.filter((one) => one.start <= start && one.end > start).length >=
        state.rack!.countFreeAt(tool, Math.max(start, placed.setupStart)),
    )
  }

  private reserve(machine: number, position: number): void {
    const { state } = this
    const { clock, ready } = state.model.machines[machine]
    const job = this.sequences[machine][position]
    const { setup, run, pinnedStart, needsSetter } = this.termsAt(machine, position)
    if (setup < 0 || run < 0) return
    const booking = needsSetter && setup > 0 ? (state.setters?.latest(clock, ready, pinnedStart, setup) ?? null) : null
    if (booking) state.setters!.book(booking.setter, booking.start, booking.end)

    const pinned = clock.workAt(pinnedStart)
    let first = booking ? clock.workAt(booking.start) : pinned - setup
    const setupStart = clock.beginningOf(Math.max(0, first))
    for (let at = position - 1; this.hasTool(machine, at, state.toolOf(job)); at--) {
      const earlier = this.termsAt(machine, at)
      first -= earlier.setup + earlier.run
    }
    const [start, end] = [clock.startOf(Math.max(0, first)), clock.endOf(pinned + run)]
    if (end < Infinity || booking) this.reservations.push({ machine, job, start, end, setupStart, booking })
  }

  private hasTool(machine: number, position: number, tool: number): boolean {
    const jobs = this.sequences[machine]
    return tool !== NO_TOOL && position >= 0 && position < jobs.length && this.state.toolOf(jobs[position]) === tool
  }

  private termsAt(machine: number, position: number): Placement['terms'] {
    const jobs = this.sequences[machine]
    return this.state.model.termsOf(machine, jobs[position], position > 0 ? jobs[position - 1] : NO_JOB)
  }
}
