<script setup lang="ts">
import type { Instant } from '@domain/calendar/time.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { computed, useTemplateRef, type CSSProperties } from 'vue'
import { useColours } from './colours/use-colours.ts'
import AnchoredCard from './tips/AnchoredCard.vue'
import { ganttOption, measureIn } from './drawing/gantt-option.ts'
import { barAt, laneTop, operationAt, spanOf, xOf, type Spot } from './drawing/geometry.ts'
import { marksOf as plainMarksOf, type Mark } from './drawing/marks.ts'
import { pausesOf } from './drawing/pauses.ts'
import { sceneOf } from './drawing/scene.ts'
import LaneNames from './LaneNames.vue'
import OperationTip from './tips/OperationTip.vue'
import type { Span, TimeWindow } from './time/time-window.ts'
import { useGestures } from './time/use-gestures.ts'
import { useNow } from './time/use-now.ts'
import { useChart, useChartTheme } from './frame/use-chart.ts'
import { useLaneFrame } from './frame/use-lane-frame.ts'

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
  /** While a move is tried: how the operations that it shifts on other machines stood before. */
  shifted?: ReadonlyMap<Operation, Operation>
  draggable?: boolean
  /** The chart is part of a longer page, which a plain turn of the wheel must scroll. */
  inPage?: boolean
}>()
const emit = defineEmits<{
  pick: [operation: Operation | null, event: PointerEvent]
  drag: [operation: Operation, spot: Spot | null, from: Spot]
  drop: []
  abandon: []
}>()

const colours = useColours()
const theme = useChartTheme()
const now = useNow()
const scroller = useTemplateRef('scroller')
const plot = useTemplateRef('plot')
const lanes = computed(() => props.view.workload.lanes)
const { geometry, size, rules, scrolls, scrolled, styleOf, anchorOf, tipAnchorOf, revealLane } = useLaneFrame({
  scroller,
  plot,
  window: props.window,
  count: () => lanes.value.length,
  heights: () => props.laneHeights,
})
const pauses = computed(() => pausesOf(lanes.value, props.window.whole.value))
const measure = computed(() => measureIn(theme.value))

useChart(useTemplateRef('canvas'), size, () => {
  const scene = sceneOf({
    geometry: geometry.value,
    floor: props.view,
    pauses: pauses.value,
    colouring: colours.colouring,
    marksOf: props.marksOf ?? plainMarksOf,
    standsOut: props.standsOut ?? (() => true),
    measure: measure.value,
    noteColour: theme.value['text-muted'],
    waitColour: theme.value.warning,
    washColour: theme.value.accent,
    shifted: props.shifted,
  })
  return ganttOption(scene, rules.value, theme.value)
})

const { hovered, mode, listeners, release } = useGestures({
  plot,
  geometry,
  window: props.window,
  operationAt: (spot) => operationAt(geometry.value, props.view, spot),
  scrollBy: (pixels) => scroller.value!.scrollBy(0, pixels),
  wheelScrolls: () => props.inPage || scrolls.value,
  canDrag: (spot) => props.draggable && barAt(geometry.value, props.view, spot) !== null,
  pick: (operation, event) => emit('pick', operation, event),
  drag: (operation, spot, from) => emit('drag', operation, spot, from),
  drop: () => emit('drop'),
  abandon: () => emit('abandon'),
})

const cursor = computed(() => {
  if (mode.value !== 'idle') return 'grabbing'
  if (hovered.value) return props.draggable && !hovered.value.operation.fixed ? 'grab' : 'pointer'
  return 'default'
})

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

defineExpose({ revealLane, release })
</script>

<template>
  <div ref="scroller" class="gantt" @scroll="scrolled">
    <LaneNames :lanes :loads="view.kpis.machines" :lane-height="geometry.laneHeight" :closed="closedLanes" />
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
          :style="{ top: `${laneTop(geometry, lane)}px`, height: `${geometry.laneHeight}px` }"
        />
      </template>
      <div v-if="frozenStyle" class="line frozen" :style="frozenStyle" />
      <div class="line finish" :style="lineAt(view.timeline.end)" />
      <div class="line now" :style="lineAt(now)" />
      <div v-if="selected" class="selection" :style="styleOf(selected.lane, spanOf(selected))" />
      <slot :style-of :anchor-of />
    </div>
    <AnchoredCard v-if="hovered" :anchor="tipAnchorOf(hovered.lane, hovered.x)" role="tooltip">
      <OperationTip :floor="view" :operation="hovered.operation" />
    </AnchoredCard>
  </div>
</template>

<style scoped src="./frame/lane-frame.css"></style>

<style scoped>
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

.closed {
  right: 0;
  left: 0;
  background: var(--surface);
  opacity: 0.7;
}
</style>
