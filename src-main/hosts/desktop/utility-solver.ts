import { utilityProcess } from 'electron'
import { entryPoint } from '../../solver/runtime/entry-points.ts'
import type { SolverProcess } from '../../solver/runtime/protocol.ts'

export function startUtilitySolver(): SolverProcess {
  const child = utilityProcess.fork(entryPoint('solver-process'), [], { serviceName: 'Changeover solver' })
  // A fatal error is followed by `exit`; with no listener it would be thrown in this process too.
  child.on('error', () => {})
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    // The exit code says nothing: a killed child can report 0.
    onExit: (listener) => void child.on('exit', () => listener()),
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  }
}
