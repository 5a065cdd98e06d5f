// A slip of a unit or a column reads without error, but shows in the sums.
import { DAY, HOUR, MINUTE, toLocalMinute, type Seconds } from '../../../domain/calendar/time.ts'
import { cellsOf } from '../../../domain/changeovers/table-cells.ts'
import type { Draft } from '../../../domain/editing/draft.ts'
import { YEAR } from '../../../domain/limits.ts'
import { isDone, type Order } from '../../../domain/orders/plan.ts'
import { leastDuration, recipeFinder } from '../../../domain/orders/recipe.ts'
import { sum } from '../../../domain/sum.ts'
import { runTimer } from '../../../domain/workload/task.ts'
import { fault, type Fault, type FaultCode } from '../../../messages/fault.ts'
import { someOf } from '../reading.ts'

export interface Sense {
  summary: Fault
  doubts: Fault[]
}

const SHORTEST_RUN = MINUTE
const LONGEST_RUN = 30 * DAY
const LONGEST_CHANGEOVER = 3 * DAY

/** Of the orders that are left to plan, each on its quickest machine. Null if there are none. */
export function senseOf({ shop, plan }: Draft): Sense | null {
  const orders = plan.orders.filter((order) => !isDone(order) && !order.onHold)
  if (orders.length === 0) return null
  const [recipeOf, runsOf] = [recipeFinder(shop), runTimer(shop.machines)]
  const runs = new Map<Order, Seconds>()
  for (const order of orders) {
    const recipe = recipeOf(order)
    const times = runsOf(order, recipe).runSeconds.filter((time) => time !== null)
    const time = times.length > 0 ? Math.min(...times) : leastDuration(recipe, shop.machines)
    if (time !== null) runs.set(order, time)
  }

  const times = [...runs.values()]
  const [total, least, most] = [sum(times, Number), Math.min(...times), Math.max(...times)]
  const doubts: Fault[] = []
  const doubt = (code: FaultCode, isOdd: (order: Order) => boolean, params: Fault['params'] = {}): void => {
    const odd = orders.filter(isOdd).map(({ id }) => id)
    if (odd.length > 0) doubts.push(fault(code, { count: odd.length, orders: someOf(odd, 5), ...params }))
  }
  // What is left of a begun order may well be seconds, and a run of no length is meant.
  const isFresh = ({ done, percentDone }: Order): boolean => !done && !percentDone
  doubt('runs-unknown', (order) => !runs.has(order))
  doubt('runs-of-seconds', (order) => isFresh(order) && runs.get(order)! > 0 && runs.get(order)! < SHORTEST_RUN)
  doubt('runs-of-months', (order) => runs.get(order)! > LONGEST_RUN, { time: roughly(most) })
  doubt('due-far-off', ({ due }) => due !== null && Math.abs(due - plan.start) > YEAR, {
    start: toLocalMinute(plan.start, shop.timeZone),
  })
  const changeover = Math.max(
    0,
    ...shop.changeovers.map((table) => Math.max(cellsOf(table).longest, table.fallback ?? 0)),
  )
  if (changeover > LONGEST_CHANGEOVER) doubts.push(fault('changeover-of-days', { time: roughly(changeover) }))

  const several = roughly(least) === roughly(most) ? 'sense-alike' : 'sense'
  const code = times.length === 0 ? 'sense-untimed' : orders.length === 1 ? 'sense-of-one' : several
  return {
    summary: fault(code, { count: orders.length, total: roughly(total), least: roughly(least), most: roughly(most) }),
    doubts,
  }
}

/** With no decimals, which the two languages write differently. */
function roughly(time: Seconds): string {
  if (time < MINUTE) return `${Math.round(time)} s`
  return time < 2 * HOUR ? `${Math.round(time / MINUTE)} min` : `${Math.round(time / HOUR)} h`
}
