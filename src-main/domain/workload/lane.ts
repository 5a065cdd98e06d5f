import type { WorkClock } from '../../scheduling/work-clock.ts'
import { calendarOf, type Calendar } from '../calendar/calendar.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import type { Changeovers, MachineChangeovers, SettingClass } from '../changeovers/changeovers.ts'
import type { Wash } from '../orders/plan.ts'
import type { Operation } from '../schedule/operation.ts'
import type { ScheduleInput } from '../schedule/schedule.ts'
import type { Machine } from '../shop/shop.ts'
import type { Horizon } from './horizon.ts'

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
  /** By then: the start of its first run since a wash, or null; and the washes that belong to the next run. */
  unwashedSince: Instant | null
  washes: Wash[]
}

/** What each machine is set up for at the plan's start. */
export function firstSettings({ shop, plan }: ScheduleInput, changeovers: Changeovers): SettingClass[] {
  return shop.machines.map((machine) =>
    changeovers.classify(
      { orderId: '', family: machine.lastFamily, attributes: machine.lastAttributes },
      plan.handover[machine.key]?.orderKey,
    ),
  )
}

export function openLanes(
  { shop, plan }: ScheduleInput,
  changeovers: Changeovers,
  settings: SettingClass[],
  horizon: Horizon,
): Lane[] {
  return shop.machines.map((machine, index) => {
    const calendar = calendarOf(shop, machine.name)
    const { unwashedSince = null, washingUntil = null } = plan.handover[machine.key] ?? {}
    const washed = machine.washEvery ? Math.max(plan.start, washingUntil ?? plan.start) : plan.start
    return {
      index,
      machine,
      calendar,
      origin: plan.start,
      ...horizon.timingOf(calendar),
      changeovers: changeovers.on(machine.name),
      fixed: [],
      ready: Math.max(washed, machine.availableFrom ?? plan.start),
      setting: settings[index],
      unwashedSince,
      washes: washed > plan.start ? [{ start: plan.start, end: washed }] : [],
    }
  })
}

/** The working time that the machine has had by that instant. */
export function workAt(lane: Lane, instant: Instant): Seconds {
  return lane.clock.workAt(instant - lane.origin)
}
