import { HOUR, type Instant, type Seconds } from '../calendar/time.ts'
import type { Setting } from '../changeovers/changeovers.ts'
import { beginOf, isTimed, type TimedEntry } from '../orders/work-entry.ts'
import { inTurn, isOnMachine } from '../record/stays.ts'
import { calendarThen, workTimer, type PastDay } from './past-day.ts'

/** An entry of the record in its place on its machine. */
export interface Turn {
  entry: TimedEntry
  /** What the machine did before it that day. */
  previous: TimedEntry | null
  /** The working time to the start of the run, from the previous end or else from the start of the day. */
  gap: Seconds
  /** Both ends of the gap were reported, and nothing is known to have filled it but a changeover. */
  isGapReported: boolean
  /** The run began and ended in working hours, and no stop was entered after its working time was taken. */
  fitsCalendar: boolean
}

export function turnsOf(day: PastDay): Turn[] {
  const { plan } = day
  const orders = new Map(plan.orders.map((order) => [order.key, order]))
  const worked = plan.record.filter(({ state }) => state !== 'not-started')
  const byMachine = Map.groupBy(inTurn(worked.filter(isOnMachine)), ({ machineKey }) => machineKey)
  // Work that has no times yet could lie in any gap of its machine, or of any machine if that is not known.
  const unsettled = new Set(worked.filter((entry) => !isTimed(entry)).map(({ machineKey }) => machineKey))

  return [...byMachine].flatMap(([machineKey, entries]) => {
    const [first, last] = [Math.min(plan.start, beginOf(entries[0])), Math.max(...entries.map(({ end }) => end))]
    const work = workTimer(calendarThen(day, machineKey), first - 1, last + 1)
    const isInHours = (instant: Instant): boolean => work(instant - 1, instant + 1) > 0
    return entries.map((entry, index): Turn => {
      const previous = entries[index - 1] ?? null
      const since = previous?.end ?? plan.start
      const order = orders.get(entry.orderKey)
      const hadToWait = Math.max(order?.release ?? since, order?.pinnedStart ?? since) > since
      const isGapReported =
        entry.source === 'reported' &&
        previous?.source === 'reported' &&
        previous.state === 'done' &&
        !hadToWait &&
        !unsettled.has(machineKey) &&
        !unsettled.has('') &&
        [since, entry.start].every(isInHours)
      return {
        entry,
        previous,
        gap: Math.max(0, work(since, entry.start)),
        isGapReported,
        fitsCalendar: [entry.start, entry.end].every(isInHours) && work(entry.start, entry.end) === entry.runSeconds,
      }
    })
  })
}

export function settingOf({ orderId, family, attributes }: Setting): Setting {
  return { orderId, family, attributes }
}

/** A gap so much longer than the tables' changeover is taken to hold idle time. */
export function holdsIdleTime(gap: Seconds, changeover: Seconds): boolean {
  return gap > Math.max(3 * changeover, changeover + HOUR)
}
