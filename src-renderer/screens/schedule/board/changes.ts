import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'

/** The weightiest first. `time` is an order that kept its machine and its turn, and was only pushed along. */
const KINDS = ['new', 'machine', 'sequence', 'time'] as const

export interface Change {
  kind: (typeof KINDS)[number]
  operation: Operation
  before: Operation | undefined
}

type Compared = Pick<ScheduleView, 'input' | 'timeline'>

export function changesSince(earlier: Compared, later: Compared): Change[] {
  const earlierOf = new Map(earlier.timeline.lanes.flat().map((operation) => [operation.order.key, operation]))
  const changes = later.timeline.lanes.flatMap((operations, lane) => {
    const earlierLane = earlier.input.shop.machines.findIndex(({ key }) => key === later.input.shop.machines[lane].key)
    const turns = new Map(earlier.timeline.lanes[earlierLane]?.map(({ order }, turn) => [order.key, turn]))
    const kept = longestRising(operations.flatMap(({ order }) => turns.get(order.key) ?? []))

    return operations.flatMap((operation): Change[] => {
      const before = earlierOf.get(operation.order.key)
      const turn = turns.get(operation.order.key)
      if (!before) return [{ kind: 'new', operation, before }]
      if (turn === undefined) return [{ kind: 'machine', operation, before }]
      if (!kept.has(turn)) return [{ kind: 'sequence', operation, before }]
      return before.start === operation.start && before.end === operation.end
        ? []
        : [{ kind: 'time', operation, before }]
    })
  })
  return changes.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
}

/** The most turns that are still in their old order: one order that jumps the queue is one move, not many. */
function longestRising(turns: readonly number[]): Set<number> {
  const lastOfLength: number[] = []
  const previous = new Map<number, number | undefined>()
  for (const turn of turns) {
    const length = lastOfLength.findLastIndex((last) => last < turn) + 1
    previous.set(turn, lastOfLength[length - 1])
    lastOfLength[length] = turn
  }
  const rising = new Set<number>()
  for (let turn = lastOfLength.at(-1); turn !== undefined; turn = previous.get(turn)) rising.add(turn)
  return rising
}
