import type { Solver } from '../solving/protocol.ts'
import type { PlannerEvent } from './events.ts'
import type { Workspace } from './workspace.ts'

/** What every table of handlers is built from. */
export interface Context {
  workspace: Workspace
  solver: Solver
  emit(event: PlannerEvent): void
}
