import { accessSync, constants, statSync } from 'node:fs'
import type { Draft } from '../../../domain/editing/draft.ts'
import { latestAfter } from '../../../domain/orders/plan.ts'
import { fault, FaultError } from '../../../messages/fault.ts'
import { draftOf } from '../../../planner/workspace/records.ts'
import { readSnapshot } from '../../../storage/snapshot.ts'
import { reading } from './plan-sources.ts'

/** The shop and the current plan of the application's data file, which stays as it is. */
export function readStoredDraft(file: string): Draft {
  const isFolder = reading(file, () => {
    accessSync(file, constants.R_OK)
    return statSync(file).isDirectory()
  })
  if (isFolder) throw new FaultError('in-file', { file, cause: fault('spreadsheet-is-folder') })
  return readSnapshot(file, (store) => {
    const records = store.read()
    if (!records) throw new FaultError('data-without-shop', { file })
    // The planner may have left an earlier day open, to correct it.
    return draftOf(records, latestAfter(records.plans, String(store.readSettings().openPlan)))
  })
}
