import type { MachineRules } from '../../../scheduling/machine-rules.ts'
import { NO_JOB } from '../../../scheduling/problem.ts'

/** An arc is one number: its length in ticks, and in these low bits the node that it leaves. */
export const NODE_BITS = 12
export const NODE_MASK = (1 << NODE_BITS) - 1
/** A graph has no longer arc, so it tells nothing of later times. */
export const MOST_TICKS = 1000
const NODES_PER_STEP = 64

/** Some jobs of one machine as nodes. Times are in ticks of working time since it is ready, rounded down. */
export interface MachineGraph {
  /** [node] */
  jobs: Int32Array
  /** [node]: its earliest end by its release, and its end as the first job. */
  earliestEnd: Float64Array
  firstEnd: Float64Array
  /** The arcs into a node, shortest first, lie from its `arcsFrom` to the next node's. Each is a set-up and the run. */
  arcs: Int32Array
  arcsFrom: Int32Array
  /** Arcs of no length count one tick, so a sequence may seem longer than it is by this many. */
  padding: number
}

export function* machineGraph(rules: MachineRules, jobs: Int32Array, tick: number): Generator<void, MachineGraph> {
  const [earliestEnd, firstEnd] = [0, 0].map(() => new Float64Array(jobs.length))
  const arcs = new Int32Array(jobs.length ** 2)
  const arcsFrom = new Int32Array(jobs.length + 1)
  let count = 0
  let padding = 0
  for (let node = 0; node < jobs.length; node++) {
    const job = jobs[node]
    const run = rules.processing[job]
    earliestEnd[node] = Math.floor((rules.earliestStart(job) + run - rules.ready) / tick)
    firstEnd[node] = Math.floor((rules.setupBetween(NO_JOB, job) + run) / tick)
    let isPadded = false
    for (let from = 0; from < jobs.length; from++) {
      const length = Math.floor((rules.setupBetween(jobs[from], job) + run) / tick)
      if (from === node || length > MOST_TICKS) continue
      isPadded ||= length === 0
      arcs[count++] = (Math.max(1, length) << NODE_BITS) | from
    }
    if (isPadded) padding++
    arcs.subarray(arcsFrom[node], count).sort()
    arcsFrom[node + 1] = count
    if (node % NODES_PER_STEP === 0) yield
  }
  return { jobs, earliestEnd, firstEnd, arcs, arcsFrom, padding }
}
