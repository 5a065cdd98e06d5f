import { NO_JOB } from '../../../scheduling/problem.ts'
import type { SearchContext } from '../context.ts'
import { NOWHERE, type Baseline } from '../solution/baseline.ts'
import { ReconnectingMove } from './reconnecting-move.ts'

const LONGEST_SWAPPED = 3

/** In a replan, takes a job that has moved back to where it was, alone or with those that follow it. */
export class Restore extends ReconnectingMove {
  private readonly baseline: Baseline

  constructor(context: SearchContext, baseline: Baseline) {
    super(context)
    this.baseline = baseline
  }

  attempt(allowance: number): boolean {
    const { solution, reconnection, random } = this.context
    const { baseline } = this
    const job = random.below(baseline.machineOf.length)
    if (solution.machineOf[job] === NOWHERE) return false
    const source = solution.sequences[solution.machineOf[job]]
    const from = solution.positionOf[job] - 1
    if (baseline.instability(job, source.machine.index, source.jobs[from]) === 0) return false

    const target = solution.sequences[baseline.machineOf[job]]
    let anchor = baseline.predecessorOf[job]
    while (anchor !== NO_JOB && solution.machineOf[anchor] !== baseline.machineOf[job])
      anchor = baseline.predecessorOf[anchor]
    const place = anchor === NO_JOB ? 0 : solution.positionOf[anchor]
    let together = from + 1
    while (together < source.size && baseline.predecessorOf[source.jobs[together + 1]] === source.jobs[together])
      together++

    for (const to of together > from + 1 ? [together, from + 1] : [together]) {
      for (let end = place; end <= Math.min(target.size, place + LONGEST_SWAPPED); end++) {
        if (target === source && place < to && end >= from) break
        if (reconnection.trySwap(source, from, to, target, place, end, allowance)) return true
      }
    }
    return target !== source && reconnection.trySwap(source, from, source.size, target, place, target.size, allowance)
  }
}
