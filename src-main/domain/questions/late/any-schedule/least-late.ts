// How many orders are late whatever the schedule. It errs on one side only: the true number may be higher.
import type { Instant, Seconds } from '../../../calendar/time.ts'
import { wholeOrder } from '../../../orders/lots.ts'
import type { Floor } from '../../../schedule/floor/floor.ts'
import { orderEnds } from '../../../schedule/kpis.ts'
import { sum } from '../../../sum.ts'
import { workAt, type Lane } from '../../../workload/lane.ts'
import type { Workload } from '../../../workload/workload.ts'
import { isLateInAnySchedule } from './any-schedule.ts'

/** Besides the whole shop, only the sets of machines that most lots are bound to are tried. */
const MOST_GROUPS = 16

/** An order that might be on time. Each open lot has its shortest run, and a bit for each machine that can make it. */
interface Demand {
  due: Instant
  lots: { run: Seconds; machines: bigint }[]
}

const known = new WeakMap<Floor['timeline'], number>()

/** No schedule that completes the same orders has fewer late. It is 0 unless due dates come first. */
export function lateInAnySchedule(floor: Floor): number {
  if (floor.workload.input.plan.objective !== 'tardiness') return 0
  if (!known.has(floor.timeline)) known.set(floor.timeline, count(floor))
  return known.get(floor.timeline)!
}

function count({ workload, timeline }: Floor): number {
  const dated = orderEnds(timeline).filter(({ order }) => order.due !== null)
  const late = dated.filter(({ lateness }) => lateness > 0)
  const hopeless = new Set(late.filter(({ order }) => isLateInAnySchedule(workload, order)))
  if (hopeless.size === late.length) return late.length

  const tasksOf = Map.groupBy(workload.tasks.values(), ({ order }) => wholeOrder(order).key)
  const demands = dated
    .filter((end) => !hopeless.has(end))
    .map(({ order }): Demand => {
      const lots = (tasksOf.get(wholeOrder(order).key) ?? []).map(({ runSeconds }) => ({
        run: Math.min(...runSeconds.map((run) => run ?? Infinity)),
        machines: BigInt(
          `0b${runSeconds
            .map((run) => Number(run !== null))
            .reverse()
            .join('')}`,
        ),
      }))
      return { due: order.due!, lots }
    })
  return (
    hopeless.size +
    crowdedOut(
      workload,
      demands.sort((a, b) => a.due - b.due),
    )
  )
}

/** Counts for different groups of machines add up as long as no order is in two of them. */
function crowdedOut({ lanes }: Workload, demands: readonly Demand[]): number {
  const allLots = demands.flatMap(({ lots }) => lots)
  const groups = [...Map.groupBy(allLots, ({ machines }) => machines)]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_GROUPS)
    .map(([machines]) => machines)
  const wholeShop = (1n << BigInt(lanes.length)) - 1n
  let [left, total, mostOfOne] = [demands, 0, 0]
  // As a number, a group is below any that contains it.
  for (const group of new Set([...groups.sort((a, b) => Number(a - b)), wholeShop])) {
    const members = lanes.filter(({ index }) => (group >> BigInt(index)) & 1n)
    const runIn = ({ lots }: Demand): Seconds => sum(lots, ({ run, machines }) => (machines & ~group ? 0 : run))
    const ofLeft = leastDropped(left, members, runIn)
    mostOfOne = Math.max(mostOfOne, left === demands ? ofLeft : leastDropped(demands, members, runIn))
    total += ofLeft
    if (ofLeft > 0) left = left.filter((demand) => runIn(demand) === 0)
  }
  return Math.max(total, mostOfOne)
}

/**
 * Moore and Hodgson's rule, with the machines' hours pooled and no set-ups: take the orders by due date, and whenever
 * they do not fit, give up the longest so far. No choice gives up fewer.
 */
function leastDropped(demands: readonly Demand[], lanes: readonly Lane[], runOf: (demand: Demand) => Seconds): number {
  const shortestFirst: Seconds[] = []
  let [load, room, dropped] = [0, 0, 0]
  for (const demand of demands) {
    const run = runOf(demand)
    if (run === 0) continue
    shortestFirst.splice(shortestFirst.findLastIndex((other) => other <= run) + 1, 0, run)
    load += run
    if (load > room) room = sum(lanes, (lane) => Math.max(0, workAt(lane, demand.due) - workAt(lane, lane.ready)))
    if (load <= room) continue
    load -= shortestFirst.pop()!
    dropped++
  }
  return dropped
}
