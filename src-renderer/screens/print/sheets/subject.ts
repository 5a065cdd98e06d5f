import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { ScheduleLabel } from '@domain/titles/schedule-labels.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'

/** A schedule to print: its times, and what it is to the plan as that is now. */
export interface Subject {
  view: ScheduleView
  summary: ScheduleSummary
  label: ScheduleLabel
}
