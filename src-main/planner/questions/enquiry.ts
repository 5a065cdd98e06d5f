import { currentInstant, type Instant } from '../../domain/calendar/time.ts'
import { checkLimits, type Draft } from '../../domain/editing/draft.ts'
import { newsSince } from '../../domain/execution/news.ts'
import { formerPrecedence, type StayingPut } from '../../domain/execution/staying-put.ts'
import { compareOutcomes, outcomeOf } from '../../domain/questions/effects.ts'
import type { Outcome } from '../../domain/questions/what-if/what-if.ts'
import type { Followed } from '../../domain/record/followed.ts'
import { kpisOf } from '../../domain/schedule/kpis.ts'
import type { OrderSequences, Resume, RunSettings } from '../../domain/schedule/schedule.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { timelineOf, toTimetable } from '../../domain/schedule/stored-timeline.ts'
import { buildTimeline, type Precedence, type Timeline } from '../../domain/schedule/timeline.ts'
import { newKey } from '../../domain/shop/row.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import type { Workload } from '../../domain/workload/workload.ts'
import type { Solver } from '../../solver/runtime/protocol.ts'
import { boundOf } from '../runs/bound.ts'
import { previousOn, replanStart, type Replan, type RunStart } from '../runs/run-start.ts'
import { requireRunnable, startScheduling, type Scheduling, type Solved } from '../runs/scheduling.ts'

const FITTING_SECONDS = 0.4
const LEAST_SECONDS = 0.1

/** A schedule that is only being tried. Nothing of it is stored. */
export interface Trial extends Followed {
  workload: Workload
  outcome: Outcome
}

export interface Effort extends Pick<RunSettings, 'seed' | 'paper'> {
  /** For the whole answer. */
  seconds: number
  /** Counts time by work done, so that an answer repeats exactly. */
  iterationsPerSecond?: number
}

export function trialOf(workload: Workload, timeline: Timeline): Trial {
  return { input: workload.input, workload, timeline, outcome: outcomeOf(kpisOf(timeline)) }
}

/** A tie goes to the first. */
export function bestOf(first: Trial, ...others: Trial[]): Trial {
  return others.reduce((best, other) => (compareOutcomes(other.outcome, best.outcome) < 0 ? other : best), first)
}

export function sequencesOf({ timeline }: Followed): OrderSequences {
  return timeline.lanes.map((lane) => lane.flatMap(({ order, fixed }) => (fixed ? [] : order.key)))
}

/** The replans behind one answer. They share a starting point, a budget of time and a Cancel. */
export class Enquiry {
  /** The real shop and orders, with the floor taken to have kept to the schedule until now. */
  readonly real: Draft
  readonly base: ScheduleView
  readonly start: RunStart
  readonly stayingPut: StayingPut
  isCancelled = false
  private readonly solver: Solver
  private readonly effort: Effort
  private readonly resume: Resume | null
  private readonly askedAt = performance.now()
  private searches = 0
  private secondsGiven = 0
  private running: Scheduling | null = null

  constructor(solver: Solver, draft: Draft, base: ScheduleView, replan: Omit<Replan, 'assumeOnPlan'>, effort: Effort) {
    solver.prepare?.()
    this.solver = solver
    this.effort = effort
    this.base = base
    this.start = replanStart(draft, base, { ...replan, assumeOnPlan: true })
    this.stayingPut = this.start.options.stayingPut!
    this.real = this.start.withRecord(draft)
    this.resume = this.start.resumeOf(this.real)
  }

  get at(): Instant {
    return this.start.origin!.at
  }

  get secondsUsed(): number {
    return this.effort.iterationsPerSecond ? this.secondsGiven : (performance.now() - this.askedAt) / 1000
  }

  get secondsLeft(): number {
    return Math.max(0, this.effort.seconds - this.secondsUsed)
  }

  cancel(): void {
    this.isCancelled = true
    this.running?.cancel()
  }

  /** Due dates come first in every answer: what is asked is who is late. With none late, the finish decides as ever. */
  workloadOf({ shop, plan }: Draft): Workload {
    checkLimits({ shop, plan })
    const objective = plan.orders.some(({ due }) => due !== null) ? 'tardiness' : plan.objective
    const workload = resolveWorkload({ shop, plan: { ...plan, objective }, resume: this.resume })
    requireRunnable(workload)
    return workload
  }

  /** The schedule that was asked about, on today's orders. Those that it lacks are fitted in, since they take time too. */
  async asItStands(): Promise<Trial> {
    const carried = this.retimed(this.workloadOf(this.real), this.base)
    const leftOut = new Set(this.base.timeline.unplanned.map(({ order }) => order.key))
    const lacksAny = carried.timeline.unplanned.some(
      ({ order }) => carried.workload.tasks.has(order.key) && !leftOut.has(order.key),
    )
    return lacksAny ? this.search(carried.workload, this.base, FITTING_SECONDS) : carried
  }

  /** The same running order in another shop. */
  retimed(workload: Workload, from: Followed): Trial {
    const previous = previousOn(workload.input.shop, from)
    const sequences = previous.map((lane) => lane.map(({ orderKey }) => orderKey))
    return this.timed(workload, sequences, formerPrecedence({ ...this.stayingPut, previous }))
  }

  timed(workload: Workload, sequences: OrderSequences, precedence: Precedence): Trial {
    return trialOf(workload, buildTimeline(workload, sequences, precedence))
  }

  /** A replan from that schedule, each time with another seed. */
  async search(
    workload: Workload,
    from: Followed,
    seconds: number,
    firmness: Partial<StayingPut> = {},
  ): Promise<Trial> {
    const { seed, paper, iterationsPerSecond } = this.effort
    const timeLimit = Math.max(LEAST_SECONDS, seconds)
    const limits = iterationsPerSecond
      ? { timeLimit: null, iterationLimit: Math.ceil(timeLimit * iterationsPerSecond), threads: 1 }
      : { timeLimit, iterationLimit: null, threads: null }
    this.running = startScheduling(this.solver, workload, {
      ...limits,
      ...{ method: 'optimize', seed: seed + this.searches++, paper, skipBound: true, initial: null, keepInitial: true },
      stayingPut: { ...this.stayingPut, ...firmness, previous: previousOn(workload.input.shop, from) },
    })
    if (this.isCancelled) this.running.cancel()
    const solved = await this.running.result
    this.secondsGiven += timeLimit
    return trialOf(workload, timelineOf(solved, workload.input))
  }

  /** A trial as a schedule to store. */
  solved(trial: Trial): Solved {
    const { input, workload, timeline } = trial
    const { seed, paper, seconds } = this.effort
    const sequences = sequencesOf(trial)
    return {
      ...toTimetable(timeline),
      ...{ key: newKey(), planKey: input.plan.key, name: '', createdAt: currentInstant(), method: 'optimize' },
      ...{ settings: { seed, paper, timeLimit: seconds }, sequences, trace: [], edited: false },
      ...{ basedOn: this.base.schedule.key, origin: { ...this.start.origin!, ...newsSince(this.base, input) } },
      ...{ lowerBound: boundOf(workload, sequences), provenOptimal: false },
      ...{ seconds: Math.min(seconds, this.secondsUsed), cancelled: this.isCancelled },
    }
  }
}
