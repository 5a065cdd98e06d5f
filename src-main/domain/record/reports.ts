import { fault, FaultError } from '../../messages/fault.ts'
import { DAY, type Instant } from '../calendar/time.ts'
import type { Draft } from '../editing/draft.ts'
import { rounded } from '../orders/amounts.ts'
import type { Order } from '../orders/plan.ts'
import { beginOf, isTimed, isUnderWay, type TimedEntry, type WorkEntry, type WorkState } from '../orders/work-entry.ts'
import { sameName } from '../shop/names.ts'
import { assumedAgain, type ClosedDay } from './assumption.ts'
import { lastOperations, type Followed } from './followed.ts'
import { MachineDay, type EntryTimes } from './machine-day.ts'
import { denyStart } from './marks.ts'
import { RecordEditor } from './record-editor.ts'
import { isOnMachine, overlaps } from './stays.ts'

/** What the floor says of one stretch of work. Null is what it does not say. */
export interface Report {
  orderKey: string
  /** Blank is where the record or the schedule has it. */
  machineKey: string
  setupStart: Instant | null
  start: Instant | null
  end: Instant | null
  /** In this stretch alone: units, or per cent of an order with no quantity. With an end, null is all that was left. */
  made: number | null
  /** It closes the order, even if less was made. */
  isFinal: boolean
  /** The machine left the order unfinished. Without this it goes on. */
  isStopped?: boolean
  /** The times that were taken over from the record, and are no more than estimates. */
  borrowed?: ('start' | 'end')[]
  /** A confirmation that has a date but no times is of the day that this falls in. */
  dated?: Instant | null
  /** A confirmation may say how much the order has made in all by its end. Then `made` is only an estimate. */
  total?: number
}

/** One correction of the record by hand. */
export interface RecordChange {
  /** The keys of the entries that go. */
  replaces: string[]
  reports: Report[]
  /** The keys of orders that have not begun, whatever the schedule says. */
  notStarted: string[]
}

/** A run that is worked back from its end is looked for no further than this. */
const LONGEST_RUN = 60 * DAY

/** What was assumed follows the correction. */
export function withChange(draft: Draft, followed: Followed | null, change: RecordChange, closed?: ClosedDay): Draft {
  const editor = new RecordEditor(draft)
  const replaced = editor.entries.filter(({ key }) => change.replaces.includes(key))
  if (replaced.length < change.replaces.length) throw new FaultError('gone')
  for (const entry of replaced) editor.remove(entry)
  for (const key of change.notStarted) {
    const own = replaced.filter(({ orderKey }) => orderKey === key)
    const order = orderOf(editor, key)
    denyStart(editor, order, own[0]?.machineKey ?? machineFor(editor, lastOperations(followed), order), own)
  }
  addReports(editor, followed, change.reports)
  return assumedAgain(draft, editor.result(), followed, closed)
}

export function addReports(editor: RecordEditor, followed: Followed | null, reports: readonly Report[]): void {
  const operations = lastOperations(followed)
  const added = reports.map((report) => {
    const order = orderOf(editor, report.orderKey)
    checkTimes(order, report)
    for (const entry of editor.of(order.key)) if (entry.state === 'not-started') editor.remove(entry)
    return addReport(editor, order, {
      ...report,
      machineKey: report.machineKey || machineFor(editor, operations, order),
    })
  })
  for (const [machineKey, entries] of Map.groupBy(added.filter(isOnMachine), (entry) => entry.machineKey))
    makeWay(editor, machineKey, entries)
}

function orderOf({ orders }: RecordEditor, key: string): Order {
  if (!orders.has(key)) throw new FaultError('gone')
  return orders.get(key)!
}

function checkTimes({ id }: Order, { setupStart, start, end }: Report): void {
  const times = [setupStart, start, end].filter((time) => time !== null)
  if (times.some((time, index) => time < times[index - 1]))
    throw FaultError.of(fault('report-ends-before-start', { order: id }))
}

function machineFor(editor: RecordEditor, operations: ReturnType<typeof lastOperations>, order: Order): string {
  const last = editor.of(order.key).at(-1)
  const pinned = editor.draft.shop.machines.find(({ name }) => sameName(name, order.pinnedMachine))
  return (last && isUnderWay(last) && last.machineKey) || (pinned?.key ?? operations.get(order.key)?.machineKey ?? '')
}

