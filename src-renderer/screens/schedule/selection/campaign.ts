import { orderKeyOf } from '@domain/orders/lots.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { nameKey } from '@domain/shop/names.ts'

/** The unbroken run on its machine that has its tool or, without one, its family. With neither, its order's lots. */
export function campaignOf(lane: readonly Operation[], operation: Operation): Operation[] {
  const isAlike = (other: Operation | undefined): boolean => other !== undefined && kindOf(other) === kindOf(operation)
  let first = lane.indexOf(operation)
  let last = first
  while (isAlike(lane[first - 1])) first--
  while (isAlike(lane[last + 1])) last++
  return lane.slice(first, last + 1)
}

function kindOf({ tool, family, order }: Operation): string {
  return tool ? `tool ${nameKey(tool)}` : family ? `family ${nameKey(family)}` : orderKeyOf(order.key)
}

/** From one to the other, both included, whichever comes first. */
export function rangeOf(line: readonly Operation[], from: Operation, to: Operation): Operation[] {
  const [one, other] = [line.indexOf(from), line.indexOf(to)]
  return line.slice(Math.min(one, other), Math.max(one, other) + 1)
}
