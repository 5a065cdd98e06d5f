import { compareScores } from '../../../scheduling/problem.ts'
import { dispatch } from '../../../scheduling/resources/dispatch.ts'
import { GeneralMv } from '../general-mv.ts'
import type { PinnedShop, Timed } from './pinned-shop.ts'

/** MV proposes an order for each machine as if it stood alone. The real times of the whole shop decide. */
export class SideMv {
  private readonly shop: PinnedShop
  private readonly mv: GeneralMv

  constructor(shop: PinnedShop) {
    this.shop = shop
    this.mv = new GeneralMv(shop.problem, shop.rules)
  }

  improve(timed: Timed): Timed {
    const { shop } = this
    const sequences = timed.sequences.map((assigned, machine) => {
      const jobs = Int32Array.from(assigned)
      this.mv.resequence(machine, jobs, 0, jobs.length)
      return [...jobs]
    })
    const tried = shop.time(sequences, dispatch(shop.model, { sequences }).turns)
    return tried && compareScores(shop.problem.objective, tried.score, timed.score) < 0 ? tried : timed
  }
}
