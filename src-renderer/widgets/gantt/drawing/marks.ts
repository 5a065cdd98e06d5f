import { isDone, type Order } from '@domain/orders/plan.ts'
import type { Operation } from '@domain/schedule/operation.ts'

export const MARK_SIZE = 12

/** Each mark differs in shape as well as colour. Outlines are x, y, x, y… in a square of MARK_SIZE. */
export const MARKS = {
  late: { colour: 'danger', outline: [6, 0.5, 12, 11, 0, 11] },
  pinned: { colour: 'text', outline: [3, 0, 9, 0, 8, 4, 10.5, 7.5, 7, 7.5, 6, 12, 5, 7.5, 1.5, 7.5, 4, 4] },
  started: { colour: 'good', outline: [2, 0.5, 11, 6, 2, 11.5] },
  done: { colour: 'good', outline: [0, 6.5, 2.2, 4.3, 4.5, 6.6, 9.8, 1, 12, 3.2, 4.5, 11] },
  moved: { colour: 'accent', outline: [6, 0, 12, 6, 6, 12, 0, 6] },
} as const

export type Mark = keyof typeof MARKS

/** `current` is the order as the plan has it now: progress is marked after a schedule is made. */
export function marksOf(operation: Operation, current: Order = operation.order): Mark[] {
  const marks: Mark[] = []
  if (operation.lateness > 0) marks.push('late')
  if (isDone(current) || operation.past) marks.push('done')
  else if (current.status === 'started' || operation.fixed) marks.push('started')
  else if (operation.order.pinnedMachine !== '') marks.push('pinned')
  return marks
}
