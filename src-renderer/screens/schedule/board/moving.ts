import type { Move } from '@domain/schedule/moves.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { hasSettersOrTools } from '@domain/shop/shop.ts'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { call } from '../../../app/call.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { faultText } from '../../../app/texts.ts'
import type { Spot } from '../../../widgets/gantt/drawing/geometry.ts'
import { orderName } from '../../../widgets/gantt/floor-texts.ts'
import { t } from '../texts.ts'
import { barKeyOf, useBoard } from './board.ts'
import { movableOn, positionAt, previewOf, type MovePreview } from './move-preview.ts'

/** An order on its way to another place, by pointer or by keyboard. */
export const useMoving = defineStore('moving', () => {
  const board = useBoard()
  const schedules = useSchedules()
  const notices = useNotices()
  const held = shallowRef<{ operation: Operation; by: 'pointer' | 'keyboard' } | null>(null)
  const move = shallowRef<Move | null>(null)
  /** Put down and being stored. The preview stays up meanwhile, so that the bar does not jump back. */
  const isLanding = shallowRef(false)

  const preview = computed(() => move.value && schedules.view && previewOf(schedules.view, move.value))
  const closedLanes = computed(() => {
    const task = held.value && !isLanding.value && schedules.view?.workload.tasks.get(held.value.operation.order.key)
    return task ? task.runSeconds.map((seconds) => seconds === null) : undefined
  })

  /** Where machines share things the move's effect is told under the chart, since a card would hide what shifts. */
  const isToldBelow = computed(
    () => Boolean(preview.value?.result) && !isLanding.value && hasSettersOrTools(schedules.view!.input.shop),
  )

  function aim(lane: number, position: number): void {
    if (lane === move.value?.lane && position === move.value.position) return
    move.value = { orderKey: held.value!.operation.order.key, lane, position }
  }

  function pickUp(operation: Operation, by: 'pointer' | 'keyboard'): void {
    if (!board.isEditable || isLanding.value || held.value || operation.isPart) return
    held.value = { operation, by }
    board.selectedKey = barKeyOf(operation)
    aim(operation.lane, Math.max(0, schedules.view!.schedule.sequences[operation.lane].indexOf(operation.order.key)))
  }

  function drag(operation: Operation, spot: Spot | null): void {
    pickUp(operation, 'pointer')
    if (held.value?.operation.order.key !== operation.order.key || isLanding.value) return
    if (spot) aim(spot.lane, positionAt(schedules.view!, spot.lane, operation.order.key, spot.instant))
    else move.value = null
  }

  /** Across lanes the order stays at about the same time. */
  function step(lanes: number, positions: number): void {
    if (!preview.value || isLanding.value) return
    const view = schedules.view!
    const { move: aimed, gap } = preview.value
    const lane = aimed.lane + lanes
    if (!view.timeline.lanes[lane]) return
    const position = lanes === 0 ? aimed.position + positions : positionAt(view, lane, aimed.orderKey, gap)
    aim(lane, Math.min(Math.max(position, 0), movableOn(view, lane, aimed.orderKey).length))
  }

  function abandon(): void {
    held.value = move.value = null
  }

  async function drop(): Promise<void> {
    if (isLanding.value) return
    const dropped = preview.value
    if (dropped?.refusal) notices.tell(t('notMoved', { reason: faultText(dropped.refusal) }))
    if (!dropped || dropped.refusal || dropped.isStill) return abandon()

    isLanding.value = true
    try {
      await schedules.show(await call('schedule/move', { schedule: schedules.view!.schedule.key, ...dropped.move }))
    } finally {
      isLanding.value = false
      abandon()
    }
  }

  function placeText({ move: { lane }, after }: MovePreview): string {
    const names = {
      order: orderName(held.value!.operation.order),
      machine: schedules.view!.input.shop.machines[lane].name,
    }
    return after ? t('placeAfter', { ...names, other: orderName(after.order) }) : t('placeFirst', names)
  }

  // A move means nothing on another schedule.
  watch([() => schedules.view, () => board.isEditable], abandon, { flush: 'sync' })

  return { held, preview, isLanding, isToldBelow, closedLanes, pickUp, drag, step, drop, abandon, placeText }
})
