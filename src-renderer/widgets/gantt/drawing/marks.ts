import { isDone, shareLeft, type Order } from '@domain/orders/plan.ts'
import type { Operation } from '@domain/schedule/operation.ts'

export const MARK_SIZE = 12

const STARTED = [2, 0.5, 11, 6, 2, 11.5]
const DONE = [0, 6.5, 2.2, 4.3, 4.5, 6.6, 9.8, 1, 12, 3.2, 4.5, 11]

/**
 * Each mark differs in shape as well as colour, and what is only assumed is hollow. Outlines are x, y, x, y… in a
 * square of MARK_SIZE.
 */
export const MARKS = {
  late: { colour: 'danger', outline: [6, 0.5, 12, 11, 0, 11] },
  pinned: { colour: 'text', outline: [3, 0, 9, 0, 8, 4, 10.5, 7.5, 7, 7.5, 6, 12, 5, 7.5, 1.5, 7.5, 4, 4] },
  started: { colour: 'good', outline: STARTED },
  done: { colour: 'good', outline: DONE },
  assumedStarted: { colour: 'text-muted', outline: STARTED, isHollow: true },
  assumedDone: { colour: 'text-muted', outline: DONE, isHollow: true },
  part: { colour: 'warning', outline: [1.5, 1.5, 10.5, 1.5, 10.5, 10.5, 1.5, 10.5] },
  moved: { colour: 'accent', outline: [6, 0, 12, 6, 6, 12, 0, 6] },
  added: { colour: 'accent', outline: [4, 0, 8, 0, 8, 4, 12, 4, 12, 8, 8, 8, 8, 12, 4, 12, 4, 8, 0, 8, 0, 4, 4, 4] },
} as const

export type Mark = keyof typeof MARKS

/** Progress comes after a schedule is made, so `today` has the order as the plan has it now, and the record's word. */
export function marksOf(
  operation: Operation,
  today?: { order: Order; isAssumed: boolean; isRecorded: boolean },
): Mark[] {
  const { order = operation.order, isAssumed = false, isRecorded = false } = today ?? {}
  const marks: Mark[] = operation.lateness > 0 ? ['late'] : []
  if (operation.isPart) marks.push('part')
  else if (isDone(order)) marks.push(isAssumed ? 'assumedDone' : 'done')
  else if (order.status === 'started') marks.push(isAssumed ? 'assumedStarted' : 'started')
  else if (operation.fixed && !isRecorded) marks.push(operation.past ? 'assumedDone' : 'assumedStarted')
  else if (isRecorded && shareLeft(order) < shareLeft(operation.order) + Number(operation.past)) marks.push('part')
  else if (operation.order.pinnedMachine !== '' && !operation.fixed) marks.push('pinned')
  return marks
}
