const SLOTS_PER_VALUE = 16
const MOST_SLOTS = 8192

/** Finds a place among rising values in a step or two, from a table of where each of many even slots begins. */
export class SlotIndex {
  // The fields are only declared: one that begins as undefined has its type checked at every read.
  /** [place]: the value after it; Infinity after the last. */
  declare private readonly next: Float64Array
  declare private readonly placeOfSlot: Int32Array
  declare private readonly slotsPerUnit: number

  constructor(values: Float64Array) {
    const slots = Math.min(MOST_SLOTS, SLOTS_PER_VALUE * values.length)
    const last = values.at(-1) ?? 0
    this.next = new Float64Array(Math.max(1, values.length)).fill(Infinity)
    this.next.set(values.subarray(1))
    // A power of two, so that no rounding can put a value in the next slot.
    this.slotsPerUnit = last > 0 ? 2 ** Math.floor(Math.log2(slots / last)) : 0
    this.placeOfSlot = new Int32Array(slots + 1)
    for (let slot = 1, place = 0; slot <= slots; slot++) {
      while (this.next[place] < slot / this.slotsPerUnit) place++
      this.placeOfSlot[slot] = place
    }
  }

  /** The place of the last value below that one, or 0 if there is none. */
  lastBelow(value: number): number {
    const { next, placeOfSlot } = this
    const slot = value * this.slotsPerUnit
    let place = slot > 0 ? placeOfSlot[slot < placeOfSlot.length ? slot | 0 : placeOfSlot.length - 1] : 0
    while (next[place] < value) place++
    return place
  }
}
