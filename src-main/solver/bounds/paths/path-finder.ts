import { NODE_BITS, NODE_MASK, type MachineGraph } from './machine-graph.ts'

/** In place of an arc: the node is the machine's first. No node has its low bits. */
const START = -1
const OPERATIONS_PER_STEP = 2e5

export interface BestPath {
  /** [tick]: no sequence that ends by then earns more. */
  earned: Float64Array
  /** Those of the path that earns most by the last tick. */
  jobs: number[]
}

/**
 * Finds the most that a machine can earn when every job pays its price, by dynamic programming over time. A path may
 * come back to a job, which only overstates that, but not straight after the next: each state keeps two ways in.
 */
export class PathFinder {
  /** All the elementary operations so far. */
  operations = 0
  /** [2 * (tick * nodes + node)]: the best path that ends with the node by the tick; next, the best via another node. */
  private values = new Float64Array(0)
  private lastArcs = new Int32Array(0)
  private pauseAt = 0;

  /** Prices must not be negative. */
  *find(graph: MachineGraph, prices: Float64Array, ticks: number): Generator<void, BestPath> {
    const earned = new Float64Array(ticks + graph.padding + 1)
    const size = 2 * graph.jobs.length * earned.length
    if (this.values.length < size) [this.values, this.lastArcs] = [new Float64Array(size), new Int32Array(size)]
    for (let tick = 0; tick < earned.length; tick++) {
      this.fillTick(graph, prices, earned, tick)
      if (this.operations < this.pauseAt) continue
      this.pauseAt = this.operations + OPERATIONS_PER_STEP
      yield
    }
    return { earned: earned.subarray(graph.padding), jobs: this.traceBack(graph, earned) }
  }

  private traceBack({ jobs }: MachineGraph, earned: Float64Array): number[] {
    const { values, lastArcs } = this
    const path: number[] = []
    let tick = earned.length - 1
    let node = jobs.findIndex((_, each) => values[2 * (tick * jobs.length + each)] === earned[tick])
    for (let next = -1; node >= 0;) {
      path.push(jobs[node])
      const state = 2 * (tick * jobs.length + node)
      const arc = lastArcs[(lastArcs[state] & NODE_MASK) === next ? state + 1 : state]
      next = node
      node = arc === START ? -1 : arc & NODE_MASK
      tick -= arc >> NODE_BITS
    }
    return path.reverse()
  }

  private fillTick(graph: MachineGraph, prices: Float64Array, earned: Float64Array, tick: number): void {
    const { values, lastArcs } = this
    const { jobs, earliestEnd, firstEnd, arcs, arcsFrom } = graph
    const nodes = jobs.length
    let most = 0
    let operations = 2 * nodes
    for (let node = 0; node < nodes; node++) {
      let best = -Infinity
      let second = -Infinity
      let bestArc = START
      let secondArc = START
      if (tick >= earliestEnd[node]) {
        if (tick >= firstEnd[node]) best = 0
        let index = arcsFrom[node]
        for (const end = arcsFrom[node + 1]; index < end; index++) {
          const arc = arcs[index]
          const before = tick - (arc >> NODE_BITS)
          // Longer arcs leave less time still, in which no path earns enough.
          if (before < 0 || earned[before] <= second) break
          const state = 2 * (before * nodes + (arc & NODE_MASK))
          if (values[state] <= second) continue
          const value = values[(lastArcs[state] & NODE_MASK) === node ? state + 1 : state]
          if (value > best) {
            second = best
            secondArc = bestArc
            best = value
            bestArc = arc
          } else if (value > second) {
            second = value
            secondArc = arc
          }
        }
        operations += index - arcsFrom[node]
      }
      const state = 2 * (tick * nodes + node)
      const price = prices[jobs[node]]
      values[state] = best + price
      values[state + 1] = second + price
      lastArcs[state] = bestArc
      lastArcs[state + 1] = secondArc
      if (best + price > most) most = best + price
    }
    earned[tick] = most
    this.operations += operations
  }
}
