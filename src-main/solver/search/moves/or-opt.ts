import type { MachineSequence } from '../solution/machine-sequence.ts'
import { ReconnectingMove } from './reconnecting-move.ts'

const MAX_CUTS_SCANNED = 64
const CUTS_DRAWN = 8
const SHORT_RUN_SHARE = 0.3
/** In scales: the set-up time that the first new join may add beyond the allowance, since the others may win it back. */
const OPENING_SLACK = 3
/** In scales. Less lateness can pay for more set-up time, but seldom for more than this. */
const MOST_SETUP_ADDED = 12

/**
 * Lets two neighbouring runs of jobs on one machine change places (an or-exchange). Two of the three cuts are drawn;
 * the third is scanned for, with a quick estimate that spares most candidates their exact price.
 */
export class OrOpt extends ReconnectingMove {
  attempt(allowance: number): boolean {
    const { solution, picker, random, reconnection, scale } = this.context
    picker.pickAny()
    const { sequence, cut: first } = picker
    const cuts = sequence.size + 1
    if (cuts < 3) return false
    const second = this.pickSecondCut(sequence, first)
    const { machine, classes } = sequence
    solution.effort += CUTS_DRAWN
    const opened =
      machine.setup(classes[first], classes[second + 1]) - sequence.setupAt(second) - sequence.setupAt(first)
    if (!machine.timed && opened + sequence.setupAt(first) > allowance + OPENING_SLACK * scale) return false

    const mostAdded = machine.timed ? MOST_SETUP_ADDED * scale : allowance
    // Going round the sequence as a ring, the third cut must come after the second and before the first.
    const choices = (first - second + cuts - 1) % cuts
    const offset = random.below(choices)
    for (let step = Math.min(choices, MAX_CUTS_SCANNED) - 1; step >= 0; step--) {
      solution.effort++
      let third = second + 1 + (offset + step < choices ? offset + step : offset + step - choices)
      if (third >= cuts) third -= cuts
      const added =
        opened +
        machine.setup(classes[second], classes[third + 1]) +
        machine.setup(classes[third], classes[first + 1]) -
        sequence.setupAt(third)
      if (added > mostAdded) continue
      const low = Math.min(first, second, third)
      const high = Math.max(first, second, third)
      const middle = first + second + third - low - high
      if (!this.mayPay(sequence, low, middle, high, added, allowance)) continue
      if (reconnection.tryRelocation(sequence, low, middle, sequence, high, allowance)) return true
    }
    return false
  }

  /** The end of a short run, or else one of a few cuts: the one whose next job follows the first cut most cheaply. */
  private pickSecondCut(sequence: MachineSequence, first: number): number {
    const { random, picker } = this.context
    const cuts = sequence.size + 1
    if (random.fraction() < SHORT_RUN_SHARE) return (first + 1 + random.below(2) * random.below(2)) % cuts
    const atBorder = picker.prefersBorder()
    let best = (first + 1) % cuts
    let cheapest = Infinity
    for (let draw = 0; draw < CUTS_DRAWN; draw++) {
      const cut = atBorder ? sequence.borders[random.below(sequence.borderCount)] : random.below(cuts)
      const cost = sequence.machine.setup(sequence.classes[first], sequence.classes[cut + 1]) - sequence.setupAt(cut)
      if (cut !== first && cost < cheapest) {
        best = cut
        cheapest = cost
      }
    }
    return best
  }

  /** A quick estimate in working time, blind to waiting. */
  private mayPay(
    sequence: MachineSequence,
    low: number,
    middle: number,
    high: number,
    added: number,
    allowance: number,
  ): boolean {
    const { solution, penalties } = this.context
    solution.effort += 2
    const { machine, classes, finish } = sequence
    const time = penalties.ofChange(sequence, added, 0, sequence.end + added)
    if (!machine.timed || penalties.tardiness === 0) return time <= allowance

    const advance =
      finish[low] + machine.setup(classes[low], classes[middle + 1]) - finish[middle] - sequence.setupAt(middle)
    const delay =
      finish[high] + advance + machine.setup(classes[high], classes[low + 1]) - finish[low] - sequence.setupAt(low)
    const tardiness =
      tardinessChange(sequence, middle, high, advance) +
      tardinessChange(sequence, low, middle, delay) +
      tardinessChange(sequence, high, sequence.size, added)
    let spare = (allowance - time) / penalties.tardiness - tardiness
    if (spare >= 0) spare = this.chargeCrossings(sequence, low, middle, delay, spare)
    if (spare >= 0) spare = this.chargeCrossings(sequence, high, sequence.size, added, spare)
    return spare >= 0
  }

  /** What is left of `spare` after the lateness of the jobs that the shift takes past their due dates. */
  private chargeCrossings(sequence: MachineSequence, from: number, to: number, shift: number, spare: number): number {
    if (shift <= 0) return spare
    const { jobs, finish } = sequence
    const { onTimeUntil } = sequence.machine
    const { weight } = this.context.solution.problem
    for (let position = to; position > from && spare >= 0; position--) {
      this.context.solution.effort++
      const slack = onTimeUntil[jobs[position]] - finish[position]
      if (slack >= 0 && slack < shift) spare -= weight[jobs[position]] * (shift - slack)
    }
    return spare
  }
}

function tardinessChange(
  { tardinessSum, lateWeightSum }: MachineSequence,
  from: number,
  to: number,
  shift: number,
): number {
  return Math.max(tardinessSum[from] - tardinessSum[to], shift * (lateWeightSum[to] - lateWeightSum[from]))
}
