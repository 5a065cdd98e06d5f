import { FaultError } from '../../../messages/fault.ts'
import type { Finding, Assignment, ToThread } from './thread-messages.ts'
import type { SolverThread } from './thread-pool.ts'

/** How long a thread may take to answer "stop" before it is given up. */
const MILLISECONDS_TO_STOP = 2000

export interface WorkerListener {
  onFindings(findings: Finding[]): void
  onThreadDone(): void
}

/** The threads of one run. */
export class WorkerGroup {
  /** Settles when no thread is left working. It rejects if one died. */
  readonly done: Promise<void>
  private readonly working: Set<SolverThread>
  private readonly fractions: number[]
  private readonly ending = Promise.withResolvers<void>()
  private failure: FaultError | null = null
  private impatience: NodeJS.Timeout | undefined

  constructor(
    threads: SolverThread[],
    assignment: Omit<Assignment, 'threadIndex' | 'threadCount'>,
    listener: WorkerListener,
  ) {
    this.done = this.ending.promise
    this.working = new Set(threads)
    this.fractions = threads.map(() => 0)
    threads.forEach((thread, threadIndex) => {
      thread.listen({
        onReport: ({ fraction, findings, finished }) => {
          this.fractions[threadIndex] = fraction
          listener.onFindings(findings)
          if (!finished) return
          this.release(thread)
          listener.onThreadDone()
        },
        onDeath: (cause) => {
          this.failure = Object.assign(new FaultError('solver-stopped'), { cause })
          this.release(thread)
          this.stop()
        },
      })
      thread.post({ type: 'start', assignment: { ...assignment, threadIndex, threadCount: threads.length } })
    })
  }

  /** That of the slowest thread, which decides when the run ends. */
  get fraction(): number {
    return Math.min(...this.fractions)
  }

  tell(message: ToThread): void {
    for (const thread of this.working) thread.post(message)
  }

  stop(): void {
    if (this.impatience || this.working.size === 0) return
    this.tell({ type: 'stop' })
    this.impatience = setTimeout(() => {
      for (const thread of [...this.working]) {
        this.release(thread)
        void thread.discard()
      }
    }, MILLISECONDS_TO_STOP)
  }

  private release(thread: SolverThread): void {
    thread.listen(null)
    this.working.delete(thread)
    if (this.working.size > 0) return
    clearTimeout(this.impatience)
    if (this.failure) this.ending.reject(this.failure)
    else this.ending.resolve()
  }
}
