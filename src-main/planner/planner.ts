import { z } from 'zod'
import { fault, FaultError, type Outcome } from '../domain/fault.ts'
import { createProcessSolver } from '../solving/process-solver.ts'
import type { SolverProcess } from '../solving/protocol.ts'
import { openDatabase } from '../storage/database.ts'
import { Store } from '../storage/store.ts'
import { createHandlers } from './api.ts'
import type { Reply } from './bridge.ts'
import type { PlannerEvent } from './events.ts'
import type { Handler } from './handler.ts'
import { Workspace } from './workspace.ts'

export interface PlannerOptions {
  dataFile: string
  startSolverProcess(): SolverProcess
  emit(event: PlannerEvent): void
}

/** The only door for every host. `call` never rejects: a failure is a reply too. */
export interface Planner {
  call(name: string, input: unknown): Promise<Reply>
  close(): Promise<void>
}

export async function openPlanner({ dataFile, startSolverProcess, emit }: PlannerOptions): Promise<Planner> {
  const workspace = new Workspace(new Store(await openDatabase(dataFile)), emit)
  const solver = createProcessSolver(startSolverProcess)
  const handlers = new Map<string, Handler>(Object.entries(createHandlers({ workspace, solver, emit })))

  async function answer(request: string, input: unknown): Promise<Outcome<unknown>> {
    try {
      const handler = handlers.get(request)
      if (!handler) throw new FaultError('bad-request', { request, detail: 'there is no such request' })
      const parsed = handler.input.safeParse(input)
      if (!parsed.success)
        throw new FaultError('bad-request', { request, detail: z.prettifyError(parsed.error).slice(0, 300) })
      return { ok: true, value: await handler.run(parsed.data) }
    } catch (error) {
      if (error instanceof FaultError) return { ok: false, fault: error.fault }
      console.error(error)
      return { ok: false, fault: fault('unexpected', { detail: String(error) }) }
    }
  }

  return {
    call: async (name, input) => ({ ...(await answer(name, input)), revision: workspace.revision }),
    async close() {
      await solver.close()
      workspace.store.database.close()
    },
  }
}
