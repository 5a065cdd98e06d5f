import type { Links } from '../../solution/links.ts'
import { LinkedMove, positive } from './linked-move.ts'
import type { QuickRandom } from './quick-random.ts'

const MAX_CUTS = 5
const NONE = -1

/** `Chain` on links: each cut takes over the successor of the next, and the last cut that of the first. */
export class LinkedChain extends LinkedMove {
  private readonly entryPrice: Float64Array
  private readonly cuts = new Int32Array(MAX_CUTS)
  /** Indices into `cuts`: for each cut the next one on its machine, and for each machine that is cut its first. */
  private readonly nextInSequence = new Int32Array(MAX_CUTS)
  private readonly firstCuts = new Int32Array(MAX_CUTS)

  constructor(links: Links, random: QuickRandom, entryPrice: Float64Array) {
    super(links, random)
    this.entryPrice = entryPrice
  }

  attempt(first: number, allowance: number): boolean {
    const { next, machineOf, load, setups, setupAfter, end } = this.links
    const { cuts, targetMakespan, overrunPrice, entryPrice } = this
    const loose = next[first]
    let tail = first
    let added = -setupAfter[first]
    // Of the machines cut so far: their overrun if they could share it evenly, and as it is.
    let evenOverrun = load[machineOf[first]] - targetMakespan
    let overrun = positive(evenOverrun)
    cuts[0] = first
    for (let count = 1; count < MAX_CUTS; count++) {
      const cut = this.random.cutBeforeSuccessor(tail)
      const machine = machineOf[cut]
      let seen = false
      for (let earlier = 0; earlier < count; earlier++) {
        if (cuts[earlier] === cut) return false
        if (machineOf[cuts[earlier]] === machine) seen = true
      }
      if (!seen) {
        evenOverrun += load[machine] - targetMakespan
        overrun += positive(load[machine] - targetMakespan)
      }
      added += setups[tail * (end + 1) + next[cut]]
      const hoped = added + entryPrice[loose] - entryPrice[next[cut]]
      if (hoped + overrunPrice * (positive(evenOverrun + hoped) - overrun) > allowance) return false
      cuts[count] = tail = cut
      added -= setupAfter[cut]

      const closed = added + setups[tail * (end + 1) + loose]
      if (closed + overrunPrice * (positive(evenOverrun + closed) - overrun) > allowance) continue
      const sequenceCount = this.orderCuts(count + 1)
      const change = closed + overrunPrice * (this.overrunAfter(count + 1, sequenceCount) - overrun)
      if (change > allowance) continue
      this.apply(count + 1, sequenceCount)
      this.change += change
      return true
    }
    return false
  }

  /** Returns how many machines are cut. */
  private orderCuts(count: number): number {
    const { cuts } = this
    const { machineOf, position } = this.links
    let sequenceCount = 0
    for (let index = 0; index < count; index++) {
      const cut = cuts[index]
      let following = NONE
      let isFirst = true
      for (let other = 0; other < count; other++) {
        if (other === index || machineOf[cuts[other]] !== machineOf[cut]) continue
        if (position[cuts[other]] < position[cut]) isFirst = false
        else if (following === NONE || position[cuts[other]] < position[cuts[following]]) following = other
      }
      this.nextInSequence[index] = following
      if (isFirst) this.firstCuts[sequenceCount++] = index
    }
    return sequenceCount
  }

  /** That of the machines that are cut. Infinity if some pieces would form a loop that is on no machine. */
  private overrunAfter(count: number, sequenceCount: number): number {
    const { cuts, nextInSequence, firstCuts } = this
    const { next, machineOf, load, finish, setups, setupAfter, end } = this.links
    let overrun = 0
    let piecesReached = 0
    for (let touched = 0; touched < sequenceCount; touched++) {
      let time = finish[cuts[firstCuts[touched]]]
      for (let index = firstCuts[touched]; index !== NONE; piecesReached++) {
        const joined = index + 1 === count ? 0 : index + 1
        const before = cuts[joined]
        time += setups[cuts[index] * (end + 1) + next[before]] - setupAfter[before] - finish[before]
        index = nextInSequence[joined]
        time += index === NONE ? load[machineOf[before]] : finish[cuts[index]]
      }
      overrun += positive(time - this.targetMakespan)
    }
    return piecesReached === count ? overrun : Infinity
  }

  private apply(count: number, sequenceCount: number): void {
    const { links, cuts } = this
    for (let index = 1; index < count; index++) links.swapNext(cuts[index - 1], cuts[index])
    for (let touched = 0; touched < sequenceCount; touched++) links.addUpAfter(cuts[this.firstCuts[touched]])
  }
}
