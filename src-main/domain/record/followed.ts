import type { Operation } from '../schedule/operation.ts'
import type { ScheduleView } from '../schedule/schedule-view.ts'
import type { Shop } from '../shop/shop.ts'

/** A schedule that the floor works from: its times, and the shop as it was when it was made. */
export type Followed = Pick<ScheduleView, 'input' | 'timeline'>

/** Its operations, on the machines that the shop has now. */
export function lanesOn(shop: Shop, followed: Followed | null): Operation[][] {
  const lanes = new Map(followed?.input.shop.machines.map(({ key }, lane) => [key, followed.timeline.lanes[lane]]))
  return shop.machines.map(({ key }) => lanes.get(key) ?? [])
}

/** By order key, the operation in which each order ends. */
export function lastOperations(followed: Followed | null): Map<string, Operation> {
  const operations = followed?.timeline.lanes
    .flat()
    .toSorted((a, b) => Number(b.past) - Number(a.past) || a.end - b.end)
  return new Map(operations?.map((operation) => [operation.order.key, operation]))
}
