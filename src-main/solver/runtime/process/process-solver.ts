import { FaultError } from '../../../messages/fault.ts'
import type { SolveProgress, Solver, SolveResult, SolverProcess } from '../protocol.ts'
import type { FromProcess, ToProcess } from './process-messages.ts'

interface PendingRun {
  resolve(result: SolveResult): void
  reject(error: FaultError): void
  onProgress?: (progress: SolveProgress) => void
}

/** One life of the solver's process, and the runs that depend on it. */
class Connection {
  readonly runs = new Map<number, PendingRun>()
  alive = true
  private readonly child: SolverProcess
  /** What was sent before the process said that it is listening. */
  private held: ToProcess[] | null = []

  constructor(child: SolverProcess) {
    this.child = child
    child.onMessage((message) => this.receive(message as FromProcess))
    child.onExit(() => this.abandon('The solver process ended.'))
  }

  send(message: ToProcess): void {
    if (this.held) this.held.push(message)
    else if (this.alive) this.child.send(message)
  }

  close(): void {
    this.abandon('The solver was closed.')
    this.child.kill()
  }

  private receive(message: FromProcess): void {
    if (message.type === 'ready') {
      // Electron cannot kill a process that has not spawned yet, so an early close may have missed it.
      if (!this.alive) return this.child.kill()
      const held = this.held ?? []
      this.held = null
      return held.forEach((each) => this.send(each))
    }
    const run = this.runs.get(message.id)
    if (message.type === 'progress') return run?.onProgress?.(message.progress)
    this.runs.delete(message.id)
    if (message.type === 'result') run?.resolve(message.result)
    else run?.reject(stopped(message.detail))
  }

  private abandon(detail: string): void {
    this.alive = false
    for (const run of this.runs.values()) run.reject(stopped(detail))
    this.runs.clear()
  }
}

function stopped(detail: string): FaultError {
  return Object.assign(new FaultError('solver-stopped'), { cause: detail })
}

/** A solver in a process of its own, started for the first run and again after it dies. */
export function createProcessSolver(start: () => SolverProcess): Solver {
  let latest: Connection | null = null
  let nextId = 1
  const connect = (): Connection => (latest = latest?.alive ? latest : new Connection(start()))

  return {
    prepare: connect,
    solve(request, onProgress) {
      const id = nextId++
      let connection: Connection | undefined
      const result = new Promise<SolveResult>((resolve, reject) => {
        connection = connect()
        connection.runs.set(id, { resolve, reject, onProgress })
        connection.send({ type: 'solve', id, request })
      })
      return { result, cancel: () => connection?.send({ type: 'cancel', id }) }
    },
    async close() {
      latest?.close()
      latest = null
    },
  }
}
