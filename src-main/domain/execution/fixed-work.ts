import { fault } from '../../messages/fault.ts'
import type { BuiltOperation } from '../../scheduling/terms.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import { amountOf } from '../orders/amounts.ts'
import { isDone, type Wash } from '../orders/plan.ts'
import type { Operation } from '../schedule/operation.ts'
import type { KeptWork } from '../schedule/schedule.ts'
import { buildSettled } from '../schedule/settled-work.ts'
import { absencesOf } from '../shop/tools.ts'
import { workAt, type Lane } from '../workload/lane.ts'
import { operationOn } from '../workload/lane-operation.ts'
import type { Task } from '../workload/task.ts'
import { plannedFrom, type Workload } from '../workload/workload.ts'
import { buildRest, clearLostTools, fixOn } from './fixing.ts'
import { goOnWith, keepPast, type Recorded } from './recorded-work.ts'

/** Puts the record's work on its lanes. Gives the stays that their machines go on with. */
export function settlePast(workload: Workload, recorded: readonly Recorded[]): Map<Lane, Recorded> {
  const { input, lanes } = workload
  const laneOf = new Map(lanes.map((lane) => [lane.machine.key, lane]))
  const washes = Map.groupBy(input.resume?.washes ?? [], ({ machineKey }) => machineKey)
  /** Those that began by then, but for any that a stop entered since has cut short. */
  const washesBy = (lane: Lane, until: Instant): Wash[] => {
    const own = washes.get(lane.machine.key) ?? []
    const begun = own.splice(0, own.findLastIndex(({ start }) => start < until) + 1)
    const isWhole = ({ start, end }: Wash): boolean =>
      workAt(lane, end) - workAt(lane, start) === lane.machine.washTakes
    return begun.filter(isWhole).map(({ start, end }) => ({ start, end }))
  }
  const takeWashes = (lane: Lane, until: Instant): void => {
    const between = washesBy(lane, until)
    if (between.length === 0) return
    lane.washes = [...lane.washes, ...between]
    lane.ready = Math.max(lane.ready, between.at(-1)!.end)
    lane.unwashedSince = null
  }

  clearLostTools(workload, false)
  const going = new Map<Lane, Recorded>()
  for (const stay of recorded) {
    const lane = laneOf.get(stay.machineKey)
    if (!lane) continue
    takeWashes(lane, stay.setupStart ?? stay.start)
    keepPast(workload, lane, stay, washesBy(lane, stay.recorded.end))
    if (stay.recorded.goesOn !== null) going.set(lane, stay)
  }
  for (const lane of lanes) takeWashes(lane, Infinity)
  return going
}

/** Moves the work that is under way or marked started, and so not open to sequencing, from the tasks to its lane. */
export function settleStarted(workload: Workload, going: ReadonlyMap<Lane, Recorded>): void {
  const { input, lanes, tasks, mounts } = workload
  const from = plannedFrom(workload)
  const busy = new Set<Lane>()
  const lostTool = new Set<string>()
  for (const [lane, stay] of going) {
    if (mounts.hasLost(lane.index)) lostTool.add(stay.orderKey)
    else if (goOnWith(workload, lane, stay, from)) {
      tasks.delete(stay.orderKey)
      busy.add(lane)
    }
  }
  const laneOf = new Map(lanes.map((lane) => [lane.machine.key, lane]))
  for (const kept of input.resume?.kept.filter((work) => !work.recorded) ?? []) {
    const [lane, task] = [laneOf.get(kept.machineKey), tasks.get(kept.orderKey)]
    if (lane && task && keep(workload, lane, task, kept)) tasks.delete(kept.orderKey)
  }
  for (const lane of lanes) lane.ready = Math.max(lane.ready, from)

  clearLostTools(workload)
  for (const [key, task] of tasks) {
    if (isDone(task.order)) tasks.delete(key)
    else if (task.order.status === 'started' && task.order.pinnedMachine !== '' && !lostTool.has(key)) {
      const lane = lanes.find(({ index }) => task.runSeconds[index] !== null)
      if (lane && fixStarted(workload, lane, task, busy.has(lane))) busy.add(lane)
    }
  }
  clearLostTools(workload)
}

