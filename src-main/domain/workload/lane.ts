import { WorkClock } from '../../scheduling/work-clock.ts'
import { calendarOf, intervalsToHold, isRoundTheClock, type Calendar } from '../calendar/calendar.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import {
  longestChangeover,
  type Changeovers,
  type MachineChangeovers,
  type SettingClass,
} from '../changeovers/changeovers.ts'
import type { Operation } from '../schedule/operation.ts'
import type { ScheduleInput } from '../schedule/schedule.ts'
import type { Machine } from '../shop/shop.ts'
import type { Task } from './task.ts'

/** A machine as one schedule finds it. */
export interface Lane {
  index: number
  machine: Machine
  calendar: Calendar
  /** The plan's start, from which `intervals` and `clock` count. */
  origin: Instant
  /** Working time as start, end, start, end…; null is round the clock. Machines with one calendar share it. */
  intervals: Float64Array | null
  clock: WorkClock
  changeovers: MachineChangeovers
  /** Started and kept work, which comes before any sequence. */
  fixed: Operation[]
  /** When a sequence can begin, and what the machine is set up for by then. */
  ready: Instant
  setting: SettingClass
}

export function openLanes(input: ScheduleInput, changeovers: Changeovers, tasks: readonly Task[]): Lane[] {
  const { shop, plan } = input
  const settings = shop.machines.map((machine) =>
    changeovers.classify({ orderId: '', family: machine.lastFamily, attributes: machine.lastAttributes }),
  )
  const clockOf = clockMaker(input, tasks)
  return shop.machines.map((machine, index) => {
    const calendar = calendarOf(shop, machine.name)
    return {
      index,
      machine,
      calendar,
      origin: plan.start,
      ...clockOf(calendar),
      changeovers: changeovers.on(machine.name),
      fixed: [],
      ready: Math.max(plan.start, machine.availableFrom ?? plan.start),
      setting: settings[index],
    }
  })
}

/** The working time that the machine has had by that instant. */
export function workAt(lane: Lane, instant: Instant): Seconds {
  return lane.clock.workAt(instant - lane.origin)
}

type Timing = Pick<Lane, 'intervals' | 'clock'>

/** Unrolls each distinct calendar once, far enough for one machine to run everything in the worst order. */
function clockMaker({ shop, plan, resume }: ScheduleInput, tasks: readonly Task[]): (calendar: Calendar) => Timing {
  const timings = new Map<string, Timing>()
  const latest = [
    resume?.from,
    ...(resume?.kept ?? []).map(({ recorded }) => recorded?.end),
    ...shop.machines.map((machine) => machine.availableFrom),
    ...tasks.flatMap(({ order }) => [order.release, order.pinnedStart]),
  ].reduce<Instant>((last, instant) => Math.max(last, instant ?? last), plan.start)
  const longestRun = (task: Task): Seconds =>
    task.runSeconds.reduce<Seconds>((most, run) => Math.max(most, run ?? 0), 0)
  const keptWork = (resume?.kept ?? []).reduce((sum, work) => sum + work.runSeconds, 0)
  const work = tasks.reduce((sum, task) => sum + longestRun(task), keptWork + tasks.length * longestChangeover(shop))

  return (calendar) => {
    const signature = [...calendar.shifts, ...calendar.downtime].map((row) => row.key).join()
    if (!timings.has(signature)) {
      const intervals = isRoundTheClock(calendar)
        ? null
        : Float64Array.from(intervalsToHold(calendar, plan.start, latest, work).flat(), (time) => time - plan.start)
      timings.set(signature, { intervals, clock: new WorkClock(intervals) })
    }
    return timings.get(signature)!
  }
}
