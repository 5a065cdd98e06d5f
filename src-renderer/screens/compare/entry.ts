import type { ScheduleView } from '@domain/schedule/schedule-view.ts'

/** A compared schedule with its times loaded. */
export interface Entry {
  view: ScheduleView
  title: string
  /** Its column in the table. */
  position: number
}
