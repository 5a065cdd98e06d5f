import { Worker } from 'node:worker_threads'
import { createAssignmentRunner } from './assignment-runner.ts'
import type { Report, ToThread } from './thread-messages.ts'

const MILLISECONDS_TO_START = 15_000
/** A search makes little garbage, but its set-up would grow the usual young heap to several times this. */
const YOUNG_HEAP_MB = 12

export interface ThreadListener {
  onReport(report: Report): void
  onDeath(cause: unknown): void
}

export interface SolverThread {
  post(message: ToThread): void
  /** A thread with a listener is in use, and keeps the process alive. */
  listen(listener: ThreadListener | null): void
  /** For a thread that does not answer. The pool starts another when one is next needed. */
  discard(): Promise<void>
}

/** Worker threads that live from run to run. Where none will start, the calling thread does the work. */
export class ThreadPool {
  private readonly script: string
  /** Null for a worker that would not start. */
  private readonly workers = new Set<Promise<SolverThread | null>>()

  constructor(script: string) {
    this.script = script
  }

  /** Up to `count` threads, and always at least one. */
  async acquire(count: number): Promise<SolverThread[]> {
    while (this.workers.size < count) {
      const worker = startWorker(this.script, () => this.workers.delete(worker))
      this.workers.add(worker)
    }
    const started = (await Promise.all([...this.workers].slice(0, count))).filter((thread) => thread !== null)
    return started.length > 0 ? started : [callingThread()]
  }

  async close(): Promise<void> {
    await Promise.all([...this.workers].map(async (worker) => (await worker)?.discard()))
  }
}

/** A worker that never starts stays in the pool as null, so that it is not tried again at every run. */
function startWorker(script: string, onGone: () => void): Promise<SolverThread | null> {
  return new Promise<SolverThread | null>((resolve) => {
    const worker = new Worker(script, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB } })
    const timer = setTimeout(() => void worker.terminate(), MILLISECONDS_TO_START)
    let listener: ThreadListener | null = null
    let started = false
    let cause: unknown = new Error('A solver thread ended in the middle of a run.')
    const thread: SolverThread = {
      post: (message) => worker.postMessage(message),
      listen(next) {
        listener = next
        if (!next) worker.unref()
        else if (worker.threadId < 0) queueMicrotask(() => next.onDeath(cause))
        else worker.ref()
      },
      async discard() {
        listener = null
        onGone()
        await worker.terminate()
      },
    }
    worker.on('message', (message: Report | 'ready') => {
      if (message !== 'ready') return listener?.onReport(message)
      clearTimeout(timer)
      started = true
      worker.unref()
      resolve(thread)
    })
    worker.on('error', (error) => (cause = error))
    worker.on('exit', () => {
      clearTimeout(timer)
      if (!started) return resolve(null)
      onGone()
      listener?.onDeath(cause)
    })
  }).catch(() => null)
}

function callingThread(): SolverThread {
  let listener: ThreadListener | null = null
  const receive = createAssignmentRunner(
    (report) => listener?.onReport(report),
    (error) => listener?.onDeath(error),
  )
  return {
    post: (message) => void setImmediate(receive, message),
    listen: (next) => void (listener = next),
    discard: async () => void (listener = null),
  }
}
