import type { Workload } from '../workload/workload.ts'
import { kpisOf, type Kpis } from './kpis.ts'
import type { Schedule, ScheduleInput } from './schedule.ts'
import { timelineOf } from './stored-timeline.ts'
import type { Timeline } from './timeline.ts'

/** A schedule with all that is derived from it: what a Gantt, a sheet or an export is drawn from. */
export interface ScheduleView {
  schedule: Schedule
  input: ScheduleInput
  workload: Workload
  timeline: Timeline
  kpis: Kpis
}

export function viewOf(schedule: Schedule, workload: Workload): ScheduleView {
  const timeline = timelineOf(schedule, workload.input)
  return { schedule, input: workload.input, workload, timeline, kpis: kpisOf(timeline) }
}
