<script setup lang="ts">
import type { Instant } from '@domain/calendar/time.ts'
import { Maximize2, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import IconButton from '../../controls/IconButton.vue'
import { NAMES_WIDTH } from '../drawing/geometry.ts'
import { axisOver, NARROWEST_FOLD } from '../drawing/rules.ts'
import { useScheduleFormat } from '../schedule-format.ts'
import { t, timesText } from '../texts.ts'
import { useSize } from '../frame/use-size.ts'
import { ZOOM_STEP, type TimeWindow } from './time-window.ts'
import type { Fold } from './time-scale.ts'
import { useNow } from './use-now.ts'

/** The pixels that a label needs; one that would be cut is left out. */
const PERIOD_ROOM = 74
const TICK_ROOM = 40

const { window } = defineProps<{ window: TimeWindow }>()
const format = useScheduleFormat()
const now = useNow()
const size = useSize(useTemplateRef('scale'))
const axis = computed(() => axisOver(window.shown.value, size.value.width, format.value))

function xOf(instant: Instant): number {
  return Math.round(window.shown.value.shareOf(instant) * size.value.width)
}

const folds = computed(() => window.shown.value.folds.filter(({ from, to }) => xOf(to) - xOf(from) >= NARROWEST_FOLD))

/** Worded only when it is pointed at, and not in each frame of a pan. */
function explain({ currentTarget }: PointerEvent, { from, to, reasons }: Fold): void {
  const folded = t('folded', { times: timesText({ start: from, end: to }, format.value) })
  ;(currentTarget as HTMLElement).title = [folded, ...reasons].join(' · ')
}

const nowX = computed(() => (xOf(now.value) >= 0 && xOf(now.value) <= size.value.width ? xOf(now.value) : null))

function hasRoom(x: number): boolean {
  const isUnderNow = nowX.value !== null && x > nowX.value - TICK_ROOM - 22 && x < nowX.value + 18
  return x + TICK_ROOM <= size.value.width && !isUnderNow
}

let heldAt = 0

function hold({ currentTarget, pointerId, clientX }: PointerEvent): void {
  heldAt = clientX
  ;(currentTarget as HTMLElement).setPointerCapture(pointerId)
}

/** A full board has no background to take hold of, but it always has its ruler. */
function pan({ currentTarget, pointerId, clientX }: PointerEvent): void {
  if (!(currentTarget as HTMLElement).hasPointerCapture(pointerId)) return
  window.pan((heldAt - clientX) / size.value.width)
  heldAt = clientX
}
</script>

<template>
  <div class="ruler">
    <div class="zoom" :style="{ width: `${NAMES_WIDTH}px` }">
      <IconButton
        :icon="ZoomOut"
        :label="t('zoomOut')"
        :disabled="!window.isZoomed.value"
        @click="window.zoom(1 / ZOOM_STEP)"
      />
      <IconButton
        :icon="ZoomIn"
        :label="t('zoomIn')"
        :disabled="!window.canZoomIn.value"
        @click="window.zoom(ZOOM_STEP)"
      />
      <IconButton :icon="Maximize2" :label="t('fit')" :disabled="!window.isZoomed.value" @click="window.fit()" />
    </div>
    <div
      ref="scale"
      class="scale"
      :class="{ zoomed: window.isZoomed.value }"
      aria-hidden="true"
      @pointerdown="hold"
      @pointermove="pan"
    >
      <b
        v-for="(period, index) in axis.periods"
        :key="`period ${index}`"
        class="period"
        :style="{ left: `${xOf(period.from)}px` }"
      >
        {{ xOf(period.to) - xOf(period.from) >= PERIOD_ROOM ? period.label : '' }}
      </b>
      <span v-for="(tick, index) in axis.ticks" :key="index" class="tick" :style="{ left: `${xOf(tick.instant)}px` }">
        {{ hasRoom(xOf(tick.instant)) ? tick.label : '' }}
      </span>
      <i
        v-for="(fold, index) in folds"
        :key="`fold ${index}`"
        class="fold"
        :style="{ left: `${xOf(fold.from)}px`, width: `${xOf(fold.to) - xOf(fold.from)}px` }"
        @pointermove="explain($event, fold)"
      />
      <span v-if="nowX !== null" class="now" :style="{ left: `clamp(20px, ${nowX}px, 100% - 20px)` }">{{
        t('now')
      }}</span>
    </div>
  </div>
</template>

<style scoped>
.ruler {
  display: flex;
  flex: none;
  height: 40px;
  overflow: hidden;
  /* The same gutter as the charts under it, so that their pixels agree. */
  scrollbar-gutter: stable;
  scrollbar-width: thin;
  background: var(--surface-muted);
  border-block: 1px solid var(--border);
  user-select: none;
}

.zoom {
  display: flex;
  flex: none;
  align-items: center;
  gap: 2px;
  padding-left: 6px;
  border-right: 1px solid var(--border);
}

.scale {
  position: relative;
  flex: 1;
  contain: strict;
  font-size: 11px;
}

.zoomed {
  cursor: grab;
  touch-action: none;
}

.scale > * {
  position: absolute;
  white-space: nowrap;
}

.period {
  height: 100%;
  padding: 3px 0 0 5px;
  font-size: 11.5px;
}

.period:not(:first-child) {
  border-left: 1px solid var(--border-strong);
}

.tick {
  bottom: 0;
  height: 17px;
  padding-left: 4px;
  color: var(--text-muted);
  border-left: 1px solid var(--border-strong);
}

/* The two slashes of a broken axis. The row above is left to the names of days and months. */
.fold {
  bottom: 0;
  height: 17px;
  background:
    linear-gradient(
      110deg,
      transparent 32%,
      var(--text-muted) 36% 39%,
      transparent 43% 57%,
      var(--text-muted) 61% 64%,
      transparent 68%
    ),
    var(--off-shift);
  border-left: 1px solid var(--border-strong);
  cursor: help;
}

.now {
  bottom: 0;
  padding: 0 5px;
  font-weight: 500;
  color: var(--on-accent);
  background: var(--accent);
  border-radius: 4px;
  translate: -50%;
}
</style>
