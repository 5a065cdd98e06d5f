// Brings the record up to an instant: what Replan, Next day and "as scheduled up to then" begin with.
import type { Instant } from '../calendar/time.ts'
import type { Draft } from '../editing/draft.ts'
import { orderKeyOf } from '../orders/lots.ts'
import type { Plan } from '../orders/plan.ts'
import { beginOf, isTimed, isUnderWay, type TimedEntry, type WorkEntry } from '../orders/work-entry.ts'
import type { Operation } from '../schedule/operation.ts'
import { lanesOn, lastOperations, type Followed } from './followed.ts'
import { MachineDay } from './machine-day.ts'
import { MachineWalk, type Scheduled, type WalkRules } from './machine-walk.ts'
import { takeMarks } from './marks.ts'
import { RecordEditor } from './record-editor.ts'
import { scheduledPauses, toolPauses, washesAssumed } from './scheduled-pauses.ts'
import { scheduledReader } from './scheduled-work.ts'
import { isOnMachine } from './stays.ts'
import { toolDelays } from './tool-delays.ts'

/**
 * Gives every mark its times. If `assumes`, the floor kept to the schedule wherever nothing else is reported: what was
 * assumed since that schedule took over is assumed afresh. Nothing stays assumed beyond `at`.
 */
export function recordUpTo(draft: Draft, followed: Followed | null, at: Instant, assumes: boolean): Draft {
  const marked = withEarlierMarks(draft, followed)
  const { resume } = followed?.input ?? {}
  // A replan from before there was a record is all that is known of the work that it kept.
  const isOnlyWitness =
    resume?.kept.some(({ recorded }) => !recorded) && marked.plan.record.every(({ source }) => source !== 'assumed')
  const known = isOnlyWitness && !assumes ? walked(marked, followed, Math.min(at, resume!.from), true, false) : marked
  return walked(known, followed, at, assumes, true)
}

/** What is known of a day that is over. */
export interface ClosedDay {
  end: Instant
  /** The keys of the orders that the floor has reported on a later day. They are not assumed anew on this one. */
  reportedLater: Set<string>
}

/** After a correction, what `before` assumed is worked out again, as far as it went. Marks wait for their times. */
export function assumedAgain(before: Draft, after: Draft, followed: Followed | null, closed?: ClosedDay): Draft {
  const last = recordedUntil(before.plan.record.filter(({ source }) => source === 'assumed'))
  if (!followed || last === null || last <= (followed.input.resume?.from ?? before.plan.start)) return after
  if (!closed) return walked(after, followed, last, true, false)

  const ranOut = followed.timeline.lanes.flat().every(({ end, setupStart }) => end <= last || setupStart >= closed.end)
  const assumed = new Set(after.plan.record.flatMap(({ source, orderKey }) => (source === 'assumed' ? orderKey : [])))
  const isAssumable = ({ order: { key } }: Operation): boolean =>
    assumed.has(key) || !(closed.reportedLater.has(key) || closed.reportedLater.has(orderKeyOf(key)))
  const timeline = { ...followed.timeline, lanes: followed.timeline.lanes.map((lane) => lane.filter(isAssumable)) }
  return walked(after, { ...followed, timeline }, ranOut ? closed.end : Math.min(last, closed.end), true, false)
}

export function withoutAssumed(draft: Draft): Draft {
  const editor = new RecordEditor(draft)
  for (const entry of editor.entries) if (entry.source === 'assumed') editor.remove(entry)
  const { plan, ...rest } = editor.result()
  return { ...rest, plan: plan.washes.length > 0 ? { ...plan, washes: [] } : plan }
}

/** The end of the last entry of those that have times; null if none has. */
export function recordedUntil(record: readonly WorkEntry[]): Instant | null {
  return record.reduce<Instant | null>(
    (last, { end }) => (end !== null && end > (last ?? -Infinity) ? end : last),
    null,
  )
}

