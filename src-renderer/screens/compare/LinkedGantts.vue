<script setup lang="ts">
import type { Operation } from '@domain/schedule/operation.ts'
import { computed, ref } from 'vue'
import GanttChart from '../../widgets/gantt/GanttChart.vue'
import { kpiText } from '../../widgets/gantt/kpi-texts.ts'
import ChartKey from '../../widgets/gantt/legend/ChartKey.vue'
import ColourLegend from '../../widgets/gantt/legend/ColourLegend.vue'
import { useHighlight } from '../../widgets/gantt/legend/highlight.ts'
import ViewMenu from '../../widgets/gantt/legend/ViewMenu.vue'
import LaneToggles from '../../widgets/gantt/resources/LaneToggles.vue'
import ResourceLanes from '../../widgets/gantt/resources/ResourceLanes.vue'
import { useScheduleFormat } from '../../widgets/gantt/schedule-format.ts'
import { spanOfAll } from '../../widgets/gantt/time/folds.ts'
import { steerByKey, useTimeWindow } from '../../widgets/gantt/time/time-window.ts'
import TimeRuler from '../../widgets/gantt/time/TimeRuler.vue'
import { useFolds } from '../../widgets/gantt/time/use-folds.ts'
import StatusBadge from '../schedule/picker/StatusBadge.vue'
import type { Entry } from './entry.ts'
import { t } from './texts.ts'

const LANE_HEIGHT = 28
const MOST_LANES_SHOWN = 10.5

const { entries } = defineProps<{ entries: readonly Entry[] }>()
const format = useScheduleFormat()
const highlight = useHighlight()
const views = computed(() => entries.map(({ view }) => view))
const timelines = computed(() => views.value.map(({ timeline }) => timeline))
const window = useTimeWindow(
  () => spanOfAll(views.value),
  useFolds(() => views.value),
)

/** An order clicked in one chart is outlined in all, which shows where each schedule puts it. */
const selectedKey = ref<string>()
const selections = computed(() =>
  timelines.value.map(({ lanes }): Operation | undefined =>
    lanes.flat().find(({ order }) => order.key === selectedKey.value),
  ),
)

function press(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey && !event.altKey && steerByKey(window, event.key)) event.preventDefault()
}
</script>

<template>
  <section class="card" :aria-label="t('charts')">
    <div class="top">
      <div class="tools row">
        <ColourLegend :timelines :highlight />
        <ChartKey :views />
        <ViewMenu :floors="views" />
        <LaneToggles :floors="views" />
      </div>
      <TimeRuler :window />
    </div>
    <template v-for="({ view, summary, title }, index) in entries" :key="view.schedule.key">
      <div class="caption row">
        <h2 class="ellipsis">{{ title }}</h2>
        <StatusBadge :schedule="summary" />
        <span class="muted">
          {{ kpiText('finish') }} {{ format.dayTime(view.kpis.finish) }} · {{ kpiText('setupSeconds') }}
          {{ format.duration(view.kpis.setupSeconds) }}
        </span>
      </div>
      <GanttChart
        role="group"
        tabindex="0"
        in-page
        :aria-label="t('chartOf', { title })"
        :style="{ height: `${Math.min(view.timeline.lanes.length, MOST_LANES_SHOWN) * LANE_HEIGHT}px` }"
        :view
        :window
        :lane-heights="{ least: LANE_HEIGHT, most: LANE_HEIGHT }"
        :stands-out="highlight.test.value"
        :selected="selections[index]"
        @pick="selectedKey = $event?.order.key"
        @keydown="press"
      />
      <ResourceLanes
        in-page
        :floor="view"
        :window
        :stands-out="highlight.test.value"
        :selected="selections[index]"
        @pick="selectedKey = $event?.order.key"
      />
    </template>
  </section>
</template>

<style scoped>
.card {
  overflow: clip;
}

.top {
  position: sticky;
  top: -12px;
  z-index: 1;
  background: var(--surface);
}

.tools {
  padding: 6px 12px 6px 6px;
}

.caption {
  gap: 12px;
  padding: 5px 12px;
  white-space: nowrap;
  background: var(--surface-muted);
  border-bottom: 1px solid var(--border);
}

.caption .muted {
  font-size: 12px;
}
</style>
