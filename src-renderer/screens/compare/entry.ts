import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'

/** A compared schedule with its times loaded. */
export interface Entry {
  view: ScheduleView
  summary: ScheduleSummary
  title: string
  /** Its column in the table. */
  position: number
}