/** One that a tool, a setter or a wash keeps from going on stays among the tasks, to be planned or explained. */
function fixStarted(workload: Workload, lane: Lane, task: Task, isBehindAnother: boolean): boolean {
  const { input, tasks, unplanned, mounts } = workload
  const { order, tool } = task
  const copy = tool === '' ? null : mounts.copyFor(lane.index, tool, lane.ready)
  if (copy === undefined) return false
  const setupDone = isBehindAnother ? 0 : (input.plan.setupsBegun[order.key] ?? Infinity)
  const setupSeconds = Math.max(0, lane.changeovers.between(lane.setting, task.setting) - setupDone)
  const work = { start: lane.ready, setupSeconds, runSeconds: task.runSeconds[lane.index]! }
  const noPause = (task.noPause || lane.machine.noPause) && amountOf(order) === 0
  const { setter, toolCopy } = input.plan.handover[lane.machine.key] ?? {}
  const built = buildRest(workload, lane, lane.ready, work, { ...task, noPause, setter })
  const isFixed = fix(workload, lane, task, built, setupSeconds > 0 ? toolCopy : null)
  if (!isFixed && fits(lane, buildSettled(lane, lane.ready, [work]))) return false
  if (!isFixed) unplanned.push({ order, reason: fault('started-on-stopped', { machine: lane.machine.name }) })
  tasks.delete(order.key)
  return isFixed
}

/**
 * What a replan kept before there was a record is built on the calendar, so that a breakdown stretches it. Work that a
 * breakdown kept from beginning, or has cut short with no end in sight, is not kept: it goes back to be planned.
 */
function keep(workload: Workload, lane: Lane, task: Task, kept: KeptWork): boolean {
  const now = workload.input.resume!.from
  const build = (runSeconds: Seconds): BuiltOperation[] =>
    buildSettled(lane, lane.fixed.at(-1)?.end ?? lane.origin, [{ ...kept, runSeconds }])
  if (!isDone(task.order)) {
    const built = build(kept.runSeconds)
    return built.length > 0 && built[0].workStart < workAt(lane, now) && fix(workload, lane, task, built)
  }
  // An order that is marked done ran until now at the latest.
  const runSoFar = workAt(lane, now) - (build(0).at(-1)?.workStart ?? Infinity)
  return fix(workload, lane, task, build(Math.max(0, Math.min(kept.runSeconds, runSoFar))))
}

/** A run of no length fits even on a machine that never works again, but nothing was made there. */
function fits({ clock }: Lane, built: readonly BuiltOperation[]): boolean {
  return built.length > 0 && built.at(-1)!.workStart < clock.capacity
}

function fix(workload: Workload, lane: Lane, task: Task, built: BuiltOperation[], toolCopy?: number | null): boolean {
  const { input, mounts } = workload
  if (!fits(lane, built)) return false
  const operation = operationOn(lane, task, lane.setting, built.at(-1)!, built.at(-2))
  const { waitedFor, setupStart } = operation
  const wasAway = absencesOf(input.shop, task.tool, lane.ready).some(([from]) => from < setupStart)
  const own: Partial<Operation> = {
    waitedFor: waitedFor === 'setter' || waitedFor === 'no-pause' ? waitedFor : wasAway ? 'tool-away' : null,
    fixed: true,
    past: operation.end <= plannedFrom(workload),
    toolCopy: mounts.use(lane.index, task.tool, operation.setupStart, operation.end, toolCopy),
    washes: [...lane.washes, ...operation.washes],
  }
  fixOn(lane, { ...operation, ...own }, task.setting)
  return true
}
