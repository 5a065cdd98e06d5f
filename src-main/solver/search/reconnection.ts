import { Draft } from './draft.ts'
import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import type { Prices } from './prices.ts'

export const MAX_CUTS = 6
const NONE = -1

/**
 * The one form of every small move: cut the lanes in a few places and join what is before each cut to what is after
 * another. Moving a job, swapping two runs of jobs and exchanging the ends of two machines are all cases of it.
 */
export class Reconnection {
  /** What the last move that was made added to the cost. */
  change = 0
  private readonly laneOf = new Int32Array(MAX_CUTS)
  private readonly placeOf = new Int32Array(MAX_CUTS)
  /** [cut]: the cut whose following jobs will come after this cut's preceding ones. */
  private readonly joinedTo = new Int32Array(MAX_CUTS)
  private readonly nextInLane = new Int32Array(MAX_CUTS)
  /** The first cut of each lane that has any. */
  private readonly firstCuts = new Int32Array(MAX_CUTS)
  private cutCount = 0
  private laneCount = 0
  /** [lane with cuts] */
  private readonly estimates = new Float64Array(MAX_CUTS)
  private readonly leastTardiness = new Float64Array(MAX_CUTS)
  private readonly tailSizes = new Int32Array(MAX_CUTS)
  private readonly tails: Int32Array
  private readonly lanes: Lane[]
  private readonly prices: Prices
  private readonly draft: Draft

  constructor(layout: Layout, prices: Prices) {
    this.lanes = layout.lanes
    this.prices = prices
    this.draft = new Draft(layout, prices)
    this.tails = new Int32Array(layout.problem.jobCount)
  }

  setCut(cut: number, lane: Lane, place: number, joinedTo: number): void {
    this.laneOf[cut] = lane.machine.index
    this.placeOf[cut] = place
    this.joinedTo[cut] = joinedTo
  }

  join(cut: number, joinedTo: number): void {
    this.joinedTo[cut] = joinedTo
  }

  /** Moves the jobs between two cuts of a lane to a cut outside them, if that adds at most `allowance`. */
  tryRelocation(source: Lane, from: number, to: number, target: Lane, place: number, allowance: number): boolean {
    this.setCut(0, source, from, 1)
    this.setCut(1, source, to, 2)
    this.setCut(2, target, place, 0)
    return this.tryCuts(3, allowance)
  }

  /** Swaps two runs of jobs that do not overlap. One of them may be empty. */
  trySwap(one: Lane, from: number, to: number, other: Lane, start: number, end: number, allowance: number): boolean {
    if (from === to) return start !== end && this.tryRelocation(other, start, end, one, from, allowance)
    if (start === end || (one === other && to === start))
      return this.tryRelocation(one, from, to, other, end, allowance)
    if (one === other && end === from) return this.tryRelocation(one, from, to, one, start, allowance)
    this.setCut(0, one, from, 1)
    this.setCut(1, other, start, 0)
    this.setCut(2, one, to, 3)
    this.setCut(3, other, end, 2)
    return this.tryCuts(4, allowance)
  }

  /** Makes the move given by the first `cutCount` cuts, if it is legal and adds at most `allowance` to the cost. */
  tryCuts(cutCount: number, allowance: number): boolean {
    this.cutCount = cutCount
    if (!this.orderCuts() || !this.reachesEveryPiece()) return false
    if (this.estimate() > allowance) return false
    if (this.lanes[0].machine.timed && this.refine(allowance) > allowance) return false
    this.apply()
    return true
  }

  /** False if two cuts are in one place. */
  private orderCuts(): boolean {
    const { laneOf, placeOf, cutCount } = this
    this.laneCount = 0
    for (let cut = 0; cut < cutCount; cut++) {
      let next = NONE
      let first = true
      for (let other = 0; other < cutCount; other++) {
        if (other === cut || laneOf[other] !== laneOf[cut]) continue
        if (placeOf[other] === placeOf[cut]) return false
        if (placeOf[other] < placeOf[cut]) first = false
        else if (next === NONE || placeOf[other] < placeOf[next]) next = other
      }
      this.nextInLane[cut] = next
      if (first) this.firstCuts[this.laneCount++] = cut
    }
    return true
  }

  /** False if some pieces would form a loop that is on no machine. */
  private reachesEveryPiece(): boolean {
    let reached = 0
    for (let touched = 0; touched < this.laneCount; touched++) {
      for (let cut = this.firstCuts[touched]; cut !== NONE; cut = this.nextInLane[this.joinedTo[cut]]) reached++
    }
    return reached === this.cutCount
  }

  /** A lower bound on the change in cost, which is exact unless the lanes are timed. */
  private estimate(): number {
    this.change = 0
    for (let touched = 0; touched < this.laneCount && this.change < Infinity; touched++) {
      this.change += this.estimates[touched] = this.changeOfLane(touched, true, Infinity)
      this.leastTardiness[touched] = this.draft.tardiness
    }
    return this.change
  }

  /** Makes the estimate exact, lane by lane, until it is past the allowance. */
  private refine(allowance: number): number {
    for (let touched = 0; touched < this.laneCount && this.change <= allowance; touched++) {
      const mostTardiness = this.leastTardiness[touched] + (allowance - this.change) / this.prices.tardiness
      this.change += this.changeOfLane(touched, false, mostTardiness) - this.estimates[touched]
    }
    return this.change
  }

  private changeOfLane(touched: number, mayEstimate: boolean, mostTardiness: number): number {
    const { draft, lanes, laneOf, placeOf, joinedTo, nextInLane } = this
    const firstCut = this.firstCuts[touched]
    const lane = lanes[laneOf[firstCut]]
    draft.begin(lane, placeOf[firstCut], mostTardiness)
    for (let cut = firstCut; cut !== NONE; cut = nextInLane[joinedTo[cut]]) {
      const piece = joinedTo[cut]
      draft.addPiece(lanes[laneOf[piece]], placeOf[piece], this.endOfPiece(piece), mayEstimate)
    }
    return draft.cost() - this.prices.ofLane(lane)
  }

  private endOfPiece(piece: number): number {
    const next = this.nextInLane[piece]
    return next === NONE ? this.lanes[this.laneOf[piece]].size : this.placeOf[next]
  }

  private apply(): void {
    const { lanes, laneOf, placeOf, joinedTo, tails, tailSizes } = this
    let written = 0
    for (let touched = 0; touched < this.laneCount; touched++) {
      const tailStart = written
      for (let cut = this.firstCuts[touched]; cut !== NONE; cut = this.nextInLane[joinedTo[cut]]) {
        const piece = joinedTo[cut]
        const { jobs } = lanes[laneOf[piece]]
        const end = this.endOfPiece(piece)
        for (let position = placeOf[piece] + 1; position <= end; position++) tails[written++] = jobs[position]
      }
      tailSizes[touched] = written - tailStart
    }
    let read = 0
    for (let touched = 0; touched < this.laneCount; touched++) {
      const cut = this.firstCuts[touched]
      lanes[laneOf[cut]].rewrite(placeOf[cut], tails, read, tailSizes[touched])
      read += tailSizes[touched]
    }
  }
}
