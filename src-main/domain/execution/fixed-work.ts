import { fault } from '../../messages/fault.ts'
import type { Instant } from '../calendar/time.ts'
import { isDone } from '../orders/plan.ts'
import { operationIn, type Slot } from '../schedule/operation.ts'
import type { KeptWork } from '../schedule/schedule.ts'
import { workAt, type Lane } from '../workload/lane.ts'
import type { Task, Workload } from '../workload/workload.ts'

/** Moves the work that is not open to sequencing, kept by a replan or marked started, from the tasks to its lane. */
export function settleFixedWork(workload: Workload): void {
  const { input, lanes, tasks, unplanned } = workload
  const from = input.resume?.from ?? input.plan.start

  for (const kept of input.resume?.kept ?? []) {
    const lane = lanes.find(({ machine }) => machine.key === kept.machineKey)
    const task = tasks.get(kept.orderKey)
    if (!lane || !task) continue
    const slot = keptSlot(lane, task, kept, from)
    // Work that a breakdown kept from beginning, or has cut short with no end in sight, goes back to be planned.
    const hasBegun = isDone(task.order) || slot.work - slot.setupSeconds < workAt(lane, from)
    if (hasBegun && fix(lane, task, slot, from)) tasks.delete(kept.orderKey)
  }
  for (const lane of lanes) lane.ready = Math.max(lane.ready, from)

  const busy = new Set<Lane>()
  for (const [key, task] of tasks) {
    if (isDone(task.order)) tasks.delete(key)
    else if (task.order.status === 'started' && task.order.pinnedMachine !== '') {
      const lane = lanes.find(({ index }) => task.runSeconds[index] !== null)
      if (!lane) continue
      const setupSeconds = busy.has(lane) ? Math.max(0, lane.changeovers.between(lane.setting, task.setting)) : 0
      const slot = {
        work: workAt(lane, lane.ready) + setupSeconds,
        setupSeconds,
        runSeconds: task.runSeconds[lane.index]!,
      }
      if (fix(lane, task, slot, from)) busy.add(lane)
      else unplanned.push({ order: task.order, reason: fault('started-on-stopped', { machine: lane.machine.name }) })
      tasks.delete(key)
    }
  }
}

type Timing = Omit<Slot, 'from' | 'fixed'>

/** Kept work is timed on today's calendar, so that a breakdown stretches the set-up or run it interrupts. */
function keptSlot(lane: Lane, task: Task, kept: KeptWork, from: Instant): Timing {
  const free = workAt(lane, Math.max(lane.fixed.at(-1)?.end ?? lane.origin, kept.setupStart ?? lane.origin))
  const work = Math.max(free + kept.setupSeconds, workAt(lane, kept.start))
  const runSoFar = Math.max(0, workAt(lane, from) - work)
  const runSeconds = isDone(task.order) ? Math.min(kept.runSeconds, runSoFar) : kept.runSeconds
  return { work, setupSeconds: kept.setupSeconds, runSeconds }
}

function fix(lane: Lane, task: Task, timing: Timing, now: Instant): boolean {
  const operation = operationIn(lane, task, { ...timing, from: lane.setting, fixed: true })
  if (!operation) return false
  lane.fixed.push({ ...operation, past: operation.end <= now })
  lane.ready = Math.max(lane.ready, operation.end)
  lane.setting = task.setting
  return true
}
