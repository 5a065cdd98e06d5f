import type { Instant } from '@domain/calendar/time.ts'
import { kpisOf } from '@domain/schedule/kpis.ts'
import { tryMove, type Move } from '@domain/schedule/moves.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { Fault } from '@messages/fault.ts'

export interface MovePreview {
  move: Move
  /** The order that it would follow. */
  after: Operation | undefined
  /** Where it would go in, on the schedule as it stands. */
  gap: Instant
  /** The schedule with the move made, and the order in it; both null if the move is refused. */
  result: Omit<ScheduleView, 'schedule'> | null
  placed: Operation | null
  refusal: Fault | null
  isStill: boolean
}

/** The orders of a lane among which a move chooses its position. */
export function movableOn(view: ScheduleView, lane: number, orderKey: string): Operation[] {
  return view.timeline.lanes[lane].filter(({ fixed, order }) => !fixed && order.key !== orderKey)
}

/** The position of an order put down at that time: after each order whose middle is before it. */
export function positionAt(view: ScheduleView, lane: number, orderKey: string, instant: Instant): number {
  return movableOn(view, lane, orderKey).filter(({ setupStart, end }) => (setupStart + end) / 2 < instant).length
}

export function previewOf(view: ScheduleView, move: Move): MovePreview {
  const { input, workload, schedule } = view
  const lane = workload.lanes[move.lane]
  const after = movableOn(view, move.lane, move.orderKey)[move.position - 1] ?? lane.fixed.at(-1)
  const isStill = schedule.sequences[move.lane][move.position] === move.orderKey
  const place = { move, after, isStill, gap: after?.end ?? lane.ready }

  const outcome = tryMove(workload, schedule.sequences, move)
  if (!outcome.ok) return { ...place, result: null, placed: null, refusal: outcome.fault }
  const { timeline } = outcome.value
  const placed = timeline.lanes[move.lane].findLast(({ order }) => order.key === move.orderKey)!
  return { ...place, result: { input, workload, timeline, kpis: kpisOf(timeline) }, placed, refusal: null }
}
