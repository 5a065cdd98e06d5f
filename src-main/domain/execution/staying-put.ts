import { rulesOf, type MachineRules } from '../../scheduling/machine-rules.ts'
import { NO_JOB } from '../../scheduling/problem.ts'
import { MINUTE, type Instant, type Seconds } from '../calendar/time.ts'
import type { Operation } from '../schedule/operation.ts'
import type { OrderSequences } from '../schedule/schedule.ts'
import { buildTimeline, type Precedence } from '../schedule/timeline.ts'
import type { Lane } from '../workload/lane.ts'
import { problemOf, toJobSequences, toOrderSequences } from '../workload/problem.ts'
import type { Task } from '../workload/task.ts'
import type { Workload } from '../workload/workload.ts'
import { fixOn } from './fixing.ts'

/** The schedule that the floor has, and how firmly a new one keeps to it. */
export interface StayingPut {
  /** Per machine of today's shop, in running order. It may name orders that are gone, done or fixed. */
  previous: { orderKey: string; setupStart: Instant }[][]
  /** At or before the start, nothing is frozen. */
  frozenUntil: Instant
  /** What each order that is moved must save, of finish or of set-up time. */
  leastGain: Seconds
}

export const DEFAULT_LEAST_GAIN: Seconds = 15 * MINUTE

/**
 * What each machine begins with: the orders whose set-up was to start in the frozen hours, but for those that can no
 * longer stay. A newly pinned run that is over within those hours stands among them, since it only delays them.
 */
export function frozenSequences(workload: Workload, stayingPut: StayingPut): OrderSequences {
  const { previous, frozenUntil } = stayingPut
  const { input, lanes } = workload
  if (frozenUntil <= Math.max(input.plan.start, input.resume?.from ?? -Infinity)) return lanes.map(() => [])
  const tasks = [...workload.tasks.values()]
  const rules = rulesOf(problemOf(workload))
  const early = new Set(previous.flat().flatMap((work) => (work.setupStart < frozenUntil ? work.orderKey : [])))
  const sequences = toJobSequences(workload, keysOf(previous)).map((jobs, index) => {
    const prefix = new FrozenPrefix(lanes[index], rules[index], tasks, frozenUntil)
    jobs.forEach((job, turn) => {
      if (early.has(tasks[job].order.key)) prefix.offer(job, jobs.slice(turn + 1))
    })
    return prefix.jobs
  })
  const frozen = toOrderSequences(workload, sequences)
  return problemOf(workload).side ? withinSideConstraints(workload, frozen, stayingPut) : frozen
}

/** Without the orders that a tool, a setter or a wash now rules out, or whose tool is away beyond the frozen hours. */
function withinSideConstraints(workload: Workload, frozen: OrderSequences, stayingPut: StayingPut): OrderSequences {
  const { lanes, violations } = buildTimeline(workload, frozen, formerPrecedence(stayingPut))
  const isHeldUp = ({ waitedFor, setupStart, fixed }: Operation): boolean =>
    !fixed && waitedFor === 'tool-away' && setupStart >= stayingPut.frozenUntil
  const freed = new Set([...violations, ...lanes.flat().filter(isHeldUp)].map(({ order }) => order.key))
  if (freed.size === 0) return frozen
  return withinSideConstraints(
    workload,
    frozen.map((keys) => keys.filter((key) => !freed.has(key))),
    stayingPut,
  )
}

/** What is left to decide once each machine has run its frozen orders. */
export function workloadAfter(workload: Workload, frozen: OrderSequences, precedence?: Precedence): Workload {
  const built = buildTimeline(workload, frozen, precedence).lanes
  const settled = new Set(frozen.flat())
  const lanes = workload.lanes.map((lane) => ({ ...lane, fixed: [...lane.fixed] }))
  const mounts = workload.mounts.clone()
  const operations = lanes.flatMap(({ index, fixed }) => built[index].slice(fixed.length))
  for (const operation of operations.sort((a, b) => a.setupStart - b.setupStart)) {
    const { order, lane, tool, toolCopy, setupStart, end } = operation
    fixOn(lanes[lane], operation, workload.tasks.get(order.key)!.setting)
    mounts.use(lane, tool, setupStart, end, toolCopy)
  }
  return { ...workload, lanes, mounts, tasks: new Map([...workload.tasks].filter(([key]) => !settled.has(key))) }
}

