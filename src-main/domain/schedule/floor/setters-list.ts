import type { Interval } from '../../calendar/calendar.ts'
import type { Instant } from '../../calendar/time.ts'
import { absencesOf, toolOf } from '../../shop/tools.ts'
import { plannedFrom } from '../../workload/workload.ts'
import type { Operation } from '../operation.ts'
import type { Floor } from './floor.ts'
import { mountsAtStart, toolUseOf } from './tool-holds.ts'

/** Where a tool is when a set-up needs it. */
export type ToolSource =
  | { place: 'same-machine' }
  /** `freeAt` is null if no order of this schedule has used it there. */
  | { place: 'machine'; machine: string; freeAt: Instant | null }
  /** `backAt` is the end of an absence since it was last used. */
  | { place: 'store'; backAt: Instant | null }

/** A set-up that takes a setter, or changes a tool. */
export interface SetterJob {
  operation: Operation
  /** The tool that comes off; blank if there is none, or it stays, or it has been fetched by then. */
  off: string
  /** Which copy that is, if the schedule uses it. */
  offCopy: number | null
  /** The order that needs that tool next. */
  offTo: Operation | null
  /** Null if the order needs no tool. */
  source: ToolSource | null
}

/** What is still to be done, in time order. */
export function settersListOf(floor: Floor): SetterJob[] {
  const { shop } = floor.workload.input
  const mounts = mountsAtStart(floor.workload)
  const { copies, copyOf } = toolUseOf(floor)

  const jobs = floor.timeline.lanes.flatMap((operations, lane) => {
    const { lastFamily: family, lastAttributes: attributes } = shop.machines[lane]
    const firstTool = mounts.hasLost(lane) ? '' : toolOf(shop, { family, attributes })
    return operations.flatMap((operation, index): SetterJob | [] => {
      const previous: Operation | undefined = operations[index - 1]
      const hasBegunRun = operation.fixed && operation.setter === null && operation.start <= plannedFrom(floor.workload)
      if (operation.past || hasBegunRun) return []
      const source = sourceOf(floor, operation)
      const mounted = source?.place === 'same-machine' ? '' : (previous?.tool ?? firstTool)
      const { holds = [], copy = null } =
        (previous ? copyOf.get(previous) : copies.find(({ startsOn }) => startsOn === lane)) ?? {}
      const next = holds[holds.findIndex((hold) => hold.operations.includes(previous)) + 1]?.operations[0]
      const isTaken =
        (next && next.setupStart < operation.setupStart) || absenceBetween(floor, mounted, previous, operation)
      const off = isTaken ? '' : mounted
      const changesTool = off !== '' || (source !== null && source.place !== 'same-machine')
      if (operation.setter === null && !changesTool) return []
      return { operation, off, offCopy: off === '' ? null : copy, offTo: off === '' ? null : (next ?? null), source }
    })
  })
  return jobs.sort(({ operation: a }, { operation: b }) => a.setupStart - b.setupStart || a.lane - b.lane)
}

/** The tool's last absence that begins between two operations, of which the first may be none. */
function absenceBetween(
  { workload }: Floor,
  tool: string,
  first: Operation | undefined,
  second: Operation,
): Interval | undefined {
  const { shop, plan } = workload.input
  return absencesOf(shop, tool, first?.end ?? plan.start).findLast(([from]) => from <= second.setupStart)
}

function sourceOf(floor: Floor, operation: Operation): ToolSource | null {
  const { workload, timeline } = floor
  const { shop } = workload.input
  const use = toolUseOf(floor).copyOf.get(operation)
  if (!use) return null
  const users = use.holds.flatMap(({ operations }) => operations)
  const last: Operation | undefined = users[users.indexOf(operation) - 1]
  const lane = last?.lane ?? use.startsOn
  const absence = absenceBetween(floor, use.tool, last, operation)
  if (lane === null || absence) return { place: 'store', backAt: absence?.[1] ?? null }

  // It stays on its machine until that is set up for something else.
  const there = timeline.lanes[lane]
  const removal: Operation | undefined = there[last ? there.indexOf(last) + 1 : 0]
  if (removal === operation) return { place: 'same-machine' }
  const isPutAway = removal && removal.setupStart < operation.setupStart && removal.setupEnd <= operation.setupStart
  if (isPutAway || lane === operation.lane) return { place: 'store', backAt: null }
  return { place: 'machine', machine: shop.machines[lane].name, freeAt: last?.end ?? null }
}
