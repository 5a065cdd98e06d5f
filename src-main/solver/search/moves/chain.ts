import { MAX_CUTS } from '../reconnection.ts'
import { ReconnectingMove } from './reconnecting-move.ts'

/**
 * Gives a job a better successor, then does the same for the job that lost it, and so on, in the manner of Lin and
 * Kernighan. At each step it tries to close the chain, and it gives up as soon as the set-ups have grown too much.
 */
export class Chain extends ReconnectingMove {
  /** [cut]: its machine. */
  private readonly touched = new Int32Array(MAX_CUTS)

  attempt(allowance: number): boolean {
    const { picker, reconnection, affinities, prices } = this.bench
    const { entryPrice } = affinities
    const { touched } = this
    picker.pickAny()
    const firstLane = picker.lane
    const { machine } = firstLane
    const looseClass = firstLane.classes[picker.cut + 1]
    let tailClass = firstLane.classes[picker.cut]
    let added = -machine.setup(tailClass, looseClass)
    // Of the lanes cut so far: their overrun if they could share it evenly, and as it is.
    let evenOverrun = firstLane.end - prices.deadlines[machine.index]
    let overrun = Math.max(0, evenOverrun)
    const share = firstLane.shareAt(picker.cut)
    touched[0] = machine.index
    reconnection.setCut(0, firstLane, picker.cut, 0)

    for (let cuts = 1; cuts < MAX_CUTS; cuts++) {
      if (!picker.pickSuccessor(tailClass, share)) return false
      const { lane, cut } = picker
      const headClass = lane.classes[cut + 1]
      const { index } = lane.machine
      let seen = 0
      while (seen < cuts && touched[seen] !== index) seen++
      if (seen === cuts) {
        const past = lane.end - prices.deadlines[index]
        evenOverrun += past
        if (past > 0) overrun += past
      }
      touched[cuts] = index

      added += machine.setup(tailClass, headClass)
      const hoped = added + entryPrice[looseClass] - entryPrice[headClass]
      if (hoped > allowance + prices.overrun * (overrun - Math.max(0, evenOverrun + hoped))) return false
      tailClass = lane.classes[cut]
      added -= machine.setup(tailClass, headClass)
      reconnection.join(cuts - 1, cuts)
      reconnection.setCut(cuts, lane, cut, 0)

      const closed = added + machine.setup(tailClass, looseClass)
      const least = closed + prices.overrun * (Math.max(0, evenOverrun + closed) - overrun)
      if (least <= allowance && reconnection.tryCuts(cuts + 1, allowance)) return true
    }
    return false
  }
}
