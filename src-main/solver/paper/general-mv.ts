import { isPinned, NO_JOB, type MachineRules } from '../machine-rules.ts'
import type { Problem } from '../problem.ts'

/** MV for one machine under every constraint, in place. Pinned jobs stay; the jobs between two of them are reordered. */
export function resequence(problem: Problem, rules: MachineRules, sequence: number[]): void {
  let first = 0
  let opener = NO_JOB
  let openedAt = rules.ready
  for (let place = 0; place <= sequence.length; place++) {
    const closer = place < sequence.length ? sequence[place] : NO_JOB
    if (closer !== NO_JOB && !isPinned(problem, closer)) continue
    if (place - first > 1) {
      const best = bestOrder(rules, sequence.slice(first, place), opener, openedAt, closer)
      best.forEach((job, offset) => (sequence[first + offset] = job))
    }
    if (closer === NO_JOB) return
    first = place + 1
    opener = closer
    openedAt = rules.earliest[closer] + rules.processing[closer]
  }
}

/** The assigned order or a nearest-neighbour one: the least late, then the first to end. */
function bestOrder(
  rules: MachineRules,
  assigned: number[],
  opener: number,
  openedAt: number,
  closer: number,
): number[] {
  let best = assigned
  let bestTardiness = Infinity
  let bestEnd = Infinity

  /** Times `order` from its first job, choosing the rest as it goes if `nearest`, and keeps it if it is the best yet. */
  const consider = (order: number[], nearest: boolean): void => {
    let previous = opener
    let work = openedAt
    let tardiness = 0
    for (let place = 0; place < order.length; place++) {
      if (nearest && place > 0) bringNearest(rules, order, place)
      work = rules.endAfter(previous, work, order[place])
      if (work === Infinity) return
      previous = order[place]
      tardiness += rules.tardiness(previous, work)
      if (tardiness > bestTardiness || (tardiness === bestTardiness && work >= bestEnd)) return
    }
    if (closer !== NO_JOB && rules.endAfter(previous, work, closer) === Infinity) return
    best = [...order]
    bestTardiness = tardiness
    bestEnd = work
  }

  consider(assigned, false)
  const order = [...assigned]
  for (const start of assigned) {
    order[order.indexOf(start)] = order[0]
    order[0] = start
    consider(order, true)
  }
  return best
}

/** Swaps into `place` the later job with the smallest set-up after the one before; a tie goes to the lowest job. */
function bringNearest(rules: MachineRules, order: number[], place: number): void {
  const previous = order[place - 1]
  let nearest = place
  let least = rules.setupBetween(previous, order[place])
  for (let other = place + 1; other < order.length; other++) {
    const setup = rules.setupBetween(previous, order[other])
    if (setup > least || (setup === least && order[other] > order[nearest])) continue
    nearest = other
    least = setup
  }
  const job = order[nearest]
  order[nearest] = order[place]
  order[place] = job
}