/** Nothing is known of the machines after this: the plan's start, or the end of their recorded work. */
export function knownUntil({ start, record }: Plan): Instant {
  return Math.max(start, recordedUntil(record.filter(isOnMachine)) ?? start)
}

/** Takes in the progress that orders got after the schedule was made, while there was no record to hear of it. */
export function withEarlierMarks(draft: Draft, followed: Followed | null): Draft {
  if (!draft.plan.predatesRecord) return draft
  const recorded = new Set(draft.plan.record.map(({ orderKey }) => orderKey))
  const { input } = followed ?? {}
  const fromRecord = new Set(input?.resume?.kept.flatMap(({ orderKey, recorded }) => (recorded ? orderKey : [])))
  const unheard = (input?.plan.orders ?? []).filter(({ key }) => !recorded.has(key) && !fromRecord.has(key))
  // An order that is still started is on the same machine, whatever that is called by now.
  const now = new Map(draft.plan.orders.map((order) => [order.key, order]))
  const earlier = unheard.map((order) =>
    order.status === 'started' ? { ...order, pinnedMachine: now.get(order.key)?.pinnedMachine ?? '' } : order,
  )
  return takeMarks({ ...draft, plan: { ...draft.plan, predatesRecord: false } }, earlier, true)
}

/** A machine that has fallen behind keeps its tool longer, so the day is gone through again until none is in two places. */
function walked(draft: Draft, followed: Followed | null, at: Instant, assumes: boolean, datesMarks: boolean): Draft {
  const { plan } = draft
  const [from, until] = [followed?.input.resume?.from ?? plan.start, Math.max(at, plan.start)]
  const delays = new Map<string, Instant>()
  for (;;) {
    const result = walkedOnce(draft, followed, until, { assumes, datesMarks, delays })
    if (!assumes || !followed) return result
    const more = [...toolDelays(result, from, until)].filter(([key, time]) => time > (delays.get(key) ?? -Infinity))
    for (const [key, time] of more) delays.set(key, time)
    if (more.length === 0)
      return {
        ...result,
        plan: { ...result.plan, washes: washesAssumed(plan, result.plan.record, followed, [from, until]) },
      }
  }
}

interface Walk {
  assumes: boolean
  datesMarks: boolean
  /** By order key: it cannot have begun before then. */
  delays: ReadonlyMap<string, Instant>
}

