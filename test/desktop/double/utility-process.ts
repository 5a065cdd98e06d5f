import { fork, type ChildProcess } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { rule, type Part } from './strict.ts'

function holdsSharedMemory(value: unknown): boolean {
  if (ArrayBuffer.isView(value)) return value.buffer instanceof SharedArrayBuffer
  if (typeof value !== 'object' || value === null) return false
  return value instanceof SharedArrayBuffer || Object.values(value).some(holdsSharedMemory)
}

/** A real child process that behaves as Electron's utility process is documented to. */
export class UtilityChild
  extends EventEmitter
  implements Part<Electron.UtilityProcess, 'pid' | 'kill' | 'postMessage'>
{
  pid: number | undefined
  private readonly child: ChildProcess

  constructor(script: string) {
    super()
    const execArgv = ['--unhandled-rejections=warn', '--import', new URL('parent-port.ts', import.meta.url).href]
    this.child = fork(script, { execArgv, serialization: 'advanced' })
    this.child.on('spawn', () => {
      this.pid = this.child.pid
      this.emit('spawn')
    })
    this.child.on('message', (message) => this.emit('message', message))
    this.child.on('exit', (code) => {
      this.pid = undefined
      // A killed child reports success.
      this.emit('exit', code ?? 0)
    })
  }

  postMessage(message: unknown) {
    rule(!holdsSharedMemory(message), 'shared memory does not cross between processes')
    // A post to a dead child is dropped.
    this.child.send(structuredClone(message) as object, () => {})
  }

  kill() {
    return this.pid !== undefined && this.child.kill()
  }
}