function addReport(editor: RecordEditor, order: Order, report: Report): WorkEntry {
  const left = editor.left(order)
  const made = report.made ?? (report.isFinal || (report.end !== null && !report.isStopped) ? left : 0)
  const isInSetup = report.setupStart !== null && report.start === null && report.end === null && made === 0
  const going = report.isStopped ? 'stopped' : isInSetup ? 'setting-up' : 'running'
  const state: WorkState = report.isFinal || (made > 0 && made >= left) ? 'done' : going
  const { machineKey } = report
  const times = timesOf(editor, order, { ...report, made }, state)
  const isGiven = (time: 'start' | 'end'): boolean => report[time] !== null && !report.borrowed?.includes(time)
  const hasEnd = isGiven('end') || (times !== null && times.start === times.end && isUnderWay({ state }))
  const source = isGiven('start') ? (hasEnd ? 'reported' : 'start-given') : isGiven('end') ? 'end-given' : 'marked'
  if (times) return editor.add(order, { machineKey, ...times, made, state, source })

  const { setupStart, start } = report
  const earlier = editor.of(order.key).find((entry) => !isTimed(entry))
  if (earlier) editor.remove(earlier)
  const sum = rounded(made + (earlier?.made ?? 0))
  const begun = { setupStart: setupStart ?? earlier?.setupStart ?? null, start: start ?? earlier?.start ?? null }
  return editor.add(order, {
    machineKey,
    ...begun,
    made: sum,
    state: earlier?.state === 'done' ? 'done' : state,
    source,
  })
}

/** A missing start or end is worked out from the other. Null if it must wait until the record is brought up to date. */
function timesOf(
  editor: RecordEditor,
  order: Order,
  report: Report & { made: number },
  state: WorkState,
): EntryTimes | null {
  const { shop, plan } = editor.draft
  const { setupStart, end, made } = report
  const start = report.start ?? (end === null && state === 'setting-up' ? setupStart : null)
  const known = start ?? end
  if (known === null || (end === null && made > 0 && isUnderWay({ state }))) return null
  const machine = shop.machines.find(({ key }) => key === report.machineKey)
  if (!machine)
    return { setupStart, start: known, end: end ?? known, setupSeconds: 0, runSeconds: (end ?? known) - known }

  const work = editor.secondsFor(order, made, machine)
  if (start !== null && end !== null) {
    const times = new MachineDay(shop, machine, setupStart ?? start, end).times(setupStart, start, end)
    // Overtime that the calendar does not know of is work all the same.
    return times.runSeconds > 0 ? times : { ...times, runSeconds: end - start }
  }
  const others = editor.on(machine.key).filter(({ source }) => source !== 'assumed')
  if (start !== null) {
    const limit = Math.min(start + LONGEST_RUN, ...others.map(beginOf).filter((begin) => begin > start))
    const day = new MachineDay(shop, machine, setupStart ?? start, work > 0 ? limit : start)
    return day.times(setupStart, start, Math.min(limit, day.endOf(start, work)))
  }
  const earliest = Math.max(
    Math.min(plan.start, known),
    setupStart ?? -Infinity,
    ...others.map((one) => one.end).filter((time) => time <= known),
  )
  const day = new MachineDay(shop, machine, setupStart ?? earliest, known)
  return day.times(setupStart, Math.max(earliest, day.startFor(known, work)), known)
}

/** Times that were borrowed from the schedule give way to reported ones. Assumed work with no time left was not done. */
function makeWay(editor: RecordEditor, machineKey: string, reported: readonly TimedEntry[]): void {
  const keys = new Set(reported.map(({ key }) => key))
  for (const entry of editor.on(machineKey)) {
    if (entry.source === 'reported' || keys.has(entry.key)) continue
    let [begin, end] = [beginOf(entry), entry.end]
    for (const other of reported.filter((one) => overlaps(one, entry))) {
      if (beginOf(other) - begin >= end - other.end) end = Math.max(begin, Math.min(end, beginOf(other)))
      else begin = Math.min(end, Math.max(begin, other.end))
    }
    const share = (end - begin) / (entry.end - beginOf(entry))
    if (!(share < 1)) continue
    const start = Math.min(end, Math.max(begin, entry.start))
    const setupStart = entry.setupStart !== null && begin < start ? begin : null
    const seconds = {
      setupSeconds: Math.min(entry.setupSeconds, start - begin),
      runSeconds: Math.min(entry.runSeconds, end - start),
    }
    if (entry.source === 'assumed' && share < 0.5) editor.remove(entry)
    else editor.change(entry, { setupStart, start, end, ...seconds })
  }
}
