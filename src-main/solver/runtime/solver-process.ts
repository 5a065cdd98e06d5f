// The entry point of the solver's process: an Electron utility process, or a child of Node.
import { inspect } from 'node:util'
import type { FromProcess, ToProcess } from './process/process-messages.ts'
import type { SolverRun } from './protocol.ts'
import { createThreadSolver } from './thread-solver.ts'

interface ElectronPort {
  postMessage(message: unknown): void
  on(event: 'message', listener: (event: { data: unknown }) => void): unknown
}

const { parentPort } = process as { parentPort?: ElectronPort }
const solver = createThreadSolver()
const runs = new Map<number, SolverRun>()

function send(message: FromProcess): void {
  if (parentPort) parentPort.postMessage(message)
  // Sending fails only when the parent has gone, and then the process is about to exit.
  else process.send!(message, () => {})
}

function receive(message: ToProcess): void {
  const { id } = message
  if (message.type === 'cancel') return runs.get(id)?.cancel()
  const run = solver.solve(message.request, (progress) => send({ type: 'progress', id, progress }))
  runs.set(id, run)
  run.result
    .then((result) => send({ type: 'result', id, result }))
    .catch((error: unknown) => send({ type: 'failure', id, detail: inspect(error) }))
    .finally(() => runs.delete(id))
}

if (parentPort) parentPort.on('message', ({ data }) => receive(data as ToProcess))
else process.on('message', receive)
process.on('disconnect', () => process.exit())
send({ type: 'ready' })
