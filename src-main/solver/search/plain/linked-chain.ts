import type { Dice } from './dice.ts'
import { LinkedMove, positive } from './linked-move.ts'
import type { Links } from './links.ts'

const MAX_CUTS = 5
const NONE = -1

/** `Chain` on links: each cut takes over the successor of the next, and the last cut that of the first. */
export class LinkedChain extends LinkedMove {
  private readonly entryPrice: Float64Array
  private readonly cuts = new Int32Array(MAX_CUTS)
  /** Indices into `cuts`: for each cut the next one on its machine, and for each machine that is cut its first. */
  private readonly nextInLane = new Int32Array(MAX_CUTS)
  private readonly firstCuts = new Int32Array(MAX_CUTS)

  constructor(links: Links, dice: Dice, entryPrice: Float64Array) {
    super(links, dice)
    this.entryPrice = entryPrice
  }

  attempt(first: number, allowance: number): boolean {
    const { next, laneOf, load, setups, setupAfter, end } = this.links
    const { cuts, deadline, overrunPrice, entryPrice } = this
    const loose = next[first]
    let tail = first
    let added = -setupAfter[first]
    // Of the machines cut so far: their overrun if they could share it evenly, and as it is.
    let evenOverrun = load[laneOf[first]] - deadline
    let overrun = positive(evenOverrun)
    cuts[0] = first
    for (let count = 1; count < MAX_CUTS; count++) {
      const cut = this.dice.cutBeforeSuccessor(tail)
      const lane = laneOf[cut]
      let seen = false
      for (let earlier = 0; earlier < count; earlier++) {
        if (cuts[earlier] === cut) return false
        if (laneOf[cuts[earlier]] === lane) seen = true
      }
      if (!seen) {
        evenOverrun += load[lane] - deadline
        overrun += positive(load[lane] - deadline)
      }
      added += setups[tail * (end + 1) + next[cut]]
      const hoped = added + entryPrice[loose] - entryPrice[next[cut]]
      if (hoped + overrunPrice * (positive(evenOverrun + hoped) - overrun) > allowance) return false
      cuts[count] = tail = cut
      added -= setupAfter[cut]

      const closed = added + setups[tail * (end + 1) + loose]
      if (closed + overrunPrice * (positive(evenOverrun + closed) - overrun) > allowance) continue
      const laneCount = this.orderCuts(count + 1)
      const change = closed + overrunPrice * (this.overrunAfter(count + 1, laneCount) - overrun)
      if (change > allowance) continue
      this.apply(count + 1, laneCount)
      this.change += change
      return true
    }
    return false
  }

  /** Returns how many machines are cut. */
  private orderCuts(count: number): number {
    const { cuts } = this
    const { laneOf, position } = this.links
    let laneCount = 0
    for (let index = 0; index < count; index++) {
      const cut = cuts[index]
      let following = NONE
      let isFirst = true
      for (let other = 0; other < count; other++) {
        if (other === index || laneOf[cuts[other]] !== laneOf[cut]) continue
        if (position[cuts[other]] < position[cut]) isFirst = false
        else if (following === NONE || position[cuts[other]] < position[cuts[following]]) following = other
      }
      this.nextInLane[index] = following
      if (isFirst) this.firstCuts[laneCount++] = index
    }
    return laneCount
  }

  /** That of the machines that are cut. Infinity if some pieces would form a loop that is on no machine. */
  private overrunAfter(count: number, laneCount: number): number {
    const { cuts, nextInLane, firstCuts } = this
    const { next, laneOf, load, finish, setups, setupAfter, end } = this.links
    let overrun = 0
    let piecesReached = 0
    for (let touched = 0; touched < laneCount; touched++) {
      let time = finish[cuts[firstCuts[touched]]]
      for (let index = firstCuts[touched]; index !== NONE; piecesReached++) {
        const joined = index + 1 === count ? 0 : index + 1
        const before = cuts[joined]
        time += setups[cuts[index] * (end + 1) + next[before]] - setupAfter[before] - finish[before]
        index = nextInLane[joined]
        time += index === NONE ? load[laneOf[before]] : finish[cuts[index]]
      }
      overrun += positive(time - this.deadline)
    }
    return piecesReached === count ? overrun : Infinity
  }

  private apply(count: number, laneCount: number): void {
    const { links, cuts } = this
    for (let index = 1; index < count; index++) links.swapNext(cuts[index - 1], cuts[index])
    for (let touched = 0; touched < laneCount; touched++) links.addUpAfter(cuts[this.firstCuts[touched]])
  }
}
