import type { Instant } from '../../calendar/time.ts'
import { Mounts } from '../../shop/mounts.ts'
import { cachedNameKey } from '../../shop/names.ts'
import type { Workload } from '../../workload/workload.ts'
import type { Operation } from '../operation.ts'
import type { Floor } from './floor.ts'

/** A machine has a copy of a tool for these orders, which follow each other on it. */
export interface Hold {
  from: Instant
  to: Instant
  operations: Operation[]
}

/** One copy of a tool through a schedule. */
export interface CopyUse {
  tool: string
  /** From 1. */
  copy: number
  /** The lane that it is on at the plan's start. */
  startsOn: number | null
  holds: Hold[]
}

/** The copies that a schedule uses, and the one that each of its operations has. */
export interface ToolUse {
  copies: CopyUse[]
  copyOf: Map<Operation, CopyUse>
}

const known = new WeakMap<Floor['timeline'], ToolUse>()

const firstMounts = new WeakMap<Workload, Mounts>()

/** The workload's own are those after its fixed work. */
export function mountsAtStart(workload: Workload): Mounts {
  if (!firstMounts.has(workload)) firstMounts.set(workload, new Mounts(workload.input.shop, workload.input.plan))
  return firstMounts.get(workload)!
}

export function toolUseOf({ workload, timeline }: Floor): ToolUse {
  if (known.has(timeline)) return known.get(timeline)!
  const { lanes } = timeline
  const mounts = mountsAtStart(workload)
  const nameKey = cachedNameKey()
  const turns = lanes
    .flatMap((lane) => lane.map((operation, index) => ({ operation, previous: lane[index - 1] })))
    .filter(({ operation }) => operation.toolCopy !== null)
    .sort((a, b) => a.operation.setupStart - b.operation.setupStart)

  const copies = new Map<string, CopyUse>()
  const copyOf = new Map<Operation, CopyUse>()
  for (const { operation, previous } of turns) {
    const { tool, lane, setupStart, end } = operation
    const copy = operation.toolCopy!
    const key = `${copy} ${nameKey(tool)}`
    if (!copies.has(key))
      copies.set(key, { tool, copy, startsOn: mounts.copiesOf(tool)[copy - 1]?.lane ?? null, holds: [] })
    const use = copies.get(key)!
    copyOf.set(operation, use)
    const last = use.holds.at(-1)
    if (last && last.operations.at(-1) === previous) {
      last.operations.push(operation)
      last.to = end
    } else {
      const isKeptFromStart = !last && !previous && use.startsOn === lane
      const from = isKeptFromStart ? Math.min(timeline.start, setupStart) : setupStart
      use.holds.push({ from, to: end, operations: [operation] })
    }
  }
  known.set(timeline, { copies: [...copies.values()], copyOf })
  return known.get(timeline)!
}

/** Who had the copy last, if that operation is the first of its hold. */
export function holdBefore(floor: Floor, operation: Operation): Hold | undefined {
  const holds = toolUseOf(floor).copyOf.get(operation)?.holds ?? []
  return holds[holds.findIndex(({ operations }) => operations[0] === operation) - 1]
}
