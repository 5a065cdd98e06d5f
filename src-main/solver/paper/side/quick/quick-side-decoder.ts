import { withPartialMatricesIfSmall } from '../../../../scheduling/matrices.ts'
import type { Problem, Score } from '../../../../scheduling/problem.ts'
import { PackedMv } from '../../packed/packed-mv.ts'
import { PackedShop } from '../../packed/packed-shop.ts'
import { SideDecoder } from '../side-decoder.ts'
import { QuickValuer } from './quick-valuer.ts'

/** It gives what `SideDecoder` gives, and leaves to that only the shops with pins and the lists with jobs left over. */
export class QuickSideDecoder extends SideDecoder {
  private readonly valuer: QuickValuer | null

  constructor(problem: Problem, withMv: boolean) {
    super(withPartialMatricesIfSmall(problem), withMv)
    const packed = withMv ? PackedShop.of(problem) : null
    if (packed) this.mv = new PackedMv(packed)
    const hasPins = problem.pinnedStart?.some((start) => start >= 0)
    const isHopeful = (job: number): boolean => this.leftovers.isHopeful(job)
    this.valuer = hasPins ? null : new QuickValuer(this.shop.problem, this.shop.rules, this.mv, isHopeful)
  }

  protected override scoreOfList(list: Int32Array): Score {
    return this.valuer?.value(list) ?? super.scoreOfList(list)
  }
}
