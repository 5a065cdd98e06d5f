import type { Instant } from '../calendar/time.ts'
import { rounded, sizeOf } from '../orders/amounts.ts'
import type { Order } from '../orders/plan.ts'
import { beginOf, isTimed, isUnderWay, type TimedEntry, type WorkEntry } from '../orders/work-entry.ts'
import type { SettledWork } from '../schedule/settled-work.ts'
import type { BuiltWork, MachineDay } from './machine-day.ts'
import type { RecordEditor } from './record-editor.ts'

/** What the schedule that is followed still had to do of an order, on this machine. */
export interface Scheduled {
  order: Order
  work: SettledWork
  /** The order's size then, as a share of today's. */
  share: number
}

export interface WalkRules {
  /** Whether the schedule is taken to have been kept where nothing else is known. */
  assumes: boolean
  /** Whether it was reported after the schedule was made. */
  isNews(entry: WorkEntry): boolean
}

/** A run that has this much of its time before the next reported one is taken to have been quick, and not left. */
const LEAST_SHARE_OF_TIME = 0.5

/** Goes through one machine's day, around what was reported: it gives marks their times, and assumes the rest. */
export class MachineWalk {
  private readonly editor: RecordEditor
  private readonly day: MachineDay
  private readonly rules: WalkRules
  private readonly machineKey: string
  private cursor: Instant
  /** Reported work, and what is assumed to go on from it. */
  private reported: TimedEntry[] = []
  /** Marks that the schedule has no time for. */
  private outOfTurn: { mark: WorkEntry; work?: SettledWork }[] = []

  constructor(editor: RecordEditor, day: MachineDay, rules: WalkRules) {
    this.editor = editor
    this.day = day
    this.rules = rules
    this.machineKey = day.machine.key
    this.cursor = editor.draft.plan.start
  }

  /** `marks` are the entries without times that belong here. */
  walk(scheduled: readonly Scheduled[], marks: readonly WorkEntry[]): void {
    const { editor, rules } = this
    const untimed = new Map(marks.filter((mark) => !this.endAfterStart(mark)).map((mark) => [mark.orderKey, mark]))
    for (const entry of editor.on(this.machineKey)) {
      if (rules.isNews(entry)) this.reported.push(entry, ...this.carryOn(entry))
      else this.cursor = Math.max(this.cursor, entry.end)
    }

    let isHeldUp = false
    scheduled.forEach((next, position) => {
      const entries = editor.of(next.order.key)
      const mark = untimed.get(next.order.key)
      const here = this.reported.findLast(({ orderKey }) => orderKey === next.order.key)
      untimed.delete(next.order.key)
      if (mark) isHeldUp = !this.placeMark(mark, next) && mark.state === 'running'
      else if (here) [this.cursor, isHeldUp] = [Math.max(this.cursor, here.end), false]
      else if (entries.some((one) => one.state === 'not-started' && rules.isNews(one))) isHeldUp = true
      else if (rules.assumes && !isHeldUp && !entries.some(rules.isNews) && !editor.isFinished(next.order))
        this.assume(next, scheduled.slice(position + 1))
    })
    this.placeOutOfTurn([...this.outOfTurn, ...[...untimed.values()].map((mark) => ({ mark }))])
  }

  /** The time by which the machine had turned to other work, or else the end of the day so far. */
  private limitAfter({ key }: WorkEntry, start: Instant): Instant {
    const next = this.editor
      .on(this.machineKey)
      .find((one) => one.key !== key && beginOf(one) >= start && (one.end > start || isUnderWay(one)))
    return Math.max(start, Math.min(this.day.until, next ? beginOf(next) : Infinity))
  }

  /** Dates a mark whose start is known, or that goes on from its order's last entry. False if it is neither. */
  private endAfterStart(mark: WorkEntry): boolean {
    const { editor, day } = this
    const last = editor.of(mark.orderKey).findLast(isTimed)
    const start = mark.start ?? (last?.machineKey === this.machineKey && isUnderWay(last) ? last.end : null)
    const order = editor.orders.get(mark.orderKey)
    if (start === null) return false
    const limit = this.limitAfter(mark.start === null ? last! : mark, start)
    const work = order ? editor.secondsFor(order, mark.made, day.machine) : Infinity
    const end = isUnderWay(mark) ? limit : Math.min(limit, day.endOf(start, work))
    editor.change(mark, { machineKey: this.machineKey, ...day.times(mark.setupStart, start, end) })
    return true
  }

  /** An order that was reported under way is assumed to have gone on at the tables' pace. */
  private carryOn(entry: TimedEntry): TimedEntry[] {
    const { editor, day } = this
    const order = editor.orders.get(entry.orderKey)
    const isLast = editor.of(entry.orderKey).at(-1)?.key === entry.key
    if (!this.rules.assumes || !order || !isLast || !isUnderWay(entry) || editor.isFinished(order)) return []
    const limit = this.limitAfter(entry, entry.end)
    const runSeconds = editor.secondsFor(order, editor.left(order), day.machine)
    const built = day.build(entry.end, { start: entry.end, setupSeconds: 0, runSeconds })
    return built.begin < limit ? [this.record(order, 1, built, limit)] : []
  }

