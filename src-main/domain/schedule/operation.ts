import type { Instant, Seconds } from '../calendar/time.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import type { Order } from '../orders/plan.ts'
import type { Lane } from '../workload/lane.ts'
import type { Task } from '../workload/workload.ts'

/** An order on a machine, with its set-up. Either may span a pause, so their working times are given too. */
export interface Operation {
  order: Order
  family: string
  machine: string
  /** The machine's position in the shop. */
  lane: number
  /** What the set-up changes from, blank on a machine that has run nothing, and to. */
  changeFrom: string
  changeTo: string
  setupStart: Instant
  setupEnd: Instant
  start: Instant
  end: Instant
  setupSeconds: Seconds
  runSeconds: Seconds
  /** How long after its due date it ends; 0 when on time. */
  lateness: Seconds
  /** Started or kept by a replan: it is in no sequence and cannot be moved. */
  fixed: boolean
  /** Kept by a replan, and over by then. */
  past: boolean
}

export interface Slot {
  from: SettingClass
  /** The lane's working time at which the run begins. The set-up comes right before it. */
  work: Seconds
  setupSeconds: Seconds
  runSeconds: Seconds
  fixed: boolean
}

/** Null if the machine's working time ends before the run does. */
export function operationIn(lane: Lane, task: Task, slot: Slot): Operation | null {
  const { clock, origin } = lane
  const { work, setupSeconds, runSeconds } = slot
  const start = origin + clock.startOf(work)
  const end = Math.max(start, origin + clock.endOf(work + runSeconds))
  if (end === Infinity) return null
  return {
    order: task.order,
    family: task.family,
    machine: lane.machine.name,
    lane: lane.index,
    changeFrom: slot.from.label,
    changeTo: task.setting.label,
    setupStart: origin + clock.startOf(work - setupSeconds),
    setupEnd: setupSeconds > 0 ? origin + clock.endOf(work) : start,
    start,
    end,
    setupSeconds,
    runSeconds,
    lateness: Math.max(0, end - (task.order.due ?? Infinity)),
    fixed: slot.fixed,
    past: false,
  }
}
