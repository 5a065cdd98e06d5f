import { jointClock } from '../../../../scheduling/resources/setter-bookings.ts'
import { NO_SETTER, type Crew } from '../../../../scheduling/side-constraints.ts'
import type { WorkClock } from '../../../../scheduling/work-clock.ts'

/** The builder's `SetterBookings`, made to be cleared and filled a million times. */
export class SetterDiary {
  /** The set-up that the last search found. */
  start = 0
  end = 0
  /** [setter]: start, end, start, end… in rising order, and how many of those there are. */
  private readonly times: Float64Array[]
  private readonly lengths: Int32Array
  private readonly crew: Crew
  /** [machine][setter]: when both work; null if that is always. */
  private readonly clocks: (WorkClock | null)[][]

  constructor(crew: Crew, machines: WorkClock[], jobCount: number) {
    this.crew = crew
    this.times = crew.duty.map((_, setter) => new Float64Array(2 * jobCount + (crew.busy[setter]?.length ?? 0)))
    this.lengths = new Int32Array(crew.duty.length)
    this.clocks = machines.map((machine) =>
      crew.duty.map((duty) => jointClock(machine, duty)).map((clock) => (neverStops(clock) ? null : clock)),
    )
  }

  clear(): void {
    for (let setter = 0; setter < this.lengths.length; setter++) {
      const busy = this.crew.busy[setter]
      this.lengths[setter] = busy ? busy.length : 0
      if (this.lengths[setter] > 0) this.times[setter].set(busy)
    }
  }

  /** Who ends the set-up first, beginning at `from` or later; or NO_SETTER. */
  earliest(machine: number, from: number, work: number): number {
    const clocks = this.clocks[machine]
    const { duty } = this.crew
    let chosen = NO_SETTER
    let chosenIdleSince = 0
    let soonest = Infinity
    for (let setter = 0; setter < clocks.length; setter++) {
      const clock = clocks[setter]
      const times = this.times[setter]
      const length = this.lengths[setter]
      let gap = length
      while (gap > 0 && times[gap - 1] > from) gap -= 2
      for (let start = from; start + work <= soonest; start = times[gap + 1], gap += 2) {
        // A gap that is too short by the clock is not worth converting.
        if (gap < length && times[gap] < start + work) continue
        let end = start + work
        if (clock !== null) {
          const done = clock.workAt(start)
          end = clock.endOf(done + work)
          if (end === Infinity || end > soonest) break
          start = clock.startOf(done)
          while (gap < length && times[gap + 1] <= start) gap += 2
          if (gap < length && times[gap] < end) continue
        }
        const idleSince = gap > 0 ? times[gap - 1] : -1
        if (end < soonest || duty[setter] !== duty[chosen] || idleSince > chosenIdleSince) {
          chosen = setter
          chosenIdleSince = idleSince
          this.start = start
          this.end = soonest = end
        }
        break
      }
    }
    return chosen
  }

  /** Who can begin the set-up last and still do it between the two times; or NO_SETTER. */
  latest(machine: number, from: number, until: number, work: number): number {
    const clocks = this.clocks[machine]
    let chosen = NO_SETTER
    for (let setter = 0; setter < clocks.length; setter++) {
      const clock = clocks[setter]
      const times = this.times[setter]
      for (let by = until, gap = this.lengths[setter]; ; gap -= 2, by = times[gap]) {
        const done = clock === null ? by : clock.workAt(by)
        if (done < work) break
        const start = clock === null ? done - work : clock.startOf(done - work)
        const end = clock === null ? done : clock.endOf(done)
        if (start < from || (chosen !== NO_SETTER && start <= this.start)) break
        while (gap > 0 && times[gap - 2] >= end) gap -= 2
        if (gap > 0 && times[gap - 1] > start) continue
        chosen = setter
        this.start = start
        this.end = end
        break
      }
    }
    return chosen
  }

  book(setter: number, start: number, end: number): void {
    const times = this.times[setter]
    let at = this.lengths[setter]
    this.lengths[setter] = at + 2
    for (; at > 0 && times[at - 2] > start; at -= 2) {
      times[at] = times[at - 2]
      times[at + 1] = times[at - 1]
    }
    times[at] = start
    times[at + 1] = end
  }

  cancel(setter: number, start: number): void {
    const times = this.times[setter]
    let at = this.lengths[setter] - 2
    while (times[at] !== start) at -= 2
    times.copyWithin(at, at + 2, this.lengths[setter])
    this.lengths[setter] -= 2
  }
}

export function neverStops(clock: WorkClock): boolean {
  return clock.longestStretch === Infinity && clock.endOf(0) === 0 && clock.workAt(2 ** 52) === 2 ** 52
}
