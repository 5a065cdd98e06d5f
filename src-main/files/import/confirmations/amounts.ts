import type { Report } from '../../../domain/record/reports.ts'
import { plainText } from '../../../parsing/cell.ts'
import { columnOf } from '../lists/read-list.ts'
import type { Reading } from '../reading.ts'
import type { ChainOrder } from './chain.ts'
import type { Confirmation } from './read-rows.ts'

export interface Resolved extends Confirmation {
  order: ChainOrder
  machineKey: string
}

/** A quantity says nothing of an order that has none, and wins over a percentage of one that has. */
function statedField({ made, percent, order }: Resolved): 'made' | 'percent' | null {
  return made !== null && order.quantity ? 'made' : percent !== null ? 'percent' : null
}

/**
 * Quantities are each row's own unless their header says otherwise. A lone percentage is how far the order has got;
 * several add up, unless that would take an order past 100.
 */
export function seemTotals(reading: Reading, rows: readonly Resolved[]): boolean | null {
  if (rows.some((row) => statedField(row) === 'made'))
    return /cumul|to date|so far/.test(plainText(reading.columns[columnOf(reading, 'made')].header))
  const orders = [...Map.groupBy(rows.filter(statedField), ({ order }) => order).values()]
  if (orders.length === 0) return null
  const sumOf = (some: Resolved[]): number => some.reduce((sum, { percent }) => sum + percent!, 0)
  // Three shifts of 33.4% are a rounding.
  return orders.every(({ length }) => length === 1) || orders.some((some) => sumOf(some) > 101)
}

/** The amounts of one order's rows, which are in the order of time. `ticking` are the sheets that mark what is final. */
export function amountsOf(
  rows: readonly Resolved[],
  ticking: Set<Reading>,
): Pick<Report, 'made' | 'total' | 'isFinal'>[] {
  let sum = 0
  return rows.map((row, index) => {
    const { order, reading, status, hasEnded } = row
    const field = statedField(row)
    if (field === null) {
      // An end with no amount finishes the order, unless the sheet has more of it or would have said so.
      const closes = index === rows.length - 1 && hasEnded && status === null && !ticking.has(reading)
      const isFinal = status === 'done' || closes
      return { made: isFinal && index === rows.length - 1 ? null : 0, isFinal }
    }
    const amount = field === 'made' ? row.made! : (row.percent! * (order.quantity || 100)) / 100
    const made = reading.asTotals ? Math.max(0, amount - sum) : amount
    sum += made
    return { made, isFinal: status === 'done', ...(reading.asTotals && { total: amount }) }
  })
}
