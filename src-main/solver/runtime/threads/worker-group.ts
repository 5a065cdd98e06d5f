import { FaultError } from '../../../messages/fault.ts'
import type { Finding, Assignment, ToThread } from './thread-messages.ts'
import type { SolverThread } from './thread-pool.ts'

/** After "stop": how long a run waits for a thread's last findings, and how long before the thread is given up. */
const MILLISECONDS_TO_REPORT = 250
const MILLISECONDS_TO_STOP = 2000

export interface WorkerListener {
  onFindings(findings: Finding[]): void
  onThreadDone(): void
}

/** The threads of one run. */
export class WorkerGroup {
  /** Settles when there are no more findings to wait for. It rejects if a thread died. */
  readonly done: Promise<void>
  /** Resolves when the threads are free for another run, which after a stop may be later. */
  readonly idle: Promise<void>
  private readonly working: Set<SolverThread>
  private readonly fractions: number[]
  private readonly ending = Promise.withResolvers<void>()
  private readonly freeing = Promise.withResolvers<void>()
  private isOver = false
  private failure: FaultError | null = null
  private timers: NodeJS.Timeout[] = []

  constructor(
    threads: SolverThread[],
    assignment: Omit<Assignment, 'threadIndex' | 'threadCount'>,
    listener: WorkerListener,
  ) {
    this.done = this.ending.promise
    this.idle = this.freeing.promise
    this.working = new Set(threads)
    this.fractions = threads.map(() => 0)
    threads.forEach((thread, threadIndex) => {
      thread.listen({
        onReport: ({ fraction, findings, finished }) => {
          this.fractions[threadIndex] = fraction
          if (!this.isOver) listener.onFindings(findings)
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
    if (this.timers.length > 0 || this.working.size === 0) return
    this.tell({ type: 'stop' })
    const giveUp = (): void => {
      for (const thread of [...this.working]) {
        this.release(thread)
        void thread.discard()
      }
    }
    this.timers = [
      setTimeout(() => this.end(), MILLISECONDS_TO_REPORT),
      setTimeout(giveUp, MILLISECONDS_TO_STOP).unref(),
    ]
  }

  private release(thread: SolverThread): void {
    thread.listen(null)
    this.working.delete(thread)
    if (this.working.size > 0) return
    this.timers.forEach(clearTimeout)
    this.freeing.resolve()
    this.end()
  }

  private end(): void {
    this.isOver = true
    if (this.failure) this.ending.reject(this.failure)
    else this.ending.resolve()
  }
}
