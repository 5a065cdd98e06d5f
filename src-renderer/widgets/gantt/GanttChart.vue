<script setup lang="ts">
import type { Instant } from '@domain/calendar/time.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { computed, ref, useTemplateRef, type CSSProperties } from 'vue'
import AnchoredCard from './AnchoredCard.vue'
import { ganttOption, measureIn } from './drawing/gantt-option.ts'
import { boxOf, NAMES_WIDTH, operationAt, spanOf, xOf, type Box, type Geometry, type Spot } from './drawing/geometry.ts'
import { marksOf as plainMarksOf, type Mark } from './drawing/marks.ts'
import { pausesOf } from './drawing/pauses.ts'
import { rulesOf } from './drawing/rules.ts'
import { sceneOf } from './drawing/scene.ts'
import LaneNames from './LaneNames.vue'
import { useLooks } from './legend/looks.ts'
import OperationTip from './OperationTip.vue'
import { useScheduleFormat } from './schedule-format.ts'
import type { Span, TimeWindow } from './time/time-window.ts'
import { useGestures } from './time/use-gestures.ts'
import { useNow } from './time/use-now.ts'
import { useChart, useChartTheme } from './use-chart.ts'
import { useSize } from './use-size.ts'

const props = defineProps<{
  view: Pick<ScheduleView, 'workload' | 'timeline' | 'kpis'>
  window: TimeWindow
  /** Lanes share the chart's height, within these bounds; if they need more, they scroll. */
  laneHeights: { least: number; most: number }
  marksOf?: (operation: Operation) => Mark[]
  /** The operations for which it is false are faded. */
  standsOut?: ((operation: Operation) => boolean) | null
  selected?: Operation | null
  /** The lanes to grey out. */
  closedLanes?: readonly boolean[]
  /** The hours in which a replan leaves the orders alone. */
  frozen?: Span | null
  draggable?: boolean
  /** The chart is part of a longer page, which a plain turn of the wheel must scroll. */
  inPage?: boolean
}>()
const emit = defineEmits<{
  pick: [operation: Operation | null]
  drag: [operation: Operation, spot: Spot | null]
  drop: []
  abandon: []
}>()

const format = useScheduleFormat()
const looks = useLooks()
const theme = useChartTheme()
const now = useNow()
const scroller = useTemplateRef('scroller')
const plot = useTemplateRef('plot')
const scrollerSize = useSize(scroller)
const scrollTop = ref(0)

const lanes = computed(() => props.view.workload.lanes)
const laneHeight = computed(() => {
  const { least, most } = props.laneHeights
  return Math.max(least, Math.min(most, Math.floor(scrollerSize.value.height / lanes.value.length)))
})
const contentHeight = computed(() => laneHeight.value * lanes.value.length)
const size = computed(() => ({
  width: scrollerSize.value.width - NAMES_WIDTH,
  height: Math.min(scrollerSize.value.height, contentHeight.value),
}))
const geometry = computed((): Geometry => ({
  ...props.window.shown.value,
  ...size.value,
  laneHeight: laneHeight.value,
  scrollTop: scrollTop.value,
}))
const pauses = computed(() => pausesOf(lanes.value, props.window.whole.value))
const measure = computed(() => measureIn(theme.value))

useChart(useTemplateRef('canvas'), size, () => {
  const scene = sceneOf({
    geometry: geometry.value,
    lanes: lanes.value,
    timeline: props.view.timeline,
    pauses: pauses.value,
    lookOf: looks.lookOf,
    marksOf: props.marksOf ?? plainMarksOf,
    standsOut: props.standsOut ?? (() => true),
    measure: measure.value,
    noteColour: theme.value['text-muted'],
  })
  return ganttOption(scene, rulesOf(geometry.value, format.value), theme.value)
})

const { hovered, mode, listeners, release } = useGestures({
  plot,
  geometry,
  window: props.window,
  operationAt: (spot) => operationAt(geometry.value, props.view.timeline, spot),
  scrollBy: (pixels) => scroller.value!.scrollBy(0, pixels),
  wheelScrolls: () => props.inPage || contentHeight.value > size.value.height,
  canDrag: () => props.draggable,
  pick: (operation) => emit('pick', operation),
  drag: (operation, spot) => emit('drag', operation, spot),
  drop: () => emit('drop'),
  abandon: () => emit('abandon'),
})

