import type { Network } from './network.ts'

const EFFORT_PER_STEP = 1e6

/** Jobs in want of a predecessor: the first of a family, which cannot follow its own kind, or all the others. */
interface Demand {
  family: number
  isFirst: boolean
  count: number
  /** What one of these jobs pays for its source, the source's price included. */
  paid: number
}

/**
 * The assignment relaxation: the least cost at which every job gets a predecessor, each used once. It is solved by
 * shortest augmenting paths, which put a price on each contested source. Any prices give a bound, so it can stop early.
 */
export function* assignmentBound(network: Network, effort: number): Generator<void, number> {
  const { familyCount, sourceCount, supply, cost } = network
  const demands: Demand[] = supply
    .slice(0, familyCount)
    .flatMap((jobs, family) => [
      { family, isFirst: true, count: 1, paid: 0 },
      ...(jobs > 1 ? [{ family, isFirst: false, count: jobs - 1, paid: 0 }] : []),
    ])
  const price = new Float64Array(sourceCount)
  const spare = [...supply]
  const served = supply.map(() => new Map<Demand, number>())
  const distance = new Float64Array(sourceCount)
  const settled = new Uint8Array(sourceCount)
  const reachedFrom = new Array<Demand>(sourceCount)
  let spent = 0

  const relax = (demand: Demand, reachedAt: number): void => {
    const firstArc = demand.family * sourceCount
    const barred = demand.isFirst ? demand.family : -1
    const offset = reachedAt - demand.paid
    for (let source = 0; source < sourceCount; source++) {
      const through = offset + cost[firstArc + source] + price[source]
      if (through >= distance[source] || settled[source] || source === barred) continue
      distance[source] = through
      reachedFrom[source] = demand
    }
    spent += 2 * sourceCount
  }

  /** Of equally near sources a free one is best, as it ends the search. */
  const nearestOpen = (): number => {
    let nearest = -1
    let least = Infinity
    for (let source = 0; source < sourceCount; source++) {
      if (settled[source] || distance[source] > least || (distance[source] === least && spare[source] === 0)) continue
      nearest = source
      least = distance[source]
    }
    return least === Infinity ? -1 : nearest
  }

  /** Serves as many of the demand's `wanted` jobs as the cheapest path allows, and says how many. */
  const augment = (root: Demand, wanted: number): number => {
    const visits = new Map([[root, { at: 0, through: -1 }]])
    distance.fill(Infinity)
    settled.fill(0)
    relax(root, 0)
    let end = nearestOpen()
    for (; end >= 0 && spare[end] === 0; end = nearestOpen()) {
      settled[end] = 1
      for (const demand of served[end].keys()) {
        if (visits.has(demand)) continue
        visits.set(demand, { at: distance[end], through: end })
        relax(demand, distance[end])
      }
    }
    if (end < 0) return wanted

    for (let source = 0; source < sourceCount; source++)
      if (settled[source]) price[source] += distance[end] - distance[source]
    for (const [demand, { at }] of visits) demand.paid += distance[end] - at

    const path: { demand: Demand; gains: number; loses: number }[] = []
    for (let source = end; source >= 0; source = path.at(-1)!.loses)
      path.push({ demand: reachedFrom[source], gains: source, loses: visits.get(reachedFrom[source])!.through })
    const movable = path.map(({ demand, loses }) => (loses < 0 ? wanted : served[loses].get(demand)!))
    const amount = Math.min(spare[end], ...movable)
    spare[end] -= amount
    path.forEach(({ demand, gains, loses }, index) => {
      served[gains].set(demand, (served[gains].get(demand) ?? 0) + amount)
      if (loses < 0) return
      if (movable[index] === amount) served[loses].delete(demand)
      else served[loses].set(demand, movable[index] - amount)
    })
    return amount
  }

  let nextPause = EFFORT_PER_STEP
  for (const demand of demands)
    for (let wanted = demand.count; wanted > 0 && spent < effort;) {
      wanted -= augment(demand, wanted)
      if (spent < nextPause) continue
      nextPause = spent + EFFORT_PER_STEP
      yield
    }

  let bound = -supply.reduce((sum, jobs, source) => sum + jobs * price[source], 0)
  for (const demand of demands) {
    distance.fill(Infinity)
    settled.fill(0)
    relax(demand, demand.paid)
    bound += demand.count * distance.reduce((least, each) => Math.min(least, each))
  }
  return bound
}
