// Where an order's lots stand in a schedule.
import type { Draft } from '../editing/draft.ts'
import { sizeOf } from '../orders/amounts.ts'
import { lotsIn, orderKeyOf } from '../orders/lots.ts'
import type { Task } from '../workload/task.ts'
import type { Workload } from '../workload/workload.ts'
import type { OrderSequences, ScheduleInput } from './schedule.ts'
import { buildTimeline, type Timeline } from './timeline.ts'

export interface Decided {
  sequences: OrderSequences
  turns?: string[]
}

/** Lots that are alike change places so that their numbers rise with time. No time changes. */
export function withLotsInOrder(workload: Workload, decided: Decided): Decided {
  const lots = [...workload.tasks.values()].filter(({ order }) => order.lot)
  if (lots.length === 0) return decided
  const operations = buildTimeline(workload, decided.sequences, decided).lanes.flat()
  const starts = new Map(operations.map(({ order, start }) => [order.key, start]))
  const startOf = ({ order }: Task): number => starts.get(order.key) ?? Number.MAX_SAFE_INTEGER
  const kindOf = ({ order, runSeconds }: Task): string =>
    [orderKeyOf(order.key), order.done, order.percentDone, order.pinnedStart, runSeconds].join()
  const keys = new Map<string, string>()
  for (const alike of Map.groupBy(lots, kindOf).values())
    alike
      .toSorted((a, b) => startOf(a) - startOf(b))
      .forEach(({ order }, turn) => keys.set(order.key, alike[turn].order.key))
  const renumbered = (own: string[]): string[] => own.map((key) => keys.get(key) ?? key)
  return { sequences: decided.sequences.map(renumbered), turns: decided.turns && renumbered(decided.turns) }
}

/** The sequences after an order was cut anew: lots that are gone leave, and new ones follow the lot with that key. */
export function withNewLots(
  { tasks }: Workload,
  sequences: OrderSequences,
  before: Timeline,
  lotKey: string,
): OrderSequences {
  const known = new Set([...sequences.flat(), ...before.unplanned.map(({ order }) => order.key)])
  const added = [...tasks.keys()].filter((key) => orderKeyOf(key) === orderKeyOf(lotKey) && !known.has(key))
  const lane = before.lanes.findIndex((own) => own.some(({ order, isPart }) => order.key === lotKey && !isPart))
  return sequences.map((keys, index) =>
    (index === lane ? keys.toSpliced(keys.indexOf(lotKey) + 1, 0, ...added) : keys).filter((key) => tasks.has(key)),
  )
}

/** The input with orders that were cut anew. A lot that is under way goes on with what it lacks at its new size. */
export function withLotsRecut(input: ScheduleInput, { shop, plan }: Draft): ScheduleInput {
  const [before, after] = [input.plan, plan].map(
    ({ orders }) => new Map(lotsIn(shop, orders).map((lot) => [lot.key, sizeOf(lot)])),
  )
  const kept = input.resume?.kept.map((work) => {
    const { recorded, orderKey } = work
    if (!recorded?.goesOn || !after.has(orderKey)) return work
    const made = (1 - recorded.goesOn) * before.get(orderKey)!
    return { ...work, recorded: { ...recorded, goesOn: 1 - made / after.get(orderKey)! } }
  })
  return { shop, plan, resume: input.resume && { ...input.resume, kept: kept! } }
}
