import { fault } from '../../messages/fault.ts'
import type { BuiltOperation } from '../../scheduling/builder.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import { isDone } from '../orders/plan.ts'
import type { KeptWork } from '../schedule/schedule.ts'
import { workAt, type Lane } from '../workload/lane.ts'
import { operationOn } from '../workload/lane-operation.ts'
import type { Task } from '../workload/task.ts'
import type { Workload } from '../workload/workload.ts'
import { buildSettled } from './settled-work.ts'

/** Moves the work that is not open to sequencing, kept by a replan or marked started, from the tasks to its lane. */
export function settleFixedWork(workload: Workload): void {
  const { input, lanes, tasks, unplanned } = workload
  const from = input.resume?.from ?? input.plan.start

  for (const kept of input.resume?.kept ?? []) {
    const lane = lanes.find(({ machine }) => machine.key === kept.machineKey)
    const task = tasks.get(kept.orderKey)
    if (lane && task && keep(lane, task, kept, from)) tasks.delete(kept.orderKey)
  }
  for (const lane of lanes) lane.ready = Math.max(lane.ready, from)

  const busy = new Set<Lane>()
  for (const [key, task] of tasks) {
    if (isDone(task.order)) tasks.delete(key)
    else if (task.order.status === 'started' && task.order.pinnedMachine !== '') {
      const lane = lanes.find(({ index }) => task.runSeconds[index] !== null)
      if (!lane) continue
      const setupSeconds = busy.has(lane) ? Math.max(0, lane.changeovers.between(lane.setting, task.setting)) : 0
      const work = { start: lane.ready, setupSeconds, runSeconds: task.runSeconds[lane.index]! }
      if (fix(lane, task, buildSettled(lane, lane.ready, [work]), from)) busy.add(lane)
      else unplanned.push({ order: task.order, reason: fault('started-on-stopped', { machine: lane.machine.name }) })
      tasks.delete(key)
    }
  }
}

/**
 * Kept work is built on today's calendar, so that a breakdown stretches the set-up or run it interrupts. Work that a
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
