import { NOT_PINNED, type Problem, type Sequences } from '../../scheduling/problem.ts'
import { BARRED } from '../../scheduling/setup-table.ts'
import { mapShared, sharingEqual } from '../../scheduling/shared-arrays.ts'
import type { Instant } from '../calendar/time.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import { ranksOf, weightOf } from '../orders/priorities.ts'
import type { OrderSequences } from '../schedule/schedule.ts'
import type { Lane } from './lane.ts'
import { sideConstraintsOf } from './side-constraints.ts'
import type { Task } from './task.ts'
import type { Workload } from './workload.ts'

const problems = new WeakMap<Workload, Problem>()

/** States a workload in numbers: job j is its j-th task, and time is seconds from the plan's start. */
export function problemOf(workload: Workload): Problem {
  if (!problems.has(workload)) problems.set(workload, stateProblem(workload))
  return problems.get(workload)!
}

function stateProblem(workload: Workload): Problem {
  const { input, lanes, tasks: tasksByKey } = workload
  const { start, objective } = input.plan
  const tasks = [...tasksByKey.values()]
  const orders = tasks.map((task) => task.order)
  const classes = [...new Set(tasks.map((task) => task.setting))]
  const classNumbers = new Map(classes.map((setting, number) => [setting, number]))

  const timesOf = (field: 'release' | 'due' | 'pinnedStart', blank: number): Float64Array | null =>
    orders.some((order) => order[field] !== null)
      ? Float64Array.from(orders, (order) => (order[field] === null ? blank : order[field] - start))
      : null
  const ranks = ranksOf(input.shop, input.plan.orders)
  const release = timesOf('release', 0)?.map((time) => Math.max(0, time))
  const valuesOf = (lanes[0]?.changeovers.factors ?? []).map((_, subject) =>
    Int32Array.from(classes, ({ values }) => values[subject]),
  )

  const isOneOrder = classes.some(({ lotsOf }) => lotsOf !== '')
    ? Uint8Array.from(classes, ({ lotsOf }) => Number(lotsOf !== ''))
    : undefined
  const jobClass = Int32Array.from(tasks, (task) => classNumbers.get(task.setting)!)
  const side = sideConstraintsOf(workload, { classes, jobClass, valuesOf, isOneOrder })

  return {
    jobCount: tasks.length,
    machineCount: lanes.length,
    classCount: classes.length,
    jobClass,
    processing: sharingEqual(runsOf(tasks, lanes.length)),
    setup: mapShared(
      lanes.map((lane) => lane.changeovers),
      ({ factors, isSum }) => ({ factors, valuesOf, isSum, ...(isOneOrder && { isOneOrder }) }),
    ),
    firstSetup: sharingEqual(lanes.map((lane) => firstSetupsOf(lane, classes))),
    release: release?.some((time) => time > 0) ? lanes.map(() => release) : null,
    due: timesOf('due', Infinity),
    weight: Float64Array.from(orders, (order) => weightOf(order, ranks)),
    pinnedStart: timesOf('pinnedStart', NOT_PINNED),
    ready: Float64Array.from(lanes, (lane) => lane.ready - start),
    calendars: lanes.map((lane) => lane.intervals),
    makespanFloor: Math.max(0, ...lanes.map((lane) => (lane.fixed.at(-1)?.end ?? start) - start)),
    objective,
    ...(side && { side }),
  }
}

export function toOrderSequences(workload: Workload, sequences: Sequences): OrderSequences {
  const keys = [...workload.tasks.keys()]
  return sequences.map((sequence) => sequence.map((job) => keys[job]))
}

/** One sequence for each machine. Repeats, and orders that the workload does not have to sequence, are dropped. */
export function toJobSequences({ tasks, lanes }: Workload, sequences: OrderSequences): Sequences {
  const unseen = new Map([...tasks.keys()].map((key, job) => [key, job]))
  return lanes.map(({ index }) =>
    (sequences[index] ?? []).flatMap((key) => {
      const job = unseen.get(key)
      return unseen.delete(key) ? job! : []
    }),
  )
}

/** [job]: an instant in the problem's time; 0 for a job that has none. */
export function toJobTimes({ input, tasks }: Workload, instants: ReadonlyMap<string, Instant>): number[] {
  const { start } = input.plan
  return [...tasks.keys()].map((key) => (instants.get(key) ?? start) - start)
}

function runsOf(tasks: readonly Task[], machineCount: number): Int32Array[] {
  const runs = Array.from({ length: machineCount }, () => new Int32Array(tasks.length))
  tasks.forEach(({ runSeconds }, job) => runSeconds.forEach((run, machine) => (runs[machine][job] = run ?? BARRED)))
  return runs
}

/** A pair that no table states is one that this machine never needs, or the run would not have started. */
function firstSetupsOf({ changeovers, setting }: Lane, classes: readonly SettingClass[]): Int32Array {
  const setups = new Int32Array(classes.length)
  for (let to = 0; to < classes.length; to++) setups[to] = Math.max(BARRED, changeovers.between(setting, classes[to]))
  return setups
}
