import { HOUR, MINUTE, toWall, type Instant, type Seconds } from '@domain/calendar/time.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { workAt, type Lane } from '@domain/workload/lane.ts'
import type { Span } from '../../../widgets/gantt/time/time-window.ts'
import type { MovePreview } from '../board/move-preview.ts'

const STEPS = [5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR]
/** A hand can aim at about this many places along the chart. */
const PLACES = 100
/** A drop counts as later from so many of those places on. */
const CLEARLY_LATER = 3

export interface Pointing {
  instant: Instant
  /** The working time between the first order's start and where the bar was taken hold of. */
  grip: Seconds
  /** The length of the time that the chart shows. */
  shown: Seconds
}

/**
 * The run that dragged orders would have if they began where the pointer has them: at a round time at which the
 * machine works. Null unless that is empty time, and clearly later than the rules would start them.
 */
export function laterRun(view: ScheduleView, preview: MovePreview, { instant, grip, shown }: Pointing): Span | null {
  const { move, placed, result } = preview
  if (!result) return null
  const lane = view.workload.lanes[move.lane]
  const [first, last] = [placed[0], placed.at(-1)!]
  const own = result.timeline.lanes[move.lane]
  const next: Operation | undefined = own[own.indexOf(last) + 1]
  if (next && (instant >= next.setupStart || workAt(lane, next.setupStart) <= workAt(lane, last.end))) return null

  const step = STEPS.find((one) => one * PLACES >= shown) ?? HOUR
  const wanted = resumingAt(lane, Math.max(0, workAt(lane, instant) - grip))
  if (wanted === Infinity) return null
  const wall = toWall(wanted, view.input.shop.timeZone)
  const from = resumingAt(lane, workAt(lane, wanted + Math.round(wall / step) * step - wall))
  if (from === Infinity || workAt(lane, from) <= workAt(lane, first.start)) return null
  if (from - first.start < CLEARLY_LATER * Math.max(STEPS[0], shown / PLACES)) return null
  const to = lane.origin + lane.clock.endOf(workAt(lane, from) + workAt(lane, last.end) - workAt(lane, first.start))
  return to === Infinity ? null : { from, to }
}

/** How far into the dragged orders they were taken hold of, once they stand together. */
export function gripOn(lane: Lane, operations: readonly Operation[], held: Operation, instant: Instant): Seconds {
  const before = operations.slice(0, operations.indexOf(held))
  const leading = before.reduce((work, one, index) => work + one.runSeconds + operations[index + 1].setupSeconds, 0)
  return leading + workAt(lane, instant) - workAt(lane, held.start)
}

function resumingAt({ origin, clock }: Lane, work: Seconds): Instant {
  return origin + clock.startOf(Math.round(work))
}
