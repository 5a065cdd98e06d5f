const [UNSEEN, ON_PATH, ROOTED] = [0, 1, 2]

/**
 * The cost of the cheapest tree that reaches every node from a root, by Edmonds' contraction of cycles. `into[node]`
 * has the cost from each node and then from the root, and is used up. A part that cannot be reached counts as free.
 */
export function leastArborescence(into: Float64Array[]): number {
  const root = into.length
  const partOf = Int32Array.from({ length: root + 1 }, (_, node) => node)
  const states = new Uint8Array(root + 1).fill(ROOTED, root)
  let total = 0

  /** Pays for the cheapest way into the part, and gives the part that it comes from. */
  const enter = (part: number): number => {
    const costs = into[part]
    let cheapest = root
    for (let from = 0; from < root; from++) if (partOf[from] !== part && costs[from] < costs[cheapest]) cheapest = from
    const cost = costs[cheapest]
    if (cost === Infinity) return root
    for (let from = 0; from <= root; from++) costs[from] -= cost
    total += cost
    return partOf[cheapest]
  }
  const merge = (other: number, part: number): void => {
    for (let node = 0; node <= root; node++) {
      into[part][node] = Math.min(into[part][node], into[other][node])
      if (partOf[node] === other) partOf[node] = part
    }
  }

  for (let start = 0; start < root; start++) {
    const path: number[] = []
    for (let part = partOf[start]; states[part] !== ROOTED; part = enter(part)) {
      if (states[part] === UNSEEN) path.push(part)
      while (path.at(-1) !== part) merge(path.pop()!, part)
      states[part] = ON_PATH
    }
    for (const part of path) states[part] = ROOTED
  }
  return total
}