const cursor = computed(() => {
  if (mode.value !== 'idle') return 'grabbing'
  if (hovered.value) return props.draggable && !hovered.value.operation.fixed ? 'grab' : 'pointer'
  return 'default'
})

function styleOf(lane: number, span: Span): CSSProperties {
  const { x, y, width, height } = boxOf(geometry.value, lane, span)
  const isShown = span.to >= geometry.value.from && span.from <= geometry.value.to
  return isShown ? { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` } : { display: 'none' }
}

function lineAt(instant: Instant): CSSProperties {
  const x = xOf(geometry.value, instant)
  return x >= 0 && x <= size.value.width ? { left: `${Math.round(x)}px` } : { display: 'none' }
}

const frozenStyle = computed((): CSSProperties | null => {
  if (!props.frozen) return null
  const [left, right] = [props.frozen.from, props.frozen.to].map((instant) =>
    Math.min(Math.max(xOf(geometry.value, instant), 0), size.value.width),
  )
  return right > left ? { left: `${Math.round(left)}px`, width: `${Math.round(right - left)}px` } : null
})

/** Where a span of a lane is in the window, for a card to stand beside. */
function anchorOf(lane: number, span: Span): Box {
  const box = boxOf(geometry.value, lane, span)
  const { left, top } = plot.value!.getBoundingClientRect()
  return { ...box, x: left + box.x, y: top + Math.min(Math.max(box.y, 0), size.value.height - box.height) }
}

function tipAnchor({ operation, x }: { operation: Operation; x: number }): Box {
  return { ...anchorOf(operation.lane, spanOf(operation)), x: plot.value!.getBoundingClientRect().left + x, width: 0 }
}

function revealLane(lane: number): void {
  const top = lane * laneHeight.value
  const element = scroller.value!
  element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + laneHeight.value - size.value.height))
}

defineExpose({ revealLane, release })
</script>

<template>
  <div ref="scroller" class="gantt" @scroll="scrollTop = Math.round(scroller!.scrollTop)">
    <LaneNames :lanes :loads="view.kpis.machines" :lane-height :closed="closedLanes" />
    <div
      ref="plot"
      class="plot"
      :style="{ width: `${size.width}px`, height: `${size.height}px`, cursor }"
      v-on="listeners"
    >
      <div ref="canvas" class="canvas" />
      <template v-for="(isClosed, lane) in closedLanes" :key="lane">
        <div
          v-if="isClosed"
          class="closed"
          :style="{ top: `${lane * laneHeight - scrollTop}px`, height: `${laneHeight}px` }"
        />
      </template>
      <div v-if="frozenStyle" class="line frozen" :style="frozenStyle" />
      <div class="line finish" :style="lineAt(view.timeline.end)" />
      <div class="line now" :style="lineAt(now)" />
      <div v-if="selected" class="selection" :style="styleOf(selected.lane, spanOf(selected))" />
      <slot :style-of :anchor-of />
    </div>
    <AnchoredCard v-if="hovered" :anchor="tipAnchor(hovered)" role="tooltip">
      <OperationTip :operation="hovered.operation" />
    </AnchoredCard>
  </div>
</template>

<style scoped>
.gantt {
  position: relative;
  display: flex;
  align-items: flex-start;
  overflow: hidden auto;
  scrollbar-gutter: stable;
  scrollbar-width: thin;
  outline-offset: -2px;
  user-select: none;
}

.plot {
  position: sticky;
  top: 0;
  flex: none;
  contain: strict;
  touch-action: none;
}

.plot > :deep(*) {
  position: absolute;
  pointer-events: none;
}

.plot > .canvas {
  inset: 0;
  /* A canvas inherits this, but the one that measures its labels does not. */
  font-variant-numeric: normal;
}

.line {
  top: 0;
  bottom: 0;
}

.finish {
  border-left: 1px dashed var(--text-muted);
}

.frozen {
  background: color-mix(in srgb, var(--accent) 15%, transparent);
  border-right: 1.5px dotted var(--accent);
}

.now {
  border-left: 1px solid var(--accent);
}

.selection {
  border-radius: 3px;
  box-shadow:
    0 0 0 1px var(--surface),
    0 0 0 3px var(--text);
}

.closed {
  right: 0;
  left: 0;
  background: var(--surface);
  opacity: 0.7;
}
</style>
