/** Intervals as start, end, start, end…, put in rising order and joined where they meet. */
export function merged(bounds: number[]): number[] {
  const firsts = Array.from({ length: bounds.length / 2 }, (_, index) => 2 * index)
  const joined: number[] = []
  for (const at of firsts.sort((one, other) => bounds[one] - bounds[other])) {
    if (joined.length > 0 && bounds[at] <= joined.at(-1)!) joined.push(Math.max(joined.pop()!, bounds[at + 1]))
    else joined.push(bounds[at], bounds[at + 1])
  }
  return joined
}
