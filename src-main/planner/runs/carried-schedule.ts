import { currentInstant } from '../../domain/calendar/time.ts'
import type { Draft } from '../../domain/editing/draft.ts'
import { lanesOn } from '../../domain/record/followed.ts'
import type { Origin } from '../../domain/schedule/schedule.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { toTimetable } from '../../domain/schedule/stored-timeline.ts'
import { buildTimeline, precedenceOf } from '../../domain/schedule/timeline.ts'
import { newKey } from '../../domain/shop/row.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import { fault } from '../../messages/fault.ts'
import { boundOf } from './bound.ts'
import type { Solved } from './scheduling.ts'

/** Yesterday's running order on each machine, timed from today's start. Null if nothing is left of it. */
export function carriedSchedule(tomorrow: Draft, followed: ScheduleView): Solved | null {
  const workload = resolveWorkload({ ...tomorrow, resume: null })
  // What was made only in part, or was reopened, is first in line where it ran.
  const toDo = new Set(followed.timeline.lanes.flat().flatMap(({ order, past }) => (past ? [] : order.key)))
  const wanted = lanesOn(tomorrow.shop, followed).map((lane) =>
    lane.flatMap(({ order, past }) => (past && toDo.has(order.key) ? [] : order.key)),
  )
  const timeline = buildTimeline(workload, wanted, precedenceOf(followed.timeline))
  if (timeline.lanes.every((lane) => lane.length === 0)) return null

  const sequences = timeline.lanes.map((lane) => lane.flatMap(({ order, fixed }) => (fixed ? [] : order.key)))
  const isLeftOut = (key: string): boolean =>
    workload.tasks.has(key) && !timeline.violations.some(({ order }) => order.key === key)
  const unplanned = timeline.unplanned.map((one) =>
    isLeftOut(one.order.key) ? { ...one, reason: fault('not-carried') } : one,
  )
  const { method, settings } = followed.schedule
  const news = { stopped: [], restarted: [], addedIds: [], added: 0, changed: 0 }
  const origin: Origin = { kind: 'carried', at: followed.input.plan.start, against: null, frozenUntil: null, ...news }
  return {
    ...toTimetable({ ...timeline, unplanned }),
    ...{ key: newKey(), planKey: tomorrow.plan.key, name: '', createdAt: currentInstant(), method, settings },
    ...{ sequences, trace: [], edited: false, basedOn: null, origin, seconds: 0, cancelled: false },
    lowerBound: boundOf(workload, sequences),
    provenOptimal: false,
  }
}
