import { fault, type Fault } from '../../messages/fault.ts'
import { buildSchedule, type BrokenRule } from '../../scheduling/builder.ts'
import { modelOf } from '../../scheduling/model.ts'
import { NO_JOB } from '../../scheduling/problem.ts'
import { BARRED } from '../../scheduling/setup-table.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import { workAt, type Lane } from '../workload/lane.ts'
import { operationOn } from '../workload/lane-operation.ts'
import { problemOf, toJobSequences } from '../workload/problem.ts'
import { whyNotOn, type Task, type Unplanned } from '../workload/task.ts'
import type { Workload } from '../workload/workload.ts'
import type { Operation } from './operation.ts'
import type { OrderSequences } from './schedule.ts'

/** A schedule in the planner's terms: what the Gantt, the KPIs, the sheets and the exports read. */
export interface Timeline {
  start: Instant
  /** The last end; the start, if nothing is placed. */
  end: Instant
  /** Per machine, in running order. */
  lanes: Operation[][]
  /** Per machine, the working time that it has between `start` and `end`. */
  workingSeconds: Seconds[]
  /** Every unfinished order that is on no lane, with its reason. */
  unplanned: Unplanned[]
}

export interface BuiltTimeline extends Timeline {
  /** The sequenced orders that break a rule where they stand. They are among the unplanned. */
  violations: Unplanned[]
}

/** Has the builder time the sequences after each machine's fixed work, and words what it left out. */
export function buildTimeline(workload: Workload, orderSequences: OrderSequences): BuiltTimeline {
  const tasks = [...workload.tasks.values()]
  const sequences = toJobSequences(workload, orderSequences)
  const built = buildSchedule(modelOf(problemOf(workload)), { sequences })
  const settingAfter = (lane: Lane, job = NO_JOB): SettingClass => (job === NO_JOB ? lane.setting : tasks[job].setting)

  const lanes = workload.lanes.map((lane) => {
    const operations = [...lane.fixed]
    let from = lane.setting
    built.operations[lane.index].forEach((run, index, all) => {
      if (run.kind !== 'run') return
      const setup = index > 0 && all[index - 1].kind === 'setup' ? all[index - 1] : undefined
      operations.push(operationOn(lane, tasks[run.job], from, run, setup))
      from = tasks[run.job].setting
    })
    return operations
  })
  const violations = built.violations.map(({ machine, job, previous, rule }) => {
    const lane = workload.lanes[machine]
    return { order: tasks[job].order, reason: whyBroken(rule, lane, settingAfter(lane, previous), tasks[job]) }
  })

  const sequenced = new Set(sequences.flat())
  const lastSettings = workload.lanes.map((lane) => settingAfter(lane, built.operations[lane.index].at(-1)?.job))
  const leftOut = tasks
    .filter((_, job) => !sequenced.has(job))
    .map((task) => ({ order: task.order, reason: whyLeftOut(task, workload.lanes, lastSettings) }))

  const { start } = workload.input.plan
  const end = lastEnd(lanes, start)
  const workingSeconds = workload.lanes.map((lane) =>
    Math.max(0, workAt(lane, end) - workAt(lane, lane.machine.availableFrom ?? start)),
  )
  const unplanned = [...workload.unplanned, ...violations, ...leftOut]
  return { start, end, lanes, workingSeconds, unplanned, violations }
}

export function lastEnd(lanes: readonly Operation[][], start: Instant): Instant {
  return lanes.reduce((last, operations) => Math.max(last, operations.at(-1)?.end ?? last), start)
}

function whyBroken(rule: BrokenRule, lane: Lane, from: SettingClass, task: Task): Fault {
  if (rule === 'machine') return whyNotOn(task, lane.machine)
  if (rule === 'pin') return fault('pin-missed', { order: task.order.id })
  if (rule === 'working-time') return fault('no-working-time', { machines: lane.machine.name })
  const isForbidden = lane.changeovers.between(from, task.setting) === BARRED
  return fault(isForbidden ? 'changeover-forbidden' : 'changeover-missing', pairOn(lane, from, task.setting))
}

function whyLeftOut({ order, setting, runSeconds }: Task, lanes: Lane[], lastSettings: SettingClass[]): Fault {
  if (order.pinnedStart !== null) return fault('pin-no-room')
  const barred = lanes.find(
    ({ index, changeovers }) =>
      runSeconds[index] !== null && changeovers.between(lastSettings[index], setting) === BARRED,
  )
  return barred ? fault('no-place-forbidden', pairOn(barred, lastSettings[barred.index], setting)) : fault('no-place')
}

function pairOn({ machine }: Lane, from: SettingClass, to: SettingClass): Fault['params'] {
  return { from: from.label || fault('start-up'), to: to.label, machine: machine.name }
}
