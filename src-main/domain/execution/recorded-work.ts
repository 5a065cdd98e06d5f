import type { Instant, Seconds } from '../calendar/time.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import { amountOf } from '../orders/amounts.ts'
import { isDone, type Order, type Wash } from '../orders/plan.ts'
import { latenessOf, type Operation } from '../schedule/operation.ts'
import type { KeptWork, RecordedWork } from '../schedule/schedule.ts'
import { operationOn } from '../workload/lane-operation.ts'
import { workAt, type Lane } from '../workload/lane.ts'
import { changeoverIsWash } from '../workload/side-constraints.ts'
import type { Workload } from '../workload/workload.ts'
import { buildRest, fixOn } from './fixing.ts'
import { unwashedAfter, washesPresumed } from './wash-hours.ts'

/** A stay from the record, with its names resolved. */
export interface Recorded extends KeptWork {
  recorded: RecordedWork
  setting: SettingClass
  tool: string
  noPause: boolean
  /** Undefined if it has been deleted. */
  order: Order | undefined
  /** Of the whole order at speed 1; null if it cannot be planned as it stands. */
  duration: Seconds | null
  /** The set-up that it had had before the plan's start. */
  setupBefore: Seconds
  isLast: boolean
}

/** Puts a stay on its lane with the record's times, and leaves the machine as it did. */
export function keepPast({ mounts }: Workload, lane: Lane, stay: Recorded, washes: readonly Wash[]): void {
  const { order, recorded } = stay
  const hasTool = !recorded.isInSetup || recorded.goesOn !== null
  const toolCopy = hasTool
    ? mounts.use(lane.index, stay.tool, stay.setupStart ?? stay.start, recorded.end, recorded.toolCopy)
    : null
  const setting = recorded.isInSetup ? lane.setting : stay.setting
  const past = pastWork(lane, stay, washes)
  // A mark for which the day had no time left only tells what the machine is set up for.
  if (order && (past.end > past.setupStart || recorded.goesOn !== null)) {
    const isPart = !(stay.isLast && isDone(order))
    return fixOn(
      lane,
      { ...past, order, toolCopy, isPart, lateness: isPart ? 0 : latenessOf(order, past.end) },
      setting,
    )
  }
  lane.ready = Math.max(lane.ready, recorded.end)
  lane.setting = setting
  if (past.runSeconds === 0) return
  lane.unwashedSince = unwashedAfter(lane, lane.unwashedSince, past)
  lane.washes = []
}

/** True if the machine goes on from `from` with the order of its last stay, whose operation then holds the rest too. */
export function goOnWith(workload: Workload, lane: Lane, stay: Recorded, from: Instant): boolean {
  const past = lane.fixed.at(-1)
  if (!past || past.order !== stay.order) return false
  const whole = withRest(workload, lane, stay, past, from)
  if (!whole) {
    if (past.end <= past.setupStart) lane.fixed.pop()
    // Half a set-up leaves neither tool on the machine.
    if (stay.recorded.isInSetup && stay.tool !== '') workload.mounts.unload(lane.index)
    return false
  }
  lane.fixed.pop()
  fixOn(lane, whole, stay.setting)
  workload.mounts.use(lane.index, stay.tool, whole.setupStart, whole.end, whole.toolCopy)
  return true
}

function pastWork(
  lane: Lane,
  stay: Recorded,
  washes: readonly Wash[],
): Omit<Operation, 'order' | 'toolCopy' | 'isPart' | 'lateness'> {
  const { recorded, setting } = stay
  // Two reports may overlap until the planner mends one. Their bars must not.
  const free = lane.fixed.at(-1)?.end ?? -Infinity
  const [start, end] = [Math.max(free, stay.start), Math.max(free, recorded.end)]
  const setup = setupOf(lane, stay, free, start)
  // An order that goes on from the day before has had no changeover, whatever the table's diagonal says.
  const isLongEnough = setup.setupSeconds + stay.setupBefore >= (lane.machine.washTakes ?? Infinity)
  const run = {
    ...setup,
    start,
    end,
    runSeconds: Math.min(stay.runSeconds, end - start),
    isWash: !recorded.isInSetup && isLongEnough && changeoverIsWash(lane, lane.setting, setting),
  }
  return {
    family: recorded.setting.family,
    machine: lane.machine.name,
    machineKey: lane.machine.key,
    lane: lane.index,
    changeFrom: lane.setting.label,
    changeTo: setting.label,
    ...run,
    waitedFor: null,
    fixed: true,
    past: true,
    made: recorded.made,
    tool: stay.tool,
    setter: null,
    washes: washesPresumed(lane, run, washes, stay.noPause || lane.machine.noPause, recorded.goesOn !== null),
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

function withRest(workload: Workload, lane: Lane, stay: Recorded, past: Operation, from: Instant): Operation | null {
  const { goesOn, isInSetup } = stay.recorded
  if (goesOn === null || stay.duration === null) return null
  const { order } = past
  const ready = Math.max(from, past.end, lane.ready)
  const wholeSetup = isInSetup ? lane.changeovers.between(lane.setting, stay.setting) : 0
  const setupSeconds = Math.max(0, wholeSetup - stay.setupSeconds - stay.setupBefore)
  const runSeconds = Math.max(1, Math.round((stay.duration * goesOn) / lane.machine.speed))
  const hasRun = past.runSeconds > 0
  const start = hasRun ? ready : Math.max(ready, order.release ?? ready, order.pinnedStart ?? ready)
  const noPause = !hasRun && (stay.noPause || lane.machine.noPause) && amountOf(order) === 0
  const built = buildRest(
    workload,
    lane,
    ready,
    { start, setupSeconds, runSeconds },
    { ...stay, noPause, setter: stay.recorded.setter },
  )
  const [setup, run] = [built.at(-2), built.at(-1)]
  if (!run) return null

  const [runStart, end] = [hasRun ? past.start : lane.origin + run.start, lane.origin + run.end]
  const rest = operationOn(lane, { ...stay, order, family: past.family }, lane.setting, run, setup)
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
    setter: rest.setter,
    washes: [...past.washes, ...lane.washes, ...rest.washes],
    isWash: past.isWash || rest.isWash,
  }
}
