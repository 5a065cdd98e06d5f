// One run of Optimize in a process of its own, so that the peak memory is that run's alone.
import { createThreadSolver } from '../../src-main/solver/runtime/thread-solver.ts'
import { request } from '../solver/runtime/requests.ts'
import { plainPlant } from './plants.ts'
import { assertReported, recomputePlant } from './recompute.ts'
import { THREADS } from './section.ts'

const [orders, machines, families, timeLimit] = process.argv.slice(2).map(Number)
const problem = plainPlant(orders, machines, families)
const startedAt = performance.now()
const solver = createThreadSolver()
let first = null
const run = solver.solve(request({ problem, method: 'optimize', threads: THREADS, timeLimit }), ({ best }) => {
  first ??= best && { seconds: (performance.now() - startedAt) / 1000, sequences: best.sequences }
})
const { sequences, score, lowerBound, seconds } = await run.result
await solver.close()
assertReported(score, lowerBound, recomputePlant(problem, sequences))
console.log(
  JSON.stringify({
    firstSeconds: first.seconds,
    firstMakespan: recomputePlant(problem, first.sequences).makespan,
    makespan: score.makespan,
    lowerBound,
    seconds,
    megabytes: process.resourceUsage().maxRSS / 1024,
  }),
)
