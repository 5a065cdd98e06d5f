export interface Wish {
  centre: number
  size: number
}

interface Cluster {
  count: number
  size: number
  /** The sum of the starts that each member would choose for the cluster. */
  votes: number
}

/**
 * Centres for things that must sit in a row, in order and without overlap, each as near as it can be to where it
 * wishes (least squares, by pooling neighbours that collide). Their sizes together must fit between the limits.
 */
export function spread(wishes: readonly Wish[], left: number, right: number): number[] {
  const startOf = ({ count, size, votes }: Cluster): number => Math.max(left, Math.min(right - size, votes / count))
  const clusters: Cluster[] = []
  for (const { centre, size } of wishes) {
    let cluster: Cluster = { count: 1, size, votes: centre - size / 2 }
    for (let last = clusters.at(-1); last && startOf(last) + last.size > startOf(cluster); last = clusters.at(-1)) {
      clusters.pop()
      cluster = {
        count: last.count + cluster.count,
        size: last.size + cluster.size,
        votes: last.votes + cluster.votes - cluster.count * last.size,
      }
    }
    clusters.push(cluster)
  }

  const centres: number[] = []
  for (const cluster of clusters) {
    let edge = startOf(cluster)
    for (const { size } of wishes.slice(centres.length, centres.length + cluster.count)) {
      centres.push(edge + size / 2)
      edge += size
    }
  }
  return centres
}
