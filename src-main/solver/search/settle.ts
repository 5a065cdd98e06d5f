import { LessSetup } from './goals/less-setup.ts'
import type { Home } from './home.ts'
import type { Incumbent } from './incumbent.ts'
import { Homecoming } from './moves/homecoming.ts'
import type { Workbench } from './workbench.ts'

/** So that any change of the score outweighs any upheaval. */
const SCORE_PRICE = 1e3
const UPHEAVAL_PRICE = 1e-4

/** The last step of a replan: takes jobs back to where they were until none can go without making the score worse. */
export function settle(bench: Workbench, best: Incumbent, home: Home): void {
  const { layout, prices } = bench
  const homecoming = new Homecoming(bench, home)
  new LessSetup(bench, best).prepare()
  prices.overrun = prices.tardiness = SCORE_PRICE
  prices.upheaval = UPHEAVAL_PRICE
  for (let moved = true; moved;) {
    moved = false
    for (let job = 0; job < layout.problem.jobCount; job++) {
      if (!homecoming.tryJob(job, -UPHEAVAL_PRICE / 2)) continue
      if (best.consider()) moved = true
      else layout.load(best.sequences())
    }
  }
}
