import { modelOf } from '../../../../scheduling/model.ts'
import { NO_JOB, type Problem } from '../../../../scheduling/problem.ts'
import { ShopState, type Placement } from '../../../../scheduling/resources/shop-state.ts'
import { BARRED } from '../../../../scheduling/setup-table.ts'
import { NO_TOOL } from '../../../../scheduling/side-constraints.ts'
import { earliestStart, latestStart } from '../../../../scheduling/start-rule.ts'
import type { WorkClock } from '../../../../scheduling/work-clock.ts'
import { EarliestSetups } from './earliest-setups.ts'

/** How soon a job can be made with nothing in its way. Times are the problem's. */
export class EmptyShop {
  readonly problem: Problem
  private readonly state: ShopState
  private readonly setups: EarliestSetups[]

  constructor(problem: Problem) {
    const model = modelOf(problem)
    this.problem = problem
    this.state = new ShopState(model)
    this.setups = model.machines.map((_, machine) => new EarliestSetups(problem, model, machine))
  }

  machinesFor(job: number): number[] {
    return [...this.setups.keys()].filter((machine) => this.problem.processing[machine][job] !== BARRED)
  }

  clockOf(machine: number): WorkClock {
    return this.state.model.machines[machine].clock
  }

  /** As the only job, on the first machine that ends it by then; else on the one that ends it first. Null if none can. */
  alone(job: number, due: number): Placement | null {
    let best: Placement | null = null
    for (let machine = 0; machine < this.problem.machineCount; machine++) {
      if (this.problem.processing[machine][job] === BARRED) continue
      const placed = this.state.place(machine, job)
      if (typeof placed === 'string') continue
      if (placed.end <= due) return placed
      if (best === null || placed.end < best.end) best = placed
    }
    return best
  }

  /** False only if other jobs cannot bring it to an end by then, either by a quicker way to its set-up or by moving a wash. */
  mayGainFromOthers(job: number, due: number): boolean {
    const { side, processing, ready, jobCount } = this.problem
    if (jobCount === 1) return false
    return this.machinesFor(job).some((machine) => {
      const [clock, setups] = [this.clockOf(machine), this.setups[machine]]
      const endsInTime = (setupEnd: number): boolean => this.leastEnd(machine, job, setupEnd) <= due
      if (!endsInTime(clock.workAt(ready[machine]))) return false
      // A wait for a tool or a setter can put a wash before the run, where it costs nothing.
      if (side?.washes?.[machine] && (side.tools || side.crew) && endsInTime(setups.first(job))) return true
      return endsInTime(setups.afterOthers(job, clock.workAt(due) - processing[machine][job] + 1))
    })
  }

  /** The working time before which no schedule starts its run there. */
  leastStart(machine: number, job: number): number {
    const first = this.setups[machine].first(job)
    return this.notBefore(machine, job, Math.min(first, this.setups[machine].afterOthers(job, first)))
  }

  /** The working time of the washes that so much running needs, even on a clean machine. */
  leastWashing(machine: number, run: number): number {
    const rule = this.problem.side?.washes?.[machine]
    return rule && run > 0 ? (Math.ceil(run / rule.every) - 1) * rule.takes : 0
  }

  private notBefore(machine: number, job: number, setupEnd: number): number {
    const clock = this.clockOf(machine)
    const { release, pinnedStart } = this.state.model.termsOf(machine, job, NO_JOB)
    const copies = this.problem.side?.tools?.copies[this.state.toolOf(job)]
    const toolFree = copies ? Math.min(...copies.map(({ freeAt }) => freeAt)) : 0
    return Math.max(setupEnd, earliestStart(clock, release, pinnedStart), clock.workAt(toolFree))
  }

  private leastEnd(machine: number, job: number, setupEnd: number): number {
    const [clock, tool] = [this.clockOf(machine), this.state.toolOf(job)]
    const { run, noPause, pinnedStart } = this.state.model.termsOf(machine, job, NO_JOB)
    for (let start = this.notBefore(machine, job, setupEnd); start < Infinity;) {
      if (noPause) start = clock.unbrokenFrom(start, run)
      const end = clock.endOf(start + run + this.leastWashing(machine, run))
      if (start > latestStart(clock, pinnedStart) || end === Infinity) break
      const back = tool === NO_TOOL || run === 0 ? -1 : this.state.rack!.awayUntil(tool, clock.startOf(start), end)
      if (back < 0) return end
      start = clock.workAt(back)
    }
    return Infinity
  }
}
