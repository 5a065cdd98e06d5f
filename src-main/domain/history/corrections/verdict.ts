import { MINUTE, type Instant, type Seconds } from '../../calendar/time.ts'

/** A reported time beside the one that today's tables give. */
export interface Case {
  at: Instant
  orderId: string
  machine: string
  seconds: Seconds
  stated: Seconds
  /** It is so long that the machine must have stood idle too. */
  isIdle: boolean
}

export interface Verdict<One extends Case = Case> {
  /** The median of the reported times over the stated ones. */
  ratio: number
  /** The cases that were weighed, oldest first, and how many of them are near the median. */
  cases: One[]
  agreeing: One[]
}

export const LEAST_SHARE_OFF = 0.15
const LEAST_SECONDS_OFF = 3 * MINUTE
const LEAST_CASES = 3
/** Only the latest count, so that a change on the floor soon outweighs the time before it. */
const MOST_CASES = 12
const SAME_SIDE = 3 / 4
const AGREEING = 2 / 3
/** How far from the median a case may lie and still agree, as a share of it. */
const NEAR = 0.2

/** Null unless the reports keep differing from the tables, and in the same way. */
export function verdictOn<One extends Case>(all: readonly One[]): Verdict<One> | null {
  const cases = latestOf(all)
  const weighed = cases.filter(({ isIdle }) => !isIdle)
  if (weighed.length < LEAST_CASES) return null
  const ratio = median(weighed.map(ratioOf))
  const secondsOff = median(weighed.map(({ seconds, stated }) => seconds - stated))
  if (Math.abs(ratio - 1) < LEAST_SHARE_OFF - 1e-9 || Math.abs(secondsOff) < LEAST_SECONDS_OFF) return null

  const sameSide = weighed.filter((one) => leansTo(ratio, ratioOf(one)))
  const agreeing = sameSide.filter((one) => Math.abs(ratioOf(one) / ratio - 1) <= NEAR)
  const enough = Math.max(LEAST_CASES, AGREEING * weighed.length, cases.length / 2)
  return sameSide.length >= SAME_SIDE * weighed.length && agreeing.length >= enough ? { ratio, cases, agreeing } : null
}

/** The verdict, unless a group of the cases, such as one machine's, says otherwise. */
export function sharedVerdict<One extends Case>(
  all: readonly One[],
  groupOf: (one: One) => string,
): Verdict<One> | null {
  const verdict = verdictOn(all)
  if (!verdict) return null
  const ratios = [...Map.groupBy(all, groupOf).values()].map(usualRatio)
  return ratios.every((ratio) => ratio === null || isAlike(verdict.ratio, ratio)) ? verdict : null
}

/** Null for fewer than two cases, since one may be an outlier. */
export function usualRatio(cases: readonly Case[]): number | null {
  const ratios = latestOf(cases.filter(({ isIdle }) => !isIdle)).map(ratioOf)
  return ratios.length < 2 ? null : median(ratios)
}

export function isAlike(ratio: number, other: number): boolean {
  return leansTo(ratio, other) && Math.abs(other / ratio - 1) <= NEAR
}

/** It is nearer to the ratio than to the table, or beyond it. */
function leansTo(ratio: number, other: number): boolean {
  return (other - 1) / (ratio - 1) >= 1 / 2
}

/** A stated time of nothing counts as a second. */
function ratioOf({ seconds, stated }: Case): number {
  return seconds / Math.max(1, stated)
}

function latestOf<One extends Case>(cases: readonly One[]): One[] {
  return cases.toSorted((a, b) => a.at - b.at).slice(-MOST_CASES)
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}
