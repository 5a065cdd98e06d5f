import type { MachineSequence } from '../solution/machine-sequence.ts'
import { ReconnectingMove } from './reconnecting-move.ts'

const MAX_ENDS_TRIED = 12

/**
 * Exchanges runs of jobs between two machines so that their loads come out even. The first pair of cuts is chosen for
 * its set-ups; the second is looked for among the pairs that enclose the right amounts of work.
 */
export class BalancedExchange extends ReconnectingMove {
  attempt(allowance: number): boolean {
    const { solution, picker, penalties, random, reconnection } = this.context
    picker.pickAny()
    const { sequence: one, cut: oneCut } = picker
    if (!picker.pickSuccessor(one.classes[oneCut], one.shareAt(oneCut)) || picker.sequence === one) return false
    const { sequence: other, cut: otherCut } = picker

    const onePast = one.end - penalties.targetEnds[one.machine.index]
    const otherPast = other.end - penalties.targetEnds[other.machine.index]
    const overrunBefore = Math.max(0, onePast) + Math.max(0, otherPast)
    const relief = penalties.overrun * (overrunBefore - Math.max(0, onePast + otherPast))
    const firstCrossing = crossingCost(one, oneCut, other, otherCut)
    if (firstCrossing > allowance + relief) return false

    // Cuts with this difference in finish enclose runs whose exchange leaves both machines equally far past.
    const gap = other.finish[otherCut] - one.finish[oneCut]
    const lean = (otherPast - onePast) / 2
    const count = Math.min(one.borderCount, MAX_ENDS_TRIED)
    const offset = random.below(one.borderCount)
    const splits = picker.hasBatches && !picker.prefersBorder()
    for (let tried = 0; tried < count; tried++) {
      solution.effort += 4
      const oneEnd = splits ? random.below(one.size + 1) : one.borders[(offset + tried) % one.borderCount]
      if (oneEnd === oneCut) continue
      const forward = oneEnd > oneCut
      const time = one.finish[oneEnd] + gap + (forward ? lean : -lean)
      const below = other.cutAtTime(time)
      for (let otherEnd = below; otherEnd <= below + 1 && otherEnd <= other.size; otherEnd++) {
        if (forward ? otherEnd <= otherCut : otherEnd >= otherCut) continue
        const added = firstCrossing + crossingCost(one, oneEnd, other, otherEnd)
        if (added + penalties.overrun * (Math.max(0, onePast + otherPast + added) - overrunBefore) > allowance) continue
        const made = forward
          ? reconnection.trySwap(one, oneCut, oneEnd, other, otherCut, otherEnd, allowance)
          : reconnection.trySwap(one, oneEnd, oneCut, other, otherEnd, otherCut, allowance)
        if (made) return true
      }
    }
    return false
  }
}

/** The set-up time added when each sequence continues from its cut with the other's jobs. */
function crossingCost(one: MachineSequence, oneCut: number, other: MachineSequence, otherCut: number): number {
  return (
    one.machine.setup(one.classes[oneCut], other.classes[otherCut + 1]) +
    other.machine.setup(other.classes[otherCut], one.classes[oneCut + 1]) -
    one.setupAt(oneCut) -
    other.setupAt(otherCut)
  )
}
