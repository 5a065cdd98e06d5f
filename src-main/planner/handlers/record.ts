import { z } from 'zod'
import type { Draft } from '../../domain/editing/draft.ts'
import { recordUpTo, withoutAssumed, type ClosedDay } from '../../domain/record/assumption.ts'
import type { Followed } from '../../domain/record/followed.ts'
import { withChange } from '../../domain/record/reports.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { instant, key, nothing, report } from '../schemas.ts'
import { followedIn } from '../workspace/followed.ts'
import { closedDayOf, withDay } from '../workspace/reporting.ts'

export const recordHandlers = ({ workspace }: Context) => {
  function edit(change: (draft: Draft, followed: Followed | null, closed: ClosedDay | undefined) => Draft): void {
    const { draft, records } = workspace
    const changed = change(draft, followedIn(workspace, draft.plan), closedDayOf(records, draft.plan.key))
    if (changed.plan.record !== draft.plan.record || changed.plan.washes !== draft.plan.washes)
      workspace.rewrite('record', withDay(workspace, records, draft, changed))
  }

  return {
    /** The floor kept to the schedule until then, wherever nothing else is reported. */
    'record/assume': handler(z.object({ until: instant }), ({ until }) =>
      edit((draft, followed, closed) => recordUpTo(draft, followed, Math.min(until, closed?.end ?? until), true)),
    ),

    'record/clear-assumed': handler(nothing, () => edit(withoutAssumed)),

    'record/report': handler(
      z.object({ reports: z.array(report), replaces: z.array(key), notStarted: z.array(key) }).partial(),
      ({ reports = [], replaces = [], notStarted = [] }) =>
        edit((draft, followed, closed) => withChange(draft, followed, { reports, replaces, notStarted }, closed)),
    ),
  }
}
