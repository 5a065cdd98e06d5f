import { followedOf } from '../../domain/schedule/schedule.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import type { Workspace } from './workspace.ts'

/** The schedule with that key or, with none given, the open plan's schedule in force. */
export function followedSchedule(workspace: Workspace, key?: string): ScheduleView | null {
  const { schedules, plan } = workspace.state
  const followed = key ?? followedOf(schedules, plan.released)?.key
  return followed === undefined ? null : workspace.views.view(workspace.schedule(followed))
}
