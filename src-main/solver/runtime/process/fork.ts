import { fork, type Serializable } from 'node:child_process'
import { entryPoint } from '../entry-points.ts'
import type { SolverProcess } from '../protocol.ts'

/** Starts the solver's process as a child of plain Node. */
export function forkSolverProcess(): SolverProcess & { pid: number | undefined } {
  const child = fork(entryPoint('solver-process'), {
    serialization: 'advanced',
    // Its garbage is short-lived, and with a large problem the usual young heap would add some 100 MB.
    execArgv: ['--max-semi-space-size=8'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  return {
    pid: child.pid,
    // A message to a dead child is dropped: its exit tells the rest.
    send: (message) => void child.send(message as Serializable, () => {}),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.on('exit', listener).on('error', listener),
    kill: () => void child.kill('SIGKILL'),
  }
}
