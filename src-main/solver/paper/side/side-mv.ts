import { compareScores, type Solution } from '../../../scheduling/problem.ts'
import { GeneralMv } from '../general-mv.ts'
import type { PinnedShop } from './pinned-shop.ts'

/** MV proposes an order for each machine as if it stood alone. The real times of the whole shop decide. */
export class SideMv {
  private readonly shop: PinnedShop
  private readonly mv: GeneralMv
  private readonly jobs: Int32Array

  constructor(shop: PinnedShop) {
    this.shop = shop
    this.mv = new GeneralMv(shop.problem, shop.rules)
    this.jobs = new Int32Array(shop.problem.jobCount)
  }

  improve(assigned: Solution): Solution {
    const { shop, jobs } = this
    let hasChanged = false
    const sequences = assigned.sequences.map((before, machine) => {
      jobs.set(before)
      this.mv.resequence(machine, jobs, 0, before.length)
      hasChanged ||= before.some((job, place) => job !== jobs[place])
      return before.map((_, place) => jobs[place])
    })
    const timed = hasChanged ? shop.timeAsReady(sequences) : null
    return timed && compareScores(shop.problem.objective, timed.score, assigned.score) < 0 ? timed : assigned
  }
}
