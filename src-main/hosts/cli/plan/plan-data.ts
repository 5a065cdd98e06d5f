import { accessSync, constants, statSync } from 'node:fs'
import type { Draft } from '../../../domain/editing/draft.ts'
import { fault, FaultError } from '../../../messages/fault.ts'
import { draftOf } from '../../../planner/workspace/records.ts'
import { readSnapshot } from '../../../storage/snapshot.ts'
import { reading } from './plan-sources.ts'

/** The shop and the open plan of the application's data file, which stays as it is. */
export function readStoredDraft(file: string): Draft {
  const isFolder = reading(file, () => {
    accessSync(file, constants.R_OK)
    return statSync(file).isDirectory()
  })
  if (isFolder) throw new FaultError('in-file', { file, cause: fault('spreadsheet-is-folder') })
  return readSnapshot(file, (store) => {
    const records = store.read()
    if (!records) throw new FaultError('data-without-shop', { file })
    return draftOf(records, String(store.readSettings().openPlan))
  })
}
