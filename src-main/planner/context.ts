import type { Solver } from '../solver/runtime/protocol.ts'
import type { DataFile } from '../storage/data-file.ts'
import type { ErrorLog } from '../storage/error-log.ts'
import type { PlannerEvent } from './events.ts'
import type { FileThread } from './files/file-thread.ts'
import type { Workspace } from './workspace/workspace.ts'

/** What every table of handlers is built from. */
export interface Context {
  workspace: Workspace
  solver: Solver
  files: FileThread
  dataFile: DataFile
  log: ErrorLog
  emit(event: PlannerEvent): void
}
