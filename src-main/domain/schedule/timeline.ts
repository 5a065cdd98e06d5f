import { fault, type Fault } from '../../messages/fault.ts'
import type { Instant } from '../calendar/time.ts'
import { NOT_ALLOWED, type SettingClass } from '../changeovers/changeovers.ts'
import { workAt, type Lane } from '../workload/lane.ts'
import { whyNotOn, type Task, type Unplanned, type Workload } from '../workload/workload.ts'
import { operationIn, type Operation } from './operation.ts'
import type { OrderSequences } from './schedule.ts'

export interface Timeline {
  start: Instant
  /** The last end; the start, if nothing is placed. */
  end: Instant
  /** Per machine, in running order. */
  lanes: Operation[][]
  /** Every unfinished order that is on no lane, with its reason. */
  unplanned: Unplanned[]
  /** The sequenced orders that break a rule where they stand. They are left off their lane. */
  violations: Unplanned[]
}

/** The one place where sequences become times: the Gantt, KPIs, sheets and exports all read its result. */
export function buildTimeline(workload: Workload, sequences: OrderSequences): Timeline {
  const violations: Unplanned[] = []
  const waiting = new Map(workload.tasks)
  const lastSettings: SettingClass[] = []
  const lanes = workload.lanes.map((lane) => {
    const operations = [...lane.fixed]
    let { ready, setting } = lane
    for (const key of sequences[lane.index] ?? []) {
      const task = waiting.get(key)
      if (!task) continue
      waiting.delete(key)
      const placed = place(lane, task, ready, setting)
      if ('code' in placed) {
        violations.push({ order: task.order, reason: placed })
      } else {
        operations.push(placed)
        ready = placed.end
        setting = task.setting
      }
    }
    lastSettings.push(setting)
    return operations
  })

  const leftOut = [...waiting.values()].map((task) => ({
    order: task.order,
    reason: whyLeftOut(task, workload.lanes, lastSettings),
  }))
  const { start } = workload.input.plan
  const end = lanes.reduce((last, operations) => Math.max(last, operations.at(-1)?.end ?? last), start)
  return { start, end, lanes, unplanned: [...workload.unplanned, ...violations, ...leftOut], violations }
}

function whyLeftOut({ order, setting, runSeconds }: Task, lanes: Lane[], lastSettings: SettingClass[]): Fault {
  if (order.pinnedStart !== null) return fault('pin-no-room')
  const barred = lanes.find(
    ({ index, changeovers }) =>
      runSeconds[index] !== null && changeovers.between(lastSettings[index], setting) === NOT_ALLOWED,
  )
  return barred ? fault('no-place-forbidden', pairOn(barred, lastSettings[barred.index], setting)) : fault('no-place')
}

function pairOn({ machine }: Lane, from: SettingClass, to: SettingClass): Fault['params'] {
  return { from: from.label || fault('start-up'), to: to.label, machine: machine.name }
}

function place(lane: Lane, task: Task, ready: Instant, from: SettingClass): Operation | Fault {
  const { order, setting } = task
  const runSeconds = task.runSeconds[lane.index]
  if (runSeconds === null) return whyNotOn(task, lane.machine)

  const setupSeconds = lane.changeovers.between(from, setting)
  if (setupSeconds < 0) {
    return fault(
      setupSeconds === NOT_ALLOWED ? 'changeover-forbidden' : 'changeover-missing',
      pairOn(lane, from, setting),
    )
  }

  const earliest = Math.max(workAt(lane, ready) + setupSeconds, workAt(lane, order.release ?? ready))
  const work = order.pinnedStart === null ? earliest : workAt(lane, order.pinnedStart)
  if (work < earliest) return fault('pin-missed', { order: order.id })

  const operation = operationIn(lane, task, { from, work, setupSeconds, runSeconds, fixed: false })
  return operation ?? fault('no-working-time', { machines: lane.machine.name })
}
