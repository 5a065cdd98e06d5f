import { z } from 'zod'
import { FaultError, faultOf, isWorthLogging } from '../messages/fault.ts'
import { createProcessSolver } from '../solver/runtime/process/process-solver.ts'
import type { SolverProcess } from '../solver/runtime/protocol.ts'
import { openDataFile, type DataFile } from '../storage/data-file.ts'
import { ErrorLog } from '../storage/error-log.ts'
import { asStorageFault } from '../storage/storage-fault.ts'
import { createHandlers } from './api.ts'
import type { Reply } from './bridge.ts'
import type { PlannerEvent } from './events.ts'
import { FileThread } from './files/file-thread.ts'
import type { Handler } from './handler.ts'
import { restore, streamed } from './restore.ts'
import { Workspace } from './workspace/workspace.ts'

export interface PlannerOptions {
  dataFile: string
  startSolverProcess(): SolverProcess
  emit(event: PlannerEvent): void
}

/** The only door for every host. `call` never rejects: a failure is a reply too. */
export interface Planner {
  call(name: string, input: unknown): Promise<Reply>
  /** Lends a backup of all the data as a temporary file, for the host to stream. It rejects with a FaultError. */
  withBackup<Result>(use: (file: string) => Promise<Result>): Promise<Result>
  /** Restores a backup that the host streams in. It never rejects. */
  restoreFrom(name: string, open: () => AsyncIterable<Uint8Array>): Promise<Reply<void>>
  /** Records a host's own error in the log that Help opens. It never throws. */
  log(error: unknown): void
  close(): Promise<void>
}

/** Rejects with a FaultError if the data file is in use, newer, another program's or not writable. */
export async function openPlanner({ dataFile: path, startSolverProcess, emit }: PlannerOptions): Promise<Planner> {
  const log = new ErrorLog(path)
  const dataFile = await openDataFile(path, log)
  const workspace = await loadWorkspace(dataFile, emit, log)
  const solver = createProcessSolver(startSolverProcess)
  const files = new FileThread((progress) => emit({ type: 'import-progress', progress }))
  const context = { workspace, solver, files, dataFile, log, emit }
  const handlers = new Map<string, Handler>(Object.entries(createHandlers(context)))

  function answer(request: string, input: unknown): unknown {
    const handler = handlers.get(request)
    if (!handler) throw new FaultError('bad-request', { request, detail: 'there is no such request' })
    const parsed = handler.input.safeParse(input)
    if (!parsed.success)
      throw new FaultError('bad-request', { request, detail: z.prettifyError(parsed.error).slice(0, 300) })
    return handler.run(parsed.data)
  }

  async function reply<Value>(request: string, work: () => Value | Promise<Value>): Promise<Reply<Value>> {
    try {
      return { ok: true, value: await work(), revision: workspace.revision }
    } catch (thrown) {
      const error = asStorageFault(thrown, dataFile.path)
      if (isWorthLogging(error)) log.write('planner', error, request)
      return { ok: false, fault: faultOf(error), revision: workspace.revision }
    }
  }

  return {
    call: (name, input) => reply(name, () => answer(name, input)),
    restoreFrom: (name, open) => reply('restore', () => restore(context, name, () => streamed(name, open))),
    withBackup: (use) => dataFile.withCopy(use).catch((error) => Promise.reject(asStorageFault(error, dataFile.path))),
    log: (error) => log.write('host', error),
    async close() {
      await solver.close()
      await files.close()
      await dataFile.close()
    },
  }
}

async function loadWorkspace(dataFile: DataFile, emit: PlannerOptions['emit'], log: ErrorLog): Promise<Workspace> {
  try {
    return new Workspace(dataFile.store, emit, (error) => log.write('storage', error))
  } catch (error) {
    log.write('storage', error)
    await dataFile.close()
    throw asStorageFault(error, dataFile.path)
  }
}
