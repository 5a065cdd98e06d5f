import type { DualSimplex } from './dual-simplex.ts'
import { FlowModel } from './flow-model.ts'
import { entryCost, findShortfalls, naturalGroups, type Shortfall } from './groups.ts'
import type { Network } from './network.ts'

const EFFORT_PER_STEP = 1e6
/** Branching ends when this many branchings in a row have together gained less than `WORTHWHILE` of the bound. */
const PATIENCE = 20
const WORTHWHILE = 2e-4

/** Some of the schedules, and a bound on those. */
interface Branch {
  programme: DualSimplex
  bound: number
  /** The group to divide it on; null if it cannot be divided. */
  shortfall: Shortfall | null
}

/**
 * Rising bounds on the weighted machine time, which know what the assignment relaxation does not. A group of families
 * cannot be a loop: something must lead into it. And a group either runs on few machines, which then must hold all its
 * load, or on more, and is entered once for each. Both cases are worked out, and the lower one counts.
 *
 * `shares[k]` is the most of the total that k machines hold, for totals up to `mostTotal`.
 */
export function* familyBounds(
  network: Network,
  shares: Float64Array,
  mostTotal: number,
  effort: number,
): Generator<number, void> {
  const model = new FlowModel(network)
  const groups = naturalGroups(network)
  let effortLeft = effort
  let proved = 0

  /** Solves a programme, forbidding loops until it has none. */
  function* settle(programme: DualSimplex, inherited: number): Generator<number, Branch> {
    let nextPause = effortLeft - EFFORT_PER_STEP
    let shortfall: Shortfall | null = null
    while (effortLeft > 0) {
      if (effortLeft < nextPause) {
        nextPause = effortLeft - EFFORT_PER_STEP
        yield proved
      }
      const outcome = programme.pivot()
      if (outcome === 'infeasible') break
      if (outcome !== 'optimal') {
        effortLeft -= outcome
        continue
      }
      const flow = model.flowOf(programme)
      const shortfalls = findShortfalls(network, flow, shares, groups)
      const loops = shortfalls.filter(({ entries }) => entries < 0.999)
      effortLeft -= programme.size * (10 + shortfalls.length)
      for (const { group } of loops) programme.addRow(model.entryRow(group, 1))
      if (loops.length > 0) continue
      shortfall = mostTelling(network, shortfalls, shares, flow.total)
      break
    }
    return { programme, bound: Math.max(inherited, model.boundOf(programme)), shortfall }
  }

  const open = [yield* settle(model.createProgramme(mostTotal), 0)]
  const history: number[] = []
  for (;;) {
    const { programme, bound, shortfall } = open.sort((one, other) => other.bound - one.bound).pop()!
    yield (proved = bound)
    history.push(bound)
    if (!shortfall || bound - (history.at(-1 - PATIENCE) ?? 0) < WORTHWHILE * bound) return

    const onFewer = programme.copy()
    onFewer.addRow(model.shareRow(shortfall.group, shares[shortfall.machines - 1]))
    programme.addRow(model.entryRow(shortfall.group, shortfall.machines))
    open.push(yield* settle(onFewer, bound), yield* settle(programme, bound))
  }
}

/** The shortfall whose cheaper remedy, by a rough guess, costs most. */
function mostTelling(network: Network, shortfalls: Shortfall[], shares: Float64Array, total: number): Shortfall | null {
  let best = null
  let bestGain = -1
  for (const shortfall of shortfalls) {
    const { group, entries, load, machines } = shortfall
    if (machines < 2) continue
    const gain = Math.min(load / shares[machines - 1] - total, (machines - entries) * entryCost(network, group))
    if (gain <= bestGain) continue
    best = shortfall
    bestGain = gain
  }
  return best
}
