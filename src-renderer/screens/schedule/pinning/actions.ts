import type { Instant } from '@domain/calendar/time.ts'
import { groupOf } from '@domain/schedule/moves.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { PinKind } from '@domain/schedule/pinning.ts'
import { call } from '../../../app/call.ts'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { useBoard } from '../board/board.ts'
import { usePinOffer } from './pin-offer.ts'
import PinAtDialog from './PinAtDialog.vue'

export function canPin(operations: readonly Operation[]): boolean {
  const board = useBoard()
  return board.isEditable && operations.every(({ fixed, order }) => !fixed && board.todays(order))
}

export async function pin(operations: readonly Operation[], kind: PinKind): Promise<void> {
  const schedules = useSchedules()
  const schedule = schedules.view!.schedule.key
  await schedules.show(await call('schedule/pin', { schedule, ...groupOf(operations), pin: kind }))
}

export async function pinAt(operations: readonly Operation[], start: Instant): Promise<void> {
  const schedules = useSchedules()
  const schedule = schedules.view!.schedule.key
  usePinOffer().withdraw()
  await schedules.show(await call('schedule/pin-at', { schedule, ...groupOf(operations), start }))
}

export async function askWhenToPin(operations: readonly Operation[]): Promise<void> {
  const initial = usePinOffer().current?.run.from ?? operations[0].start
  const start = await useDialogs().open<Instant>(PinAtDialog, { view: useSchedules().view, operations, initial })
  if (start !== undefined) await pinAt(operations, start)
}
