import { DEFAULT_LEAST_GAIN, type StayingPut } from '../../../domain/execution/staying-put.ts'
import { formatDuration } from '../../../domain/format.ts'
import { amountOf } from '../../../domain/orders/amounts.ts'
import { lotCutter } from '../../../domain/orders/lots.ts'
import type { Order } from '../../../domain/orders/plan.ts'
import type { OrderSequences, ScheduleInput } from '../../../domain/schedule/schedule.ts'
import type { Timeline } from '../../../domain/schedule/timeline.ts'
import { distinctNames, indexByName, nameKey } from '../../../domain/shop/names.ts'
import { someOf } from '../../../files/import/reading.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import { movedIn } from '../../../scheduling/moved.ts'
import { flagDuration } from './flag-values.ts'
import type { PlanOptions } from './plan-options.ts'
import { readPreviousFile, type PreviousOperation } from './previous-file.ts'

/** `--previous` and its flags, in the terms of today's shop. */
export interface Previous {
  stayingPut: StayingPut
  /** A sequence for each of today's machines, and then one of the orders whose machine is gone. */
  sequences: OrderSequences
  warnings: Fault[]
}

export function readPrevious(file: string, options: PlanOptions, { shop, plan, resume }: ScheduleInput): Previous {
  const warnings: Fault[] = []
  const { freeze = '0', leastGain: gain } = options
  const frozen = flagDuration('--freeze', freeze, options)
  const frozenUntil = (resume?.from ?? plan.start) + frozen
  const leastGain = gain === undefined ? DEFAULT_LEAST_GAIN : flagDuration('--least-gain', gain, options)
  // Whoever writes a bare 8 may well mean hours.
  if (frozen > 0 && options.unit !== 'h' && /^[\d.,\s]+$/.test(freeze)) {
    const cause = fault('bare-time-taken', { text: freeze, time: formatDuration(frozen) })
    warnings.push(fault('bad-flag', { flag: '--freeze', cause }))
  }

  const operations = readPreviousFile(file, shop.timeZone)
  const lotOf = lotFinder({ shop, plan }, operations)
  const claimed = new Set<Order>()
  const laneOf = new Map(shop.machines.map(({ name }, lane) => [nameKey(name), lane]))
  const lanes: StayingPut['previous'] = [...shop.machines.map(() => []), []]
  const goneMachines: string[] = []
  for (const operation of operations) {
    const { machine, setupStart } = operation
    const order = lotOf(operation)
    if (!order || claimed.has(order)) continue
    claimed.add(order)
    lanes[laneOf.get(nameKey(machine)) ?? shop.machines.length].push({ orderKey: order.key, setupStart })
    if (!laneOf.has(nameKey(machine))) goneMachines.push(machine)
  }

  const note = (cause: Fault): number => warnings.push(fault('in-file', { file, cause }))
  if (lanes.every((lane) => lane.length === 0)) note(fault('previous-no-orders'))
  if (goneMachines.length > 0) note(fault('previous-machines-gone', { machines: someOf(distinctNames(goneMachines)) }))
  return {
    stayingPut: { previous: lanes.slice(0, -1), frozenUntil, leastGain },
    sequences: lanes.map((lane) => lane.map(({ orderKey }) => orderKey)),
    warnings,
  }
}

/**
 * Today's order or lot for an earlier operation. A list that comes with a quantity done is cut afresh, and the lots
 * that are made have no numbers in it: then the last lots of the two correspond.
 */
function lotFinder(
  { shop, plan }: Pick<ScheduleInput, 'shop' | 'plan'>,
  operations: readonly PreviousOperation[],
): (operation: PreviousOperation) => Order | undefined {
  const orders = indexByName(plan.orders, ({ id }) => id)
  const lotsOf = lotCutter(shop)
  const lastLots = new Map<string, number>()
  for (const { order, lot } of operations)
    lastLots.set(nameKey(order), Math.max(lot, lastLots.get(nameKey(order)) ?? 1))
  return ({ order: id, lot }) => {
    const order = orders.get(nameKey(id))
    if (!order) return undefined
    const lots = lotsOf(order)
    const made = amountOf(order) > 0 ? Math.max(0, lastLots.get(nameKey(id))! - (lots[0].lot?.count ?? 1)) : 0
    return lots.find((one) => (one.lot?.number ?? 1) === lot - made)
  }
}

/** The IDs of the orders that changed machine or turn, by machine and start. Work that is over has not moved. */
export function movedOrders({ sequences }: Previous, { lanes }: Timeline): string[] {
  const toDo = lanes.map((lane) => lane.flatMap(({ order, past }) => (past ? [] : order)))
  const moved = movedIn(
    sequences,
    toDo.map((lane) => lane.map(({ key }) => key)),
  )
  return [...new Set(toDo.flat().flatMap(({ key, id }) => (moved.has(key) ? id : [])))]
}
