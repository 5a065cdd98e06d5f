<script setup lang="ts">
import type { Operation } from '@domain/schedule/operation.ts'
import { computed, nextTick, onBeforeUnmount, onMounted, ref, toRef, useTemplateRef, watch } from 'vue'
import { useDialogs } from '../../../app/stores/dialogs.ts'
import AnchoredCard from '../../../widgets/gantt/tips/AnchoredCard.vue'
import { spanOf, type Spot } from '../../../widgets/gantt/drawing/geometry.ts'
import { floorTexts, orderName } from '../../../widgets/gantt/floor-texts.ts'
import GanttChart from '../../../widgets/gantt/GanttChart.vue'
import ResourceLanes from '../../../widgets/gantt/resources/ResourceLanes.vue'
import { useScheduleFormat } from '../../../widgets/gantt/schedule-format.ts'
import { descriptionOf } from '../../../widgets/gantt/descriptions.ts'
import { dueText, makingText, setupText, timesText } from '../../../widgets/gantt/texts.ts'
import { useTimeWindow, type Span } from '../../../widgets/gantt/time/time-window.ts'
import TimeRuler from '../../../widgets/gantt/time/TimeRuler.vue'
import { useFolds } from '../../../widgets/gantt/time/use-folds.ts'
import { usePinOffer } from '../pinning/pin-offer.ts'
import PinOfferCard from '../pinning/PinOfferCard.vue'
import { useSelection } from '../selection/selection.ts'
import { t } from '../texts.ts'
import { useBoard, type BoardView } from './board.ts'
import { pressOnBoard } from './board-keys.ts'
import type { MovePreview } from './move-preview.ts'
import MoveEffect from './MoveEffect.vue'
import { useMoving } from './moving.ts'
import { useRested } from './use-rested.ts'

/** A found order too short to carry its label is zoomed to this share of the axis. */
const LEGIBLE_SHARE = 0.08

const { view } = defineProps<{ view: BoardView }>()
const format = useScheduleFormat()
const dialogs = useDialogs()
const board = useBoard()
const moving = useMoving()
const selection = useSelection()
const offer = usePinOffer()
const chart = useTemplateRef('chart')

/** The axis holds still during a run, so that the bars are seen to draw in. */
const longestLive = ref(0)
watch(
  () => board.live,
  (live) => (longestLive.value = live ? Math.max(longestLive.value, live.timeline.end) : 0),
  { immediate: true },
)
const window = useTimeWindow(
  () => {
    // Under a dragging pointer the scale must not change, or the place pointed at would.
    const previewed = moving.held?.by === 'keyboard' ? moving.preview?.result?.timeline.end : undefined
    return { from: view.timeline.start, to: Math.max(view.timeline.end, longestLive.value, previewed ?? 0) }
  },
  useFolds(() => [view]),
  toRef(board, 'zoomed'),
)

/** Where the held orders would be: their bars, or where a refused move would go in. */
const target = computed((): { lane: number; span: Span } | null => {
  if (!moving.preview) return null
  const { move, placed, gap } = moving.preview
  return { lane: move.lane, span: { from: placed[0]?.setupStart ?? gap, to: placed.at(-1)?.end ?? gap } }
})

/** The later place that the pointer means, or that is on offer. */
const later = computed(() =>
  moving.later && moving.preview ? { lane: moving.preview.move.lane, run: moving.later } : offer.current,
)

/** A refused move leaves the selection where it is; any other shows it as lifted. */
const grouped = computed(() => (selection.isGroup && !moving.preview?.result ? selection.operations : []))

/** One ring would set one of several lifted orders apart. */
function ringed(preview: MovePreview | null): Operation | null {
  if (!preview?.result) return board.selected
  return preview.placed.length === 1 ? preview.placed[0] : null
}

/** The setters' and tools' lanes are drawn in a later frame than the machines', so as not to hold up a drag. */
const rested = useRested(() => moving.preview)

function bringIntoView(lane: number, span: Span): void {
  window.reveal(span)
  chart.value?.revealLane(lane)
}

function showSelected(): void {
  const { selected } = board
  if (!selected) return
  const isSought = !chart.value?.$el.matches(':focus')
  const { length, shareOf } = window.shown.value
  const share = Math.max(1 / length, shareOf(selected.end) - shareOf(selected.start))
  if (isSought && share < LEGIBLE_SHARE / 3) window.zoom(LEGIBLE_SHARE / share, selected.start)
  bringIntoView(selected.lane, spanOf(selected))
}

function followKeyboard(): void {
  if (moving.held?.by !== 'keyboard' || !target.value) return
  chart.value?.$el.focus()
  bringIntoView(target.value.lane, target.value.span)
}

watch(() => board.revealed, showSelected)
watch(target, followKeyboard, { flush: 'post' })
watch(
  () => moving.held,
  (held) => held ?? chart.value?.release(),
  { flush: 'sync' },
)
onMounted(async () => {
  // The lanes have their height only once the chart has been measured.
  await nextTick()
  if (board.selected) chart.value?.revealLane(board.selected.lane)
  followKeyboard()
})
onBeforeUnmount(() => {
  moving.abandon()
  offer.withdraw()
})

