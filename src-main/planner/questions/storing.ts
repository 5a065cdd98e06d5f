// How an answer that the planner takes becomes part of the plan.
import type { Draft } from '../../domain/editing/draft.ts'
import { withChanges } from '../../domain/questions/what-if/applying.ts'
import { changesToday } from '../../domain/questions/what-if/renaming.ts'
import { recordUpTo } from '../../domain/record/assumption.ts'
import { FaultError } from '../../messages/fault.ts'
import type { Records, ScheduleRecord } from '../../storage/records/records.ts'
import { draftOf, schedulesOf, withDraft, withSchedule } from '../workspace/records.ts'
import { withDay } from '../workspace/reporting.ts'
import type { Workspace } from '../workspace/workspace.ts'

/** With what a replan records, and then with an edit of the shop or the orders. */
export function withAnswer(
  workspace: Workspace,
  record: (draft: Draft) => Draft,
  edit: (draft: Draft) => Draft,
  schedule: ScheduleRecord,
): Records {
  const before = draftOf(workspace.records, schedule.planKey)
  const recorded = withDay(workspace, workspace.records, before, record(before))
  return withSchedule(withDraft(recorded, edit(draftOf(recorded, schedule.planKey))), schedule)
}

/** The shop takes the changes, and the what-if's schedule becomes an ordinary draft. */
export function withWhatIfApplied(workspace: Workspace, schedule: ScheduleRecord): Records {
  const { whatIf, ...origin } = schedule.origin ?? {}
  if (!whatIf || !('at' in origin)) throw new FaultError('gone')
  const { views, records } = workspace
  const base = schedulesOf(records, schedule.planKey).find(({ key }) => key === schedule.basedOn)
  const then = views.read(schedule).input.shop
  return withAnswer(
    workspace,
    (draft) => (base ? recordUpTo(draft, views.view(base), origin.at, true) : draft),
    (draft) => withChanges(draft, changesToday(whatIf.changes, then, draft.shop)),
    { ...schedule, origin },
  )
}
