// One run of Optimize on a moulding plant, in a process of its own so that the peak memory is that run's alone.
import { timelineOf } from '../../src-main/domain/schedule/stored-timeline.ts'
import { buildTimeline } from '../../src-main/domain/schedule/timeline.ts'
import { startScheduling } from '../../src-main/planner/runs/scheduling.ts'
import type { Objective } from '../../src-main/scheduling/problem.ts'
import { createThreadSolver } from '../../src-main/solver/runtime/thread-solver.ts'
import { request } from '../solver/runtime/requests.ts'
import { workloadOf } from '../support/shops.ts'
import { assertRunnable, mouldingPlant } from './moulding-plant.ts'
import { THREADS } from './section.ts'

const [orders, machines, timeLimit] = process.argv.slice(2, 5).map(Number)
const draft = mouldingPlant(orders, machines, process.argv[5] as Objective)
const startedAt = performance.now()
const solver = createThreadSolver()
const workload = workloadOf(draft)
let first = null
const options = request({ method: 'optimize', threads: THREADS, timeLimit })
const schedule = await startScheduling(solver, workload, options, (progress, best) => {
  first ??= best && { seconds: (performance.now() - startedAt) / 1000, ...best }
}).result
await solver.close()
const megabytes = process.resourceUsage().maxRSS / 1024
assertRunnable(draft, buildTimeline(workload, first.sequences, { turns: first.turns }))
assertRunnable(draft, timelineOf(schedule, workload.input))
const { lowerBound, seconds, trace } = schedule
console.log(
  JSON.stringify({ firstSeconds: first.seconds, first: trace[0], last: trace.at(-1), lowerBound, seconds, megabytes }),
)
