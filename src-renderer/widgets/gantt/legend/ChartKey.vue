<script setup lang="ts">
import { waitsOf } from '@domain/schedule/floor/waits.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { computed } from 'vue'
import { MARKS, marksOf as plainMarksOf, type Mark } from '../drawing/marks.ts'
import { floorText } from '../floor-texts.ts'
import { kpiText } from '../kpi-texts.ts'
import { t } from '../texts.ts'
import { spanOfAll } from '../time/folds.ts'
import { useFolds } from '../time/use-folds.ts'
import FloorSwatch from './FloorSwatch.vue'
import MarkIcon from './MarkIcon.vue'

/** Explains only what these schedules show. */
const { views, marksOf = plainMarksOf } = defineProps<{
  views: readonly Pick<ScheduleView, 'workload' | 'timeline'>[]
  marksOf?: (operation: Operation) => Mark[]
  hasFrozen?: boolean
}>()

const hasShifts = computed(() =>
  views.some(({ workload }) => workload.lanes.some(({ calendar }) => calendar.shifts.length > 0)),
)
const foldsIn = useFolds(() => views)
const hasFolds = computed(() => foldsIn(spanOfAll(views)).length > 0)
const hasStops = computed(() =>
  views.some(({ workload, timeline }) =>
    workload.lanes.some(({ calendar }) =>
      calendar.downtime.some(({ from, to }) => from! < timeline.end && (to ?? Infinity) > timeline.start),
    ),
  ),
)
const floorKinds = computed(() => {
  const some = (test: (operation: Operation, view: (typeof views)[number]) => boolean): boolean =>
    views.some((view) => view.timeline.lanes.some((lane) => lane.some((operation) => test(operation, view))))
  const isShown = {
    wait: some((operation, view) => waitsOf(view, operation).length > 0),
    wash: some(({ washes }) => washes.length > 0),
    setupAsWash: some(({ isWash, setupSeconds }) => isWash && setupSeconds > 0),
  }
  return (['wait', 'wash', 'setupAsWash'] as const).filter((kind) => isShown[kind])
})
const marks = computed(() => {
  const shown = new Set(views.flatMap(({ timeline }) => timeline.lanes.flat().flatMap((one) => marksOf(one))))
  return (Object.keys(MARKS) as Mark[]).filter((mark) => shown.has(mark))
})
</script>

<template>
  <p class="key muted">
    <span><i class="setup" />{{ t('setup') }}</span>
    <span v-for="kind in floorKinds" :key="kind"><FloorSwatch :kind />{{ floorText(kind) }}</span>
    <span v-if="hasShifts"><i class="pause" />{{ t('pause') }}</span>
    <span v-if="hasFolds"><i class="pause fold" />{{ t('foldedTime') }}</span>
    <span v-if="hasStops"><i class="stop" />{{ t('stop') }}</span>
    <span v-if="hasFrozen"><i class="frozen" />{{ t('frozen') }}</span>
    <span><i class="finish" />{{ kpiText('finish') }}</span>
    <span v-for="mark in marks" :key="mark"
      ><MarkIcon :mark /><span :class="mark">{{ t(mark) }}</span></span
    >
  </p>
</template>

<style scoped>
.key {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 0 14px;
  font-size: 12px;
  line-height: 1.3;
  white-space: nowrap;
}

span {
  display: flex;
  align-items: center;
  gap: 5px;
}

i {
  width: 18px;
  height: 12px;
  border: 1px solid var(--border-strong);
}

.finish {
  width: 0;
  border: 0;
  border-left: 1px dashed var(--text-muted);
}

.late {
  box-shadow: 0 2px var(--danger);
}

.setup {
  background: repeating-linear-gradient(135deg, var(--text-muted) 0 1px, var(--surface) 1px 4.24px);
}

.frozen {
  background: color-mix(in srgb, var(--accent) 15%, transparent);
  border-right: 1.5px dotted var(--accent);
}

.pause {
  background: var(--off-shift);
}

.fold {
  width: 9px;
  border: 0;
  border-inline: 1px dotted var(--text-muted);
}

.stop {
  background: color-mix(in srgb, var(--danger) 12%, var(--off-shift));
}
</style>
