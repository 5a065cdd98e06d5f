import { HOUR, MINUTE } from '../../src-main/domain/calendar/time.ts'
import type { Draft } from '../../src-main/domain/editing/draft.ts'
import { DEFAULT_LEAST_GAIN, type StayingPut } from '../../src-main/domain/execution/staying-put.ts'
import type { Timeline } from '../../src-main/domain/schedule/timeline.ts'
import { numberedMachines } from '../../src-main/domain/shop/shop.ts'
import { movedIn } from '../../src-main/scheduling/moved.ts'
import type { Objective } from '../../src-main/scheduling/problem.ts'
import { Random } from '../../src-main/solver/random.ts'
import { at, draftOf, order, shift, table, WEEKDAYS } from '../support/shops.ts'

const FAMILIES = 12
const START = at('06:00')

/**
 * Orders of 20 min to 4 h on 5 machines; a larger count adds to the same orders. A change takes 10 to 30 min within a
 * group of four families, and 45 min to 2 h between groups. Shops with an even seed work two shifts, the others round
 * the clock. Every third has due dates that cannot all be met.
 */
export function seededShop(seed: number, objective: Objective, orderCount = 80): Draft {
  const random = new Random(seed)
  const between = (least: number, most: number) => least + random.below(most - least + 1)
  const families = [...new Array(FAMILIES).keys()]
  const minutes = families.flatMap((from) =>
    families.map((to) => [
      `F${from}>F${to}`,
      from === to ? 0 : from >> 2 === to >> 2 ? between(10, 30) : between(45, 120),
    ]),
  )
  const hasShifts = seed % 2 === 0
  const lastDue = (hasShifts ? 64 : 44) * (seed % 3 === 0 ? 0.85 : 1.25)
  const orders = Array.from({ length: orderCount }, (_, index) =>
    order(`${1001 + index}`, `F${random.below(FAMILIES)}`, between(20, 240), {
      due: START + between(6 * 60, lastDue * 60) * MINUTE,
      priority: between(1, 3),
    }),
  )
  const { shop, plan } = draftOf(orders, {
    machines: numberedMachines(5),
    changeovers: [table(Object.fromEntries(minutes))],
    shifts: hasShifts ? [shift(WEEKDAYS, 6, 22)] : [],
  })
  return { shop, plan: { ...plan, objective } }
}

export function stayingPutOn({ lanes }: Timeline, frozenHours = 0, leastGain = DEFAULT_LEAST_GAIN): StayingPut {
  const previous = lanes.map((lane) => lane.map(({ order, setupStart }) => ({ orderKey: order.key, setupStart })))
  return { previous, frozenUntil: START + frozenHours * HOUR, leastGain }
}

export function movesSince({ previous, frozenUntil }: StayingPut, { lanes }: Timeline) {
  const moved = movedIn(
    previous.map((lane) => lane.map(({ orderKey }) => orderKey)),
    lanes.map((lane) => lane.map(({ order }) => order.key)),
  )
  return {
    all: moved.size,
    machine: [...moved.values()].filter((kind) => kind === 'machine').length,
    frozen: previous.flat().filter(({ orderKey, setupStart }) => setupStart < frozenUntil && moved.has(orderKey))
      .length,
  }
}
