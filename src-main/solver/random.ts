const GOLDEN_RATIO = 0x9e3779b9
const TWO_TO_32 = 2 ** 32

function scramble(value: number): number {
  let mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
  return mixed ^ (mixed >>> 16)
}

/** Seeded random numbers (sfc32). The streams of one seed are independent, so replicas can run in any order. */
export class Random {
  private readonly state: Int32Array

  constructor(seed: number, stream = 0) {
    const words = [seed, Math.floor(seed / TWO_TO_32), stream, 1]
    this.state = Int32Array.from(words, (word, index) => scramble((word + (index + 1) * GOLDEN_RATIO) | 0))
    // Seeds that differ by one would otherwise begin alike.
    for (let round = 0; round < 16; round++) this.uint32()
  }

  uint32(): number {
    const state = this.state
    const result = (state[0] + state[1] + state[3]) | 0
    const rotating = state[2]
    state[0] = state[1] ^ (state[1] >>> 9)
    state[1] = rotating + (rotating << 3)
    state[2] = ((rotating << 21) | (rotating >>> 11)) + result
    state[3]++
    return result >>> 0
  }

  /** From 0 up to, but never, 1. */
  fraction(): number {
    return this.uint32() / TWO_TO_32
  }

  /** A whole number from 0 to `limit` − 1, for a limit up to 2³¹. */
  below(limit: number): number {
    return (this.fraction() * limit) | 0
  }

  /** Shuffles in place. */
  shuffle<List extends { length: number; [index: number]: number }>(list: List): List {
    for (let last = list.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      const held = list[last]
      list[last] = list[other]
      list[other] = held
    }
    return list
  }
}
