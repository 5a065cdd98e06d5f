import type { Shop } from '../shop/shop.ts'
import { shiftOccurrences, type Calendar, type Interval } from './calendar.ts'
import { DAY, type Instant, type WallTime } from './time.ts'

type Crewed = Pick<Shop, 'setters' | 'timeZone'>

/** How many are on duty from each instant on. */
export function headCounts({ setters, timeZone }: Crewed, from: Instant, to: Instant): [Instant, number][] {
  const steps = new Map<Instant, number>()
  for (const shift of setters) {
    for (const [start, end] of shiftOccurrences([shift], timeZone, from, to)) {
      for (const [time, step] of [
        [Math.max(start, from), shift.count],
        [Math.min(end, to), -shift.count],
      ])
        steps.set(time, (steps.get(time) ?? 0) + step)
    }
  }
  let count = 0
  return [...steps].sort(([a], [b]) => a - b).map(([time, step]) => [time, (count += step)])
}

export function mostSetters({ setters }: Pick<Shop, 'setters'>): number {
  const mostAround = (day: WallTime, days: number): number =>
    Math.max(0, ...headCounts({ setters, timeZone: 'UTC' }, day, day + days * DAY).map(([, count]) => count))
  const dates = new Set(setters.flatMap(({ date }) => date ?? []))
  return Math.max(mostAround(0, 8), ...[...dates].map((date) => mostAround(date, 2)))
}

/** The hours of each setter. The k-th is on duty whenever at least k are. */
export function dutyOf(shop: Crewed, from: Instant, to: Instant): Interval[][] {
  const duty = Array.from({ length: mostSetters(shop) }, (): Interval[] => [])
  let before = 0
  for (const [time, all] of headCounts(shop, from, to)) {
    const count = Math.min(all, duty.length)
    for (let setter = before; setter < count; setter++) duty[setter].push([time, to])
    for (let setter = count; setter < before; setter++) duty[setter].at(-1)![1] = time
    before = count
  }
  return duty
}

/** The hours in which anyone is on duty. */
export function crewCalendar({ setters, timeZone }: Crewed): Calendar {
  const shifts = setters.flatMap(({ count, ...hours }) =>
    count > 0 ? { ...hours, machine: '', kind: 'work' as const } : [],
  )
  return { timeZone, shifts, downtime: [] }
}
