<script setup lang="ts">
import type { Floor } from '@domain/schedule/floor/floor.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { HardHat, Wrench } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { useColours } from '../colours/use-colours.ts'
import { ganttOption, measureIn } from '../drawing/gantt-option.ts'
import { NAMES_WIDTH, reachOf, type Spot } from '../drawing/geometry.ts'
import { pausesOf } from '../drawing/pauses.ts'
import { floorText } from '../floor-texts.ts'
import { useChart, useChartTheme } from '../frame/use-chart.ts'
import { useLaneFrame } from '../frame/use-lane-frame.ts'
import { useShortNames } from '../frame/use-short-names.ts'
import { useScheduleFormat } from '../schedule-format.ts'
import { timesText } from '../texts.ts'
import { steerByKey, type TimeWindow } from '../time/time-window.ts'
import { useGestures } from '../time/use-gestures.ts'
import AnchoredCard from '../tips/AnchoredCard.vue'
import OperationTip from '../tips/OperationTip.vue'
import { rowSceneOf } from './row-scene.ts'
import { findUse, nearestUse, rowsOf, stepFrom, type Resource } from './rows.ts'

const ROW_HEIGHT = 21

const props = defineProps<{
  resource: Resource
  floor: Floor
  window: TimeWindow
  /** More rows than this scroll. */
  mostRows: number
  standsOut?: ((operation: Operation) => boolean) | null
  selected?: Operation | null
  inPage?: boolean
}>()
const emit = defineEmits<{ pick: [operation: Operation | null] }>()

const format = useScheduleFormat()
const colours = useColours()
const theme = useChartTheme()
const scroller = useTemplateRef('scroller')
const plot = useTemplateRef('plot')
const isSetters = computed(() => props.resource === 'setters')
const rows = computed(() => rowsOf(props.resource, props.floor, props.window.whole.value))
const names = useShortNames(() => rows.value.map(({ name }) => name), NAMES_WIDTH - 36, 11.5)
const lanes = computed(() => props.floor.workload.lanes)
const pauses = computed(() => (isSetters.value ? pausesOf(lanes.value, props.window.whole.value) : null))
const measure = computed(() => measureIn(theme.value))
const { geometry, size, rules, scrolls, scrolled, styleOf, tipAnchorOf, revealLane } = useLaneFrame({
  scroller,
  plot,
  window: props.window,
  count: () => rows.value.length,
  heights: () => ({ least: ROW_HEIGHT, most: ROW_HEIGHT }),
  hasNoMarks: true,
})

useChart(useTemplateRef('canvas'), size, () => {
  const scene = rowSceneOf({
    geometry: geometry.value,
    rows: rows.value,
    pauses: pauses.value,
    colouring: colours.colouring,
    standsOut: props.standsOut ?? (() => true),
    measure: measure.value,
    noteColour: theme.value['text-muted'],
  })
  return ganttOption(scene, rules.value, theme.value)
})

function operationAt({ lane, instant }: Spot): Operation | null {
  return (rows.value[lane] && nearestUse(rows.value[lane], instant, reachOf(geometry.value))?.operation) ?? null
}

const { hovered, mode, listeners } = useGestures({
  plot,
  geometry,
  window: props.window,
  operationAt,
  scrollBy: (pixels) => scroller.value!.scrollBy(0, pixels),
  wheelScrolls: () => props.inPage || scrolls.value,
  canDrag: () => false,
  pick: (operation) => emit('pick', operation),
})
const cursor = computed(() => (mode.value !== 'idle' ? 'grabbing' : hovered.value ? 'pointer' : 'default'))

const chosen = computed(() => findUse(rows.value, props.selected))
watch([() => chosen.value?.[0], () => size.value.height], ([row]) => row !== undefined && revealLane(row), {
  flush: 'post',
})

function timesOf(operation: Operation): string {
  const [, use] = findUse(rows.value, operation) ?? []
  return use ? timesText({ start: use.from, end: use.to }, format.value) : ''
}

function press(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const next = event.shiftKey ? undefined : stepFrom(rows.value, chosen.value, event.key)
  if (next) {
    emit('pick', next.operation)
    props.window.reveal(next)
  } else if (event.key === 'Escape' && props.selected) emit('pick', null)
  else if (!steerByKey(props.window, event.key)) return
  event.preventDefault()
}
</script>

<template>
  <div
    ref="scroller"
    class="gantt resources"
    role="group"
    tabindex="0"
    :aria-label="floorText(isSetters ? 'settersLanes' : 'toolsLanes')"
    :style="{ height: `${Math.ceil(Math.min(rows.length, mostRows) * ROW_HEIGHT)}px` }"
    @scroll="scrolled"
    @keydown="press"
  >
    <div class="names" :style="{ width: `${NAMES_WIDTH}px` }">
      <div
        v-for="({ name }, row) in rows"
        :key="row"
        v-memo="[name, names[row], row === chosen?.[0]]"
        class="row"
        :class="{ chosen: row === chosen?.[0] }"
        :style="{ height: `${ROW_HEIGHT}px` }"
        :title="name"
      >
        <component :is="isSetters ? HardHat : Wrench" />
        <span class="ellipsis">{{ names[row] }}</span>
      </div>
    </div>
    <div
      ref="plot"
      class="plot"
      :style="{ width: `${size.width}px`, height: `${size.height}px`, cursor }"
      v-on="listeners"
    >
      <div ref="canvas" class="canvas" />
      <div v-if="chosen" class="selection" :style="styleOf(...chosen)" />
    </div>
    <AnchoredCard v-if="hovered" :anchor="tipAnchorOf(hovered.lane, hovered.x)" role="tooltip">
      <p class="use">
        <b>{{ rows[hovered.lane]?.name }} · {{ hovered.operation.machine }}</b>
        {{ timesOf(hovered.operation) }}
      </p>
      <OperationTip :floor :operation="hovered.operation" />
    </AnchoredCard>
  </div>
</template>

<style scoped src="../frame/lane-frame.css"></style>

<style scoped>
.resources {
  flex: none;
  box-sizing: content-box;
  border-top: 2px solid var(--border-strong);
}

.names {
  flex: none;
  font-size: 11.5px;
  border-right: 1px solid var(--border);
}

.row {
  gap: 5px;
  padding: 0 4px 0 12px;
  border-bottom: 1px solid var(--border);
}

.chosen {
  font-weight: 600;
  background: var(--accent-soft);
}

.lucide {
  width: 12px;
  height: 12px;
  color: var(--text-muted);
}

.use {
  margin-bottom: 4px;
  padding-bottom: 4px;
  border-bottom: 1px solid var(--border);
}
</style>
