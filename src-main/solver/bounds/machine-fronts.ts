import type { MachineRules } from '../../scheduling/machine-rules.ts'
import { NO_JOB, type Score } from '../../scheduling/problem.ts'

/** A sequence is kept as one number, with a digit for each job. Twelve such digits fit a double exactly. */
const RADIX = 16
/** Priorities need not be whole, so equal sums of lateness may differ in their last digits. */
const ROUNDING = 1 + 1e-12
const SETS_PER_STEP = 64

/** One way to run a set of jobs on a machine. */
export interface Way {
  work: number
  tardiness: number
  setup: number
  digits: number
}

export function sequenceOf({ digits }: Way): number[] {
  const sequence = []
  for (let rest = digits; rest > 0; rest = Math.floor(rest / RADIX)) sequence.unshift((rest % RADIX) - 1)
  return sequence
}

/**
 * For each set of jobs, as a bit mask, the ways to run it on this machine that an optimal schedule might use: those
 * least late, and of them those that no other beats on both end and set-up time. Ways that already lose to `toBeat`
 * are left out. It is Held and Karp's recursion over the set done and its last job.
 */
export function* machineFronts(rules: MachineRules, jobCount: number, toBeat: Score | null): Generator<void, Way[][]> {
  const setCount = 1 << jobCount
  const fronts: Way[][] = Array.from({ length: setCount }, () => [])
  const endingWith = new Array<Way[] | undefined>(setCount * jobCount).fill(undefined)
  const mostTardiness = toBeat?.weightedTardiness ?? Infinity
  const mostWork = toBeat ? rules.clock.workAt(toBeat.makespan) : Infinity

  const extend = (set: number, last: number, ways: Way[]): void => {
    for (let job = 0; job < jobCount; job++) {
      if (set & (1 << job)) continue
      const setup = rules.setupBetween(last, job)
      for (const way of ways) {
        const work = rules.endAfter(last, way.work, job)
        if (work === Infinity) continue
        const tardiness = way.tardiness + rules.tardiness(job, work)
        if (tardiness > mostTardiness * ROUNDING || (tardiness >= mostTardiness && work > mostWork)) continue
        const longer = { work, tardiness, setup: way.setup + setup, digits: way.digits * RADIX + job + 1 }
        addUnlessBeaten((endingWith[(set | (1 << job)) * jobCount + job] ??= []), longer)
      }
    }
  }

  fronts[0].push({ work: rules.ready, tardiness: 0, setup: 0, digits: 0 })
  extend(0, NO_JOB, fronts[0])
  for (let set = 1; set < setCount; set++) {
    const front: Way[] = []
    for (let last = 0; last < jobCount; last++) {
      const ways = endingWith[set * jobCount + last]
      if (!ways) continue
      endingWith[set * jobCount + last] = undefined
      extend(set, last, ways)
      for (const way of ways) addUnlessBeaten(front, way)
    }
    const leastTardiness = front.reduce((least, way) => Math.min(least, way.tardiness), Infinity)
    fronts[set] = front.filter((way) => way.tardiness === leastTardiness)
    if (set % SETS_PER_STEP === 0) yield
  }
  return fronts
}

function addUnlessBeaten(ways: Way[], added: Way): void {
  for (const way of ways) if (isAsGood(way, added)) return
  let kept = 0
  for (const way of ways) if (!isAsGood(added, way)) ways[kept++] = way
  ways[kept++] = added
  if (kept < ways.length) ways.length = kept
}

function isAsGood(one: Way, other: Way): boolean {
  return one.work <= other.work && one.tardiness <= other.tardiness && one.setup <= other.setup
}
