import { kpisOf } from '@domain/schedule/kpis.ts'
import { groupOf } from '@domain/schedule/moves.ts'
import { tryPinAt } from '@domain/schedule/pinning.ts'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { useAppearance } from '../../../app/stores/appearance.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { faultText } from '../../../app/texts.ts'
import { orderName } from '../../../widgets/gantt/floor-texts.ts'
import type { Span } from '../../../widgets/gantt/time/time-window.ts'
import { useBoard } from '../board/board.ts'
import { useSelection } from '../selection/selection.ts'
import { t } from './texts.ts'

export interface PinOffer {
  lane: number
  run: Span
  moreLate: number
}

/** After a drop into later time, the offer to pin the selected orders there. Any other choice or change ends it. */
export const usePinOffer = defineStore('pin-offer', () => {
  const board = useBoard()
  const schedules = useSchedules()
  const selection = useSelection()
  const current = shallowRef<PinOffer | null>(null)

  function make(run: Span): void {
    const view = schedules.view!
    const [first] = selection.operations
    if (!first || !board.todays(first.order)) return
    const outcome = tryPinAt(view, groupOf(selection.operations), run.from)
    if (outcome.ok) {
      const moreLate = kpisOf(outcome.value.timeline).lateOrders - view.kpis.lateOrders
      current.value = { lane: first.lane, run, moreLate }
    } else {
      const time = useAppearance().formatIn(view.input.shop.timeZone).dayTime(run.from)
      useNotices().tell(t('notThen', { order: orderName(first.order), time, reason: faultText(outcome.fault) }))
    }
  }

  function withdraw(): void {
    current.value = null
  }

  watch([() => selection.operations, () => board.isEditable], withdraw, { flush: 'sync' })

  return { current, make, withdraw }
})
