import type { MachineRules } from '../../../scheduling/machine-rules.ts'
import { NO_JOB } from '../../../scheduling/problem.ts'
import type { Placement, ShopState } from '../../../scheduling/resources/shop-state.ts'
import { NO_TOOL } from '../../../scheduling/side-constraints.ts'
import type { Stretch } from './stretches.ts'

const MOST_WAITS = 8

/** The paper's assignment procedure with the waits: each job is appended where it really finishes first. */
export class Assigner {
  private readonly stretches: Stretch[]
  /** [job]: the stretches whose machines may run it. */
  private readonly eligible: number[][]
  /** [stretch]: the working time at which it is free, and the soonest that the job in hand could finish there. */
  private readonly works: Float64Array
  private readonly soonest: Float64Array
  /** [stretch]: the working time at which that job could have both the machine and its tool. */
  private readonly froms: Float64Array
  /** Where that job was found to wait for a setter. */
  private readonly waits: Placement[] = []

  constructor(stretches: Stretch[], jobCount: number) {
    this.stretches = stretches
    const all = [...stretches.keys()]
    this.eligible = Array.from({ length: jobCount }, (_, job) => all.filter((at) => stretches[at].rules.canRun(job)))
    this.works = new Float64Array(stretches.length)
    this.froms = new Float64Array(stretches.length)
    this.soonest = new Float64Array(stretches.length)
  }

  /** Appends to `state`, whose machines are the stretches, and to `placements`. Gives the jobs that found no place. */
  assign(state: ShopState, jobs: ArrayLike<number>, placements: Placement[]): number[] {
    this.stretches.forEach(({ rules }, at) => (this.works[at] = rules.clock.workAt(state.free[at])))
    const leftovers: number[] = []
    for (let place = 0; place < jobs.length; place++) {
      const placed = this.earliest(state, jobs[place])
      if (!placed) {
        leftovers.push(jobs[place])
        continue
      }
      state.append(placed)
      this.works[placed.machine] = this.stretches[placed.machine].rules.clock.workAt(placed.end)
      placements.push(placed)
    }
    return leftovers
  }

  private earliest(state: ShopState, job: number): Placement | null {
    const { soonest } = this
    const eligible = this.eligible[job]
    let likeliest = -1
    for (let index = 0; index < eligible.length; index++) {
      const at = eligible[index]
      soonest[at] = this.soonestFinish(state, at, job)
      if (likeliest < 0 || soonest[at] < soonest[likeliest]) likeliest = at
    }
    if (likeliest < 0 || soonest[likeliest] === Infinity) return null

    // Real times cost much more, so they are worked out only where the job could still win.
    if (this.waits.length > 0) this.waits.length = 0
    let best = this.place(state, likeliest, job)
    let finish = best ? finishOf(best, this.stretches[likeliest].rules) : Infinity
    for (let index = 0; index < eligible.length; index++) {
      const at = eligible[index]
      const limit = best && at < best.machine ? finish + 1 : finish
      if (at === likeliest || soonest[at] >= limit || this.soonestWithSetter(state, at, job) >= limit) continue
      const placed = this.place(state, at, job)
      const end = placed ? finishOf(placed, this.stretches[at].rules) : Infinity
      if (end >= limit) continue
      best = placed
      finish = end
    }
    return best
  }

  /** Counts the wait for the tool, and no other side constraint. */
  private soonestFinish(state: ShopState, at: number, job: number): number {
    const { rules, opener } = this.stretches[at]
    let work = this.works[at]
    const tool = state.toolOf(job)
    if (tool !== NO_TOOL) {
      const copy = state.rack!.copyFor(at, job)
      if (copy === NO_TOOL) return Infinity
      const freeAt = state.rack!.freeAt(tool, copy)
      if (freeAt > state.free[at]) work = rules.clock.workAt(freeAt)
    }
    this.froms[at] = work
    const previous = state.previous[at]
    const end = rules.endAfter(previous === NO_JOB ? opener : previous, work, job)
    return end === Infinity ? end : rules.clock.endOf(end)
  }

  /** A set-up that is no shorter and no sooner ready than one that waits, in the same hours, waits as well. */
  private soonestWithSetter(state: ShopState, at: number, job: number): number {
    if (this.waits.length === 0) return 0
    const { clock } = this.stretches[at].rules
    const { setup, run, needsSetter } = state.model.termsOf(at, job, state.previous[at])
    const from = clock.beginningOf(this.froms[at])
    let work = 0
    for (const { machine, terms, wantsFrom, workStart } of this.waits)
      if (needsSetter && terms.setup <= setup && wantsFrom <= from && this.stretches[machine].rules.clock === clock)
        work = Math.max(work, workStart + setup - terms.setup + run)
    return clock.endOf(work)
  }

  private place(state: ShopState, at: number, job: number): Placement | null {
    const placed = state.place(at, job)
    if (typeof placed === 'string') return null
    if (placed.waitedFor === 'setter' && this.waits.length < MOST_WAITS) this.waits.push(placed)
    const { rules, closer, closesAt } = this.stretches[at]
    if (closer === NO_JOB) return placed
    const isInTime = placed.end <= closesAt && rules.endAfter(job, rules.clock.workAt(placed.end), closer) < Infinity
    return isInTime ? placed : null
  }
}

/** As in the score, a run of no length does not wait out a pause. */
export function finishOf({ terms, end, workStart }: Placement, { clock }: MachineRules): number {
  return terms.run > 0 ? end : clock.endOf(workStart)
}