function press(event: KeyboardEvent): void {
  if (pressOnBoard(event, window)) event.preventDefault()
}

function spoken(operation: Operation): string {
  const facts = [
    orderName(operation.order),
    makingText(operation),
    descriptionOf(view.input.shop, operation.order),
    operation.machine,
    timesText(operation, format.value),
  ]
  const floor = floorTexts(view, operation, format.value)
  return [...facts, setupText(operation, format.value), ...floor, dueText(operation, format.value)]
    .filter(Boolean)
    .join(', ')
}

function pick(operation: Operation | null, event?: PointerEvent): void {
  moving.abandon()
  offer.withdraw()
  if (event) selection.click(operation, event)
  else selection.only(operation)
}

function pickCampaign({ target, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  const isOnBars = (target as Element).closest('.plot') !== null
  if (board.selected && isOnBars && !ctrlKey && !metaKey && !shiftKey) selection.takeCampaign(board.selected)
}

function drag(operation: Operation, spot: Spot | null, from: Spot): void {
  moving.drag(operation, spot, from, window.shown.value.length)
}

/** On the lane of a setter or a tool. */
function pickElsewhere(operation: Operation | null): void {
  pick(operation)
  if (operation) chart.value?.revealLane(operation.lane)
}
</script>

<template>
  <div class="board-chart grow">
    <TimeRuler :window />
    <GanttChart
      ref="chart"
      v-slot="{ styleOf, anchorOf }"
      class="grow"
      role="application"
      tabindex="0"
      :aria-label="t('gantt')"
      :aria-description="t('keyHelp')"
      :view="moving.preview?.result ?? view"
      :window
      :lane-heights="{ least: 28, most: 84 }"
      :marks-of="board.marksOf"
      :stands-out="board.standsOut"
      :selected="ringed(moving.preview)"
      :closed-lanes="moving.closedLanes"
      :shifted="moving.preview?.shifted"
      :frozen="board.frozen"
      :draggable="board.isEditable && moving.held?.by !== 'keyboard'"
      @pick="pick"
      @dblclick="pickCampaign"
      @drag="drag"
      @drop="moving.drop"
      @abandon="moving.abandon"
      @keydown="press"
      @blur="moving.isLanding || moving.abandon()"
    >
      <div v-for="one in grouped" :key="one.order.key" class="grouped" :style="styleOf(one.lane, spanOf(one))" />
      <div v-if="later" class="later" :style="styleOf(later.lane, later.run)">
        <span>{{ format.weekdayTime(later.run.from) }}</span>
      </div>
      <AnchoredCard
        v-if="offer.current && dialogs.stack.length === 0"
        :anchor="anchorOf(offer.current.lane, offer.current.run)"
        role="status"
      >
        <PinOfferCard :offer="offer.current" @answered="chart?.$el.focus()" />
      </AnchoredCard>
      <template v-if="target && moving.preview && !moving.isLanding">
        <div :class="moving.preview.refusal ? 'refused' : 'lifted'" :style="styleOf(target.lane, target.span)" />
        <AnchoredCard v-if="!moving.isToldBelow" :anchor="anchorOf(target.lane, target.span)" role="alert">
          <MoveEffect :preview="moving.preview" :view />
        </AnchoredCard>
      </template>
      <div
        v-else-if="board.selected?.order.due && !selection.isGroup"
        class="due"
        :style="styleOf(board.selected.lane, { from: board.selected.order.due, to: board.selected.order.due })"
      >
        <span>{{ t('due') }}</span>
      </div>
    </GanttChart>
    <ResourceLanes
      :floor="rested?.result ?? view"
      :window
      :stands-out="board.standsOut"
      :selected="ringed(rested)"
      @pick="pickElsewhere"
    />
    <p class="visually-hidden" aria-live="polite">{{ board.selected && !board.live ? spoken(board.selected) : '' }}</p>
  </div>
</template>

<style scoped>
.board-chart {
  display: flex;
  flex-direction: column;
}

.lifted {
  border-radius: 3px;
  box-shadow:
    0 0 0 3px var(--accent),
    var(--shadow);
}

.grouped {
  background: color-mix(in srgb, var(--accent) 18%, transparent);
  border-radius: 3px;
  box-shadow: 0 0 0 2px var(--accent);
}

.later {
  background: color-mix(in srgb, var(--accent) 10%, transparent);
  border-radius: 3px;
  outline: 1.5px dashed var(--accent);
}

.later span {
  position: absolute;
  top: -7px;
  left: -1px;
  padding: 0 4px;
  font-size: 10px;
  line-height: 13px;
  color: var(--on-accent);
  white-space: nowrap;
  background: var(--accent);
  border-radius: 3px;
}

.refused {
  outline: 2px solid var(--danger);
}

.due {
  outline: 1px solid var(--text);
}

.due span {
  position: absolute;
  bottom: -8px;
  right: -1px;
  padding: 0 4px;
  font-size: 10px;
  line-height: 13px;
  color: var(--surface);
  background: var(--text);
  border-radius: 3px 0 0 3px;
}
</style>
