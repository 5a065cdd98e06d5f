import type { Seconds } from '@domain/calendar/time.ts'
import { groupOf, type Group, type Move } from '@domain/schedule/moves.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { hasSettersOrTools } from '@domain/shop/shop.ts'
import { defineStore } from 'pinia'
import { computed, nextTick, shallowRef, watch } from 'vue'
import { call } from '../../../app/call.ts'
import { useNotices } from '../../../app/stores/notices.ts'
import { useSchedules } from '../../../app/stores/schedules.ts'
import { faultText } from '../../../app/texts.ts'
import type { Spot } from '../../../widgets/gantt/drawing/geometry.ts'
import { orderName } from '../../../widgets/gantt/floor-texts.ts'
import type { Span } from '../../../widgets/gantt/time/time-window.ts'
import { gripOn, laterRun } from '../pinning/later-start.ts'
import { usePinOffer } from '../pinning/pin-offer.ts'
import { useSelection } from '../selection/selection.ts'
import { groupName } from '../selection/texts.ts'
import { t } from '../texts.ts'
import { useBoard } from './board.ts'
import { movableOn, positionAt, previewOf, type MovePreview } from './move-preview.ts'

interface Held {
  operations: Operation[]
  group: Group
  by: 'pointer' | 'keyboard'
}

/** The selected orders on their way to another place, by pointer or by keyboard. */
export const useMoving = defineStore('moving', () => {
  const board = useBoard()
  const schedules = useSchedules()
  const notices = useNotices()
  const selection = useSelection()
  const offer = usePinOffer()
  const held = shallowRef<Held | null>(null)
  const move = shallowRef<Move | null>(null)
  /** Where the pointer has them, if that is clearly later than they would run. */
  const later = shallowRef<Span | null>(null)
  /** Put down and being stored. The preview stays up meanwhile, so that the bar does not jump back. */
  const isLanding = shallowRef(false)

  const preview = computed(() => move.value && schedules.view && previewOf(schedules.view, move.value))
  const closedLanes = computed(() => {
    if (!held.value || isLanding.value || !schedules.view) return undefined
    const { lanes, tasks } = schedules.view.workload
    const own = held.value.operations.flatMap(({ order }) => tasks.get(order.key) ?? [])
    return lanes.map(({ index }) => own.some(({ runSeconds }) => runSeconds[index] === null))
  })

  /** Where machines share things the move's effect is told under the chart, since a card would hide what shifts. */
  const isToldBelow = computed(
    () => Boolean(preview.value?.result) && !isLanding.value && hasSettersOrTools(schedules.view!.input.shop),
  )

  function aim(lane: number, position: number): void {
    if (lane === move.value?.lane && position === move.value.position) return
    move.value = { ...held.value!.group, lane, position }
  }

  function pickUp(by: Held['by']): void {
    const { operations } = selection
    const [first] = operations
    if (!board.isEditable || isLanding.value || held.value || !first || first.isPart) return
    offer.withdraw()
    held.value = { operations, group: groupOf(operations), by }
    aim(first.lane, Math.max(0, schedules.view!.schedule.sequences[first.lane].indexOf(first.order.key)))
  }

  async function pickUpByKeys(): Promise<void> {
    if (board.layout !== 'chart') {
      board.layout = 'chart'
      // The preview's card is placed by the chart, which must be there first.
      await nextTick()
    }
    pickUp('keyboard')
  }

  /** A bar of the selection takes the rest along. `shown` is the length of the time on the chart. */
  function drag(operation: Operation, spot: Spot | null, from: Spot, shown: Seconds): void {
    if (!held.value && !isLanding.value) {
      if (!selection.members.has(operation)) selection.only(operation)
      pickUp('pointer')
    }
    if (!held.value?.operations.includes(operation) || isLanding.value) return
    if (!spot) return void (move.value = later.value = null)
    const view = schedules.view!
    aim(spot.lane, positionAt(view, spot.lane, held.value.group, spot.instant))
    const grip = gripOn(view.workload.lanes[operation.lane], held.value.operations, operation, from.instant)
    const run = laterRun(view, preview.value!, { instant: spot.instant, grip, shown })
    if (run?.from !== later.value?.from || run?.to !== later.value?.to) later.value = run
  }

  /** Across lanes the order stays at about the same time. */
  function step(lanes: number, positions: number): void {
    if (!preview.value || isLanding.value) return
    const view = schedules.view!
    const { move: aimed, gap } = preview.value
    const lane = aimed.lane + lanes
    if (!view.timeline.lanes[lane]) return
    const position = lanes === 0 ? aimed.position + positions : positionAt(view, lane, aimed, gap)
    aim(lane, Math.min(Math.max(position, 0), movableOn(view, lane, aimed).length))
  }

  function abandon(): void {
    held.value = move.value = later.value = null
  }

  async function drop(): Promise<void> {
    if (isLanding.value) return
    const [dropped, run] = [preview.value, later.value]
    if (dropped?.refusal) notices.tell(t('notMoved', { reason: faultText(dropped.refusal) }))
    if (!dropped || dropped.refusal) return abandon()

    isLanding.value = true
    try {
      const schedule = schedules.view!.schedule.key
      if (!dropped.isStill) await schedules.show(await call('schedule/move', { schedule, ...dropped.move }))
    } finally {
      isLanding.value = false
      abandon()
    }
    if (run) offer.make(run)
  }

  function placeText({ move: { lane }, after }: MovePreview): string {
    const { operations } = held.value!
    const isAlone = operations.length === 1
    const names = {
      order: isAlone ? orderName(operations[0].order) : groupName(operations),
      machine: schedules.view!.input.shop.machines[lane].name,
    }
    if (after) return t('placeAfter', { ...names, other: orderName(after.order) })
    return t(isAlone ? 'placeFirst' : 'groupFirst', names)
  }

  // A move means nothing on another schedule.
  watch([() => schedules.view, () => board.isEditable], abandon, { flush: 'sync' })

  return {
    held,
    preview,
    later,
    isLanding,
    isToldBelow,
    closedLanes,
    pickUpByKeys,
    drag,
    step,
    drop,
    abandon,
    placeText,
  }
})
