import type { Interval } from '@domain/calendar/calendar.ts'
import type { Instant, Seconds } from '@domain/calendar/time.ts'

export interface Span {
  from: Instant
  to: Instant
}

/** Time that takes next to no room on the axis. */
export interface Fold extends Span {
  /** Of the holidays in it. */
  reasons: string[]
}

/** A span of time laid along an axis: evenly, but for its folds. */
export interface TimeScale extends Span {
  /** The time that the axis would hold with no folds, at the same pixels an hour. */
  length: Seconds
  /** Those that touch the span. */
  folds: readonly Fold[]
  /** 0 at `from` and 1 at `to`. It rises inside a fold too, so `instantAt` undoes it everywhere. */
  shareOf(instant: Instant): number
  instantAt(share: number): Instant
}

/** A fold has this share of the axis at any zoom, unless all together would then have more than the second. */
const FOLD_SHARE = 0.011
const ALL_FOLDS_SHARE = 0.15

/** Makes the scales of a chart with these folds, which are in order and apart. */
export class Folding {
  private readonly folds: readonly Fold[]
  private readonly intervals: Interval[]
  /** The time in the folds before each, and last that in all. */
  private readonly foldedBefore = [0]
  /** No fold is drawn longer than the shortest is. */
  private readonly mostRoom: Seconds

  constructor(folds: readonly Fold[] = [], content: Span = { from: 0, to: 0 }) {
    this.folds = folds
    this.intervals = folds.map(({ from, to }) => [from, to])
    for (const { from, to } of folds) this.foldedBefore.push(this.foldedBefore.at(-1)! + to - from)
    const open = content.to - content.from - this.foldedBefore.at(-1)!
    const share = folds.length > 0 ? Math.max(1, (ALL_FOLDS_SHARE * open) / folds.length) : 0
    this.mostRoom = folds.reduce((least, { from, to }) => Math.min(least, to - from), share)
  }

  /** The length of the scale that shows just that span. */
  lengthOf({ from, to }: Span): Seconds {
    const open = this.placeOf(to, 0) - this.placeOf(from, 0)
    const folds = this.placeOf(to, 1) - this.placeOf(from, 1) - open
    return Math.min(open / Math.max(Number.EPSILON, 1 - FOLD_SHARE * folds), open + this.mostRoom * folds)
  }

  /** The scale of that length that has the instant at that share of it. */
  scale(length: Seconds, instant: Instant, at = 0): TimeScale {
    const room = Math.min(FOLD_SHARE * length, this.mostRoom)
    const origin = this.placeOf(instant, room) - at * length
    const instantAt = (share: number): Instant => this.instantOf(origin + share * length, room)
    const [from, to] = [instantAt(0), instantAt(1)]
    return {
      from,
      to,
      length,
      folds: this.folds.filter((fold) => fold.to > from && fold.from < to),
      shareOf: (other) => (this.placeOf(other, room) - origin) / length,
      instantAt,
    }
  }

  over(span: Span): TimeScale {
    return this.scale(this.lengthOf(span), span.from)
  }

  /** On a clock by which each fold takes `room`. */
  private placeOf(instant: Instant, room: Seconds): number {
    const index = firstEndingAfter(this.intervals, instant)
    const saved = this.foldedBefore[index] - index * room
    const fold = this.folds[index]
    if (!fold || instant <= fold.from) return instant - saved
    return fold.from - saved + (room * (instant - fold.from)) / (fold.to - fold.from)
  }

  private instantOf(place: number, room: Seconds): Instant {
    const found = this.folds.findIndex(
      ({ to }, index) => to - this.foldedBefore[index + 1] + (index + 1) * room > place,
    )
    const index = found < 0 ? this.folds.length : found
    const unfolded = place + this.foldedBefore[index] - index * room
    const fold = this.folds[index]
    if (!fold || unfolded <= fold.from) return unfolded
    return fold.from + ((unfolded - fold.from) / room) * (fold.to - fold.from)
  }
}

/** Among intervals in order; their number, if none does. */
export function firstEndingAfter(intervals: readonly Interval[], instant: Instant): number {
  let [low, high] = [0, intervals.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (intervals[middle][1] <= instant) low = middle + 1
    else high = middle
  }
  return low
}
