import { entryPoint } from './entry-points.ts'
import type { Solver, SolveResult } from './protocol.ts'
import { Run } from './run.ts'
import { ThreadPool } from './threads/thread-pool.ts'

/** A solver in this process. Runs take turns, since each uses every core. */
export function createThreadSolver(workerScript = entryPoint('solver-worker')): Solver {
  const pool = new ThreadPool(workerScript)
  const unfinished = new Map<Run, Promise<unknown>>()
  let lastInLine: Promise<unknown> = Promise.resolve()

  return {
    solve(request, onProgress = () => {}) {
      const run = new Run(request, onProgress)
      const cancelled = Promise.withResolvers<void>()
      const ahead = lastInLine
      // A cancelled run needs no thread, so it does not wait for its turn.
      const result: Promise<SolveResult> = Promise.race([ahead, cancelled.promise])
        .then(() => run.execute(pool))
        .finally(() => unfinished.delete(run))
      unfinished.set(run, result)
      lastInLine = Promise.allSettled([ahead, result]).then(() => run.idle)
      return {
        result,
        cancel() {
          run.cancel()
          cancelled.resolve()
        },
      }
    },
    async close() {
      for (const run of unfinished.keys()) run.cancel()
      await Promise.allSettled(unfinished.values())
      await pool.close()
    },
  }
}
