import { findBlockers } from '@domain/workload/blockers.ts'
import { resolveWorkload } from '@domain/workload/resolve.ts'
import type { RunRequest } from '@planner/handlers/runs.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useDraft } from '../../../app/stores/draft.ts'
import { useRun } from '../../../app/stores/run.ts'
import BlockersDialog from './BlockersDialog.vue'

/** Runs the methods, unless the planner thinks better of it; or says what is missing, and leads there. */
export async function startRun(request: RunRequest, confirm = async () => true): Promise<void> {
  if (useRun().isRunning) return
  const blockers = findBlockers(resolveWorkload({ ...useDraft().draft, resume: null }))
  if (blockers.length > 0) return useDialogs().open(BlockersDialog, { blockers })
  if (await confirm()) await useRun().start(request)
}
