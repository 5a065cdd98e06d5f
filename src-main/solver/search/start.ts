import type { Sequences } from '../../scheduling/problem.ts'
import type { Budget } from './budget.ts'
import { hopedWork, inBuildingOrder } from './construction.ts'
import { latenessPrice } from './goals/lateness-price.ts'
import { Inserter } from './inserter.ts'
import { loadWhatIsValid } from './repair.ts'
import type { Workbench } from './workbench.ts'

/** Past this share, the jobs that are left stay out, and the search begins from LPT* instead. */
const MOST_OF_BUDGET = 0.6

/** Jobs come by date, so on a large problem it is enough to try the last few places of each machine. */
const PLACES_TRIED = 1e6
const LEAST_REACH = 6
/** Dearer than in the search, since nothing will move again here. */
const OVERRUN_PRICE = 3
const LATENESS_FACTOR = 10

/** Replaces the layout with what is valid of `initial`, and puts every other job where it costs least. */
export function* buildStart(bench: Workbench, initial: Sequences, budget: Budget): Generator<null, void> {
  const { layout, prices, random, tour } = bench
  let deadline = prices.evenFinish(hopedWork(layout, prices, tour), layout.score().makespan)
  prices.setDeadline(deadline)
  prices.overrun = OVERRUN_PRICE
  prices.tardiness = LATENESS_FACTOR * latenessPrice(bench)
  layout.setSteepness(Infinity)
  loadWhatIsValid(layout, initial, layout.sequences())

  const inserter = new Inserter(layout, prices, random, 0)
  inserter.reach = Math.max(LEAST_REACH, PLACES_TRIED / (layout.waiting.length * layout.lanes.length))
  for (const job of inBuildingOrder(layout, tour)) {
    if (inserter.find(job)) {
      const { lane, cut } = inserter
      if (lane.end > prices.deadlines[lane.machine.index]) {
        // Overrunning costs the same wherever it is, so it would pile up on one machine if the deadline stood still.
        deadline += Math.ceil(lane.machine.processing[job] / 2)
        prices.setDeadline(deadline)
      }
      lane.replace(cut, 0, job)
    }
    budget.spend(0)
    if (budget.used >= MOST_OF_BUDGET) break
    if (budget.takePause()) yield null
  }
  layout.findWaiting()
}
