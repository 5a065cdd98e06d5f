// Orders that no schedule has on time. It errs on one side only: where it cannot be sure, it says that one might.
import type { Placement } from '../../../../scheduling/resources/shop-state.ts'
import type { Span } from '../../../../scheduling/terms.ts'
import { wholeOrder } from '../../../orders/lots.ts'
import type { Order } from '../../../orders/plan.ts'
import { workIn } from '../../../schedule/floor/waits.ts'
import type { Operation } from '../../../schedule/operation.ts'
import { sum } from '../../../sum.ts'
import { problemOf } from '../../../workload/problem.ts'
import type { Task } from '../../../workload/task.ts'
import { plannedFrom, type Workload } from '../../../workload/workload.ts'
import { phrase, type Phrase } from '../sentences.ts'
import { itOrLot, needed, neededWith, runWindow, timeLeft } from '../shortfall.ts'
import { EmptyShop } from './empty-shop.ts'
import { fitMachines, roomsFor, shortestRun, timeOfOneCopy } from './lot-room.ts'

/** What is asked of a workload for each order. Jobs and fixed work are by the key of the whole order. */
interface Lookup {
  workload: Workload
  shop: EmptyShop
  tasks: Task[]
  jobs: Map<string, number[]>
  fixed: Map<string, Operation[]>
}

const lookups = new WeakMap<Workload, Lookup>()

function lookupOf(workload: Workload): Lookup {
  if (!lookups.has(workload)) {
    const tasks = [...workload.tasks.values()]
    const fixed = workload.lanes.flatMap((lane) => lane.fixed.filter(({ isPart }) => !isPart))
    lookups.set(workload, {
      workload,
      shop: new EmptyShop(problemOf(workload)),
      tasks,
      jobs: Map.groupBy(tasks.keys(), (job) => wholeOrder(tasks[job].order).key),
      fixed: Map.groupBy(fixed, ({ order }) => wholeOrder(order).key),
    })
  }
  return lookups.get(workload)!
}

/** Started and recorded work stays where it is. False for an order that has no due date, or cannot be scheduled. */
export function isLateInAnySchedule(workload: Workload, order: Order): boolean {
  return whyLateInAnySchedule(workload, order) !== null
}

export function whyLateInAnySchedule(workload: Workload, order: Order): Phrase | null {
  const { key, due } = wholeOrder(order)
  if (due === null) return null
  const lookup = lookupOf(workload)
  const jobs = lookup.jobs.get(key) ?? []
  const fixed = lookup.fixed.get(key)?.reduce((last, one) => (one.end > last.end ? one : last))
  const start = plannedFrom(workload)
  if (jobs.length === 0 && (!fixed || fixed.end <= due)) return null
  if (jobs.length === 0 && fixed!.past) return phrase('finished', { end: { instant: fixed!.end } })
  if (due < start) return phrase('overdue', { start: { instant: start } })
  if (fixed && fixed.end > due) return phrase('underWay', { machine: fixed.machine, end: { instant: fixed.end } })

  const dueTime = due - workload.input.plan.start
  for (const job of jobs) {
    const alone = lookup.shop.alone(job, dueTime)
    if ((alone?.end ?? Infinity) > dueTime && !lookup.shop.mayGainFromOthers(job, dueTime))
      return whyLateAlone(lookup, job, alone)
  }
  return jobs.length > 1 ? whyLotsDoNotFit(lookup, jobs, dueTime) : null
}

/** The name of a machine on which that order or lot is on time if nothing else runs; null if there is none. */
export function machineInTime(workload: Workload, order: Order): string | null {
  const { shop, jobs, tasks } = lookupOf(workload)
  const job = jobs.get(wholeOrder(order).key)?.find((one) => tasks[one].order.key === order.key)
  const due = order.due! - workload.input.plan.start
  const alone = job === undefined ? null : shop.alone(job, due)
  return alone && alone.end <= due ? workload.lanes[alone.machine].machine.name : null
}

function whyLateAlone({ workload, shop, tasks }: Lookup, job: number, alone: Placement | null): Phrase {
  const { order, tool } = tasks[job]
  const due = order.due!
  const earliest = order.pinnedStart ?? order.release ?? -Infinity
  if (earliest >= due)
    return phrase(order.pinnedStart === null ? 'releasedLate' : 'pinnedLate', { start: { instant: earliest } })
  if (!alone) return phrase('noMachine')

  const lane = workload.lanes[alone.machine]
  const { run, setup } = alone.terms
  const what = itOrLot(order)
  const where = phrase(shop.machinesFor(job).length > 1 ? 'evenOn' : 'on', { machine: lane.machine.name })
  const washing = (washes: readonly Span[]): number => washes.length * (lane.machine.washTakes ?? 0)
  const window = runWindow(order, lane.ready)
  // The plainest shortfall that there is.
  const shortfalls = [
    { ...window, parts: {} },
    { ...window, parts: { washing: washing(alone.washes.filter(({ start }) => start >= alone.start)) } },
    { from: lane.ready, when: phrase('beforeDue'), parts: { setup, washing: washing(alone.washes) } },
  ]
  for (const { from, when, parts } of shortfalls) {
    const left = workIn(lane, [from, due])
    if (run + sum(Object.values(parts), Number) > left)
      return phrase('needs', { where, what, need: neededWith(run, parts), left: timeLeft(left, due - from, when) })
  }

  const [start, end] = [alone.start, alone.end].map((time) => ({ instant: lane.origin + time }))
  const hasPaused = lane.clock.workAt(alone.setupEnd) - lane.clock.workAt(alone.setupStart) > setup
  const because = {
    tool: phrase('asToolAway', { tool }),
    'tool-away': phrase('asToolAway', { tool }),
    setter: phrase('asNoSetter'),
    'no-pause': phrase('asNoPause', { start }),
    release: '',
    pin: '',
  }
  const wait = alone.waitedFor ?? (hasPaused ? 'setter' : null)
  return phrase('alone', { what, end, because: wait ? because[wait] : '' })
}

function whyLotsDoNotFit({ workload, shop, tasks }: Lookup, lots: number[], due: number): Phrase | null {
  const rooms = roomsFor(shop, lots, due)
  const run = sum(lots, (lot) => shortestRun(shop, rooms, lot))
  const { order, tool } = tasks[lots[0]]
  const count = lots.length
  const named = { lots: phrase(count < order.lot!.count ? 'openLots' : 'lots', { count }), need: needed(run) }
  const { start } = workload.input.plan
  const { from, when } = runWindow({ ...order, pinnedStart: null }, plannedFrom(workload))
  const span = start + due - from

  if (!fitMachines(shop, lots, rooms)) {
    const lanes = rooms.map(({ machine }) => workload.lanes[machine])
    const hours = sum(lanes, (lane) => workIn(lane, [Math.max(from, lane.ready), start + due]))
    if (run <= hours) return phrase('lotsDoNotFit', named)
    const left = timeLeft(hours, span * lanes.length, when)
    return lanes.length === 1
      ? phrase('lotsNeed', { machine: lanes[0].machine.name, ...named, left })
      : phrase('lotsNeedMachines', { machines: lanes.length, ...named, left })
  }

  const tools = shop.problem.side?.tools
  if (!tools || tool === '') return null
  const number = tools.ofJob[lots[0]]
  const copies = tools.copies[number].length
  const hours = copies * timeOfOneCopy(shop, rooms, tools.away[number])
  if (run <= hours) return null
  const left = timeLeft(hours, span * copies, when)
  return phrase('lotsNeedTool', { ...named, tool, left: copies > 1 ? phrase('copies', { copies, left }) : left })
}
