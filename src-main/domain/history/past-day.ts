import { WorkClock } from '../../scheduling/work-clock.ts'
import { calendarOf, workingIntervals, type Calendar } from '../calendar/calendar.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import type { ChangeoverTable } from '../changeovers/changeover-table.ts'
import type { Plan } from '../orders/plan.ts'
import { labelsToday } from '../schedule/labels-today.ts'
import { followedOf, type ScheduleHeader, type ScheduleInput } from '../schedule/schedule.ts'
import type { StoredOperation } from '../schedule/timetable.ts'
import type { Shop } from '../shop/shop.ts'

/** All that a day's figures are worked out from. */
export interface PastDay {
  plan: Plan
  /** The start of the plan that follows it; null while none does. */
  end: Instant | null
  /** What the day is measured against. Its input has the rates, tables and shifts as they were then. */
  baseline: { operations: StoredOperation[]; input: ScheduleInput } | null
  /** As it is today. */
  shop: Shop
}

/**
 * The day's first released schedule that is still kept, else the one that was followed. What Next day carried over has
 * none of the morning's orders, so it gives way to the next release, unless that is a replan.
 */
export function baselineOf<Header extends Pick<ScheduleHeader, 'key' | 'origin'>>(
  oldestFirst: readonly Header[],
  { releases, released }: Pick<Plan, 'releases' | 'released'>,
): Header | null {
  const kept = releases.flatMap(({ schedule }) => oldestFirst.filter(({ key }) => key === schedule))
  const own = kept.find(({ origin }) => origin?.kind !== 'carried')
  return (own?.origin?.kind === 'replan' ? kept[0] : (own ?? kept[0])) ?? followedOf(oldestFirst, released)
}

export function shopThen({ baseline, shop }: PastDay): Shop {
  return baseline?.input.shop ?? shop
}

/** The tables as they were, under today's labels, since a rename reaches the record but no frozen input. */
export function tablesThen(day: PastDay): ChangeoverTable[] {
  const { setting } = labelsToday(shopThen(day), day.shop)
  return shopThen(day).changeovers.map((table) => {
    if (table.basis === 'order') return table
    const today = (label: string): [attribute: string, label: string] => {
      const { family, attributes } = setting({ family: label, attributes: { [table.attribute]: label } })
      return table.basis === 'family' ? [table.attribute, family] : Object.entries(attributes)[0]
    }
    return {
      ...table,
      attribute: today('')[0],
      rows: table.rows.map((row) => ({ ...row, label: today(row.label)[1] })),
    }
  })
}

export function machineName({ machines }: Shop, machineKey: string): string {
  return machines.find(({ key }) => key === machineKey)?.name ?? ''
}

/** The shifts that the day was planned with, and the stops as they are known now, since most are entered later. */
export function calendarThen(day: PastDay, machineKey: string): Calendar {
  const [{ shifts }, today] = [shopThen(day), day.shop].map((shop) => calendarOf(shop, machineName(shop, machineKey)))
  return { ...today, shifts }
}

/** Gives the working time between two instants that lie between these. */
export function workTimer(calendar: Calendar, first: Instant, last: Instant): (from: Instant, to: Instant) => Seconds {
  const clock = new WorkClock(workingIntervals(calendar, first, last).flat())
  return (from, to) => clock.workAt(to) - clock.workAt(from)
}
