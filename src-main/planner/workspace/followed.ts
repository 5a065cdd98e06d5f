import type { Followed } from '../../domain/record/followed.ts'
import { followedOf, withoutWhatIfs } from '../../domain/schedule/schedule.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { timelineOf } from '../../domain/schedule/stored-timeline.ts'
import type { PlanRecord } from '../../storage/records/records.ts'
import { schedulesOf } from './records.ts'
import type { Workspace } from './workspace.ts'

/** The schedule with that key or, with none given, the one that the open plan's floor works from. */
export function followedSchedule(workspace: Workspace, key?: string): ScheduleView | null {
  const { schedules, plan } = workspace.state
  const followed = key ?? followedOf(schedules, plan.released)?.key
  return followed === undefined ? null : workspace.views.view(workspace.schedule(followed))
}

/** For any plan, and without resolving its workload. */
export function followedIn({ records, views }: Workspace, plan: Pick<PlanRecord, 'key' | 'released'>): Followed | null {
  const record = followedOf(
    withoutWhatIfs(schedulesOf(records, plan.key)).filter((one) => views.isReadable(one)),
    plan.released,
  )
  if (!record) return null
  const { schedule, input } = views.read(record)
  return { input, timeline: timelineOf(schedule, input) }
}
