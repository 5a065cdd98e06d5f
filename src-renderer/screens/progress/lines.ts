import type { Instant } from '@domain/calendar/time.ts'
import type { Draft } from '@domain/editing/draft.ts'
import { madeOf, rounded, sizeOf } from '@domain/orders/amounts.ts'
import { lotsIn } from '@domain/orders/lots.ts'
import { isDone, type Order } from '@domain/orders/plan.ts'
import { isTimed, isUnderWay } from '@domain/orders/work-entry.ts'
import { lanesOn, lastOperations, type Followed } from '@domain/record/followed.ts'
import { madeIn } from '@domain/record/progress.ts'
import { staysOf, type Stay } from '@domain/record/stays.ts'
import type { Operation } from '@domain/schedule/operation.ts'

/** As on the printed sheet. `made` is of this line alone. */
export interface Boxes {
  start: Instant | null
  end: Instant | null
  made: number | null
  isDone: boolean
}

export type Standing = 'waiting' | 'not-started' | 'setting-up' | 'running' | 'stopped' | 'done'

export interface Line {
  /** It stays the same while the line is filled in. */
  id: string
  orderId: string
  /** Or one of its lots. Undefined if it has been deleted since it ran. */
  order: Order | undefined
  machineKey: string
  /** Its number on the machine's sheet. */
  position: number | null
  operation: Operation | undefined
  stay: Stay | undefined
  standing: Standing
  isAssumed: boolean
  /** What the floor has said, and what the record has where it said nothing. */
  given: Boxes
  guessed: Boxes
  /** What there was to make when the line began. */
  toMake: number
  /** It is what earlier lines left of its order. */
  isRest: boolean
}

const EMPTY: Boxes = { start: null, end: null, made: null, isDone: false }

/** Machine by machine: what has been on it, and then what the schedule still has for it. Orders with no place last. */
export function linesOf({ shop, plan }: Draft, followed: Followed | null): Line[] {
  const all = lotsIn(shop, plan.orders)
  const orders = new Map(all.map((order) => [order.key, order]))
  const scheduled = lastOperations(followed)
  const lanes = lanesOn(shop, followed)
  const known = new Set(shop.machines.map(({ key }) => key))
  const placeOf = (key: string | undefined): string => (key && known.has(key) ? key : '')
  const stays = staysOf(plan.record)
  const staysOfOrder = Map.groupBy(stays, ({ orderKey }) => orderKey)
  const staysOn = Map.groupBy(stays, ({ machineKey, orderKey, end }) =>
    placeOf(machineKey || (end === null ? scheduled.get(orderKey)?.machineKey : '')),
  )
  const isWaiting = (order: Order | undefined): order is Order => {
    const last = order && staysOfOrder.get(order.key)?.at(-1)
    return (
      order !== undefined && !isDone(order) && (!last || (order.status !== 'started' && last.state !== 'not-started'))
    )
  }
  const rowsFromEnd = new Map<Order | undefined, number>(all.map((order, index) => [order, all.length - index]))
  const resumedAt = followed?.input.resume?.from ?? -Infinity
  const ahead = new Set(lanes.flat().flatMap(({ order, past }) => (past ? [] : order.key)))

  return [...shop.machines.map(({ key }) => key), ''].flatMap((machineKey, index) => {
    const lane = lanes[index] ?? []
    const taken = new Set<number>()
    /** Part of an order has the sheet's line for it, and what that leaves undone has none until a replan. */
    const placeFor = (orderKey: string, stay: Stay | undefined): number => {
      const own = lane.flatMap((one, at) => (one.order.key === orderKey && !taken.has(at) ? at : []))
      const isEarlier = (stay?.end ?? Infinity) <= resumedAt
      const at = own.find((one) => lane[one].past === isEarlier) ?? (stay ? own.at(-1) : undefined) ?? -1
      taken.add(at)
      return at
    }
    const lineFor = (order: Order | undefined, stay: Stay | undefined): Line => {
      const orderKey = stay?.orderKey ?? order!.key
      const own = staysOfOrder.get(orderKey) ?? []
      const at = placeFor(orderKey, stay)
      const later = stay ? own.slice(own.indexOf(stay)).flatMap(({ entries }) => entries) : []
      const since = order ? later.reduce((sum, entry) => sum + madeIn(entry, order), 0) : 0
      const madeNow = order && madeOf(order)
      return {
        id: `${orderKey} ${stay ? own.indexOf(stay) : own.length}`,
        orderId: order?.id ?? stay!.entries[0].orderId,
        ...{ order, machineKey, stay, operation: lane[at], position: at < 0 ? null : at + 1 },
        isRest: !stay && own.length > 0,
        ...standingOf(order, stay, stay === own.at(-1)),
        ...boxesOf(stay),
        toMake: order ? Math.max(0, rounded(sizeOf(order) - madeNow! + since)) : (stay!.entries[0].outOf ?? 100),
      }
    }
    const recorded = (staysOn.get(machineKey) ?? []).map((stay) => lineFor(orders.get(stay.orderKey), stay))
    const waiting =
      machineKey === ''
        ? all.filter(({ key }) => !ahead.has(key))
        : lane.flatMap(({ order, past }) => (past ? [] : [orders.get(order.key)]))
    const lines = [...recorded, ...waiting.filter(isWaiting).map((order) => lineFor(order, undefined))]
    return inSheetOrder(lines, rowsFromEnd)
  })
}

/**
 * Lines that the sheet does not have come last. None changes place whatever is typed, since a row that moves loses the
 * focus.
 */
function inSheetOrder(lines: Line[], rowsFromEnd: Map<Order | undefined, number>): Line[] {
  const placeOf = ({ position, order }: Line): number =>
    position ?? Number.MAX_SAFE_INTEGER - (rowsFromEnd.get(order) ?? 0)
  return lines.toSorted((a, b) => placeOf(a) - placeOf(b))
}

function standingOf(
  order: Order | undefined,
  stay: Stay | undefined,
  isLast: boolean,
): Pick<Line, 'standing' | 'isAssumed'> {
  const isAssumed = stay?.entries.at(-1)!.source === 'assumed'
  if (!stay) return { standing: order!.status === 'started' ? 'running' : 'waiting', isAssumed }
  if (stay.state === 'left-in-setup') return { standing: 'stopped', isAssumed }
  if (!order || stay.state === 'not-started') return { standing: stay.state, isAssumed }
  if (isLast && isDone(order)) return { standing: 'done', isAssumed }
  return { standing: isLast && order.status === 'started' && isUnderWay(stay) ? stay.state : 'stopped', isAssumed }
}

function boxesOf(stay: Stay | undefined): Pick<Line, 'given' | 'guessed'> {
  if (!stay || stay.state === 'not-started') return { given: EMPTY, guessed: EMPTY }
  const [first, last] = [stay.entries[0], stay.entries.at(-1)!]
  const isSaid = last.source !== 'assumed'
  const hasEnd = isTimed(last) && last.end > last.start && (last.source === 'reported' || last.source === 'end-given')
  const hasStart = stay.state !== 'setting-up' && (first.source === 'reported' || first.source === 'start-given')
  const made = stay.made > 0 ? rounded(stay.made) : null
  return {
    given: {
      start: hasStart ? stay.start : null,
      end: hasEnd ? stay.end : null,
      made: isSaid ? made : null,
      isDone: isSaid && stay.state === 'done',
    },
    guessed: {
      start: stay.state === 'setting-up' ? null : stay.start,
      end: isUnderWay(stay) ? null : stay.end,
      made,
      isDone: stay.state === 'done',
    },
  }
}
