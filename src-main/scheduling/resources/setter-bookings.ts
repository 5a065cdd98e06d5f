import type { Crew } from '../side-constraints.ts'
import type { Span } from '../terms.ts'
import type { WorkClock } from '../work-clock.ts'

export interface Booking extends Span {
  setter: number
}

const jointClocks = new WeakMap<WorkClock, WeakMap<Float64Array, WorkClock>>()

/** The time in which the machine works and the setter is on duty. */
export function jointClock(machine: WorkClock, duty: Float64Array | null): WorkClock {
  if (duty === null) return machine
  const known = jointClocks.get(machine) ?? jointClocks.set(machine, new WeakMap()).get(machine)!
  return known.get(duty) ?? known.set(duty, machine.within(duty)).get(duty)!
}

/** Who does which set-up when. A set-up keeps its setter from start to end, pauses included. */
export class SetterBookings {
  private readonly duty: Crew['duty']
  /** [setter]: start, end, start, end… in rising order. */
  private readonly busy: number[][]

  constructor({ duty, busy }: Crew) {
    this.duty = duty
    this.busy = duty.map((_, setter) => busy[setter]?.slice() ?? [])
  }

  /** The set-up that ends first, of those that begin at `from` or later. */
  earliest(machine: WorkClock, from: number, work: number): Booking | null {
    let best: Booking | null = null
    let bestIdleSince = 0
    for (let setter = 0; setter < this.busy.length; setter++) {
      const clock = jointClock(machine, this.duty[setter])
      const busy = this.busy[setter]
      let next = busy.length
      while (next > 0 && busy[next - 1] > from) next -= 2
      for (let time = from; ; time = busy[next + 1], next += 2) {
        if (next < busy.length && busy[next] - time < work) continue
        const before = clock.workAt(time)
        const end = clock.endOf(before + work)
        if (end === Infinity || (best !== null && end > best.end)) break
        const start = clock.startOf(before)
        while (next < busy.length && busy[next + 1] <= start) next += 2
        if (next < busy.length && busy[next] < end) continue
        // Of two that are as quick, it spares the one with more hours, and then the one with more time free.
        const idleSince = next > 0 ? busy[next - 1] : -1
        if (best === null || end < best.end || this.duty[setter] !== this.duty[best.setter] || idleSince > bestIdleSince) {
          best = { setter, start, end }
          bestIdleSince = idleSince
        }
        break
      }
    }
    return best
  }

  /** The set-up that begins last, of those that lie between the two times. */
  latest(machine: WorkClock, from: number, until: number, work: number): Booking | null {
    let best: Booking | null = null
    for (let setter = 0; setter < this.busy.length; setter++) {
      const clock = jointClock(machine, this.duty[setter])
      const busy = this.busy[setter]
      for (let time = until, after = busy.length; clock.workAt(time) >= work; after -= 2, time = busy[after]) {
        const done = clock.workAt(time)
        const [start, end] = [clock.startOf(done - work), clock.endOf(done)]
        if (start < from || (best !== null && start <= best.start)) break
        while (after > 0 && busy[after - 2] >= end) after -= 2
        if (after > 0 && busy[after - 1] > start) continue
        best = { setter, start, end }
        break
      }
    }
    return best
  }

  book(setter: number, start: number, end: number): void {
    const busy = this.busy[setter]
    let at = busy.length
    while (at > 0 && busy[at - 2] > start) at -= 2
    if (at === busy.length) busy.push(start, end)
    else busy.splice(at, 0, start, end)
  }

  cancel({ setter, start }: Booking): void {
    const busy = this.busy[setter]
    busy.splice(
      busy.findIndex((time, at) => at % 2 === 0 && time === start),
      2,
    )
  }
}
