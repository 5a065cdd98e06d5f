import { sameValues } from '../../scheduling/shared-arrays.ts'
import { WorkClock } from '../../scheduling/work-clock.ts'
import {
  calendarOf,
  intervalsToHold,
  isRoundTheClock,
  workingIntervals,
  type Calendar,
  type Interval,
} from '../calendar/calendar.ts'
import { crewCalendar, dutyOf } from '../calendar/crew.ts'
import { DAY, type Instant, type Seconds } from '../calendar/time.ts'
import type { ScheduleInput } from '../schedule/schedule.ts'
import { hasSettersOrTools, type Shop } from '../shop/shop.ts'
import { sum } from '../sum.ts'
import type { Task } from './task.ts'

/** A run that may not pause can lose a week waiting for its stretch. So many such weeks are allowed for. */
const MOST_WEEKS_LOST = 100

export interface Timing {
  intervals: Float64Array | null
  clock: WorkClock
}

/** Unrolls each distinct calendar once, far enough for one machine to run everything in the worst order. */
export class Horizon {
  private readonly shop: Shop
  private readonly start: Instant
  private readonly latest: Instant
  private readonly work: Seconds
  /** Where machines wait for each other, all calendars reach equally far. */
  private readonly commonEnd: Instant | null = null
  private readonly timings = new Map<string, Timing>()

  constructor({ shop, plan, resume }: ScheduleInput, tasks: readonly Task[], longestChangeover: Seconds) {
    this.shop = shop
    this.start = plan.start
    const unbroken = shop.machines.some(({ noPause }) => noPause) ? tasks : tasks.filter(({ noPause }) => noPause)
    const lastEvent = [
      resume?.from,
      ...(resume?.kept ?? []).map(({ recorded }) => recorded?.end),
      ...shop.machines.map((machine) => machine.availableFrom),
      ...shop.downtime.map(({ tool, to }) => (tool === '' ? null : to)),
      ...tasks.flatMap(({ order }) => [order.release, order.pinnedStart]),
    ].reduce<Instant>((last, instant) => Math.max(last, instant ?? last), plan.start)
    this.latest = lastEvent + Math.min(unbroken.length, MOST_WEEKS_LOST) * 7 * DAY

    const longestRun = (task: Task): Seconds =>
      task.runSeconds.reduce<Seconds>((most, run) => Math.max(most, run ?? 0), 0)
    const setups = tasks.length * longestChangeover
    const work = sum(tasks, longestRun) + sum(resume?.kept ?? [], ({ runSeconds }) => runSeconds) + setups
    const washShare = Math.max(
      0,
      ...shop.machines.map(({ washEvery, washTakes }) => (washEvery ? (washTakes ?? 0) / washEvery : 0)),
    )
    const isShared = hasSettersOrTools(shop)
    this.work = isShared || washShare > 0 ? 2 * work * (1 + washShare) : work
    if (!isShared) return

    const calendars = new Map(
      shop.machines.map(({ name }) => calendarOf(shop, name)).map((one) => [signatureOf(one), one]),
    )
    const endFor = (calendar: Calendar, seconds: Seconds): Instant =>
      intervalsToHold(calendar, this.start, this.latest, seconds).at(-1)?.[1] ?? this.start
    this.commonEnd = Math.max(
      endFor(crewCalendar(shop), 2 * setups),
      ...[...calendars.values()].map((calendar) => endFor(calendar, this.work)),
    )
  }

  timingOf(calendar: Calendar): Timing {
    const signature = signatureOf(calendar)
    if (!this.timings.has(signature)) {
      const intervals = isRoundTheClock(calendar) ? null : this.fromStart(this.unrolled(calendar))
      this.timings.set(signature, { intervals, clock: new WorkClock(intervals) })
    }
    return this.timings.get(signature)!
  }

  /** See `Workload.duty`. */
  duty(): (Float64Array | null)[] | null {
    const { shop, start, commonEnd } = this
    if (shop.setters.length === 0) return null
    let last: Float64Array | undefined
    return dutyOf(shop, start, commonEnd!).map((hours) => {
      if (hours.length === 1 && hours[0][0] === start && hours[0][1] === commonEnd) return null
      const own = this.fromStart(hours)
      return (last = last?.length === own.length && sameValues(last, own) ? last : own)
    })
  }

  private unrolled(calendar: Calendar): Interval[] {
    const { start, commonEnd } = this
    return commonEnd === null
      ? intervalsToHold(calendar, start, this.latest, this.work)
      : workingIntervals(calendar, start, commonEnd)
  }

  private fromStart(intervals: readonly Interval[]): Float64Array {
    return Float64Array.from(intervals.flat(), (time) => time - this.start)
  }
}

function signatureOf({ shifts, downtime }: Calendar): string {
  return [...shifts, ...downtime].map((row) => row.key).join()
}
