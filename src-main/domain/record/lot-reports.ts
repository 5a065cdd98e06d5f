import type { Instant } from '../calendar/time.ts'
import { rounded } from '../orders/amounts.ts'
import type { Order } from '../orders/plan.ts'
import type { Operation } from '../schedule/operation.ts'
import { sum } from '../sum.ts'
import type { Report } from './reports.ts'

/**
 * Shares a confirmation of a whole order among its lots: first those that were scheduled on its machine, in their
 * order. Its time is shared as its amount is. `left` has what each lot lacks, by key, and is kept up to date.
 */
export function reportsByLot(
  report: Report,
  lots: readonly Order[],
  left: Map<string, number>,
  operations: ReadonlyMap<string, Operation>,
): Report[] {
  // Reports count in per cent where there is no quantity: of the order here, and of the lot in the record.
  const scaleOf = ({ quantity, lot }: Order): number => (quantity ? 1 : lot!.size / 100)
  const lacks = (lot: Order): number => Math.max(0, left.get(lot.key)!) * scaleOf(lot)
  const isHere = ({ key }: Order): number => Number(operations.get(key)?.machineKey === report.machineKey)
  const startOf = ({ key }: Order): number => operations.get(key)?.start ?? Number.MAX_SAFE_INTEGER
  const inTurn = lots.toSorted((a, b) => isHere(b) - isHere(a) || startOf(a) - startOf(b))
  const open = inTurn.filter((lot) => lacks(lot) > 0)
  const takers = open.length > 0 ? open : inTurn.slice(-1)

  const isAll = report.isFinal || (report.end !== null && !report.isStopped)
  const amount = report.made ?? (isAll ? sum(takers, lacks) : 0)
  const timeAt = (made: number): Instant | null =>
    report.start === null || report.end === null
      ? null
      : Math.round(report.start + ((report.end - report.start) * made) / amount)
  const reports: Report[] = []
  let given = 0
  for (const [index, lot] of takers.entries()) {
    const isOver = index > 0 && given >= amount
    if (isOver && !report.isFinal) break
    const made = rounded(index === takers.length - 1 ? amount - given : Math.min(amount - given, lacks(lot)))
    const isLast = given + made >= amount
    const times = {
      setupStart: index === 0 ? report.setupStart : null,
      start: isOver ? report.end : index === 0 ? report.start : timeAt(given),
      end: isLast ? report.end : timeAt(given + made),
    }
    reports.push({ ...report, ...times, orderKey: lot.key, made: rounded(made / scaleOf(lot)) })
    left.set(lot.key, rounded(left.get(lot.key)! - made / scaleOf(lot)))
    given = rounded(given + made)
  }
  return reports
}
