import type { Instant, Seconds } from '../calendar/time.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import { isDone, type Order } from '../orders/plan.ts'
import { latenessOf, type Operation } from '../schedule/operation.ts'
import type { KeptWork, RecordedWork } from '../schedule/schedule.ts'
import { buildSettled } from '../schedule/settled-work.ts'
import { workAt, type Lane } from '../workload/lane.ts'

/** A stay from the record, with its names resolved. */
export interface Recorded extends KeptWork {
  recorded: RecordedWork
  setting: SettingClass
  /** Undefined if it has been deleted. */
  order: Order | undefined
  /** Of the whole order at speed 1; null if it cannot be planned as it stands. */
  duration: Seconds | null
  /** The set-up that it had had before the plan's start. */
  setupBefore: Seconds
  isLast: boolean
}

/**
 * Puts a stay on its lane with the record's times, and leaves the machine as it did. True if the machine goes on with
 * the order from `from`, so that the operation holds the rest of it too.
 */
export function keepRecorded(lane: Lane, stay: Recorded, from: Instant): boolean {
  const { order, recorded, setting } = stay
  const past = order && pastOperation(lane, stay, order)
  const whole = past && withRest(lane, stay, past, from)
  // A mark for which the day had no time left only tells what the machine is set up for.
  const operation = whole ?? (past && past.end > past.setupStart ? past : null)
  if (operation) lane.fixed.push(operation)
  lane.ready = Math.max(lane.ready, (operation ?? recorded).end)
  if (whole || !recorded.isInSetup) lane.setting = setting
  return Boolean(whole)
}

function pastOperation(lane: Lane, stay: Recorded, order: Order): Operation {
  const { recorded, setting } = stay
  // Two reports may overlap until the planner mends one. Their bars must not.
  const free = lane.fixed.at(-1)?.end ?? -Infinity
  const [start, end] = [Math.max(free, stay.start), Math.max(free, recorded.end)]
  const isPart = !(stay.isLast && isDone(order))
  return {
    order,
    family: recorded.setting.family,
    machine: lane.machine.name,
    machineKey: lane.machine.key,
    lane: lane.index,
    changeFrom: lane.setting.label,
    changeTo: setting.label,
    ...setupOf(lane, stay, free, start),
    start,
    end,
    runSeconds: Math.min(stay.runSeconds, end - start),
    waitedFor: null,
    lateness: isPart ? 0 : latenessOf(order, end),
    fixed: true,
    past: true,
    isPart,
    made: recorded.made,
  }
}

/** The floor seldom reports when a set-up began. It then has the tables' time, as far as there was room for it. */
function setupOf(
  lane: Lane,
  stay: Recorded,
  free: Instant,
  start: Instant,
): Pick<Operation, 'setupStart' | 'setupEnd' | 'setupSeconds'> {
  const isKnown = stay.setupStart !== undefined
  const room = Math.max(0, workAt(lane, start) - workAt(lane, Math.max(free, stay.setupStart ?? lane.origin)))
  const setupSeconds = Math.min(
    room,
    isKnown ? stay.setupSeconds : Math.max(0, lane.changeovers.between(lane.setting, stay.setting)),
  )
  if (setupSeconds === 0) return { setupStart: start, setupEnd: start, setupSeconds }
  const work = workAt(lane, start)
  const setupStart = isKnown ? Math.max(free, stay.setupStart!) : lane.origin + lane.clock.startOf(work - setupSeconds)
  return { setupStart, setupEnd: lane.origin + lane.clock.endOf(work), setupSeconds }
}

function withRest(lane: Lane, stay: Recorded, past: Operation, from: Instant): Operation | null {
  const { goesOn, isInSetup } = stay.recorded
  if (goesOn === null || stay.duration === null) return null
  const { order } = past
  const ready = Math.max(from, past.end, lane.ready)
  const wholeSetup = isInSetup ? lane.changeovers.between(lane.setting, stay.setting) : 0
  const setupSeconds = Math.max(0, wholeSetup - stay.setupSeconds - stay.setupBefore)
  const runSeconds = Math.max(1, Math.round((stay.duration * goesOn) / lane.machine.speed))
  const hasRun = past.runSeconds > 0
  const start = hasRun ? ready : Math.max(ready, order.release ?? ready, order.pinnedStart ?? ready)
  const built = buildSettled(lane, ready, [{ start, setupSeconds, runSeconds }])
  const [setup, run] = [built.at(-2), built.at(-1)]
  if (!run) return null

  const [runStart, end] = [hasRun ? past.start : lane.origin + run.start, lane.origin + run.end]
  const hadSetup = past.setupSeconds > 0
  return {
    ...past,
    setupStart: hadSetup ? past.setupStart : setup ? lane.origin + setup.start : runStart,
    setupEnd: setup ? lane.origin + setup.end : hadSetup ? past.setupEnd : runStart,
    setupSeconds: past.setupSeconds + setupSeconds,
    start: runStart,
    end,
    runSeconds: past.runSeconds + runSeconds,
    lateness: latenessOf(order, end),
    past: false,
    isPart: false,
  }
}
