import type { Links } from '../../solution/links.ts'
import { SLOT_BITS, type OddsTable } from '../selection/odds-table.ts'

/** One roll in sixteen. An even load may need a set-up that is too unlikely to be among the odds. */
const ANYWHERE_BELOW = 2 ** 26

/** A burst's random choices. Marsaglia's xorshift is cruder than `Random` and quicker, and is seeded anew for each. */
export class QuickRandom {
  private readonly state = new Int32Array(1)
  private readonly links: Links
  private readonly successors: OddsTable

  constructor(links: Links, successors: OddsTable) {
    this.links = links
    this.successors = successors
  }

  seed(bits: number): void {
    this.state[0] = bits | 1
  }

  /** 30 bits, which every build of V8 holds without allocating. */
  next(): number {
    let bits = this.state[0]
    bits ^= bits << 13
    bits ^= bits >>> 17
    bits ^= bits << 5
    this.state[0] = bits
    return bits >>> 2
  }

  /** Nearly always, the cut before something that would follow the node well. */
  cutBeforeSuccessor(node: number): number {
    const { end, last, previous } = this.links
    const bits = this.next()
    if (bits < ANYWHERE_BELOW) return bits % previous.length
    const head = this.successors.drawWith(node < end ? node : end, bits)
    return head === end ? last[(bits >> SLOT_BITS) % last.length] : previous[head]
  }
}