function walkedOnce(
  draft: Draft,
  followed: Followed | null,
  until: Instant,
  { assumes, datesMarks, delays }: Walk,
): Draft {
  const { shop, plan } = draft
  const editor = new RecordEditor(draft)
  const kept = followed?.input.resume?.kept.filter(({ recorded }) => recorded) ?? []
  const isOldReplan = kept.length < (followed?.input.resume?.kept.length ?? 0)
  const from = (!isOldReplan && followed?.input.resume?.from) || plan.start
  const known = new Map(kept.map((work) => [work.orderKey + work.machineKey, work]))
  const rules: WalkRules = {
    assumes: assumes && followed !== null,
    isNews: ({ source, state, end, orderKey, machineKey }) =>
      source !== 'assumed' &&
      (end === null ||
        end > from ||
        (state !== 'not-started' && !known.has(orderKey + machineKey) && (machineKey !== '' || state !== 'stopped'))),
  }

  const earliest = plan.record.reduce(
    (first, entry) => Math.min(first, entry.setupStart ?? entry.start ?? first),
    plan.start,
  )
  const lanes = lanesOn(shop, followed)
  const days = new Map(
    shop.machines.map((machine, index) => {
      const pauses = followed
        ? [...scheduledPauses(followed, lanes[index], until), ...toolPauses(editor, lanes[index])]
        : []
      return [machine.key, new MachineDay(shop, machine, earliest, until, pauses)]
    }),
  )
  // Nothing tells when a hold began, so what was assumed before it stays, and no more is.
  const isHeld = (orderKey: string): boolean => editor.orders.get(orderKey)?.onHold ?? false
  for (const entry of editor.entries.filter(isTimed)) {
    const day = days.get(entry.machineKey)
    if (entry.source === 'assumed' && rules.assumes && entry.end > from && day && !isHeld(entry.orderKey))
      editor.remove(entry)
    else if (entry.source !== 'reported' && entry.end > until && day && datesMarks) cut(editor, entry, day)
  }

  const operations = lastOperations(followed)
  const marks = datesMarks ? editor.entries.filter((entry) => !isTimed(entry)) : []
  const machineOf = (mark: WorkEntry): string => {
    const key = mark.machineKey || (operations.get(mark.orderKey)?.machineKey ?? '')
    return days.has(key) && mark.state !== 'not-started' ? key : ''
  }
  const marksOn = Map.groupBy(marks, machineOf)
  for (const mark of marksOn.get('') ?? [])
    editor.change(mark, { start: mark.start ?? until, end: Math.max(until, mark.start ?? until) })

  const toScheduled = followed && scheduledReader(editor, followed, known, [from, until])
  lanes.forEach((lane, index) => {
    const day = days.get(shop.machines[index].key)!
    const scheduled = lane
      .filter(({ past, order }) => (isOldReplan || !past) && !isHeld(order.key))
      .map((operation) => toScheduled!(operation))
    new MachineWalk(editor, day, rules).walk(delayed(scheduled, delays), marksOn.get(day.machine.key) ?? [])
    freeIfStopped(editor, day)
    numberResources(editor, lane)
  })
  return editor.result()
}

function numberResources(editor: RecordEditor, lane: readonly Operation[]): void {
  for (const { order, machineKey, toolCopy, setter, past } of lane) {
    if (past || (toolCopy === null && setter === null)) continue
    for (const entry of editor.of(order.key))
      if (entry.machineKey === machineKey) editor.change(entry, { toolCopy, setter: setter ?? entry.setter })
  }
}

/** What stands behind an order that is delayed waits with it. */
function delayed(scheduled: Scheduled[], delays: Walk['delays']): Scheduled[] {
  let earliest = -Infinity
  return scheduled.map((next) => {
    earliest = Math.max(earliest, delays.get(next.order.key) ?? earliest)
    const { setupStart = earliest, start } = next.work
    if (earliest <= setupStart) return next
    return { ...next, work: { ...next.work, setupStart: earliest, start: Math.max(start, earliest) } }
  })
}

/** Ends an entry with the day. What was only assumed to be made goes with its time. */
function cut(editor: RecordEditor, entry: TimedEntry, day: MachineDay): void {
  const { until } = day
  const times = day.times(beginOf(entry) < until ? entry.setupStart : null, Math.min(entry.start, until), until)
  if (entry.source !== 'assumed') editor.change(entry, times)
  else if (beginOf(entry) >= until) editor.remove(entry)
  else {
    const made = Math.floor(entry.made * Math.min(1, times.runSeconds / (entry.runSeconds || 1)))
    editor.change(entry, { ...times, made, state: times.setupSeconds < entry.setupSeconds ? 'setting-up' : 'running' })
  }
}

/** An order that a stop with no end keeps from finishing leaves its machine, so that the rest can go elsewhere. */
function freeIfStopped(editor: RecordEditor, day: MachineDay): void {
  const last = editor.on(day.machine.key).at(-1)
  const order = last && editor.orders.get(last.orderKey)
  if (!order || !isUnderWay(last) || editor.of(order.key).at(-1) !== last) return
  if (day.canStillWork(editor.secondsFor(order, editor.left(order), day.machine))) return
  const end = last.source === 'assumed' && last.runSeconds > 0 ? day.endOf(last.start, last.runSeconds) : last.end
  editor.change(last, { state: last.state === 'running' ? 'stopped' : 'left-in-setup', end })
}
