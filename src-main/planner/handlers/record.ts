import { z } from 'zod'
import type { Draft } from '../../domain/editing/draft.ts'
import { successorOf } from '../../domain/orders/plan.ts'
import { recordUpTo, withoutAssumed } from '../../domain/record/assumption.ts'
import type { Followed } from '../../domain/record/followed.ts'
import { withChange } from '../../domain/record/reports.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { instant, key, nothing, report } from '../schemas.ts'
import { followedIn } from '../workspace/followed.ts'
import { withDay } from '../workspace/reporting.ts'

export const recordHandlers = ({ workspace }: Context) => {
  /** `dayEnd` is the next plan's start, if there is one. */
  function edit(change: (draft: Draft, followed: Followed | null, dayEnd: number | undefined) => Draft): void {
    const { draft, records } = workspace
    const changed = change(draft, followedIn(workspace, draft.plan), successorOf(records.plans, draft.plan.key)?.start)
    if (changed.plan.record !== draft.plan.record)
      workspace.rewrite('record', withDay(workspace, records, draft, changed))
  }

  return {
    /** The floor kept to the schedule until then, wherever nothing else is reported. */
    'record/assume': handler(z.object({ until: instant }), ({ until }) =>
      edit((draft, followed, dayEnd) => recordUpTo(draft, followed, Math.min(until, dayEnd ?? until), true)),
    ),

    'record/clear-assumed': handler(nothing, () => edit(withoutAssumed)),

    'record/report': handler(
      z.object({ reports: z.array(report), replaces: z.array(key), notStarted: z.array(key) }).partial(),
      ({ reports = [], replaces = [], notStarted = [] }) =>
        edit((draft, followed, dayEnd) =>
          withChange(draft, followed, { reports, replaces, notStarted }, dayEnd !== undefined),
        ),
    ),
  }
}
