import {
  EMPTY,
  factorTime,
  NO_VALUE,
  UNSTATED,
  type SetupFactor,
  type SetupLayer,
} from '../../scheduling/setup-table.ts'
import type { MachineChangeovers, SettingClass } from '../changeovers/changeovers.ts'
import { LIMITS } from '../limits.ts'
import type { Workload } from './workload.ts'

export interface MissingPair {
  /** The key of the table that should state it; null if the shop has none. */
  table: string | null
  from: string | null
  to: string
}

/** Machines that have the same tables and can run the same classes, and so need the same pairs. */
interface Group {
  changeovers: MachineChangeovers
  classes: SettingClass[]
  /** What those machines are set up for at first. */
  first: SettingClass[]
}

/**
 * The pairs that these orders could need on a machine that can run both, and that no table states. Thousands of
 * products with no family lack millions of pairs, so only the first `most` are given: by default, a full table's.
 */
export function missingPairs(workload: Workload, most = LIMITS.families * (LIMITS.families + 1)): MissingPair[] {
  const pairs: MissingPair[] = []
  const gaps = new Gaps()
  const namedByTable = new Map<object, Set<number>>()
  for (const { changeovers, classes, first } of groupsOf(workload, gaps)) {
    for (const [index, factor] of changeovers.factors.entries()) {
      const { labels } = changeovers.subjects[index]
      const table = changeovers.tables[index]
      const named = namedByTable.get(table ?? labels) ?? new Set<number>()
      namedByTable.set(table ?? labels, named)
      const targets = new Set(classes.map(({ values }) => values[index]))
      for (const from of new Set([...targets, ...first.map(({ values }) => values[index])])) {
        for (const to of gaps.after(factor, from)) {
          const pair = from * labels.length + to
          if (!targets.has(to) || named.has(pair)) continue
          named.add(pair)
          pairs.push({ table: table?.key || null, from: labels[from] ?? null, to: labels[to] })
          if (pairs.length === most) return pairs
        }
      }
    }
  }
  return pairs
}

/** Those whose tables have any gap. */
function* groupsOf({ lanes, tasks }: Workload, gaps: Gaps): Generator<Group> {
  const all = [...tasks.values()]
  for (const changeovers of new Set(lanes.map((lane) => lane.changeovers))) {
    if (changeovers.factors.every((factor) => gaps.areNoneIn(factor))) continue
    const groups: Group[] = []
    for (const lane of lanes.filter((one) => one.changeovers === changeovers)) {
      const runnable = all.filter((task) => task.runSeconds[lane.index] !== null)
      const classes = [...new Set(runnable.map((task) => task.setting))]
      const isSame = (group: Group): boolean =>
        group.classes.length === classes.length && group.classes.every((each, place) => each === classes[place])
      const group = groups.find(isSame) ?? groups[groups.push({ changeovers, classes, first: [] }) - 1]
      group.first.push(lane.setting)
    }
    yield* groups
  }
}

/** Finds the unstated pairs without reading the shop's table again for each machine that lays its own over it. */
class Gaps {
  /** By the last layer, and then by row. */
  private readonly ofLastLayer = new Map<SetupLayer, number[][]>()
  private readonly isComplete = new Map<SetupLayer, boolean>()

  areNoneIn(factor: SetupFactor): boolean {
    const { layers, first, otherwise } = factor
    if (layers.length === 0) return otherwise !== UNSTATED
    if (
      first.includes(UNSTATED) ||
      layers.slice(0, -1).some((layer) => layer.cells.includes(UNSTATED) || hasUnreadableRule(layer))
    )
      return false
    const last = layers.at(-1)!
    if (!this.isComplete.has(last))
      this.isComplete.set(
        last,
        first.every((_, from) => this.inLastLayer(factor, from).length === 0),
      )
    return this.isComplete.get(last)!
  }

  after(factor: SetupFactor, from: number): number[] {
    const { layers } = factor
    if (from === NO_VALUE || layers.length === 0 || layers.slice(0, -1).some((layer) => hasUnreadable(layer, from)))
      return unstatedAfter(factor, from)
    // A default answers for every pair that the machine's own table leaves empty, but for a value with itself.
    const isCovered = layers.length > 1 && layers[0].fallback !== EMPTY
    return (isCovered ? [from] : this.inLastLayer(factor, from)).filter(
      (to) => factorTime(factor, from, to) === UNSTATED,
    )
  }

  private inLastLayer(factor: SetupFactor, from: number): number[] {
    const last = factor.layers.at(-1)!
    const rows = this.ofLastLayer.get(last) ?? this.ofLastLayer.set(last, []).get(last)!
    return (rows[from] ??= unstatedAfter({ ...factor, layers: [last] }, from))
  }
}

function hasUnreadable(layer: SetupLayer, from: number): boolean {
  const { positionOf, rowStarts, cells } = layer
  const row = positionOf[from]
  return hasUnreadableRule(layer) || (row >= 0 && cells.subarray(rowStarts[row], rowStarts[row + 1]).includes(UNSTATED))
}

function hasUnreadableRule({ rules }: SetupLayer): boolean {
  return rules ? rules.to.includes(UNSTATED) || rules.from.includes(UNSTATED) : false
}

function unstatedAfter(factor: SetupFactor, from: number): number[] {
  const values: number[] = []
  for (let to = 0; to < factor.first.length; to++) if (factorTime(factor, from, to) === UNSTATED) values.push(to)
  return values
}
