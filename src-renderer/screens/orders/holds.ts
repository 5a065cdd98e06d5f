import { isDone, type Order } from '@domain/orders/plan.ts'
import { Pause, Play } from '@lucide/vue'
import { meansHold } from '@parsing/words.ts'
import type { SheetCommand } from '../../widgets/grid/sheet.ts'
import { t } from './texts.ts'

export function isHeld(order: Order): boolean {
  return order.onHold && !isDone(order)
}

/** A hold that the planner sets or lifts is the planner's, and no later import's status lifts it. */
export function byHand(onHold: boolean): Pick<Order, 'onHold' | 'holdStatus'> {
  return { onHold, holdStatus: '' }
}

export function holdCommands(orders: Order[], change: (fields: Partial<Order>) => void): SheetCommand[] {
  const left = orders.filter((order) => !isDone(order))
  return [
    left.some(({ onHold }) => !onHold) && { label: t('hold'), icon: Pause, run: () => change(byHand(true)) },
    left.some(({ onHold }) => onHold) && { label: t('unhold'), icon: Play, run: () => change(byHand(false)) },
  ].filter((command) => !!command)
}

/** "On hold" under Status sets the hold and leaves the progress. Any other status lifts it. */
export function withHoldWritten(order: Order, before: Order | undefined, texts: Record<string, string>): Order {
  const wasHeld = before?.onHold ?? false
  const hasStatus = 'status' in texts && !('status' in order.typed)
  if (hasStatus && meansHold(texts.status)) {
    const status = before?.status === 'started' ? 'started' : 'open'
    return { ...order, status, ...(wasHeld ? { onHold: true } : byHand(true)) }
  }
  const onHold = hasStatus && !('onHold' in texts) ? false : order.onHold
  return onHold === wasHeld ? order : { ...order, ...byHand(onHold) }
}
