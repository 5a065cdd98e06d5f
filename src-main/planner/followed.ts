import type { ScheduleView } from '../domain/schedule-view.ts'
import type { Workspace } from './workspace.ts'

/** The schedule that the floor is taken to work from: the open plan's released one, else its latest. */
export function followedSchedule(workspace: Workspace): ScheduleView | null {
  const { plan } = workspace.draft
  const schedules = workspace.records.schedules.filter(({ planKey }) => planKey === plan.key)
  const schedule = schedules.find(({ key }) => key === plan.released) ?? schedules.at(-1)
  return schedule ? workspace.views.view(schedule) : null
}
