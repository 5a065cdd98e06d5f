import { calendarOf } from '../calendar/calendar.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import { nextStart } from '../execution/next-day.ts'
import { lotsIn, orderKeyOf } from '../orders/lots.ts'
import { isDone, type Order } from '../orders/plan.ts'
import { durationOn, recipeFinder } from '../orders/recipe.ts'
import type { WorkEntry } from '../orders/work-entry.ts'
import { recordedUntil } from '../record/assumption.ts'
import { inTurn } from '../record/stays.ts'
import { sum } from '../sum.ts'
import { partsFinder, timeOfParts } from './changeover-parts.ts'
import { holdsIdleTime, type Turn } from './machine-turns.ts'
import { machineName, shopThen, tablesThen, workTimer, type PastDay } from './past-day.ts'

/** Working time that the floor reported, and that was only taken from a schedule or a table. */
export interface Recorded {
  reported: Seconds
  assumed: Seconds
}

export interface Finished {
  orders: number
  /** Those that have a due date and an end. */
  dated: number
  onTime: number
  /** Of the dated ones, those whose end comes from a schedule. */
  assumed: number
}

export interface DayFigures {
  /** Another plan follows it. */
  isClosed: boolean
  /** Null with no schedule. */
  planned: { setup: Seconds; work: Seconds } | null
  /** Null with no record. */
  recorded: { setup: Recorded; work: Recorded; finished: Finished } | null
  /** Unfinished orders that were due by the day's end or, if it is not closed, by the end of its record. */
  overdue: number
  /** Orders that are marked done and of which the record has nothing. */
  doneUnrecorded: number
}

export function figuresOf(day: PastDay, turns: readonly Turn[]): DayFigures {
  const { plan } = day
  const worked = plan.record.filter(({ state }) => state !== 'not-started')
  const lastNews = Math.max(plan.start, recordedUntil(worked) ?? plan.start)
  const known = new Set(worked.map(({ orderKey }) => orderKeyOf(orderKey)))
  const isOverdue = (order: Order): boolean => !isDone(order) && (order.due ?? Infinity) <= (day.end ?? lastNews)
  return {
    isClosed: day.end !== null,
    planned: plannedUntil(day, day.end ?? Math.max(lastNews, nextStart({ shop: shopThen(day), plan }))),
    recorded:
      plan.record.length === 0
        ? null
        : { setup: setupsOf(day, turns), work: workOf(day, worked), finished: finishedOf(plan.orders, worked) },
    overdue: plan.orders.filter(isOverdue).length,
    doneUnrecorded: plan.orders.filter((order) => isDone(order) && !known.has(order.key)).length,
  }
}

function plannedUntil({ plan, baseline }: PastDay, until: Instant): DayFigures['planned'] {
  if (!baseline) return null
  const { shop } = baseline.input
  const planned = { setup: 0, work: 0 }
  const washes = baseline.operations.filter(({ kind }) => kind === 'wash')
  for (const { kind, machineKey, start, end, seconds } of baseline.operations) {
    const [from, to] = [Math.max(start, plan.start), Math.min(end, until)]
    if (from >= to || kind === 'wash') continue
    const isWhole = from === start && to === end
    const inside = isWhole ? seconds : workTimer(calendarOf(shop, machineName(shop, machineKey)), from, to)(from, to)
    const own = isWhole ? [] : washes.filter((wash) => wash.machineKey === machineKey)
    const washing = sum(own, (wash) => Math.max(0, Math.min(to, wash.end) - Math.max(from, wash.start)))
    planned[kind === 'setup' ? 'setup' : 'work'] += Math.max(0, Math.min(seconds, inside - washing))
  }
  return planned
}

function setupsOf(day: PastDay, turns: readonly Turn[]): Recorded {
  const shop = shopThen(day)
  const partsOf = partsFinder({ ...shop, changeovers: tablesThen(day) })
  const setup = { reported: 0, assumed: 0 }
  for (const { entry, previous, gap, isGapReported } of turns) {
    if (entry.source !== 'reported' || entry.setupStart !== null) {
      setup[entry.source === 'reported' ? 'reported' : 'assumed'] += entry.setupSeconds
      continue
    }
    const state = day.plan.machineStates[entry.machineKey] ?? { family: '', attributes: {} }
    const goesOn = previous
      ? orderKeyOf(previous.orderKey) === orderKeyOf(entry.orderKey)
      : entry.opening.status === 'started'
    const parts = goesOn
      ? []
      : partsOf(machineName(shop, entry.machineKey), previous ?? { orderId: '', ...state }, entry)
    const stated = timeOfParts(parts, shop.combine)
    if (parts.length > 0 && isGapReported && !holdsIdleTime(gap, stated)) setup.reported += gap
    else setup.assumed += Math.min(gap, stated)
  }
  return setup
}

/** What was made, as the time that the day's rates gave it: a slow day makes fewer hours than it works. */
function workOf(day: PastDay, worked: readonly WorkEntry[]): Recorded {
  const shop = shopThen(day)
  const recipeOf = recipeFinder(shop)
  const machines = new Map(shop.machines.map((machine) => [machine.key, machine]))
  const orders = new Map(
    [day.plan, day.baseline?.input.plan]
      .flatMap((plan) => lotsIn(shop, plan?.orders ?? []))
      .map((one) => [one.key, one]),
  )
  const work = { reported: 0, assumed: 0 }
  for (const { orderKey, machineKey, made, outOf, runSeconds, source } of worked) {
    const order = orders.get(orderKey)
    const machine = machines.get(machineKey) ?? { name: '', rate: null, speed: 1 }
    const duration = order ? durationOn(recipeOf(order), machine) : null
    const whole = outOf === null ? 100 : order?.quantity || outOf
    const seconds = duration === null || whole === 0 ? runSeconds : (duration * made) / whole / machine.speed
    work[source === 'assumed' ? 'assumed' : 'reported'] += seconds
  }
  return { reported: Math.round(work.reported), assumed: Math.round(work.assumed) }
}

function finishedOf(orders: readonly Order[], worked: readonly WorkEntry[]): Finished {
  const byKey = new Map(orders.map((order) => [order.key, order]))
  const last = new Map(inTurn(worked).map((entry) => [orderKeyOf(entry.orderKey), entry]))
  // An order whose quantity was raised after its run is carried on, and counted on the day that it really ends.
  const finished = [...last].flatMap(([key, entry]) =>
    (byKey.has(key) ? isDone(byKey.get(key)!) : entry.state === 'done') ? entry : [],
  )
  const dated = finished.filter(({ due, end }) => due !== null && end !== null)
  return {
    orders: finished.length,
    dated: dated.length,
    onTime: dated.filter(({ due, end }) => end! <= due!).length,
    assumed: dated.filter(({ source }) => source !== 'reported').length,
  }
}
