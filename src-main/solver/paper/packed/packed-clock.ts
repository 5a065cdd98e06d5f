import type { WorkClock } from '../../../scheduling/work-clock.ts'

/** Few of so many slots have a pause in them. */
const SLOT_BITS = 12

/** `WorkClock.endOf` in 32 bits and nearly always one look-up, for working times from 0 up to a limit. */
export class PackedClock {
  /** A slot of working time is 2 to this power long. */
  declare private readonly shift: number
  /**
   * [slot]: the time not worked before it. For a slot with pauses it is ~place instead, and from that place on come
   * pairs of a working time and the time not worked up to then.
   */
  declare private readonly idle: Int32Array

  constructor(clock: WorkClock, limit: number) {
    const shift = Math.max(0, 32 - Math.clz32(limit) - SLOT_BITS)
    const idleAt = (work: number): number => clock.endOf(work) - work
    const slotCount = (limit >> shift) + 1
    const pairs: number[] = []
    const slots = Array.from({ length: slotCount }, (_, slot) => {
      const last = Math.min(limit, ((slot + 1) << shift) - 1)
      if (idleAt(slot << shift) === idleAt(last)) return idleAt(last)
      const place = slotCount + pairs.length
      for (let work = (slot << shift) - 1; work < last; pairs.push(work, idleAt(work)))
        work = Math.min(last, clock.nextStop(work + 1))
      return ~place
    })
    this.shift = shift
    this.idle = Int32Array.from(slots.concat(pairs))
  }

  endOf(work: number): number {
    const { idle } = this
    const found = idle[work >> this.shift]
    if (found >= 0) return (work + found) | 0
    let place = ~found
    while (idle[place] < work) place += 2
    return (work + idle[place + 1]) | 0
  }
}
