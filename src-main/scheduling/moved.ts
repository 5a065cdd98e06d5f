export type MoveKind = 'machine' | 'turn'

/**
 * What has moved, among the keys that are in both; lanes are matched by index. Whatever is in a longest run that keeps
 * its old order has kept its turn, so one order that jumps the queue is one move, not many.
 */
export function movedIn<Key>(
  before: readonly (readonly Key[])[],
  after: readonly (readonly Key[])[],
): Map<Key, MoveKind> {
  const places = new Map(before.flatMap((keys, lane) => keys.map((key, turn) => [key, { lane, turn }] as const)))
  const moved = new Map<Key, MoveKind>()
  after.forEach((keys, lane) => {
    const known = keys.filter((key) => places.has(key))
    const kept = longestRising(known.flatMap((key) => (places.get(key)!.lane === lane ? places.get(key)!.turn : [])))
    for (const key of known) {
      const place = places.get(key)!
      if (place.lane !== lane) moved.set(key, 'machine')
      else if (!kept.has(place.turn)) moved.set(key, 'turn')
    }
  })
  return moved
}

/** Of runs that are equally long, the one that comes first: what stands in the frozen hours is then not blamed. */
function longestRising(turns: readonly number[]): Set<number> {
  const firstOfLength: number[] = []
  const lengthFrom = new Int32Array(turns.length)
  for (let at = turns.length - 1; at >= 0; at--) {
    let [low, high] = [0, firstOfLength.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (firstOfLength[middle] > turns[at]) low = middle + 1
      else high = middle
    }
    firstOfLength[low] = turns[at]
    lengthFrom[at] = low + 1
  }
  const rising = new Set<number>()
  let last = -1
  turns.forEach((turn, at) => {
    if (turn > last && lengthFrom[at] === firstOfLength.length - rising.size) rising.add((last = turn))
  })
  return rising
}
