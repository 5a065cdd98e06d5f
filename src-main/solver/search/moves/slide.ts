import type { Lane } from '../lane.ts'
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
export class Slide extends ReconnectingMove {
  attempt(allowance: number): boolean {
    const { picker, random, reconnection, strategy } = this.bench
    picker.pickAny()
    const { lane, cut: first } = picker
    const cuts = lane.size + 1
    if (cuts < 3) return false
    const second = this.pickSecondCut(lane, first)
    const { machine, classes } = lane
    const opened = machine.setup(classes[first], classes[second + 1]) - lane.setupAt(second) - lane.setupAt(first)
    if (!machine.timed && opened + lane.setupAt(first) > allowance + OPENING_SLACK * strategy.scale) return false

    const mostAdded = machine.timed ? MOST_SETUP_ADDED * strategy.scale : allowance
    // Going round the lane as a ring, the third cut must come after the second and before the first.
    const choices = (first - second + cuts - 1) % cuts
    const offset = random.below(choices)
    for (let step = Math.min(choices, MAX_CUTS_SCANNED) - 1; step >= 0; step--) {
      let third = second + 1 + (offset + step < choices ? offset + step : offset + step - choices)
      if (third >= cuts) third -= cuts
      const added =
        opened +
        machine.setup(classes[second], classes[third + 1]) +
        machine.setup(classes[third], classes[first + 1]) -
        lane.setupAt(third)
      if (added > mostAdded) continue
      const low = Math.min(first, second, third)
      const high = Math.max(first, second, third)
      const middle = first + second + third - low - high
      if (!this.mayPay(lane, low, middle, high, added, allowance)) continue
      if (reconnection.tryRelocation(lane, low, middle, lane, high, allowance)) return true
    }
    return false
  }

  /** The end of a short run, or else one of a few cuts: the one whose next job follows the first cut most cheaply. */
  private pickSecondCut(lane: Lane, first: number): number {
    const { random, picker } = this.bench
    const cuts = lane.size + 1
    if (random.fraction() < SHORT_RUN_SHARE) return (first + 1 + random.below(2) * random.below(2)) % cuts
    const atBorder = picker.prefersBorder()
    let best = (first + 1) % cuts
    let cheapest = Infinity
    for (let draw = 0; draw < CUTS_DRAWN; draw++) {
      const cut = atBorder ? lane.borders[random.below(lane.borderCount)] : random.below(cuts)
      const cost = lane.machine.setup(lane.classes[first], lane.classes[cut + 1]) - lane.setupAt(cut)
      if (cut !== first && cost < cheapest) {
        best = cut
        cheapest = cost
      }
    }
    return best
  }

  /** A quick estimate in working time, blind to waiting. */
  private mayPay(lane: Lane, low: number, middle: number, high: number, added: number, allowance: number): boolean {
    const { prices } = this.bench
    const { machine, classes, finish } = lane
    const time = prices.ofChange(lane, added, 0, lane.end + added)
    if (!machine.timed || prices.tardiness === 0) return time <= allowance

    const advance =
      finish[low] + machine.setup(classes[low], classes[middle + 1]) - finish[middle] - lane.setupAt(middle)
    const delay =
      finish[high] + advance + machine.setup(classes[high], classes[low + 1]) - finish[low] - lane.setupAt(low)
    const tardiness =
      tardinessChange(lane, middle, high, advance) +
      tardinessChange(lane, low, middle, delay) +
      tardinessChange(lane, high, lane.size, added)
    let spare = (allowance - time) / prices.tardiness - tardiness
    if (spare >= 0) spare = this.chargeCrossings(lane, low, middle, delay, spare)
    if (spare >= 0) spare = this.chargeCrossings(lane, high, lane.size, added, spare)
    return spare >= 0
  }

  /** What is left of `spare` after the lateness of the jobs that the shift takes past their due dates. */
  private chargeCrossings(lane: Lane, from: number, to: number, shift: number, spare: number): number {
    if (shift <= 0) return spare
    const { jobs, finish } = lane
    const { onTimeUntil } = lane.machine
    const { weight } = this.bench.layout.problem
    for (let position = to; position > from && spare >= 0; position--) {
      const slack = onTimeUntil[jobs[position]] - finish[position]
      if (slack >= 0 && slack < shift) spare -= weight[jobs[position]] * (shift - slack)
    }
    return spare
  }
}

function tardinessChange({ tardinessSum, lateWeightSum }: Lane, from: number, to: number, shift: number): number {
  return Math.max(tardinessSum[from] - tardinessSum[to], shift * (lateWeightSum[to] - lateWeightSum[from]))
}
