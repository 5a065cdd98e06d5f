import { calendarOf, shiftOccurrences, workingIntervals, type Interval } from '../../calendar/calendar.ts'
import { dutyOf } from '../../calendar/crew.ts'
import { DAY, type Instant, type Seconds } from '../../calendar/time.ts'
import type { Shop } from '../../shop/shop.ts'
import { sum } from '../../sum.ts'
import type { HoursAdded, ShopChange } from './what-if.ts'

/** What has a date counts whole, used or not. What goes on, such as a new machine, counts until `finish`. */
export function hoursAdded(
  real: Shop,
  changed: Shop,
  changes: readonly ShopChange[],
  [from, finish]: Interval,
): HoursAdded {
  const ends = changes.flatMap((change): Instant[] => {
    if (change.kind === 'stop') return change.to === null ? [] : [change.to]
    if (!('date' in change) || change.date === null) return []
    return shiftOccurrences([change], real.timeZone, from, change.date + 2 * DAY).map(([, end]) => end)
  })
  const to = Math.max(from, finish, ...ends)
  const machineHours = (shop: Shop): Seconds =>
    sum(shop.machines, ({ name, availableFrom }) =>
      lengthOf(workingIntervals(calendarOf(shop, name), Math.max(from, availableFrom ?? from), to)),
    )
  const setterHours = (shop: Shop): Seconds => lengthOf(dutyOf(shop, from, to).flat())
  return { machines: machineHours(changed) - machineHours(real), setters: setterHours(changed) - setterHours(real) }
}

function lengthOf(intervals: readonly Interval[]): Seconds {
  return sum(intervals, ([start, end]) => end - start)
}
