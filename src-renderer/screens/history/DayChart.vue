<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { useAppearance } from '../../app/stores/appearance.ts'
import { useChart, useChartTheme } from '../../widgets/gantt/frame/use-chart.ts'
import { useSize } from '../../widgets/gantt/frame/use-size.ts'
import { hoursOption, onTimeOption } from './charts.ts'
import type { Day } from './figures.ts'
import { t } from './texts.ts'

const HOURS_KEY = [
  ['plan-mark', 'planned'],
  ['bar', 'reported'],
  ['bar assumed', 'assumed'],
] as const
const ON_TIME_KEY = [
  ['point', 'reported'],
  ['point hollow', 'someAssumed'],
  ['bar overdue', 'overdueShort'],
] as const
const CHARTS = {
  onTime: { title: 'onTime', about: 'onTimeAbout', key: ON_TIME_KEY },
  setup: { title: 'setups', about: 'setupsAbout', key: HOURS_KEY },
  work: { title: 'madeOfPlanned', about: 'workAbout', key: HOURS_KEY },
} as const

const { days, figure } = defineProps<{ days: readonly Day[]; figure: 'onTime' | 'setup' | 'work' }>()
const appearance = useAppearance()
const theme = useChartTheme()
const canvas = useTemplateRef('canvas')
const size = useSize(canvas)
const chart = computed(() => CHARTS[figure])

useChart(
  canvas,
  size,
  () =>
    figure === 'onTime'
      ? onTimeOption(days, theme.value, appearance.format)
      : hoursOption(days, figure, size.value.width, theme.value, appearance.format),
  { notMerge: true },
)
</script>

<template>
  <section class="card" :aria-label="t(chart.title)">
    <h2 class="ellipsis">{{ t(chart.title) }}</h2>
    <p class="muted ellipsis">{{ t(chart.about) }}</p>
    <div ref="canvas" class="canvas grow" role="img" :aria-label="t('inTable', { chart: t(chart.title) })" />
    <ul>
      <li v-for="[look, name] in chart.key" :key="name"><span :class="look" />{{ t(name) }}</li>
    </ul>
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex: 1 1 260px;
  flex-direction: column;
  min-width: 0;
  height: 270px;
  padding: 8px 0;
}

h2,
.muted {
  flex: none;
  padding: 0 12px;
}

.muted {
  font-size: 11.5px;
}

.canvas {
  overflow: hidden;
}

ul,
li {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 6px;
}

ul {
  flex-wrap: wrap;
  gap: 0 10px;
  margin: 0;
  padding: 0;
  font-size: 11.5px;
}

.plan-mark {
  width: 14px;
  height: 2px;
  background: var(--text);
}

.bar {
  width: 11px;
  height: 11px;
  background: var(--accent);
}

.bar.assumed {
  background: repeating-linear-gradient(45deg, var(--accent) 0 3px, var(--surface) 3px 4.5px);
  opacity: 0.45;
}

.bar.overdue {
  background: var(--danger);
}

.point {
  width: 9px;
  height: 9px;
  background: var(--good);
  border: 1.5px solid var(--good);
  border-radius: 50%;
}

.point.hollow {
  background: none;
}
</style>
