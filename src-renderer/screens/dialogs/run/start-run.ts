import { findBlockers } from '@domain/workload/blockers.ts'
import { resolveWorkload } from '@domain/workload/resolve.ts'
import type { RunRequest } from '@planner/handlers/runs.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useDraft } from '../../../app/stores/draft.ts'
import { useRun } from '../../../app/stores/run.ts'
import BlockersDialog from './BlockersDialog.vue'

/** Runs the methods; or says what is missing, and leads there. */
export async function startRun(request: RunRequest): Promise<void> {
  try {
    await useRun().start(request)
  } catch (error) {
    // The planner names only the first. Looking beforehand would do its slow work twice in a large shop.
    if (!showBlockers()) throw error
  }
}

/** False if nothing is in the way of a run. */
export function showBlockers(): boolean {
  const blockers = findBlockers(resolveWorkload({ ...useDraft().draft, resume: null }))
  if (blockers.length > 0) void useDialogs().open(BlockersDialog, { blockers })
  return blockers.length > 0
}
