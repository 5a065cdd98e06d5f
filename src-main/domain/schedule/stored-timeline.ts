import { lotsIn } from '../orders/lots.ts'
import { ranksOf } from '../orders/priorities.ts'
import type { Wash } from '../orders/plan.ts'
import type { Workload } from '../workload/workload.ts'
import { latenessOf, type Operation } from './operation.ts'
import type { OrderSequences, ScheduleInput } from './schedule.ts'
import { buildTimeline, lastEnd, type Precedence, type Timeline } from './timeline.ts'
import type { StoredOperation, StoredWash, Timetable } from './timetable.ts'

/** Builds the sequences, in the form in which a schedule keeps them. */
export function timetableOf(workload: Workload, sequences: OrderSequences, precedence?: Precedence): Timetable {
  return toTimetable(buildTimeline(workload, sequences, precedence))
}

export function toTimetable({ lanes, unplanned, workingSeconds }: Timeline): Timetable {
  return {
    operations: lanes.flat().flatMap(storedAs),
    unplanned: unplanned.map(({ order, reason }) => ({ orderKey: order.key, reason })),
    workingSeconds,
  }
}

/** Reads a timetable beside the input that it was built from. Nothing is timed again. */
export function timelineOf(
  { operations, unplanned, workingSeconds }: Timetable,
  { shop, plan }: ScheduleInput,
): Timeline {
  const orders = new Map(lotsIn(shop, plan.orders).map((order) => [order.key, order]))
  const laneOf = new Map(shop.machines.map(({ key }, lane) => [key, lane]))
  const lanes = shop.machines.map((): Operation[] => [])
  const washes: Wash[] = []
  operations.forEach((run, index) => {
    if (run.kind === 'wash') washes.push({ start: run.start, end: run.end })
    if (run.kind !== 'run') return
    const setup = index > 0 && operations[index - 1].kind === 'setup' ? operations[index - 1] : undefined
    const { family, changeFrom, changeTo, fixed, past, isPart, made, tool, toolCopy, setter, isWash } = run
    const [order, lane] = [orders.get(run.orderKey)!, laneOf.get(run.machineKey)!]
    lanes[lane].push({
      order,
      family,
      machine: shop.machines[lane].name,
      machineKey: run.machineKey,
      lane,
      changeFrom,
      changeTo,
      setupStart: (setup ?? run).start,
      setupEnd: setup?.end ?? run.start,
      start: run.start,
      end: run.end,
      setupSeconds: setup?.seconds ?? 0,
      runSeconds: run.seconds,
      waitedFor: (setup ?? run).waitedFor,
      lateness: isPart ? 0 : latenessOf(order, run.end),
      fixed,
      past,
      isPart,
      made,
      tool,
      toolCopy,
      setter,
      washes: washes.splice(0),
      isWash,
    })
  })
  return {
    start: plan.start,
    end: lastEnd(lanes, plan.start),
    lanes,
    workingSeconds,
    unplanned: unplanned.map(({ orderKey, reason }) => ({ order: orders.get(orderKey)!, reason })),
    ranks: ranksOf(shop, plan.orders),
  }
}

function storedAs(operation: Operation): StoredOperation[] {
  const { setupStart, setupEnd, setupSeconds, start, end, runSeconds, waitedFor } = operation
  const { family, changeFrom, changeTo, fixed, past, isPart, made, machineKey, tool, toolCopy, setter, isWash } =
    operation
  const place = { machineKey, orderKey: operation.order.key, lot: operation.order.lot?.number ?? null }
  const run = {
    kind: 'run',
    ...place,
    start,
    end,
    seconds: runSeconds,
    family,
    changeFrom,
    changeTo,
    fixed,
    past,
    isPart,
    made,
    tool,
    toolCopy,
    setter,
    isWash,
  } as const
  const washes = operation.washes.map((wash): StoredWash => ({
    kind: 'wash',
    machineKey,
    ...wash,
    seconds: wash.end - wash.start,
    waitedFor: null,
  }))
  if (setupSeconds === 0) return [...washes, { ...run, waitedFor }]
  return [
    ...washes,
    { kind: 'setup', ...place, start: setupStart, end: setupEnd, seconds: setupSeconds, waitedFor },
    { ...run, waitedFor: null },
  ]
}
