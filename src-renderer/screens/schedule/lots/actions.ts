import { isDone } from '@domain/orders/plan.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { orderKeyOf } from '@domain/orders/lots.ts'
import { fault } from '@messages/fault.ts'
import { call } from '../../../app/call.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { faultText } from '../../../app/texts.ts'
import { undoAction } from '../../../app/undo-action.ts'
import { useBoard } from '../board/board.ts'
import SplitDialog from './SplitDialog.vue'
import { lacksQuantity } from './splitting.ts'
import { t } from './texts.ts'

/** An order that is running can be split too, though it cannot be moved. */
export function canSplit({ order, past }: Operation): boolean {
  const board = useBoard()
  const today = board.todays(order)
  return board.isEditable && !past && today !== undefined && !isDone(today)
}

/** Leaves the new lot chosen, since moving it is what a split is for. */
export async function split(operation: Operation): Promise<void> {
  const [board, schedules] = [useBoard(), useSchedules()]
  const { order } = operation
  const today = board.todays(order)!
  if (lacksQuantity(today)) return useNotices().tell(faultText(fault('split-needs-quantity', { order: order.id })))
  const schedule = schedules.view!.schedule.key
  const known = new Set(board.operations.map((one) => one.order.key))
  const size = await useDialogs().open<number>(SplitDialog, { operation, today })
  if (size === undefined) return
  await schedules.show(await call('schedule/split', { schedule, orderKey: order.key, size }))
  board.selectedKey = board.operations.find((one) => !known.has(one.order.key))?.order.key ?? order.key
}

export async function rejoin({ order }: Operation): Promise<void> {
  const [board, schedules] = [useBoard(), useSchedules()]
  await schedules.show(await call('schedule/rejoin', { schedule: schedules.view!.schedule.key, orderKey: order.key }))
  if (!board.selected) board.selectedKey = orderKeyOf(order.key)
  useNotices().tell(t('joined', { order: order.id }), undoAction())
}
