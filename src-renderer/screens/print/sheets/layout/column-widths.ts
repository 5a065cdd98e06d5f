export interface Need {
  /** What it takes to show every cell on one line. */
  width: number
  /** Its share of a shortage or of a surplus. With none, it is never narrowed. */
  weight: number
}

/** Of a surplus, every column gets this much first. */
const EASE = 10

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
  const ease = Math.min(EASE, left / needs.length)
  const surplus = left - ease * needs.length
  return widths.map((width, index) => width + ease + (surplus * needs[index].weight) / totalWeight)
}