/** Who went first in the previous schedule. */
export function formerPrecedence({ previous }: StayingPut): Precedence {
  return { formerStarts: new Map(previous.flat().map(({ orderKey, setupStart }) => [orderKey, setupStart])) }
}

/** The previous running order behind the frozen orders. One that they have overtaken has lost its place already. */
export function sequencesAfter({ previous, frozenUntil }: StayingPut, frozen: OrderSequences): OrderSequences {
  return keysOf(previous).map((keys, lane) => {
    const settled = new Set(frozen[lane])
    const last = previous[lane].findLastIndex((work) => work.setupStart < frozenUntil && settled.has(work.orderKey))
    return keys.slice(last + 1)
  })
}

function keysOf(previous: StayingPut['previous']): OrderSequences {
  return previous.map((lane) => lane.map(({ orderKey }) => orderKey))
}

/** A machine's last job, and the working time at which it ends. */
interface Tail {
  job: number
  end: number
}

/** One machine's frozen orders, taken in their old turn. */
class FrozenPrefix {
  readonly jobs: number[] = []
  private tail: Tail
  /** The pinned jobs that are still to come, earliest first. */
  private pins: number[]
  private readonly lane: Lane
  private readonly rules: MachineRules
  private readonly tasks: readonly Task[]
  private readonly until: Instant

  constructor(lane: Lane, rules: MachineRules, tasks: readonly Task[], until: Instant) {
    this.lane = lane
    this.rules = rules
    this.tasks = tasks
    this.until = until
    this.tail = { job: NO_JOB, end: rules.ready }
    this.pins = [...tasks.keys()]
      .filter((job) => tasks[job].order.pinnedStart !== null && rules.canRun(job))
      .sort((one, other) => rules.earliestStart(one) - rules.earliestStart(other))
  }

  /** Takes the job unless it can no longer stay. `followers` came after it in the previous schedule. */
  offer(job: number, followers: readonly number[]): void {
    if (this.tasks[job].order.pinnedStart !== null && !this.pins.includes(job)) return
    const next = this.after(this.tail, job)
    if (next.end === Infinity || this.isHeldUp(next)) return
    const pin = this.pinMissedAfter(next, followers)
    if (pin === undefined) return this.append(next)

    const pinned = this.after(this.tail, pin)
    if (this.lane.origin + this.rules.clock.endOf(pinned.end) > this.until) return
    this.append(pinned)
    this.offer(job, followers)
  }

  private append(next: Tail): void {
    this.jobs.push(next.job)
    this.tail = next
    this.pins = this.pins.filter((pin) => pin !== next.job)
  }

  private after(tail: Tail, job: number): Tail {
    return { job, end: this.rules.endAfter(tail.job, tail.end, job) }
  }

  /** Whether its own release or pin, or a stop that outlasts the frozen hours, keeps it from beginning in them. */
  private isHeldUp({ job, end }: Tail): boolean {
    const { lane, rules, tail, until } = this
    const setupStart = end - rules.processing[job] - rules.setupBetween(tail.job, job)
    if (lane.origin + rules.clock.startOf(setupStart) < until) return false
    const { release, pinnedStart } = this.tasks[job].order
    if (setupStart > tail.end && Math.max(release ?? -Infinity, pinnedStart ?? -Infinity) >= until) return true
    if ((lane.machine.availableFrom ?? until) > until) return true
    return lane.calendar.downtime.some(({ from, to }) => from! < until && (to ?? Infinity) > until)
  }

  /** The pin that is due next, if it can be met now but not after that job. Of two pins, the earlier stays. */
  private pinMissedAfter(next: Tail, followers: readonly number[]): number | undefined {
    const pin = this.pins.find((one) => one === next.job || this.canMeet(one, this.tail, [next.job, ...followers]))
    return pin === undefined || pin === next.job || this.canMeet(pin, next, followers) ? undefined : pin
  }

  /** At once, by way of the jobs that followed before, or by way of any one job: a changeover may be forbidden. */
  private canMeet(pin: number, from: Tail, followers: readonly number[]): boolean {
    const leadsToPin = (tail: Tail): boolean => this.after(tail, pin).end < Infinity
    if (leadsToPin(from)) return true
    let tail = from
    for (const job of followers) {
      const next = this.after(tail, job)
      if (job === pin || next.end === Infinity) continue
      if (leadsToPin((tail = next))) return true
    }
    const taken = new Set([...this.jobs, from.job, pin])
    return this.tasks.some((_, job) => !taken.has(job) && leadsToPin(this.after(from, job)))
  }
}
