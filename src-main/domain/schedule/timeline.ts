import { fault, type Fault } from '../../messages/fault.ts'
import { buildSchedule } from '../../scheduling/builder.ts'
import { modelOf } from '../../scheduling/model.ts'
import { NO_JOB } from '../../scheduling/problem.ts'
import { BARRED } from '../../scheduling/setup-table.ts'
import type { BrokenRule } from '../../scheduling/terms.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import { ranksOf, type Ranks } from '../orders/priorities.ts'
import { workAt, type Lane } from '../workload/lane.ts'
import { operationOn } from '../workload/lane-operation.ts'
import { problemOf, toJobSequences, toJobTimes } from '../workload/problem.ts'
import { firstSideFault, sideFault } from '../workload/side-faults.ts'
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
  /** With them, an order's priority gives the weight of its lateness. */
  ranks: Ranks
}

export interface BuiltTimeline extends Timeline {
  /** The sequenced orders that break a rule where they stand. They are among the unplanned. */
  violations: Unplanned[]
}

/** Who goes first where machines share tools or setters, by the keys of orders and lots: see `Decisions`. */
export interface Precedence {
  turns?: readonly string[]
  formerStarts?: ReadonlyMap<string, Instant>
}

/** As it was in that schedule, but for some orders, which go when they are ready. */
export function precedenceOf({ lanes }: Pick<Timeline, 'lanes'>, except: readonly string[] = []): Precedence {
  const formerStarts = new Map<string, Instant>()
  for (const lane of lanes) for (const { order, setupStart } of lane) formerStarts.set(order.key, setupStart)
  for (const key of except) formerStarts.delete(key)
  return { formerStarts }
}

/** Has the builder time the sequences after each machine's fixed work, and words what it left out. */
export function buildTimeline(
  workload: Workload,
  orderSequences: OrderSequences,
  { turns, formerStarts }: Precedence = {},
): BuiltTimeline {
  const { start } = workload.input.plan
  const tasks = [...workload.tasks.values()]
  const sequences = toJobSequences(workload, orderSequences)
  const model = modelOf(problemOf(workload))
  const decisions = {
    sequences,
    turns: turns && toJobSequences(workload, [[...turns]])[0],
    formerStarts: formerStarts && toJobTimes(workload, formerStarts),
  }
  const built = buildSchedule(model, decisions)
  const settingAfter = (lane: Lane, job = NO_JOB): SettingClass => (job === NO_JOB ? lane.setting : tasks[job].setting)

  const lanes = workload.lanes.map((lane) => {
    const operations = [...lane.fixed]
    let from = lane.setting
    built.operations[lane.index].forEach((run, index, all) => {
      if (run.kind !== 'run') return
      const setup = index > 0 && all[index - 1].kind === 'setup' ? all[index - 1] : undefined
      const operation = operationOn(lane, tasks[run.job], from, run, setup)
      if (operations.length === lane.fixed.length) operation.washes = [...lane.washes, ...operation.washes]
      operations.push(operation)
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
  const isShared = Boolean(model.resources?.crew ?? model.resources?.tools)
  const leftOut = tasks.flatMap((task, job) =>
    sequenced.has(job)
      ? []
      : {
          order: task.order,
          reason: whyLeftOut(task, workload.lanes, lastSettings, isShared, (lane) => built.state?.place(lane, job)),
        },
  )

  const end = lastEnd(lanes, start)
  const workingSeconds = workload.lanes.map((lane) =>
    Math.max(0, workAt(lane, end) - workAt(lane, lane.machine.availableFrom ?? start)),
  )
  const ranks = ranksOf(workload.input.shop, workload.input.plan.orders)
  const unplanned = [...workload.unplanned, ...violations, ...leftOut]
  return { start, end, lanes, workingSeconds, unplanned, violations, ranks }
}

export function lastEnd(lanes: readonly Operation[][], start: Instant): Instant {
  return lanes.reduce((last, operations) => Math.max(last, operations.at(-1)?.end ?? last), start)
}

function whyBroken(rule: BrokenRule, lane: Lane, from: SettingClass, task: Task): Fault {
  if (rule === 'machine') return whyNotOn(task, lane.machine)
  if (rule === 'pin') return fault('pin-missed', { order: task.order.id })
  if (rule === 'working-time') return fault('no-working-time', { machines: lane.machine.name })
  if (rule !== 'changeover') return sideFault(rule, task, [lane])
  const isForbidden = lane.changeovers.between(from, task.setting) === BARRED
  return fault(isForbidden ? 'changeover-forbidden' : 'changeover-missing', pairOn(lane, from, task.setting))
}

/** `tryLast` appends it to a lane, in a shop with side constraints. */
function whyLeftOut(
  task: Task,
  lanes: Lane[],
  lastSettings: SettingClass[],
  isShared: boolean,
  tryLast: (lane: number) => unknown,
): Fault {
  const { order, setting, runSeconds } = task
  const eligible = lanes.filter(({ index }) => runSeconds[index] !== null)
  const broken = eligible.map(({ index }) => tryLast(index))
  if (order.pinnedStart !== null && !broken.includes('setter'))
    return fault(isShared ? 'pin-no-resources' : 'pin-no-room')
  const reason = firstSideFault(task, eligible, broken)
  if (reason) return reason
  const barred = eligible.find(({ index, changeovers }) => changeovers.between(lastSettings[index], setting) === BARRED)
  return barred ? fault('no-place-forbidden', pairOn(barred, lastSettings[barred.index], setting)) : fault('no-place')
}

function pairOn({ machine }: Lane, from: SettingClass, to: SettingClass): Fault['params'] {
  return { from: from.label || fault('start-up'), to: to.label, machine: machine.name }
}