  private assume({ order, work, share }: Scheduled, later: readonly Scheduled[]): void {
    const { day } = this
    for (let ready = this.cursor; ;) {
      const built = day.build(ready, work)
      if (built.begin >= day.until) return
      const inTheWay = this.reported.find(
        (one) => one.end > built.begin && beginOf(one) < Math.min(built.run.end, day.until),
      )
      if (!inTheWay || this.isMostlyOverBy(built, beginOf(inTheWay))) {
        this.cursor = this.record(order, share, built, inTheWay ? beginOf(inTheWay) : day.until).end
        return
      }
      // If an order from behind it took its place, it was passed over. Any other only held it up.
      if (later.some((one) => one.order.key === inTheWay.orderKey)) return
      ready = inTheWay.end
    }
  }

  private isMostlyOverBy({ run }: BuiltWork, limit: Instant): boolean {
    return limit > run.start && this.day.workBetween(run.start, limit) >= LEAST_SHARE_OF_TIME * run.work
  }

  /** Adds an assumed entry for as much of the work as lies before `limit`. */
  private record(order: Order, share: number, built: BuiltWork, limit: Instant): TimedEntry {
    const { editor, day } = this
    const times = day.timesOf(built, limit)
    const isCut = limit < day.until
    const isOver = built.run.end <= limit || (isCut && this.isMostlyOverBy(built, limit))
    const [left, fraction] = [editor.left(order), editor.fraction(order, day.machine)]
    const planned = Math.max(0, share * sizeOf(order) - editor.made(order))
    const soFar = Math.floor(rounded(fraction + ((planned - fraction) * times.runSeconds) / (built.run.work || 1)))
    const made = Math.min(left, isOver ? rounded(planned) : Math.max(0, soFar))
    const isInSetup = times.setupSeconds < (built.setup?.work ?? 0)
    const isOff = isOver || isCut || !editor.orders.has(order.key)
    const [going, off] = isInSetup ? (['setting-up', 'left-in-setup'] as const) : (['running', 'stopped'] as const)
    const state = made === left ? 'done' : isOff ? off : going
    return editor.add(order, { machineKey: this.machineKey, ...times, made, state, source: 'assumed' }) as TimedEntry
  }

  /** False if it has to wait for the end of the walk. */
  private placeMark(mark: WorkEntry, { order, work, share }: Scheduled): boolean {
    const { editor, day, machineKey } = this
    const inTheWay = this.reported.find((one) => one.end > day.build(this.cursor, work).begin)
    const limit = Math.min(day.until, inTheWay ? beginOf(inTheWay) : Infinity)
    const built = day.build(this.cursor, work)
    const isOver = built.run.end <= limit || limit < day.until
    if (built.begin >= limit || (isOver && mark.state === 'running')) {
      this.outOfTurn.push({ mark, work })
      return false
    }
    const times = day.timesOf(built, limit)
    this.cursor = times.end
    if (mark.state === 'running' && mark.made === 0 && this.rules.assumes) {
      // It only confirms what the schedule has under way.
      editor.change(mark, { machineKey, ...day.times(times.setupStart, times.start, times.start) })
      if (times.runSeconds > 0) this.record(order, share, { ...built, setup: undefined }, limit)
    } else
      editor.change(mark, { machineKey, ...times, state: isOver || mark.state === 'done' ? mark.state : 'running' })
    return true
  }

  /** They say better than the schedule what the machine did last, so nothing is assumed to be under way beside them. */
  private placeOutOfTurn(marks: typeof this.outOfTurn): void {
    const { editor, day, machineKey } = this
    const [partDone, worked] = [true, false].map((is) => marks.filter(({ mark }) => (mark.state === 'stopped') === is))
    // Part of an order that is not due here yet may have been made anywhere, at any time.
    for (const { mark } of partDone) editor.change(mark, { machineKey: '', ...day.times(null, day.until, day.until) })
    if (worked.length === 0) return

    let last = editor.on(machineKey).at(-1)
    if (last?.source === 'assumed' && last.end >= day.until && last.state !== 'done') {
      editor.remove(last)
      last = editor.on(machineKey).at(-1)
    }
    const going = last && isUnderWay(last) && this.isSaidToGoOn(last) ? last : null
    let cursor = last?.end ?? editor.draft.plan.start
    for (const { mark, work } of worked.toSorted((a, b) => Number(isUnderWay(a.mark)) - Number(isUnderWay(b.mark)))) {
      const order = editor.orders.get(mark.orderKey)
      const runSeconds = work?.runSeconds ?? (order ? editor.secondsFor(order, mark.made, day.machine) : 0)
      const built = day.build(cursor, { start: cursor, setupSeconds: work?.setupSeconds ?? 0, runSeconds })
      const { setupStart, start, end } = day.timesOf(built, Math.max(cursor, day.until))
      const times =
        going && !isUnderWay(mark)
          ? day.times(null, beginOf(going), beginOf(going))
          : day.times(setupStart, start, isUnderWay(mark) ? Math.max(end, day.until) : end)
      editor.change(mark, { machineKey, ...times })
      cursor = Math.max(cursor, times.end)
    }
  }

  private isSaidToGoOn(entry: TimedEntry): boolean {
    return (
      entry.source !== 'assumed' &&
      this.editor.orders.get(entry.orderKey)?.status === 'started' &&
      (this.rules.isNews(entry) || entry.end >= this.day.until)
    )
  }
}
