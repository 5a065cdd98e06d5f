// The ERP's confirmations: reports that may be of any day, and that may have been imported before.
import { calendarOf, workingIntervals } from '../calendar/calendar.ts'
import type { Instant } from '../calendar/time.ts'
import type { Draft } from '../editing/draft.ts'
import { rounded, sizeOf } from '../orders/amounts.ts'
import { wholeOrder } from '../orders/lots.ts'
import { isDone, type Order } from '../orders/plan.ts'
import { beginOf, isTimed, isUnderWay, type WorkEntry } from '../orders/work-entry.ts'
import { sum } from '../sum.ts'
import { lastOperations, type Followed } from './followed.ts'
import { reportsByLot } from './lot-reports.ts'
import { RecordEditor } from './record-editor.ts'
import { addReports, type Report } from './reports.ts'
import { inTurn } from './stays.ts'

export interface ConfirmedDay {
  draft: Draft
  /** The reports, and the parts of them, that are of a later day. */
  later: Report[]
}

/**
 * Takes the reports of a day that lasts until `end`, in place of all that was guessed of their orders. One that runs on
 * into the next day is divided by working time. `next` has the keys of that day's orders.
 */
export function withDayConfirmed(
  draft: Draft,
  followed: Followed | null,
  reports: readonly Report[],
  next: { start: Instant; orderKeys: Set<string> } | null,
): ConfirmedDay {
  const editor = new RecordEditor(draft)
  const operations = lastOperations(followed)
  const [own, later]: Report[][] = [[], []]
  const byTime = reports.toSorted(
    (a, b) => (a.start ?? a.end ?? Number.MAX_SAFE_INTEGER) - (b.start ?? b.end ?? Number.MAX_SAFE_INTEGER),
  )
  const lotsOf = Map.groupBy(editor.orders.values(), (lot) => wholeOrder(lot).key)
  for (const [key, ofOrder] of Map.groupBy(byTime, ({ orderKey }) => orderKey)) {
    const lots = lotsOf.get(key) ?? []
    const order = lots[0] && wholeOrder(lots[0])
    const isToday = ({ setupStart, start, end, dated = null }: Report): boolean => {
      const begin = setupStart ?? start ?? (end === null ? dated : end - 1)
      return !next || (begin === null ? !next.orderKeys.has(key) : begin < next.start)
    }
    const todays = order ? ofOrder.filter(isToday) : []
    later.push(...ofOrder.filter((report) => !todays.includes(report)))
    const entries = inTurn(lots.flatMap((lot) => editor.of(lot.key)))
    if (!order || (todays.length === 0 && !isContradicted(entries, order, ofOrder))) continue

    const replaced = entries.filter((entry) =>
      todays.length > 0 ? isReplaced(entry, todays) : entry.source === 'assumed',
    )
    for (const entry of replaced) editor.remove(entry)
    const lacking = new Map(lots.map((lot) => [lot.key, editor.left(lot)]))
    let left = sum(lots, (lot) => (lacking.get(lot.key)! * (lot.lot?.size ?? sizeOf(lot))) / sizeOf(lot))
    for (const { total, ...report } of todays) {
      if (total !== undefined) report.made = rounded(Math.max(0, total - (sizeOf(order) - left)))
      const machineKey = report.machineKey || replaced.at(-1)?.machineKey || (operations.get(key)?.machineKey ?? '')
      const whole = withBorrowedTimes({ ...report, machineKey }, todays.length === 1 ? replaced : [])
      const [first, rest] = next ? divided(draft, whole, next.start, left) : [whole]
      left -= first.made ?? 0
      own.push(...(lots[0].lot ? reportsByLot(first, lots, lacking, operations) : [first]))
      if (rest) later.push(rest)
    }
  }
  addReports(editor, followed, own)
  return { draft: editor.result(), later }
}

/** Reports of a later day show that this one's assumption was wrong: it had finished the order, or they make it all. */
function isContradicted(entries: readonly WorkEntry[], order: Order, later: readonly Report[]): boolean {
  const made = sum(later, (report) => report.made ?? 0)
  return entries.some(({ source }) => source === 'assumed') && (isDone(order) || made >= sizeOf(order))
}

function isReplaced(entry: WorkEntry, reports: readonly Report[]): boolean {
  if (entry.source !== 'reported' || !isTimed(entry)) return true
  return reports.some(({ setupStart, start, end }) => {
    const [from, to] = [setupStart ?? start ?? end, end ?? start ?? setupStart]
    if (from === null || to === null) return !isUnderWay(entry) || entry.made > 0
    return from === beginOf(entry) || to === entry.end || (from < entry.end && beginOf(entry) < to)
  })
}

/** A report with no times, of work that is over, is of the time that the record had for it. */
function withBorrowedTimes(report: Report, replaced: readonly WorkEntry[]): Report {
  const timed = replaced
    .filter(isTimed)
    .filter(({ machineKey, state }) => machineKey === report.machineKey && state !== 'not-started')
  const [first, last] = [timed[0], timed.at(-1)]
  if (report.start !== null || report.end !== null || !last || isUnderWay(last)) return report
  return {
    ...report,
    setupStart: first.setupStart,
    start: first.start,
    end: last.end,
    isStopped: true,
    borrowed: ['start', 'end'],
  }
}

function divided({ shop }: Draft, report: Report, at: Instant, left: number): [first: Report, rest?: Report] {
  const { start, end } = report
  if (end === null || end <= at) return [report]
  const rest = { ...report, setupStart: null }
  if (start === null || start >= at) return [{ ...report, start: null, end: null, made: 0, isFinal: false }, rest]
  const calendar = calendarOf(shop, shop.machines.find(({ key }) => key === report.machineKey)?.name ?? '')
  const [before, all] = [at, end].map((to) =>
    sum(workingIntervals(calendar, start, to), ([from, until]) => until - from),
  )
  const made = Math.floor((report.made ?? Math.max(0, left)) * (all > 0 ? before / all : (at - start) / (end - start)))
  return [
    { ...report, end: at, made, isFinal: false, isStopped: false },
    { ...rest, start: at, made: report.made === null ? null : rounded(report.made - made) },
  ]
}
