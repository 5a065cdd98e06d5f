import { MAX_CUTS } from '../evaluation/reconnection.ts'
import { ReconnectingMove } from './reconnecting-move.ts'

/**
 * Gives a job a better successor, then does the same for the job that lost it, and so on, in the manner of Lin and
 * Kernighan. At each step it tries to close the chain, and it gives up as soon as the set-ups have grown too much.
 */
export class Chain extends ReconnectingMove {
  /** [cut]: its machine. */
  private readonly touched = new Int32Array(MAX_CUTS)

  attempt(allowance: number): boolean {
    const { picker, reconnection, candidates, penalties } = this.context
    const { entryPrice } = candidates
    const { touched } = this
    picker.pickAny()
    const firstSequence = picker.sequence
    const { machine } = firstSequence
    const looseClass = firstSequence.classes[picker.cut + 1]
    let tailClass = firstSequence.classes[picker.cut]
    let added = -machine.setup(tailClass, looseClass)
    // Of the sequences cut so far: their overrun if they could share it evenly, and as it is.
    let evenOverrun = firstSequence.end - penalties.targetEnds[machine.index]
    let overrun = Math.max(0, evenOverrun)
    const share = firstSequence.shareAt(picker.cut)
    touched[0] = machine.index
    reconnection.setCut(0, firstSequence, picker.cut, 0)

    for (let cuts = 1; cuts < MAX_CUTS; cuts++) {
      if (!picker.pickSuccessor(tailClass, share)) return false
      const { sequence, cut } = picker
      const headClass = sequence.classes[cut + 1]
      const { index } = sequence.machine
      let seen = 0
      while (seen < cuts && touched[seen] !== index) seen++
      if (seen === cuts) {
        const past = sequence.end - penalties.targetEnds[index]
        evenOverrun += past
        if (past > 0) overrun += past
      }
      touched[cuts] = index

      added += machine.setup(tailClass, headClass)
      const hoped = added + entryPrice[looseClass] - entryPrice[headClass]
      if (hoped > allowance + penalties.overrun * (overrun - Math.max(0, evenOverrun + hoped))) return false
      tailClass = sequence.classes[cut]
      added -= machine.setup(tailClass, headClass)
      reconnection.join(cuts - 1, cuts)
      reconnection.setCut(cuts, sequence, cut, 0)

      const closed = added + machine.setup(tailClass, looseClass)
      const least = closed + penalties.overrun * (Math.max(0, evenOverrun + closed) - overrun)
      if (least <= allowance && reconnection.tryCuts(cuts + 1, allowance)) return true
    }
    return false
  }
}
