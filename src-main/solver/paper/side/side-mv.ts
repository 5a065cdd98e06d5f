import { compareScores, type Solution } from '../../../scheduling/problem.ts'
import type { Mv } from '../general/mv.ts'
import type { PinnedShop } from './pinned-shop.ts'

/** MV proposes an order for each machine as if it stood alone. The real times of the whole shop decide. */
export function improvedByMv(shop: PinnedShop, mv: Mv, assigned: Solution): Solution {
  const jobs = new Int32Array(shop.problem.jobCount)
  let hasChanged = false
  const sequences = assigned.sequences.map((before, machine) => {
    jobs.set(before)
    mv.resequence(machine, jobs, 0, before.length)
    hasChanged ||= before.some((job, place) => job !== jobs[place])
    return before.map((_, place) => jobs[place])
  })
  const timed = hasChanged ? shop.timeAsReady(sequences) : null
  return timed && compareScores(shop.problem.objective, timed.score, assigned.score) < 0 ? timed : assigned
}
