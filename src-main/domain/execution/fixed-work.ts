import { fault } from '../../messages/fault.ts'
import type { BuiltOperation } from '../../scheduling/builder.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import { isDone } from '../orders/plan.ts'
import type { KeptWork } from '../schedule/schedule.ts'
import { buildSettled } from '../schedule/settled-work.ts'
import { workAt, type Lane } from '../workload/lane.ts'
import { operationOn } from '../workload/lane-operation.ts'
import type { Task } from '../workload/task.ts'
import type { Workload } from '../workload/workload.ts'
import { keepRecorded, type Recorded } from './recorded-work.ts'

/** Moves the work that is not open to sequencing, recorded or marked started, from the tasks to its lane. */
export function settleFixedWork(workload: Workload, recorded: readonly Recorded[]): void {
  const { input, lanes, tasks, unplanned } = workload
  const from = input.resume?.from ?? input.plan.start

  const laneOf = new Map(lanes.map((lane) => [lane.machine.key, lane]))
  const busy = new Set<Lane>()
  for (const stay of recorded) {
    const lane = laneOf.get(stay.machineKey)
    if (!lane || !keepRecorded(lane, stay, from)) continue
    tasks.delete(stay.orderKey)
    busy.add(lane)
  }
  for (const kept of input.resume?.kept.filter((work) => !work.recorded) ?? []) {
    const [lane, task] = [laneOf.get(kept.machineKey), tasks.get(kept.orderKey)]
    if (lane && task && keep(lane, task, kept, from)) tasks.delete(kept.orderKey)
  }
  for (const lane of lanes) lane.ready = Math.max(lane.ready, from)

  for (const [key, task] of tasks) {
    if (isDone(task.order)) tasks.delete(key)
    else if (task.order.status === 'started' && task.order.pinnedMachine !== '') {
      const lane = lanes.find(({ index }) => task.runSeconds[index] !== null)
      if (!lane) continue
      const setupDone = busy.has(lane) ? 0 : (input.plan.setupsBegun[key] ?? Infinity)
      const setupSeconds = Math.max(0, lane.changeovers.between(lane.setting, task.setting) - setupDone)
      const work = { start: lane.ready, setupSeconds, runSeconds: task.runSeconds[lane.index]! }
      if (fix(lane, task, buildSettled(lane, lane.ready, [work]), from)) busy.add(lane)
      else unplanned.push({ order: task.order, reason: fault('started-on-stopped', { machine: lane.machine.name }) })
      tasks.delete(key)
    }
  }
}

/**
 * What a replan kept before there was a record is built on the calendar, so that a breakdown stretches it. Work that a
 * breakdown kept from beginning, or has cut short with no end in sight, is not kept: it goes back to be planned.
 */
function keep(lane: Lane, task: Task, kept: KeptWork, now: Instant): boolean {
  const build = (runSeconds: Seconds): BuiltOperation[] =>
    buildSettled(lane, lane.fixed.at(-1)?.end ?? lane.origin, [{ ...kept, runSeconds }])
  if (!isDone(task.order)) {
    const built = build(kept.runSeconds)
    return built.length > 0 && built[0].workStart < workAt(lane, now) && fix(lane, task, built, now)
  }
  // An order that is marked done ran until now at the latest.
  const runSoFar = workAt(lane, now) - (build(0).at(-1)?.workStart ?? Infinity)
  return fix(lane, task, build(Math.max(0, Math.min(kept.runSeconds, runSoFar))), now)
}

function fix(lane: Lane, task: Task, built: BuiltOperation[], now: Instant): boolean {
  const run = built.at(-1)
  // A run of no length fits even on a machine that never works again, but nothing was made there.
  if (!run || run.workStart >= lane.clock.capacity) return false
  const operation = operationOn(lane, task, lane.setting, run, built.at(-2))
  lane.fixed.push({ ...operation, waitedFor: null, fixed: true, past: operation.end <= now })
  lane.ready = Math.max(lane.ready, operation.end)
  lane.setting = task.setting
  return true
}
