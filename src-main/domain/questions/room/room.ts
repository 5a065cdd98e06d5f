// Load against capacity, day by day, from when the schedule plans.
import type { Interval } from '../../calendar/calendar.ts'
import { dutyOf } from '../../calendar/crew.ts'
import { DAY, startOfDay, toWall, type Instant, type Seconds } from '../../calendar/time.ts'
import type { Floor } from '../../schedule/floor/floor.ts'
import { setterWorkOf } from '../../schedule/floor/setter-work.ts'
import type { Operation } from '../../schedule/operation.ts'
import { sum } from '../../sum.ts'
import { plannedFrom } from '../../workload/workload.ts'
import { addByDay, daysFrom, noHours, overlapOf, USES, type Hours } from './hours.ts'
import { busyUntil, firstFreeHour, machineTimesOf, type MachineTime } from './machine-time.ts'

const LEAST_DAYS = 7
export const MOST_DAYS = 366
/** Enough to see past a weekend to the first free hour. */
const DAYS_AFTER = 3

export interface MachineRoom {
  name: string
  /** By day. */
  hours: Hours[]
  /** By day, for the orders that the schedule puts on it. */
  balances: Balance[]
  /** When it first has a whole hour with nothing to do; null if not in these days. */
  freeFrom: Instant | null
  /** The end of the work before that; null if there is none. */
  fullUntil: Instant | null
}

/** Up to the end of a day: the machine time that the orders due by then take, and all that there is. */
export interface Balance {
  due: Seconds
  available: Seconds
}

export interface Room {
  days: Interval[]
  machines: MachineRoom[]
  /** By day, all setters together. Null in a shop that has none. */
  setters: Hours[] | null
  /** By day. Null if no scheduled order has a due date. */
  balances: Balance[] | null
  /** The schedule goes on after the last day. */
  isCut: boolean
}

/** No time before `now` is offered as the first free hour. */
export function roomOf(floor: Floor, now: Instant = -Infinity): Room {
  const { workload, timeline } = floor
  const zone = workload.input.shop.timeZone
  const from = plannedFrom(workload)
  const [firstDay, lastDay] = [from, timeline.end - 1].map((time) => startOfDay(toWall(time, zone)) / DAY)
  const days = daysFrom(from, Math.min(MOST_DAYS, Math.max(LEAST_DAYS, lastDay - firstDay + 1 + DAYS_AFTER)), zone)
  const end = days.at(-1)![1]
  const times = machineTimesOf(floor, [from, end])

  const machines = times.map((time, lane): MachineRoom => {
    const hours = days.map(noHours)
    for (const part of ['available', ...USES] as const) addByDay(hours, days, part, time[part])
    const freeFrom = firstFreeHour({ ...time, free: overlapOf(time.free, [[Math.max(from, now), end]]) })
    return {
      name: workload.lanes[lane].machine.name,
      hours,
      balances: balancesOf(timeline.lanes[lane].filter(isStillDue), days, hours, time),
      freeFrom,
      fullUntil: busyUntil(time, freeFrom ?? end),
    }
  })
  const together = (_: Interval, day: number): Balance => ({
    due: sum(machines, ({ balances }) => balances[day].due),
    available: sum(machines, ({ balances }) => balances[day].available),
  })
  return {
    days,
    machines,
    setters: workload.duty && setterHours(floor, days, times),
    balances: timeline.lanes.flat().some(isStillDue) ? days.map(together) : null,
    isCut: timeline.end > end,
  }
}

/** A set-up keeps its setter while its machine pauses, which counts as the setter's wait. */
function setterHours(floor: Floor, days: readonly Interval[], times: readonly MachineTime[]): Hours[] {
  const hours = days.map(noHours)
  const work = setterWorkOf(floor)
  dutyOf(floor.workload.input.shop, days[0][0], days.at(-1)![1]).forEach((duty, setter) => {
    const held = work[setter].map(({ setupStart, setupEnd }) => overlapOf(duty, [[setupStart, setupEnd]]))
    const setting = held.flatMap((spans, index) => overlapOf(spans, times[work[setter][index].lane].setup))
    addByDay(hours, days, 'available', duty)
    addByDay(hours, days, 'wait', held.flat())
    addByDay(hours, days, 'setup', setting)
  })
  return hours.map((day) => ({ ...day, wait: day.wait - day.setup }))
}

function isStillDue({ order, past }: Operation): boolean {
  return order.due !== null && !past
}

function balancesOf(
  dated: readonly Operation[],
  days: readonly Interval[],
  hours: readonly Hours[],
  time: MachineTime,
): Balance[] {
  const dueOn = days.map(() => 0)
  for (const operation of dated) {
    const day = days.findIndex(([, to]) => operation.order.due! <= to)
    if (day >= 0) dueOn[day] += workLeft(operation, days[0][0], time)
  }
  let [due, available] = [0, 0]
  return days.map((_, day) => ({
    due: (due += dueOn[day]),
    available: (available += hours[day].available),
  }))
}

/** Its set-up, run and washes. Only work that began before `from` has to be measured. */
function workLeft(operation: Operation, from: Instant, time: MachineTime): Seconds {
  const { setupStart, end, setupSeconds, runSeconds, washes } = operation
  const within = (spans: readonly Interval[], own: Interval[]): Seconds =>
    sum(overlapOf(spans, own), ([start, stop]) => stop - start)
  const washing = within(
    time.wash,
    washes.map((wash) => [wash.start, wash.end]),
  )
  if (setupStart >= from) return washing + setupSeconds + runSeconds
  return washing + within(time.setup, [[from, end]]) + within(time.run, [[from, end]])
}
