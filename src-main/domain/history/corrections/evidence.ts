import type { Instant, Seconds } from '../../calendar/time.ts'
import type { Setting } from '../../changeovers/changeovers.ts'
import { lotsIn, orderKeyOf } from '../../orders/lots.ts'
import type { Order, Plan } from '../../orders/plan.ts'
import type { WorkEntry } from '../../orders/work-entry.ts'
import { settingOf, type Turn } from '../machine-turns.ts'
import type { PastDay } from '../past-day.ts'

interface Reported {
  machineKey: string
  at: Instant
  orderId: string
  seconds: Seconds
}

export interface ReportedChangeover extends Reported {
  from: Setting
  to: Setting
  /** It is the time between two runs, and so may hold idle time. */
  isGap: boolean
}

/** An order's reported work, on one machine. */
export interface ReportedRun extends Reported, Pick<Order, 'product' | 'family' | 'duration' | 'rate' | 'quantity'> {
  orderKey: string
  /** Units, or per cent of an order that has no quantity: made before it, and in it. */
  before: number
  made: number
  isDone: boolean
  /** It was reported to start as the previous run ended, so any changeover between these is inside its time. */
  hides: [from: Setting, to: Setting] | null
}

/** What a day's reports say of times. It holds nothing of the tables, so it stays true as they change. */
export interface Evidence {
  changeovers: ReportedChangeover[]
  runs: ReportedRun[]
}

export function evidenceOf({ plan, shop }: Pick<PastDay, 'plan' | 'shop'>, turns: readonly Turn[]): Evidence {
  return {
    changeovers: turns.flatMap(changeoverIn),
    runs: runsOf({ ...plan, orders: lotsIn(shop, plan.orders) }, turns),
  }
}

function changeoverIn({ entry, previous, gap, isGapReported, isSetupWhole }: Turn): ReportedChangeover[] {
  if (entry.source !== 'reported' || previous?.source !== 'reported' || !isSetupWhole) return []
  if (
    orderKeyOf(previous.orderKey) === orderKeyOf(entry.orderKey) ||
    [previous.state, entry.state].includes('setting-up')
  )
    return []
  const isGap = entry.setupStart === null
  const seconds = isGap ? gap : entry.setupSeconds
  if (seconds === 0 || (isGap && !isGapReported)) return []
  const { machineKey, orderId, start: at } = entry
  return [{ machineKey, orderId, at, seconds, from: settingOf(previous), to: settingOf(entry), isGap }]
}

function runsOf({ orders, record }: Plan, turns: readonly Turn[]): ReportedRun[] {
  const usable = new Map<WorkEntry, Turn>(
    turns
      .filter(({ entry, fitsCalendar }) => entry.source === 'reported' && fitsCalendar)
      .map((turn) => [turn.entry, turn]),
  )
  const byOrder = Map.groupBy(
    record.filter(({ state }) => state !== 'not-started'),
    ({ orderKey }) => orderKey,
  )
  return orders.flatMap(({ key: orderKey, product, family, duration, rate, quantity }) => {
    const entries = byOrder.get(orderKey)
    if (!entries?.every((entry) => usable.has(entry) && entry.machineKey === entries[0].machineKey)) return []
    const own = entries.map((entry) => usable.get(entry)!).sort((a, b) => a.entry.start - b.entry.start)
    const [{ entry, previous, gap }] = own
    if ((entry.outOf === null) !== (quantity === null)) return []
    const { done, percentDone } = entry.opening
    return {
      ...{ orderKey, orderId: entry.orderId, machineKey: entry.machineKey, at: entry.start },
      ...{ product, family, duration, rate, quantity },
      seconds: entries.reduce((sum, { runSeconds }) => sum + runSeconds, 0),
      before: quantity === null ? (percentDone ?? 0) : (done ?? (quantity * (percentDone ?? 0)) / 100),
      made: entries.reduce((sum, { made }) => sum + made, 0),
      isDone: own.at(-1)!.entry.state === 'done',
      hides: previous && gap === 0 && entry.setupSeconds === 0 ? [settingOf(previous), settingOf(entry)] : null,
    }
  })
}

/**
 * The finished orders that were reported from their first unit to their last, joined across the days, oldest first.
 * What is reported of an order after an assumed part is only the rest of a guess.
 */
export function wholeRuns(oldestFirst: readonly ReportedRun[]): ReportedRun[] {
  const joined = new Map<string, ReportedRun>()
  for (const run of oldestFirst) {
    const earlier = joined.get(run.orderKey)
    if (earlier?.machineKey === run.machineKey && Math.abs(earlier.before + earlier.made - run.before) < 1) {
      const { at, before, hides, seconds, made } = earlier
      joined.set(run.orderKey, { ...run, at, before, hides, seconds: seconds + run.seconds, made: made + run.made })
    } else joined.set(run.orderKey, run)
  }
  return [...joined.values()].filter(
    ({ before, isDone, made, seconds }) => before === 0 && isDone && made * seconds > 0,
  )
}
