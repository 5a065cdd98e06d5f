// Shops with tools, setters, washes and lots, for what the board and the sheets make of them.
import fc from 'fast-check'
import { DAY, HOUR, MINUTE } from '../../src-main/domain/calendar/time.ts'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import type { Order } from '../../src-main/domain/orders/plan.ts'
import { buildTimeline } from '../../src-main/domain/schedule/timeline.ts'
import { newMachine, type Shop } from '../../src-main/domain/shop/shop.ts'
import { Random } from '../../src-main/solver/random.ts'
import { setters } from './moulding.ts'
import { randomFloors, toFloorDraft } from './naive-floor.ts'
import { at, draftOf, order, shift, table, WEEKDAYS, workloadOf } from './shops.ts'

const BY_FAMILY = { basis: 'family', attribute: '' } as const

/** Presses P1, P2… that start with those moulds. A mould is a family, and a change takes one setter an hour. */
export function presses(moulds: string[], orders: Order[], shop: Partial<Shop> = {}) {
  return draftOf(orders, {
    machines: moulds.map((lastFamily, index) => newMachine({ name: `P${index + 1}`, lastFamily })),
    changeovers: [table({}, { fallback: HOUR, needsSetter: true })],
    toolKind: BY_FAMILY,
    setters: [setters(1, 6, 14)],
    ...shop,
  })
}

/**
 * P1 runs A on M-1 from 06:00 to 09:00. P2 waits for that mould, is set up from 09:00 and runs B from 10:00 to 12:00.
 * P3 runs C until 09:30, waits for the setter, is set up from 10:00 and runs D from 11:00 to 13:00.
 */
export const sharedMould = () =>
  presses(
    ['M-1', 'M-2', 'M-3'],
    [
      order('A', 'M-1', 180, { machines: ['P1'] }),
      order('B', 'M-1', 120, { machines: ['P2'] }),
      order('C', 'M-3', 210, { machines: ['P3'] }),
      order('D', 'M-4', 120, { machines: ['P3'], quantity: 1000 }),
    ],
  )

/** A line that is washed for an hour every six. MILK is three lots of three hours: 06:00–12:00 and 13:00–16:00. */
export const dairy = (more: Order[] = []) =>
  draftOf([order('MILK', 'Plain', 540, { quantity: 9000, lotSize: 3000 }), ...more], {
    machines: [newMachine({ name: 'L1', lastFamily: 'Plain', washEvery: 6 * HOUR, washTakes: HOUR })],
    changeovers: [table({ 'Plain>Cocoa': 20, 'Cocoa>Plain': 75 })],
  })

/** A week or two of moulding on two shifts, with setters by day only. */
export function busyPresses(orderCount: number, pressCount: number) {
  const random = new Random(5)
  const mould = () => `M-${101 + random.below(3 * pressCount)}`
  const orders = Array.from({ length: orderCount }, (_, index) =>
    order(`WO-${10_001 + index}`, mould(), 90 + random.below(420), { due: at('22:00') + random.below(14) * DAY }),
  )
  return presses(Array.from({ length: pressCount }, mould), orders, {
    shifts: [shift(WEEKDAYS, 6, 22)],
    setters: [setters(3, 6, 18)],
    changeovers: [table({}, { fallback: 45 * MINUTE, needsSetter: true })],
  })
}

/** The draft with those sequences. By default each order goes, in the plan's order, to the first machine it may. */
export function floorOf(draft: Draft, sequences?: string[][]) {
  const workload = workloadOf(draft)
  const firstLaneOf = (key: string) => workload.tasks.get(key)!.runSeconds.findIndex((run) => run !== null)
  const usual = workload.lanes.map(({ index }) =>
    [...workload.tasks.keys()].filter((key) => firstLaneOf(key) === index),
  )
  const timeline = buildTimeline(workload, sequences ?? usual)
  const operationOf = (key: string) => timeline.lanes.flat().findLast((one) => one.order.key === key)!
  return { workload, timeline, operationOf }
}

export const randomDraws = fc.array(fc.nat(), { minLength: 20, maxLength: 20 })

/** Each order on any machine that may run it. */
export function anyFloorOf(draft: Draft, draws: number[]) {
  const { lanes, tasks } = workloadOf(draft)
  const sequences = lanes.map((): string[] => [])
  for (const [job, [key, { runSeconds }]] of [...tasks].entries()) {
    const open = sequences.filter((_, lane) => runSeconds[lane] !== null)
    open[draws[job % draws.length] % open.length].push(key)
  }
  return floorOf(draft, sequences)
}

/** Random shops with all the rules. */
export const randomFloorViews = () =>
  fc
    .tuple(randomFloors({ minLength: 1, maxLength: 14 }, 4), randomDraws)
    .map(([spec, draws]) => anyFloorOf(toFloorDraft(spec), draws))
