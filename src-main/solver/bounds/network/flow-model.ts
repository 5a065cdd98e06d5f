import { DualSimplex, type Row } from './dual-simplex.ts'
import type { Network } from './network.ts'

/** A set of families: 1 for each member. Machine starts, the other sources, are in no group. */
export type Group = Uint8Array

/** A solution of the model. */
export interface Flow {
  /** How often each family follows each other source. */
  arcs: { source: number; family: number; count: number }[]
  /** [family]: its weighted runs and the set-ups into it. */
  loads: Float64Array
  /** All the loads and the idle time. */
  total: number
}

/**
 * The linear programme on a network: how often does each family follow each source? Its value is the weighted machine
 * time needed. There is a column for each allowed arc, and a last one for idle time.
 */
export class FlowModel {
  readonly network: Network
  /** [column]: the ends of its arc. */
  private readonly families: Int32Array
  private readonly sources: Int32Array
  private readonly costs: Float64Array
  private readonly totalRuns: number
  /** Times are divided by this, to keep the arithmetic near 1. */
  private readonly scale: number

  constructor(network: Network) {
    const { cost, sourceCount } = network
    const arcs = Int32Array.from(cost.keys()).filter((arc) => cost[arc] < Infinity)
    this.network = network
    this.families = arcs.map((arc) => Math.floor(arc / sourceCount))
    this.sources = arcs.map((arc) => arc % sourceCount)
    this.scale = arcs.reduce((largest, arc) => Math.max(largest, cost[arc]), 0) || 1
    this.costs = Float64Array.from([...arcs, -1], (arc) => (arc < 0 ? 1 : cost[arc] / this.scale))
    this.totalRuns = network.runs.reduce((sum, runs) => sum + runs, 0)
  }

  /** Every job has a predecessor and at most one successor. Its bounds hold for totals up to `mostTotal`. */
  createProgramme(mostTotal: number): DualSimplex {
    const { familyCount, supply } = this.network
    const into: number[][] = Array.from({ length: familyCount }, () => [])
    const outOf: number[][] = supply.map(() => [])
    const ceilings = new Float64Array(this.costs.length).fill(mostTotal / this.scale)
    this.families.forEach((family, column) => {
      const source = this.sources[column]
      into[family].push(column)
      outOf[source].push(column)
      ceilings[column] = Math.min(supply[family], supply[source])
    })
    const programme = new DualSimplex(this.costs, ceilings)
    into.forEach((columns, family) => programme.addRow({ ...sumRow(columns, 1, supply[family]), exact: true }))
    outOf.forEach((columns, source) => programme.addRow(sumRow(columns, -1, -supply[source])))
    return programme
  }

  /** The group is entered at least so many times. */
  entryRow(group: Group, times: number): Row {
    const { families, sources } = this
    const columns: number[] = []
    for (let column = 0; column < families.length; column++)
      if (group[families[column]] > group[sources[column]]) columns.push(column)
    return sumRow(columns, 1, times)
  }

  /** The group's load is at most this share of the total. */
  shareRow(group: Group, share: number): Row {
    const { runs } = this.network
    const inGroup = (column: number): number => (column < this.families.length ? group[this.families[column]] : 0)
    const groupRuns = runs.reduce((sum, each, family) => sum + each * group[family], 0)
    return {
      columns: Int32Array.from(this.costs.keys()),
      values: this.costs.map((cost, column) => cost * (share - inGroup(column))),
      limit: (groupRuns - share * this.totalRuns) / this.scale,
      exact: false,
    }
  }

  boundOf(programme: DualSimplex): number {
    return this.totalRuns + this.scale * programme.bound()
  }

  flowOf(programme: DualSimplex): Flow {
    const { runs } = this.network
    const flow: Flow = { arcs: [], loads: runs.slice(), total: this.totalRuns }
    for (const { column, level } of programme.solution()) {
      const time = level * this.costs[column] * this.scale
      flow.total += time
      if (column === this.families.length) continue
      const [family, source] = [this.families[column], this.sources[column]]
      flow.loads[family] += time
      if (source !== family) flow.arcs.push({ source, family, count: level })
    }
    return flow
  }
}

function sumRow(columns: number[], value: number, limit: number): Row {
  return {
    columns: Int32Array.from(columns),
    values: new Float64Array(columns.length).fill(value),
    limit,
    exact: false,
  }
}
