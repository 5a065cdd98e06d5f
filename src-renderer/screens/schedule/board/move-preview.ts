import type { Instant, Seconds } from '@domain/calendar/time.ts'
import { kpisOf } from '@domain/schedule/kpis.ts'
import { keysOf, tryMove, type Group, type Move } from '@domain/schedule/moves.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { Timeline } from '@domain/schedule/timeline.ts'
import { hasSettersOrTools } from '@domain/shop/shop.ts'
import type { Fault } from '@messages/fault.ts'

export interface MovePreview {
  move: Move
  /** The order that it would follow. */
  after: Operation | undefined
  /** Where it would go in, on the schedule as it stands. */
  gap: Instant
  /** The schedule with the move made, and the moved orders in it; null and none if the move is refused. */
  result: Omit<ScheduleView, 'schedule'> | null
  placed: Operation[]
  /** The operations of `result` that it shifts on machines which it neither leaves nor joins, each as it was. */
  shifted: Map<Operation, Operation>
  refusal: Fault | null
  isStill: boolean
}

/** The orders of a lane among which a move chooses its position. */
export function movableOn(view: ScheduleView, lane: number, group: Group): Operation[] {
  const moved = new Set(keysOf(group))
  return view.timeline.lanes[lane].filter(({ fixed, order }) => !fixed && !moved.has(order.key))
}

/** The position of orders put down at that time: after each order whose middle is before it. */
export function positionAt(view: ScheduleView, lane: number, group: Group, instant: Instant): number {
  return movableOn(view, lane, group).filter(({ setupStart, end }) => (setupStart + end) / 2 < instant).length
}

export function previewOf(view: ScheduleView, move: Move): MovePreview {
  const { input, workload, schedule } = view
  const lane = workload.lanes[move.lane]
  const keys = new Set(keysOf(move))
  const after = movableOn(view, move.lane, move)[move.position - 1] ?? lane.fixed.at(-1)
  const isStill = [...keys].every((key, index) => schedule.sequences[move.lane][move.position + index] === key)
  const place = { move, after, isStill, gap: after?.end ?? lane.ready, shifted: new Map() }

  const isMoved = ({ order, fixed }: Operation): boolean => !fixed && keys.has(order.key)
  const placedIn = ({ lanes }: Timeline): Operation[] => lanes[move.lane].filter(isMoved)
  // Built again it might lose its turn at a tool, though putting it down here changes nothing.
  const isPlaced = isStill && placedIn(view.timeline).length === keys.size
  if (isPlaced) return { ...place, result: view, placed: placedIn(view.timeline), refusal: null }

  const outcome = tryMove(workload, schedule.sequences, move, view.timeline)
  if (!outcome.ok) return { ...place, result: null, placed: [], refusal: outcome.fault }
  const { timeline } = outcome.value
  const result = { input, workload, timeline, kpis: kpisOf(timeline) }
  const shifted = hasSettersOrTools(input.shop) ? shiftsElsewhere(view.timeline, timeline, isMoved) : place.shifted
  return { ...place, result, placed: placedIn(timeline), shifted, refusal: null }
}

function shiftsElsewhere(
  before: Timeline,
  after: Timeline,
  isMoved: (operation: Operation) => boolean,
): Map<Operation, Operation> {
  const shifted = new Map<Operation, Operation>()
  before.lanes.forEach((lane, index) => {
    if (lane.some(isMoved) || after.lanes[index].some(isMoved)) return
    // Such a machine keeps its sequence.
    lane.forEach((old, position) => {
      const now = after.lanes[index][position]
      if (now?.order.key !== old.order.key) return
      if (now.setupStart !== old.setupStart || now.start !== old.start || now.end !== old.end) shifted.set(now, old)
    })
  })
  return shifted
}

export interface MachineShift {
  machine: string
  count: number
  /** The furthest that the end of any of them goes; below 0 is earlier. */
  furthest: Seconds
}

/** The machines that a move disturbs, the worst first. */
export function shiftsByMachine({ shifted }: MovePreview): MachineShift[] {
  const byLane = Map.groupBy(shifted, ([{ lane }]) => lane)
  return [...byLane.values()]
    .map((pairs) => ({
      machine: pairs[0][0].machine,
      count: pairs.length,
      furthest: pairs
        .map(([now, old]) => now.end - old.end || now.start - old.start || now.setupStart - old.setupStart)
        .reduce((most, shift) => (Math.abs(shift) > Math.abs(most) ? shift : most)),
    }))
    .sort((a, b) => Math.abs(b.furthest) - Math.abs(a.furthest))
}
