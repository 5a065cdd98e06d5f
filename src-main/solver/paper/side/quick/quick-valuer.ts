import type { MachineRules } from '../../../../scheduling/machine-rules.ts'
import { compareScores, type Problem, type Score } from '../../../../scheduling/problem.ts'
import { Tally } from '../../../../scheduling/score.ts'
import type { Timetable } from '../../../search/side/timing/timetable.ts'
import type { Mv } from '../../general/mv.ts'
import { QuickAssigner } from './quick-assigner.ts'
import { QuickDispatcher } from './quick-dispatcher.ts'
import { QuickShop } from './quick-shop.ts'

/** Values lists as `SideDecoder` does, several times as fast, in a shop with no pins. Set-up time is left at 0. */
export class QuickValuer {
  private readonly problem: Problem
  private readonly mv: Mv | null
  private readonly isHopeful: (job: number) => boolean
  private readonly shop: QuickShop
  private readonly assigner: QuickAssigner
  private readonly dispatcher: QuickDispatcher
  private readonly assigned: Int32Array
  private readonly beforeMv: Tally
  private readonly afterMv: Tally

  constructor(problem: Problem, rules: MachineRules[], mv: Mv | null, isHopeful: (job: number) => boolean) {
    this.problem = problem
    this.mv = mv
    this.isHopeful = isHopeful
    this.shop = new QuickShop(problem)
    this.assigner = new QuickAssigner(this.shop, rules, problem.jobCount)
    this.dispatcher = new QuickDispatcher(this.shop, problem.jobCount)
    this.assigned = new Int32Array(problem.jobCount)
    this.beforeMv = new Tally(problem)
    this.afterMv = new Tally(problem)
  }

  /** Null if a job is left over that might fit between two others. The object is reused by the next call. */
  value(list: Int32Array): Score | null {
    const assigned = this.assign(list)
    const { jobsOn, countOn } = this.assigner
    if (!assigned || !this.mv || !this.resequence(this.mv) || !this.dispatcher.time(jobsOn, countOn)) return assigned
    const timed = this.scoreByMachine(this.shop.times, this.afterMv)
    return compareScores(this.problem.objective, timed, assigned) < 0 ? timed : assigned
  }

  private assign(list: Int32Array): Score | null {
    const { assigner, beforeMv: tally } = this
    const leftovers: number[] = []
    assigner.clear()
    tally.clear()
    for (let place = 0; place < list.length; place++) {
      const job = list[place]
      if (assigner.append(job)) tally.add(job, assigner.times.completion[job])
      else if (this.isHopeful(job)) leftovers.push(job)
    }
    if (leftovers.length === 0) return tally.score
    return leftovers.every((job) => assigner.append(job)) ? this.scoreByMachine(assigner.times, tally) : null
  }

  /** False if nothing changes. */
  private resequence(mv: Mv): boolean {
    const { assigned } = this
    const { jobsOn, countOn } = this.assigner
    let hasChanged = false
    for (let machine = 0; machine < countOn.length; machine++) {
      const first = machine * this.problem.jobCount
      const count = countOn[machine]
      for (let place = 0; place < count; place++) assigned[place] = jobsOn[first + place]
      mv.resequence(machine, jobsOn, first, first + count)
      for (let place = 0; place < count && !hasChanged; place++) hasChanged = assigned[place] !== jobsOn[first + place]
    }
    return hasChanged
  }

  /** In the builder's order, since sums of fractional weights depend on it. */
  private scoreByMachine({ completion }: Timetable, tally: Tally): Score {
    const { jobsOn, countOn } = this.assigner
    tally.clear()
    for (let machine = 0; machine < countOn.length; machine++) {
      const first = machine * this.problem.jobCount
      for (let place = first; place < first + countOn[machine]; place++)
        tally.add(jobsOn[place], completion[jobsOn[place]])
    }
    return tally.score
  }
}
