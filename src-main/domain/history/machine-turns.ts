import { gapsBetween } from '../calendar/calendar.ts'
import { dutyOf } from '../calendar/crew.ts'
import { HOUR, type Instant, type Seconds } from '../calendar/time.ts'
import type { Setting } from '../changeovers/changeovers.ts'
import { lotsIn } from '../orders/lots.ts'
import { recipeFinder } from '../orders/recipe.ts'
import { beginOf, isTimed, type TimedEntry } from '../orders/work-entry.ts'
import { inTurn, isOnMachine } from '../record/stays.ts'
import { hasSettersOrTools } from '../shop/shop.ts'
import { calendarThen, shopThen, workTimer, type PastDay } from './past-day.ts'

/** An entry of the record in its place on its machine. */
export interface Turn {
  entry: TimedEntry
  /** What the machine did before it that day. */
  previous: TimedEntry | null
  /** The working time to the start of the run, from the previous end or else from the start of the day. */
  gap: Seconds
  /** Both ends of the gap were reported, and nothing is known to have filled it but a changeover. */
  isGapReported: boolean
  /** The run began and ended in working hours, held no wash, and no stop was entered after its time was taken. */
  fitsCalendar: boolean
  /** Its set-up did not have to wait for a setter to come on duty. */
  isSetupWhole: boolean
}

export function turnsOf(day: PastDay): Turn[] {
  const { plan } = day
  const shop = shopThen(day)
  const recipeOf = recipeFinder(shop)
  const orders = new Map(lotsIn(shop, plan.orders).map((order) => [order.key, order]))
  const worked = plan.record.filter(({ state }) => state !== 'not-started')
  const byMachine = Map.groupBy(inTurn(worked.filter(isOnMachine)), ({ machineKey }) => machineKey)
  // Work that has no times yet could lie in any gap of its machine, or of any machine if that is not known.
  const unsettled = new Set(worked.filter((entry) => !isTimed(entry)).map(({ machineKey }) => machineKey))

  return [...byMachine].flatMap(([machineKey, entries]) => {
    const [first, last] = [Math.min(plan.start, beginOf(entries[0])), Math.max(...entries.map(({ end }) => end))]
    const work = workTimer(calendarThen(day, machineKey), first - 1, last + 1)
    const isInHours = (instant: Instant): boolean => work(instant - 1, instant + 1) > 0
    const machine = shop.machines.find(({ key }) => key === machineKey)
    const mayWait = hasSettersOrTools(shop) || Boolean(machine?.noPause || machine?.washEvery)
    const washes = day.baseline?.operations.filter((one) => one.kind === 'wash' && one.machineKey === machineKey) ?? []
    const mayHoldWash = ({ start, end }: TimedEntry): boolean =>
      end - start > (machine?.washEvery || Infinity) || washes.some((wash) => wash.start < end && wash.end > start)
    const isAttended = ({ setupStart, start }: TimedEntry): boolean =>
      shop.setters.length === 0 ||
      gapsBetween(dutyOf(shop, setupStart ?? start, start)[0] ?? [], setupStart ?? start, start).every(
        (gap) => work(...gap) === 0,
      )
    return entries.map((entry, index): Turn => {
      const previous = entries[index - 1] ?? null
      const since = previous?.end ?? plan.start
      const order = orders.get(entry.orderKey)
      const hadToWait =
        mayWait ||
        (order !== undefined && recipeOf(order).noPause) ||
        Math.max(order?.release ?? since, order?.pinnedStart ?? since) > since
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
        fitsCalendar:
          [entry.start, entry.end].every(isInHours) &&
          work(entry.start, entry.end) === entry.runSeconds &&
          !mayHoldWash(entry),
        isSetupWhole: isAttended(entry),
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
