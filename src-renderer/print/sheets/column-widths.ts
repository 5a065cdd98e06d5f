export interface Need {
  /** What it takes to show every cell on one line. */
  width: number
  /** Its share of a shortage or of a surplus. With none, it gets exactly its width. */
  weight: number
}

/** Narrow columns get all they need; the wide ones share what is left, and wrap. */
export function shareWidth(needs: readonly Need[], room: number): number[] {
  const totalWeight = needs.reduce((total, { weight }) => total + weight, 0)
  const widths = needs.map(() => 0)
  let [left, weightLeft] = [room, totalWeight]
  const demand = ({ width, weight }: Need): number => (weight === 0 ? 0 : width / weight)
  const modestFirst = [...needs.entries()].sort(([, one], [, other]) => demand(one) - demand(other))
  for (const [index, { width, weight }] of modestFirst) {
    widths[index] = weight === 0 ? width : Math.min(width, (left * weight) / weightLeft)
    left -= widths[index]
    weightLeft -= weight
  }
  return widths.map((width, index) => width + (left * needs[index].weight) / totalWeight)
}
