import type { Flow, Group } from './flow-model.ts'
import type { Network } from './network.ts'

const TOLERANCE = 1e-4

/** A group that a flow enters fewer times than it takes machines to hold its load. */
export interface Shortfall {
  group: Group
  entries: number
  load: number
  machines: number
}

/** The groups that the set-ups themselves suggest: each family, then ever wider circles joined by cheap changes. */
export function naturalGroups({ familyCount, sourceCount, cost }: Network): Group[] {
  const links: { one: number; other: number; length: number }[] = []
  for (let one = 0; one < familyCount; one++)
    for (let other = 0; other < one; other++) {
      const length = Math.min(cost[one * sourceCount + other] + cost[other * sourceCount + one], Number.MAX_VALUE)
      links.push({ one, other, length })
    }
  const groups = Array.from({ length: familyCount }, (_, family) =>
    new Uint8Array(sourceCount).fill(1, family, family + 1),
  )
  const widest: Group[] = [...groups]
  for (const { one, other } of links.sort((first, second) => first.length - second.length)) {
    if (widest[one] === widest[other]) continue
    const joined = widest[one].map((member, family) => member | widest[other][family])
    joined.forEach((member, family) => member && (widest[family] = joined))
    groups.push(joined)
  }
  return groups
}

/** Shortfalls among the given groups, and among those found by growing a group from each family along the flow. */
export function findShortfalls(network: Network, flow: Flow, shares: Float64Array, groups: Group[]): Shortfall[] {
  const { familyCount, sourceCount } = network
  const found = new Map<string, Shortfall>()
  const machinesFor = (load: number): number => {
    let machines = 1
    while (machines < shares.length - 1 && load > shares[machines] * flow.total * (1 + 1e-6)) machines++
    return machines
  }
  /** Whether it is a loop: a group that is not even entered once. */
  const note = (group: Group, entries: number, load: number): boolean => {
    const machines = machinesFor(load)
    if (entries < machines - TOLERANCE) found.set(group.join(''), { group: group.slice(), entries, load, machines })
    return entries < 1 - TOLERANCE
  }

  for (const group of groups) {
    const entries = flow.arcs.reduce((sum, arc) => (group[arc.family] && !group[arc.source] ? sum + arc.count : sum), 0)
    const load = flow.loads.reduce((sum, each, family) => sum + each * group[family], 0)
    note(group, entries, load)
  }

  const inflow = new Float64Array(familyCount)
  const neighbours = Array.from(inflow, () => [] as { family: number; count: number }[])
  for (const { source, family, count } of flow.arcs) {
    inflow[family] += count
    if (source >= familyCount) continue
    neighbours[source].push({ family, count })
    neighbours[family].push({ family: source, count })
  }
  for (let seed = 0; seed < familyCount; seed++) {
    const group = new Uint8Array(sourceCount)
    /** The families next to the group, with the change in its entries if each joined. */
    const border = new Map([[seed, inflow[seed]]])
    let entries = 0
    let load = 0
    while (border.size > 0) {
      let next = -1
      for (const [family, change] of border) if (next < 0 || change < border.get(next)!) next = family
      group[next] = 1
      entries += border.get(next)!
      load += flow.loads[next]
      border.delete(next)
      for (const { family, count } of neighbours[next])
        if (!group[family]) border.set(family, (border.get(family) ?? inflow[family]) - count)
      if ((entries < 1 - TOLERANCE || border.size === 0) && note(group, entries, load)) break
    }
  }
  return [...found.values()]
}

/** The cheapest change into the group from a family outside it. */
export function entryCost({ familyCount, sourceCount, cost }: Network, group: Group): number {
  let least = Infinity
  for (let family = 0; family < familyCount; family++)
    for (let source = 0; group[family] && source < familyCount; source++)
      if (!group[source]) least = Math.min(least, cost[family * sourceCount + source])
  return least
}
